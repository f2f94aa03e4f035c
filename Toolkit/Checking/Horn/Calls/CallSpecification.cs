using Kleene.Checking.Equivalence;
using Kleene.Checking.Horn.Types;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Checking.Horn.Calls;

/// <summary>A solution, and what its exercise says about the calls that other programs must get right.</summary>
internal sealed record CallSpecification(HornQuery Solution, Limits Limits)
{
    /// <summary>Further solutions, which only help to infer the types.</summary>
    public IReadOnlyList<HornQuery> Alternatives { get; init; } = [];

    public IReadOnlyList<RelationSymbol> Inputs { get; init; } = [];

    /// <summary>The assumptions about the input relations; null if there are none.</summary>
    public Setting? Setting { get; init; }

    /// <summary>Empty if the solution is to decide them.</summary>
    public IReadOnlyList<Mode> Modes { get; init; } = [];

    /// <summary>A goal that every call meets. It shares variables with the solution's goal by their names.</summary>
    public Term? Precondition { get; init; }

    public bool CountsOrder { get; init; }

    public bool CountsRepeats { get; init; }

    public bool CountsOutput { get; init; }

    /// <summary>The terms that the statement shows. Those that are instances of the goal tell of its types.</summary>
    public IReadOnlyList<Term> Examples { get; init; } = [];

    /// <summary>Whether the statement speaks of non-empty lists, and so may not be meant for the empty one.</summary>
    public bool MentionsNonEmpty { get; init; }

    /// <summary>What ends a tree, if the solution only speaks of its inner nodes.</summary>
    public string EmptyTree { get; init; } = GoalTypes.UsualEmptyTree;

    /// <summary>A size up to which every call is made, however many there are.</summary>
    public int? Bound { get; init; }

    /// <inheritdoc cref="HornProgram.Barred"/>
    public IReadOnlyList<string> Barred { get; init; } = [];

    public Caller CallerOf(HornQuery program) =>
        new(program.Program with { Barred = Barred }, new TypedGoal(program.Question), Inputs, Limits)
        {
            KeepsOutput = CountsOutput,
        };
}
