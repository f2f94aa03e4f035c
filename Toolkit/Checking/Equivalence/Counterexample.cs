using Kleene.Core;
using Kleene.Rll.Values;

namespace Kleene.Checking.Equivalence;

/// <summary>A case on which two texts differ, as their reference semantics confirm.</summary>
public sealed record Counterexample
{
    internal Counterexample(int size, IReadOnlyList<string> at, string firstAnswer, string secondAnswer)
    {
        Size = size;
        At = at;
        FirstAnswer = firstAnswer;
        SecondAnswer = secondAnswer;
    }

    /// <summary>The number of elements, or for a language without structures the size of the input.</summary>
    public int Size { get; }

    /// <summary>Null for a language that does not run on structures.</summary>
    public Structure? Structure { get; internal init; }

    /// <summary>For two propositional formulas, the structure as the values of their variables.</summary>
    public Kleene.Prop.Valuation? Valuation { get; internal init; }

    /// <summary>The tuple that one text answers and the other does not, or else the arguments of the call.</summary>
    public IReadOnlyList<string> At { get; }

    /// <summary>The whole answer of the first text, as it is printed.</summary>
    public string FirstAnswer { get; }

    /// <summary>The whole answer of the second text, as it is printed.</summary>
    public string SecondAnswer { get; internal init; }

    /// <summary>Whether it is the first text that answers the tuple, where undefined is more than false.</summary>
    public bool FirstSaysMore { get; internal init; }

    /// <summary>Whether the case is a goal that is true or false, so that one text can say more.</summary>
    internal bool IsOfGoal { get; init; }

    /// <summary>That goal, as the first text is asked it.</summary>
    internal string? Goal { get; init; }

    /// <summary>Whether the first text raises an error on the goal, which counts as not succeeding.</summary>
    internal bool FirstRaises { get; init; }

    /// <summary>Which of the texts is neither true nor false at the tuple.</summary>
    internal (bool First, bool Second) IsUndefined { get; init; }

    /// <summary>What the names denote that are no elements of the structure, in words.</summary>
    internal IReadOnlyList<string> Denotations { get; init; } = [];

    /// <summary>The structure as lines of facts, with a comment on each name that is no element.</summary>
    internal IEnumerable<string> FactLines => Valuation?.Lines() ?? LinesOf(Structure);

    /// <summary>The relations of the structure that are functions, and are easier to read as tables.</summary>
    internal IReadOnlyList<RelationSymbol> Tabulated { get; init; } = [];

    /// <summary>The structure and the answers under the names of their columns, if a schema gives those.</summary>
    internal Algebra.SchemaTables? Tables { get; init; }

    /// <summary>The same lines for a reader, with such relations or those functions as tables.</summary>
    internal IEnumerable<string> ReadableLines =>
        Tables is not null ? Tables.Lines
        : Structure is { } whole && Tabulated.Count > 0
            ? LinesOf(FunctionTables.Without(whole, Tabulated)).Concat(FunctionTables.Lines(whole, Tabulated))
        : FactLines;

    /// <summary>The arguments of a list function.</summary>
    internal Value[]? Arguments { get; init; }

    /// <summary>How it was found, in words.</summary>
    internal string Method { get; init; } = "";

    internal Minimality Minimality { get; init; }

    internal Explanation? FirstReason { get; init; }

    internal Explanation? SecondReason { get; init; }

    /// <summary>The facts, if there are any, the place of the difference, and the two answers.</summary>
    public override string ToString() => string.Join('\n', FactLines.Append(
        $"at ({string.Join(", ", At)}): the first answers {FirstAnswer}, and the second {SecondAnswer}"));

    private IEnumerable<string> LinesOf(Structure? facts) =>
        (facts?.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? [])
        .Concat(Denotations.Select(words => $"% {words}"));
}

internal enum Minimality
{
    /// <summary>The budget ran out while it was being cut down.</summary>
    Unknown,

    /// <summary>It was found beyond the sizes that were exhausted, and was not cut down.</summary>
    Sampled,

    /// <summary>It was cut down, and then an element that served in columns of several sorts was split.</summary>
    Split,

    /// <summary>No single element or fact can be removed.</summary>
    Irreducible,

    /// <summary>Besides, every smaller case was tried.</summary>
    Smallest,

    /// <summary>It is a lasso, and every shorter lasso was tried.</summary>
    Shortest,
}
