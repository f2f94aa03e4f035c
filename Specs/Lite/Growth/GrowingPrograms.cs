using Kleene.Languages;

namespace Kleene.Specs.Lite.Growth;

/// <summary>The programs whose work is counted. Some come in families, with one for each size.</summary>
internal static class GrowingPrograms
{
    public static Query Reachability => Read("goal(X) :- p(X). goal(X) :- e(X,Y), goal(Y).");

    public static Query Inevitability => Read("goal(X) :- p(X). goal(X) :- forall(e(X,Y), goal(Y)).");

    public static Query TwoVariables => Read("goal(X) :- q(X), not p(Y).");

    public static Query Closure => Read("goal(X,Y) :- e(X,Y). goal(X,Y) :- goal(X,Z), e(Z,Y).");

    /// <summary>
    /// Each successor of an element asks about all the others, so a hub would cost its degree squared.
    /// </summary>
    public static Query Siblings => Read("goal(X) :- p(X). goal(X) :- e(Y,X), forall(e(Y,Z), goal(Z)).");

    /// <summary>All 27 rearrangements of each fact of <c>r</c>, which is as many as three columns allow.</summary>
    public static Query Rearrangements(string lastLiteral) => Read($"""
        g(X,Y,Z) :- r(X,Y,Z).
        g(Y,Z,X) :- g(X,Y,Z).
        g(Y,X,Z) :- g(X,Y,Z).
        g(X,X,Z) :- g(X,Y,Z).
        goal(X) :- g(X,Y,Z), {lastLiteral}.
        """);

    /// <summary>Recursions through "some successor", each above the negation of the one before.</summary>
    public static Query SomeTower(int floors) => Tower(floors, self => $"e(X,Y), {self}(Y)");

    /// <summary>The same through "all successors".</summary>
    public static Query AllTower(int floors) => Tower(floors, self => $"forall(e(X,Y), {self}(Y))");

    /// <summary>One stratum, in which the predicates take turns along a path.</summary>
    public static Query Ring(int length) => Read(
        "h0(X) :- p(X). goal(X) :- h0(X)."
        + string.Concat(Enumerable.Range(0, length).Select(i => $"h{(i + 1) % length}(X) :- e(X,Y), h{i}(Y).")));

    /// <summary>One monadic rule with so many variables, which Normalize takes apart.</summary>
    public static Query LongRule(int variables) =>
        Read($"goal(X) :- p(X){string.Concat(Enumerable.Range(0, variables).Select(i => $", q(Y{i})"))}.");

    /// <summary>One guarded rule with so many generalized literals.</summary>
    public static Query ManyForalls(int count) => Read(
        $"goal(X) :- e(X,Y){string.Concat(Enumerable.Range(0, count).Select(i => $", forall(e(Y,Z{i}), p(Z{i}))"))}.");

    /// <summary>
    /// Counts in binary on each edge, whose ends serve as the digits 0 and 1. The guard has two columns for those, and
    /// one for each bit.
    /// </summary>
    public static Query Counter(int bits, string lastLiteral = "p(I)")
    {
        var increments =
            from low in Enumerable.Range(0, bits)
            let high = string.Concat(Enumerable.Range(low + 1, bits - low - 1).Select(bit => $",B{bit}"))
            select $"count(O,I{high},I{Digits("O", low)}) :- count(O,I{high},O{Digits("I", low)}).";
        return Read($"count(O,I{Digits("O", bits)}) :- e(O,I). {string.Concat(increments)} "
            + $"goal(O) :- count(O,I{Digits("I", bits)}), {lastLiteral}.");

        static string Digits(string digit, int count) => string.Concat(Enumerable.Repeat($",{digit}", count));
    }

    private static Query Tower(int floors, Func<string, string> step) => Read(
        $"h0(X) :- p(X). goal(X) :- h{floors}(X)."
        + string.Concat(Enumerable.Range(1, floors).Select(i =>
            $"h{i}(X) :- not h{i - 1}(X), q(X). h{i}(X) :- {step($"h{i}")}.")));

    private static Query Read(string text) => Language.Named("datalog").Parse(text);
}
