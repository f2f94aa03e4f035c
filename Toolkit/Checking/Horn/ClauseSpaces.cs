using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Checking.Horn;

/// <summary>
/// Small sets of clauses. Those that stand alone use s/0, p/1 and r/2, with two constants or with one and a function
/// symbol, so that their base to depth 1 has at most 7 atoms and all its interpretations can be listed.
/// </summary>
internal static class ClauseSpaces
{
    private static readonly string[] StockDeclarations =
    [
        "p(a).", "p(X).", "r(a,b).", "r(X,X).", "p(X) :- p(X).", "p(Y) :- p(X), r(X,Y).", "r(X,Y) :- r(Y,X).",
        "s :- p(X), r(X,X).",
    ];

    private static readonly string[] StockRules =
    [
        "goal(X,Y) :- e(X,Y).", "goal(X,X) :- p(X).", "goal(X,Y) :- goal(Y,X).", "goal(X,Y) :- goal(X,Z), e(Z,Y).",
        "goal(X,Y) :- goal(X,Z), goal(Z,Y).",
    ];

    /// <summary>Sets of procedure declarations.</summary>
    public static Space<Query> Pure { get; } =
        Of(HornFragments.Pure, StockDeclarations, Sentences(heads: Gen.Const(1)));

    /// <summary>Horn sentences: declarations and goal statements.</summary>
    public static Space<Query> WithGoals { get; } = Of(
        HornFragments.Clauses, [.. StockDeclarations, "false :- r(X,X)."], Sentences(Generators.Among(0, 1, 1, 1, 1)));

    public static Space<Query> General { get; } =
        Of(
            HornFragments.Clauses,
            [.. StockDeclarations, "p(a) ; p(b).", "false :- p(a)."],
            Sentences(Generators.Among(0, 1, 1, 1, 2, 2)));

    /// <summary>Programs without function symbols that read e/2 and p/1, and have ground answers in goal/2.</summary>
    public static Space<Query> OverData { get; } = Of(HornFragments.FunctionFree, StockRules, RulesOverData());

    private static Space<Query> Of(string language, string[] stock, Gen<string> texts)
    {
        var choices =
            from subset in Enumerable.Range(1, (1 << stock.Length) - 1)
            let chosen = stock.Where((_, place) => (subset >> place & 1) == 1).ToList()
            where chosen.Count <= 3
            orderby chosen.Count
            select string.Join('\n', chosen);
        return new Space<Query>(
            $"the sets of up to 3 clauses from a stock of {stock.Length}",
            choices.Select(Read),
            texts.Select(Read),
            query => Smaller(((HornQuery)query).Program).Select(smaller => Read(HornPrinter.Print(smaller))));

        Query Read(string text) => InputException.Require(diagnostics => Language.Named(language)
            .Read(new SourceText("program", text), new ReadOptions(Limits.Default), diagnostics));
    }

    /// <summary>Without one clause, or without one call that its head does not need.</summary>
    private static IEnumerable<HornProgram> Smaller(HornProgram program)
    {
        ValueList<Clause> clauses = [.. program.Clauses];
        var shortened =
            from index in Enumerable.Range(0, clauses.Count)
            let calls = (ValueList<Term>)[.. clauses[index].Calls]
            from position in Enumerable.Range(0, calls.Count)
            let shorter = Clause.Of(clauses[index].Head, calls.Without(position))
            where Unbound(shorter) == Unbound(clauses[index])
            select clauses.Replace(index, shorter);
        var fewer = clauses.Count == 1 ? [] : clauses.Select((_, index) => clauses.Without(index));
        return fewer.Concat(shortened).Select(smaller => program with { Clauses = smaller });

        static int Unbound(Clause clause) =>
            clause.Head.Variables(meter: null).Except(clause.Body.Variables(meter: null)).Count();
    }

    private static Gen<string> Sentences(Gen<int> heads) =>
        from terms in Generators.Among<string[]>(
            ["a", "b", "X", "X", "Y"], ["a", "b", "X", "Y"], ["a", "X", "Y", "f(X)", "f(a)"])
        let term = Generators.Among(terms)
        let atom = Gen.Frequency(
            (1, Gen.Const("s")),
            (3, term.Select(only => $"p({only})")),
            (3, Gen.Select(term, term, (one, other) => $"r({one},{other})")))
        from clauses in (
            from count in heads
            from positive in atom.Array[count]
            from body in atom.Array[count == 0 ? 1 : 0, 2]
            select Sentence(count == 0 ? "false" : string.Join(" ; ", positive), body)).Array[2, 5]
        select string.Join('\n', clauses);

    private static Gen<string> RulesOverData()
    {
        var variable = Generators.Among("X", "Y", "Z");
        var call =
            from name in Generators.Among("e", "e", "p", "goal", "q")
            from arguments in variable.Array[name is "p" or "q" ? 1 : 2]
            select (Text: $"{name}({string.Join(',', arguments)})", Arguments: arguments);
        return Generators.Each([Rule("goal", 2), Rule("q", 1), Rule("goal", 2), Generators.Among(StockRules)])
            .Select(rules => string.Join('\n', rules));

        Gen<string> Rule(string head, int arity) =>
            from body in call.Array[1, 2]
            from arguments in Generators.Among(body.SelectMany(each => each.Arguments).Append("s0")).Array[arity]
            select Sentence($"{head}({string.Join(',', arguments)})", [.. body.Select(each => each.Text)]);
    }

    private static string Sentence(string head, string[] body) =>
        body.Length == 0 ? $"{head}." : $"{head} :- {string.Join(", ", body)}.";
}
