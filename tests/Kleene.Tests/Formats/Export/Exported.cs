using Kleene.Datalog;
using Kleene.Formats.Export;
using Kleene.Languages;
using Kleene.Tests.Datalog.Engines;

namespace Kleene.Tests.Formats.Export;

internal delegate ExportedText Exporter(DatalogQuery query, Structure data, Budget budget, DiagnosticBag diagnostics);

/// <summary>What the tests of the two exports of Datalog share.</summary>
internal static class Exported
{
    public static DatalogQuery Parse(string text, string goal = null) =>
        (DatalogQuery)Language.Named("datalog").Parse(text, goal);

    public static string Text(Exporter export, DatalogQuery query, Structure data = null) =>
        InputException.Require(bag => export(query, data, new Budget(Limits.Default), bag)).ToString();

    public static string[] Reference(Query query, Structure data) =>
        Sqlite.Sorted(query.Evaluate(data, Query.ReferenceEngine).Tuples.Rows);

    public static void AssertRefuses(Exporter export, string sample, string code) =>
        Marked.AssertReports(sample, code, (source, bag) =>
        {
            var query = Language.Named("datalog").Read(source, new ReadOptions(Limits.Default), new DiagnosticBag());
            Assert.IsNull(export((DatalogQuery)query, null, new Budget(Limits.Default), bag));
        });

    /// <summary>
    /// Holds an export against the reference semantics. Every other program has its data put into the export; the rest
    /// meet data that has their inputs only. A fair share must be exported, and have answers.
    /// </summary>
    public static void AssertAgreement(
        Exporter export, bool numbers, Func<string, DatalogQuery, Structure, string[]> run)
    {
        const int Programs = 800;
        var random = new RandomPrograms(seed: 9) { Numbers = numbers };
        int withAnswers = 0;
        for (int index = 0; index < Programs; index++)
        {
            var (generated, structure) = random.Next();
            var program = Runs.Parse(DatalogPrinter.Print(Plain(generated)));
            if (program.Rules.Count == 0)
            {
                continue;
            }

            bool holdsData = index % 2 == 0;
            var query = new DatalogQuery(Language.Named("datalog"), program, program.Rules[0].Head.Predicate);
            var data = holdsData ? structure : OnlyInputs(structure, query);
            if (export(query, holdsData ? data : null, new Budget(Limits.Default), new DiagnosticBag()) is { } text
                && run(text.ToString(), query, holdsData ? null : data) is { } rows)
            {
                CollectionAssert.AreEqual(Reference(query, data), rows, $"{Runs.Describe(program, data)}\n{text}");
                withAnswers += rows.Length > 0 ? 1 : 0;
            }
        }

        Assert.IsGreaterThan(Programs / 10, withAnswers);
    }

    private static DatalogProgram Plain(DatalogProgram program) =>
        new([.. program.Rules.Where(rule => !rule.Body.Any(literal => literal is Aggregate))]);

    private static Structure OnlyInputs(Structure structure, Query query)
    {
        var builder = new StructureBuilder();
        foreach (var (name, arity) in query.Inputs.Symbols)
        {
            foreach (var row in new Table(structure.Domain, structure.RelationOrEmpty(name, arity)).Rows)
            {
                builder.Add(name, [.. row]);
            }
        }

        return builder.Build();
    }
}
