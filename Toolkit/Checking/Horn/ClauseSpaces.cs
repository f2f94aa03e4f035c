using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Checking.Horn;

/// <summary>
/// Sets of clauses; the size counts them. Without a signature, those that stand alone use s/0, p/1 and r/2, with two
/// constants or with one and a function symbol, so that their base to depth 1 has at most 7 atoms and all its
/// interpretations can be listed.
/// </summary>
internal sealed class ClauseSpaces(TextOptions options)
{
    private const int UsualSize = 5;
    private const int UsualRules = 4;
    private const int MostFromStock = 3;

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

    private static readonly RelationSymbol[] Alone = [new("s", 0), new("p", 1), new("r", 2)];
    private static readonly RelationSymbol[] Data = [new("e", 2), new("p", 1)];

    /// <summary>The relations of the signature that a program is free to define; null if none was asked for.</summary>
    private readonly RelationSymbol[]? given = options.Signature?.Symbols.Where(IsFree).ToArray();

    /// <summary>Sets of procedure declarations.</summary>
    public Space<Query> Pure() => Of(HornFragments.Pure, Stock(), Sentences(heads: Gen.Const(1)));

    /// <summary>Programs that may also cut, negate and compare.</summary>
    public Space<Query> WithControl() => Of(
        HornFragments.Horn,
        Stock(@"p(X) :- r(X,_), !.", @"s :- \+ p(b)."),
        Sentences(heads: Gen.Const(1), hasControl: true));

    /// <summary>Horn sentences: declarations and goal statements.</summary>
    public Space<Query> WithGoals() =>
        Of(HornFragments.Clauses, Stock("false :- r(X,X)."), Sentences(Generators.Among(0, 1, 1, 1, 1)));

    public Space<Query> General() => Of(
        HornFragments.Clauses, Stock("p(a) ; p(b).", "false :- p(a)."), Sentences(Generators.Among(0, 1, 1, 1, 2, 2)));

    /// <summary>Programs without function symbols that read data, and have ground answers in goal/2.</summary>
    public Space<Query> OverData() => given is null
        ? Of(HornFragments.FunctionFree, StockRules, RulesOverData(Data), Data)
        : Of(
            HornFragments.FunctionFree,
            ["goal(s0,s0).", .. Readers("goal(X,X)"), "goal(X,Y) :- goal(Y,X)."],
            RulesOverData(given));

    private static bool IsFree(RelationSymbol symbol) =>
        symbol.Name != "goal"
        && new HornProgram([]) { Question = Question.ForAll(symbol).Goal }.Undefined().Any()
        && !Operators.Standard.IsOperator(symbol.Name);

    private static string Atom(RelationSymbol symbol, IEnumerable<string> arguments) =>
        Characters.Atom(symbol.Name) + (symbol.Arity == 0 ? "" : $"({string.Join(',', arguments)})");

    private string[] Stock(params string[] more) =>
        given is null ? [.. StockDeclarations, .. more] : ["goal(a).", "goal(X).", .. Readers("goal(X)")];

    /// <summary>A rule for each of the first few relations of the signature.</summary>
    private IEnumerable<string> Readers(string head) =>
        from symbol in given!.Where(symbol => symbol.Arity > 0).Take(4)
        select Sentence(head, [Atom(symbol, Enumerable.Repeat("Y", symbol.Arity - 1).Prepend("X"))]);

    /// <summary>A text may call a predicate without clauses only if that is among the inputs.</summary>
    private Space<Query> Of(string name, string[] stock, Gen<string> texts, RelationSymbol[]? inputs = null)
    {
        var language = Language.Named(name);
        int most = Math.Min(MostFromStock, options.Size ?? UsualSize);
        inputs ??= given;
        var choices =
            from subset in Enumerable.Range(1, (1 << stock.Length) - 1)
            let chosen = stock.Where((_, place) => (subset >> place & 1) == 1).ToList()
            where chosen.Count <= most
            orderby chosen.Count
            select string.Join('\n', chosen);
        return new Space<Query>(
            $"the sets of up to {Plural.Of(most, "clause")} from a stock of {stock.Length}",
            choices.Select(Read),
            texts.Select(Read).Where(ReadsOnlyInputs),
            query => Smaller(((HornQuery)query).Program).Select(HornPrinter.Print).Select(Read).Where(ReadsOnlyInputs));

        Query Read(string text) => InputException.Require(diagnostics =>
            language.Read(new SourceText("program", text), new ReadOptions(Limits.Default), diagnostics));

        bool ReadsOnlyInputs(Query text) => inputs is null || text.Inputs.Symbols.All(inputs.Contains);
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

    /// <summary>With a signature, the clauses define goal/1, and may add to the relations that they read.</summary>
    private Gen<string> Sentences(Gen<int> heads, bool hasControl = false)
    {
        RelationSymbol[] symbols = given is null ? Alone : [new("goal", 1), .. given];
        int most = options.Size ?? UsualSize;
        return
            from terms in Generators.Among<string[]>(
                ["a", "b", "X", "X", "Y"], ["a", "b", "X", "Y"], ["a", "X", "Y", "f(X)", "f(a)"])
            let term = Generators.Among(terms)
            let atom = Gen.Frequency([.. symbols.Select(symbol => (symbol.Arity == 0 ? 1 : 3, Over(symbol, term)))])
            let call = hasControl ? Gen.Frequency((2, atom), (1, Control(atom, term))) : atom
            from clauses in (
                from count in heads
                from positive in atom.Array[count]
                from body in call.Array[count == 0 ? 1 : 0, hasControl ? 3 : 2]
                select Sentence(count == 0 ? "false" : string.Join(" ; ", positive), body))
                .Array[Math.Min(2, most), most]
            select string.Join('\n', clauses);

        static IGen<string> Over(RelationSymbol symbol, Gen<string> term) =>
            term.Array[symbol.Arity].Select(arguments => Atom(symbol, arguments));
    }

    private static Gen<string> Control(Gen<string> atom, Gen<string> term) => Gen.OneOf(
        Gen.Const("!"),
        atom.Select(negated => $@"\+ {negated}"),
        Gen.Select(term, Generators.Among("=", @"\=", "=="), term, (left, sign, right) => $"{left} {sign} {right}"),
        Gen.Select(atom, Generators.Among(";", "->"), atom, (left, sign, right) => $"({left} {sign} {right})"));

    /// <summary>The rules are in turn for goal/2 and for a helper of one argument.</summary>
    private Gen<string> RulesOverData(RelationSymbol[] inputs)
    {
        var (goal, most) = (new RelationSymbol("goal", 2), options.Size ?? UsualRules);
        var helper = new RelationSymbol(new FreshNames(inputs.Select(symbol => symbol.Name)).Next("q"), 1);
        RelationSymbol[] called = [.. inputs.Take(1), .. inputs, goal, most > 1 ? helper : goal];
        var call =
            from symbol in Generators.Among(called)
            from arguments in Generators.Among("X", "Y", "Z").Array[symbol.Arity]
            select (Text: Atom(symbol, arguments), Arguments: arguments);
        var counts = most <= UsualRules ? Gen.Const(most) : Gen.Int[UsualRules, most];
        return counts.SelectMany(count => Generators.Each(Enumerable.Range(0, count).Select(RuleNumbered)))
            .Select(rules => string.Join('\n', rules));

        Gen<string> RuleNumbered(int number) => number == UsualRules - 1 && given is null
            ? Generators.Among(StockRules)
            : Rule(number % 2 == 0 ? goal : helper);

        Gen<string> Rule(RelationSymbol head) =>
            from body in call.Array[1, 2]
            from arguments in Generators.Among(body.SelectMany(each => each.Arguments).Append("s0")).Array[head.Arity]
            select Sentence(Atom(head, arguments), [.. body.Select(each => each.Text)]);
    }

    private static string Sentence(string head, string[] body) =>
        body.Length == 0 ? $"{head}." : $"{head} :- {string.Join(", ", body)}.";
}
