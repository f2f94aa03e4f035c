using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Horn.Clauses;
using Kleene.Languages;

namespace Kleene.Specs.Horn;

/// <summary>
/// Pure programs on numerals and lists, whose proofs grow without bound. Variables are often repeated in a head, and
/// stand beside a term that holds them in a call, so that unification needs its occurs check on either side.
/// </summary>
internal static class TermPrograms
{
    private static readonly string[] OnNumerals =
    [
        "same(X,X). cyclic :- same(Y,s(Y)). cyclic :- same(s(Y),Y).",
        "even(0). even(s(X)) :- odd(X). odd(s(X)) :- even(X).",
        "nat(s(X)) :- nat(X). nat(0).",
        "less(X,s(X)). less(X,Z) :- less(X,Y), less(Y,Z).",
        "plus(0,Y,Y). plus(s(X),Y,s(Z)) :- plus(X,Y,Z). double(X,Y) :- plus(X,X,Y).",
    ];

    private static readonly string[] OnLists =
    [
        "in(X,[X|T]). in(X,[Y|T]) :- in(X,T).",
        "size([],0). size([X|T],s(N)) :- size(T,N).",
        "join([],Y,Y). join([X|T],Y,[X|U]) :- join(T,Y,U). back([],[]). back([X|T],Z) :- back(T,U), join(U,[X],Z).",
    ];

    private static readonly string[] NumeralTerms = ["X", "X", "Y", "Y", "0", "s(X)", "s(Y)"];
    private static readonly string[] ListTerms = ["X", "X", "Y", "Y", "[]", "[a|X]", "[X|Y]"];

    // Few generated rules have many stages within a small depth, so half of the programs get one that counts upwards.
    private static readonly string[] CountingRules = ["", "", "r(s(X),Y) :- r(X,Y).", "r(Y,s(X)) :- r(X,Y)."];

    public static Space<Query> Numerals => Of(
        OnNumerals,
        Gen.Select(Programs(NumeralTerms), Generators.Among(CountingRules), (text, rule) => $"{text} {rule}"));

    public static Space<Query> NumeralsAndLists =>
        Of([.. OnNumerals, .. OnLists], Gen.OneOf(Programs(NumeralTerms), Programs(ListTerms)));

    private static Space<Query> Of(string[] stock, Gen<string> texts) => new(
        $"{stock.Length} stored programs",
        stock.Select(Read),
        texts.Select(Read),
        text => Smaller(Language.Horn.SyntaxOf(text)).Select(program => Language.Horn.QueryOf(program)));

    private static Query Read(string text) => Language.Horn.QueryOf(Language.Horn.SyntaxOf(text));

    /// <summary>A fact and up to three rules, in any order.</summary>
    private static Gen<string> Programs(string[] terms)
    {
        var term = Generators.Among(terms);
        var pair = Gen.Select(term, term, (left, right) => $"r({left},{right})");
        var atom = Gen.Frequency((4, pair), (1, term.Select(only => $"p({only})")));
        var rule =
            from head in Gen.Frequency((6, atom), (1, Gen.Const("t")))
            from body in atom.Array[1, 2]
            select $"{head} :- {string.Join(", ", body)}.";
        return
            from fact in pair
            from rules in rule.Array[1, 3]
            from place in Gen.Int[0, rules.Length]
            select string.Join('\n', [.. rules[..place], $"{fact}.", .. rules[place..]]);
    }

    /// <summary>Without one clause, or without one call.</summary>
    private static IEnumerable<HornProgram> Smaller(HornProgram program)
    {
        var clauses = program.Clauses;
        var fewer = clauses.Count == 1 ? [] : clauses.Select((_, index) => clauses.Without(index));
        var shorter =
            from entry in clauses.Index()
            from call in Enumerable.Range(0, entry.Item.Body.Count)
            select clauses.Replace(entry.Index, entry.Item with { Body = entry.Item.Body.Without(call) });
        return fewer.Concat(shorter).Select(smaller => new HornProgram(smaller));
    }
}
