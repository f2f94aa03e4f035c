using Kleene.Core;
using Kleene.Horn.Builtins;

namespace Kleene.Horn.Resolution;

/// <summary>
/// A procedure call, with the call in whose body it stands. If it is a cut, it discards the other branches of the
/// nodes from <c>CutDepth</c> down to itself.
/// </summary>
internal sealed class Goal(Compound atom, Goal? caller, int cutDepth)
{
    public Compound Atom => atom;

    public Goal? Caller => caller;

    public int CutDepth => cutDepth;

    public int Height { get; } = caller is null ? 0 : caller.Height + 1;

    /// <summary>The place of the nearest call, from this one up, that the user wrote.</summary>
    public SourceSpan Origin { get; } = Library.IsUsers(atom.Span) ? atom.Span : caller?.Origin ?? default;
}

/// <summary>How a goal statement comes from the one before: which call was selected, and the substitution.</summary>
internal sealed record Step(int Selected, Substitution Unifier)
{
    /// <summary>The declaration that was invoked, if the step is a resolution.</summary>
    public Clause? Clause { get; init; }

    /// <summary>Otherwise, a few words on what was done.</summary>
    public string Remark { get; init; } = "";

    /// <summary>The end of a derivation of its own that the step rests on, as for an answer from a table.</summary>
    public GoalStatement? Lemma { get; init; }

    public bool IsUndefined { get; init; }

    /// <summary>
    /// The disequations after a search within the step, which may have added some and decided others.
    /// </summary>
    public IReadOnlyList<Compound>? Waiting { get; init; }
}

/// <summary>What a search did with a node.</summary>
internal enum NodeStatus
{
    Explored,

    /// <summary>A bound kept the search from going on here.</summary>
    CutOff,

    /// <summary>A cut discarded the node.</summary>
    Pruned,
}

/// <summary>A node of an SLD tree: the calls that are left to prove, and the derivation that led to them.</summary>
internal sealed class GoalStatement
{
    private const int StepBytes = 600;

    private long held;

    private GoalStatement(IReadOnlyList<Goal> goals, Compound answer, int depth)
    {
        Goals = goals;
        Answer = answer;
        Depth = depth;
    }

    public IReadOnlyList<Goal> Goals { get; }

    /// <summary>What was asked, under all substitutions so far.</summary>
    public Compound Answer { get; }

    /// <summary>The number of steps so far, counting those before a search within a search began.</summary>
    public int Depth { get; }

    public GoalStatement? Parent { get; private init; }

    public Step? Step { get; private init; }

    /// <summary>Whether some step so far rests on an undefined answer.</summary>
    public bool IsUndefined { get; private init; }

    /// <summary>The calls of <c>dif</c> whose terms can still be unified.</summary>
    public IReadOnlyList<Compound> Waiting { get; private set; } = [];

    public NodeStatus Status { get; set; }

    /// <summary>
    /// For a root with one call: the procedure whose clauses resolve it, in place of a table or the like.
    /// </summary>
    public Procedure? Opened { get; private set; }

    public bool IsRefutation => Goals.Count == 0 && Status != NodeStatus.Pruned;

    public static GoalStatement Root(Compound answer, Term body, Meter meter, Goal? caller = null, int depth = 0) =>
        new([.. Calls(body.Operands(",", meter)).Select(atom => new Goal(atom, caller, depth))], answer, depth)
        {
            held = meter.Held,
        };

    public GoalStatement Under(IReadOnlyList<Compound>? disequations)
    {
        Waiting = disequations ?? [];
        return this;
    }

    public bool BreaksDisequation(Meter meter) =>
        Waiting.Count > 0 && Waiting.Any(goal => new StandardOrder(meter).Equals(goal[0], goal[1]));

    public GoalStatement Opening(Procedure procedure)
    {
        Opened = procedure;
        return this;
    }

    /// <summary>The statement with the selected call replaced by a body, under the step's substitution.</summary>
    public GoalStatement Derive(Step step, params IReadOnlyList<Term> body)
    {
        var theta = step.Unifier;
        var replaced = Goals[step.Selected];

        // A cut reaches out of a disjunction or a branch, but not out of a clause or a call.
        bool isBranch = replaced.Atom.ControlOf() is Control.And or Control.Or or Control.Conditional;
        var inserted = Calls(body).Select(atom =>
            isBranch ? new Goal(atom, replaced.Caller, replaced.CutDepth) : new Goal(atom, replaced, Depth));
        Goal[] goals = [.. Goals.Take(step.Selected), .. inserted, .. Goals.Skip(step.Selected + 1)];
        theta.Meter.Make(StepBytes + (8L * goals.Length));
        for (int index = 0; index < goals.Length; index++)
        {
            if (theta.Apply(goals[index].Atom) is var instance && instance != goals[index].Atom)
            {
                theta.Meter.Make(Meter.Node);
                goals[index] = new Goal(instance, goals[index].Caller, goals[index].CutDepth);
            }
        }

        return new GoalStatement(goals, theta.Apply(Answer), Depth + 1)
        {
            Parent = this,
            Step = step,
            IsUndefined = IsUndefined || step.IsUndefined,
            Waiting = StillWaiting(step.Waiting ?? Waiting, theta),
            held = theta.Meter.Held,
        };
    }

    public Solution AsSolution() => new(Answer, IsUndefined, Waiting is [var first, ..] ? first : null);

    public GoalStatement AsUndefined() =>
        new(Goals, Answer, Depth)
        {
            Parent = Parent,
            Step = Step,
            IsUndefined = true,
            Waiting = Waiting,
        };

    /// <summary>Tells the meter that the search is back here, and holds nothing that it made since.</summary>
    public void Resume(Meter meter) => meter.Held = held;

    /// <summary>The statements from the root to this one.</summary>
    public List<GoalStatement> Derivation()
    {
        List<GoalStatement> derivation = [this];
        while (derivation[^1].Parent is { } parent)
        {
            derivation.Add(parent);
        }

        derivation.Reverse();
        return derivation;
    }

    private static Compound[] StillWaiting(IReadOnlyList<Compound> before, Substitution theta) =>
        before.Count == 0 && theta.Disequation is null ? [] :
        [
            .. before.Append(theta.Disequation).OfType<Compound>().Select(theta.Apply)
                .Where(goal => Substitution.Unifier(goal[0], goal[1], theta.Meter) is not null),
        ];

    private static IEnumerable<Compound> Calls(IEnumerable<Term> body) =>
        body.Select(goal => goal as Compound ?? Compound.Of("call", goal));
}
