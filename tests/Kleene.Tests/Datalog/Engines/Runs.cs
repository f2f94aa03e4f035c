using Kleene.Datalog;
using Kleene.Formats;

namespace Kleene.Tests.Datalog.Engines;

/// <summary>Shorthand for reading and running programs.</summary>
internal static class Runs
{
    /// <summary>Those that take any stratified program.</summary>
    public static readonly string[] GeneralEngines = ["reference", "semi-naive", "well-founded", "auto"];

    public static DatalogProgram Parse(string text)
    {
        var diagnostics = new DiagnosticBag();
        var program = DatalogParser.Parse(new SourceText("sample", text), diagnostics, Limits.Default);
        Assert.IsTrue(program is not null && DatalogChecks.Check(program, diagnostics), string.Join('\n', diagnostics));
        return program;
    }

    public static Model Run(DatalogProgram program, Structure structure, string engine, Budget budget = null)
    {
        var diagnostics = new DiagnosticBag();
        budget ??= new Budget(Limits.Default);
        var model = DatalogEngines.Evaluate(program, structure, engine, budget, diagnostics);
        Assert.IsNotNull(model, string.Join('\n', diagnostics));
        return model;
    }

    /// <summary>The answer for the predicate <c>h</c>.</summary>
    public static string AnswerOf(DatalogProgram program, string data, string engine) =>
        Run(program, Structures.Parse(data), engine)
            .AnswerFor(program.Predicates().Symbols.Single(symbol => symbol.Name == "h"))
            .ToString();

    /// <summary>Evaluates a text on no data, for the sake of its diagnostics.</summary>
    public static Action<SourceText, DiagnosticBag> Evaluating(string engine) => (source, diagnostics) =>
    {
        var program = DatalogParser.Parse(source, diagnostics, Limits.Default);
        DatalogEngines.Evaluate(program, Structure.Empty, engine, new Budget(Limits.Default), diagnostics);
    };

    /// <summary>
    /// The path 0 → 1 → … with p at its end. Its elements have no names, and asking for one fails the test.
    /// </summary>
    public static Structure Chain(int length) =>
        Graph(length, Enumerable.Range(1, length - 1).Select(next => new[] { next - 1, next }));

    /// <summary>A graph with p at its last element, and without names.</summary>
    public static Structure Graph(int size, IEnumerable<int[]> edges) => new(
        new Domain(size, _ => throw new AssertFailedException("An engine asked for a name.")),
        new Dictionary<string, Relation> { ["e"] = Relation.Of(2, edges), ["p"] = Relation.Unary([size - 1]) });

    public static string Describe(DatalogProgram program, Structure structure) =>
        $"\n{program.Dialect}\n{DatalogPrinter.Print(program)}on\n{structure}";
}
