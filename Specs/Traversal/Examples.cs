using System.Runtime.CompilerServices;
using Kleene.Checking.Spaces;
using Kleene.Checking.Traversal;
using Kleene.Languages;
using Kleene.Traversal;

namespace Kleene.Specs.Traversal;

/// <summary>The three rules that Briggs prints, and those that stand in for the figures which our copy lacks.</summary>
internal static class Examples
{
    public const string First = "p(X4,X4,X3,X2,X1,X2) :- p(X6,X5,X4,X4,X2,X5), q(X1,X2,X3).";
    public const string Gap = "p(X2,X3) :- p(X1,X2), q(X1,X3).";
    public const string Swap = "p(X2,X3,X4) :- p(X1,X4,X3), q(X1,X2).";

    /// <summary>It has the values of Figure 5, and needs more rows than one block of each kind has.</summary>
    public const string W = "p(A,B,C,D,D) :- p(A,A,B,C,D), q(C).";

    /// <summary>It has the values of Figure 6.</summary>
    public const string Lopsided = "p(X5,X6,X4,X5,X3,X1) :- p(X1,X5,X1,X4,X5,X6), q(X3).";

    // Many statements go through the same small rules.
    private static readonly ConditionalWeakTable<Query, LinearRecursion> Known = [];

    /// <summary>In the first rule the two constants are connected, and in the second they are not.</summary>
    public static Space<Query> WithConstants => LinearSpaces.WithConstants with
    {
        SmallCases = "two stored rules",
        Small = [Parse("p(Y,s0) :- p(s1,Y), q(Y)."), Parse("p(s0,s1,Y) :- p(s0,s1,X), q(X,Y).")],
    };

    public static Query Parse(string rule) => LinearSpaces.QueryOf(Language.Datalog.SyntaxOf(rule).Rules[0]);

    public static LinearRecursion RecursionOf(Query text) =>
        Known.GetValue(text, _ => LinearRecursion.Of(Language.Datalog.SyntaxOf(text)));

    public static Space<Query> Only(string rule) => Space.Single("ran the paper's example", Parse(rule));
}
