using Kleene.Core;
using Kleene.ModelChecking.Smv.Syntax;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>A model without modules or names: all that exploring it needs.</summary>
/// <param name="Variables">In the order of their slots.</param>
/// <param name="Start">
/// Its solutions are the initial states. It treats them as next states, with none before them.
/// </param>
/// <param name="Steps">For each process, the problem whose solutions are its steps from the current state.</param>
internal sealed record FlatModel(IReadOnlyList<Variable> Variables, Problem Start, IReadOnlyList<Problem> Steps)
{
    /// <summary>The input that holds the number of the running process, if there is more than one.</summary>
    public required Variable? Scheduler { get; init; }

    public required IReadOnlyList<Atom> Atoms { get; init; }

    public required Func<long, string> Spell { get; init; }

    public required int SharedCount { get; init; }

    /// <summary>Every case that is not settled by constants.</summary>
    public required IReadOnlyList<CaseTerm> Cases { get; init; }

    /// <summary>The number of its terms, roughly.</summary>
    public required long Size { get; init; }

    public Frame NewFrame() => new(2 * Variables.Count, SharedCount);
}

/// <summary>
/// What the inputs and the next state must satisfy. An assignment comes after those whose targets it reads.
/// </summary>
internal sealed record Problem(Assignment[] Assignments, Term Constraint)
{
    /// <summary>The variables that keep their current values.</summary>
    public Variable[] Held { get; init; } = [];
}

/// <summary>The next value of the target is the term's value, or any member if the term is a set.</summary>
internal sealed record Assignment(AssignmentKind Kind, Variable Target, Term Value, SourceSpan Span)
{
    public override string ToString() => Kind switch
    {
        AssignmentKind.Initial => $"init({Target.Name})",
        AssignmentKind.Next => $"next({Target.Name})",
        _ => Target.Name,
    };
}

/// <summary>
/// A condition whose truth is recorded for every state or, if it needs more than the state, for every step.
/// </summary>
internal sealed record Atom(string Name, Term Condition)
{
    /// <summary>Whether a formula mentions it.</summary>
    public bool IsProposition { get; set; }

    /// <summary>
    /// Whether a fault in it is a mistake. The conclusion of <c>i &lt; 3 -&gt; a[i]</c> is a proposition of its own,
    /// but only the whole implication needs a value in every state.
    /// </summary>
    public bool NeedsValue { get; set; }
}
