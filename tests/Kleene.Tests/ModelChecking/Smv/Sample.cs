using Kleene.ModelChecking;
using Kleene.ModelChecking.Smv;

namespace Kleene.Tests.ModelChecking.Smv;

/// <summary>Reads small models. A text that does not begin with MODULE is the body of main.</summary>
internal static class Sample
{
    public static VerificationTask Read(string model, params string[] formulas) =>
        Read(Limits.Default, model, formulas);

    public static VerificationTask Read(Limits limits, string model, params string[] formulas) =>
        InputException.Require(diagnostics => SmvReader.Read(
            new SourceText("sample.smv", WithHeader(model)),
            [.. formulas.Select(formula => new SourceText("--formula", formula))],
            new Budget(limits),
            diagnostics));

    public static Diagnostic AssertReports(string model, string code) => Marked.AssertReports(
        WithHeader(model), code, (source, diagnostics) =>
            SmvReader.Read(source, [], new Budget(Limits.Default), diagnostics));

    /// <summary>The reachable states, sorted.</summary>
    public static string States(string model) => Sorted(Read(model).Model.States.Names);

    public static string Edges(string model)
    {
        var structure = Read(model).Model;
        return Sorted(structure.Transitions.Edges().Select(edge =>
            $"{structure.States[edge.From]} > {structure.States[edge.To]}"));
    }

    public static string Sorted(IEnumerable<string> items) => string.Join("; ", items.Order(StringComparer.Ordinal));

    /// <summary>T or F for each specification.</summary>
    public static string Verdicts(string model, params string[] formulas) => string.Concat(
        new Verifier(Read(model, formulas), Limits.Default, []).Verdicts()
            .Select(verdict => verdict.Holds ? 'T' : 'F'));

    private static string WithHeader(string model) =>
        model.StartsWith("MODULE", StringComparison.Ordinal) ? model : "MODULE main\n" + model;
}
