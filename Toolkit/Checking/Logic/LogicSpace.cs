using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Checking.Logic;

/// <summary>The formulas of a fragment of first-order or fixpoint logic.</summary>
internal static class LogicSpace
{
    // Each is about the element {0}. It has a spare variable {1}, and an operand: {2} about {0}, or {3} about {1}.
    private static readonly string[] Operators =
    [
        "~{2}",
        "({2} | e({0}, {0}))",
        "exists {1} (e({0}, {1}) & {3})",
        "forall {1} (e({1}, {0}) -> {3})",
        "exists {1} ({1} != {0} & {3})",
        "[lfp T({0}). {2} | forall {1} (e({0}, {1}) -> T({1}))]({0})",
        "[gfp T({0}). {2} & exists {1} (e({0}, {1}) & T({1}))]({0})",
    ];

    public static Space<Query> Of(Language language, Gen<OpenFormula> formulas, InputAtoms inputs, int? mostNodes)
    {
        var stock = Enumerable.Range(0, 3).SelectMany(depth => Stock(depth, "x", "y")).Select(Read);
        var small = stock.OfType<LogicQuery>()
            .Select(query => query.Formula with { Body = query.Formula.Body.Rewrite(OverInputs) });
        return new Space<Query>(
            "the stock formulas of up to 2 operators",
            [.. Texts(small.Distinct().Where(Fits))],
            formulas.Where(Fits).Select(Query (formula) => new LogicQuery(language, formula)).Where(language.Contains),
            query => Texts(Shrink(((LogicQuery)query).Formula)));

        Formula OverInputs(Formula part) => part is Atom atom ? inputs.With(atom.Arguments) : part;

        bool Fits(OpenFormula formula) =>
            mostNodes is null || Trees.Preorder(formula.Body, part => part.Children()).Count() <= mostNodes;

        IEnumerable<Query> Texts(IEnumerable<OpenFormula> trees) =>
            trees.Select(FormulaPrinter.Print).Select(Read).OfType<Query>();

        // Going through the text makes sure that a counterexample can be run from the file that shows it.
        Query? Read(string text) =>
            language.Read(new SourceText("formula", text), new ReadOptions(Limits.Default), new DiagnosticBag());
    }

    private static IEnumerable<string> Stock(int depth, string here, string spare) => depth == 0
        ? [$"p({here})"]
        : from template in Operators
          from operand in Stock(depth - 1, here, spare).Zip(Stock(depth - 1, spare, here))
          select string.Format(null, template, here, spare, operand.First, operand.Second);

    /// <summary>A guard of several columns stays, or the formula would leave the class that was drawn from.</summary>
    private static IEnumerable<OpenFormula> Shrink(OpenFormula query)
    {
        var smaller = query is { Columns.Count: > 1, Body: Compound(Connective.And, _, var rest) guarded }
            ? Shrink(rest).Select(part => guarded with { Right = part })
            : Shrink(query.Body);
        return smaller.Where(body => new FreeNames().Relations(body) is []).Select(body => query with { Body = body });
    }

    /// <summary>Replaces some subformula by one inside it.</summary>
    private static IEnumerable<Formula> Shrink(Formula formula)
    {
        var children = formula.Children();
        var deeper =
            from index in Enumerable.Range(0, children.Length)
            from smaller in Shrink(children[index])
            select formula.WithChildren([.. children[..index], smaller, .. children[(index + 1)..]]);
        return formula.Subtrees().Skip(1).Concat(deeper);
    }
}
