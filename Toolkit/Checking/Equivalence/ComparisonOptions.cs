using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Equivalence;

/// <summary>Which structures a comparison ranges over, and how hard it tries.</summary>
public sealed record ComparisonOptions
{
    /// <summary>One budget for all the methods together.</summary>
    public Limits Limits { get; init; } = Limits.Default;

    /// <summary>
    /// Classes that the structures belong to, such as <c>symmetric</c> or <c>acyclic(parent)</c>. The class <c>any</c>
    /// lets in dead ends where a text speaks of infinite paths. <c>distinct-names</c> and <c>free-names</c> say whether
    /// two names of a first-order formula must denote two elements.
    /// </summary>
    public IReadOnlyList<string> Classes { get; init; } = [];

    /// <summary>Texts that hold everywhere in the structures.</summary>
    public IReadOnlyList<Query> Constraints { get; init; } = [];

    /// <summary>
    /// The number of elements to exhaust, as far as the budget allows. Without it, as many as are cheap.
    /// </summary>
    public int? Bound { get; init; }

    /// <summary>Whether "undefined" differs from "false". Programs that are not stratified need it.</summary>
    public bool IsThreeValued { get; init; }

    /// <summary>Whether a proof is sought even of what another method has decided, for someone to read.</summary>
    internal bool WantsProof { get; init; }

    /// <summary>Whether the texts state a law, so that a formula with free variables counts as a sentence.</summary>
    internal bool IsOfLaw { get; init; }

    /// <summary>The names of the inputs' columns, and their keys, besides those that the texts declare.</summary>
    internal Kleene.Algebra.Schema? Schema { get; init; }

    internal ulong Seed { get; init; } = 1;

    /// <summary>The number of random cases.</summary>
    internal int Samples { get; init; } = 100;

    /// <summary>Whether the search goes on after a first counterexample, for one the other way round.</summary>
    internal bool FindsDirection { get; init; } = true;

    /// <summary>If that is not asked for, the steps of a brief search for one.</summary>
    internal long StepsForDirection { get; init; }

    /// <summary>
    /// What the first text must get through for the verdict to be "agree". It has a budget of its own, and is asked for
    /// only if the quicker methods settle nothing.
    /// </summary>
    internal Func<RequiredCases>? Required { get; init; }

    /// <summary>Whether arguments on which the second list function gives the error value are left out.</summary>
    internal bool SkipsErrorsOfSecond { get; init; }

    /// <summary>
    /// If this is set, a counterexample has other elements in columns of other sorts. It gives the word for what a
    /// column of a relation holds, if one is known.
    /// </summary>
    internal Func<RelationSymbol, int, string?>? SortNames { get; init; }

    /// <summary>
    /// Whether the reference semantics runs the random cases, even of a pair that is decided. A decider may rest on the
    /// very translation that a claim is about.
    /// </summary>
    internal bool CrossChecks { get; init; }
}
