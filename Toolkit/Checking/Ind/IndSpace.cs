using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Ind;
using Kleene.Ind.Constructions;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Checking.Ind;

/// <summary>The programs of a fragment of IND. The size counts their statements.</summary>
internal static class IndSpace
{
    private const int UsualSize = 7;

    private static string[] Stock(string one, string other) =>
    [
        "accept",
        "reject",
        "x <- exists",
        "x <- forall",
        $"if {one} then goto l1",
        $"if {one} then accept",
        $"if {other} then reject else not l2",
    ];

    public static Space<Query> Of(string fragment, TextOptions options)
    {
        var language = Language.Named(fragment);
        var (mostStatements, atoms) = (options.Size ?? UsualSize, AtomGenerator.For(options));
        string[] stock = Stock(atoms?.About(0) ?? "p(x)", atoms?.About(^1) ?? "e(x, x)");
        var generator = new IndGenerator(
            fragment != IndFragments.Primitive, fragment != IndFragments.LoopFree, mostStatements, atoms);
        var pairs = from first in stock from second in stock select $"l1: {first}\nl2: {second}";
        var small = stock.Select(only => $"l1: {only}").Concat(mostStatements > 1 ? pairs : []);
        return new Space<Query>(
            $"the stock programs of up to {Plural.Of(Math.Min(2, mostStatements), "statement")}",
            [.. small.Select(text => Read($"input x\n{text}")).OfType<Query>()],
            generator.Programs.Select(Query (program) => new IndQuery(program, fragment)),
            query => Shrink(((IndQuery)query).Program).Select(IndPrinter.Print).Select(Read).OfType<Query>());

        // Going through the text makes sure that a counterexample can be run from the file that shows it.
        Query? Read(string text) =>
            language.Read(new SourceText("program", text), new ReadOptions(Limits.Default), new DiagnosticBag());
    }

    private static IEnumerable<IndProgram> Shrink(IndProgram program)
    {
        var statements = program.Labelled().Statements;
        var places = Enumerable.Range(0, statements.Count);
        var shorter =
            from gone in statements.Count > 1 ? places : []
            let heir = new Jump(statements[program.After(gone)].Label!)
            select statements.Without(gone).Select(kept =>
                kept.WithJumps(jump => jump.Label == statements[gone].Label ? heir : jump));
        var simpler =
            from index in places
            from statement in Shrink(statements[index])
            select statements.Replace(index, statement);
        return shorter.Concat(simpler).Select(IndGenerator.WithInputs);
    }

    private static IEnumerable<Statement> Shrink(Statement statement) => statement switch
    {
        Choice(_, [_, _, ..] variables) choice => variables.Select(variable => choice with { Variables = [variable] }),
        Transfer transfer => transfer.Target.Subtrees().Skip(1).Select(part => transfer with { Target = part }),
        Conditional(var test, var then, var otherwise) conditional =>
        [
            .. conditional.Targets().Select(target => new Transfer(target) { Label = statement.Label }),
            .. (test is Quantification ? [] : test.Children()).Select(part => conditional with { Test = part }),
            .. then.Subtrees().Skip(1).Select(part => conditional with { Then = part }),
            .. (otherwise?.Subtrees() ?? []).Select(to => conditional with { Else = to == otherwise ? null : to }),
        ],
        _ => [],
    };
}
