using Kleene.Core;
using Kleene.ModelChecking.Smv.Flattening;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Exploration;

/// <summary>
/// Finds the solutions of a problem by propagation and backtracking. A solution is a box: each variable has an interval
/// in the frame, and every combination of values within them will do. A variable is split only when a term needs it,
/// so an input that nothing reads in this state costs nothing. Boxes may overlap.
/// </summary>
internal sealed class BoxSearch(FlatModel model, Frame frame, Budget budget)
{
    private const int WorkPerChoice = 4;

    // The work that finding one more transition may take for free. The limits on states and transitions bound that
    // work, and the budget is left for searches that find nothing new.
    private readonly long allowance = 256 + (4 * model.Size);
    private readonly Propagator propagator = new(frame, model.SharedCount);
    private readonly MemberList members = new(frame, model.SharedCount);
    private readonly Stack<Choice> choices = new();
    private Problem problem = model.Start;
    private Term[] observed = [];
    private Progress progress;
    private long timePropagated;

    /// <summary>
    /// What is wrong with the latest solution, if anything. A fault counts only if all else can be satisfied.
    /// </summary>
    public Fault? Fault { get; private set; }

    /// <param name="next">The problem, about the frame as it is now.</param>
    /// <param name="toDecide">Terms that must not be open in a solution.</param>
    public void Begin(Problem next, Term[] toDecide)
    {
        problem = next;
        observed = toDecide;
        choices.Clear();
        Goal[] goals = next.Constraint is ConstantTerm { Value: 1 } ? [] : [new Goal(next.Constraint, true)];
        choices.Push(new Choice(frame.TrailLength, new Progress(goals)));
        RenewAllowance();
    }

    public void RenewAllowance() => frame.Work = 0;

    public void Spend(int work)
    {
        frame.Work += work;
        if (frame.Work > allowance)
        {
            budget.Spend(frame.Work - allowance);
            frame.Work = allowance;
        }
    }

    public bool FindNext()
    {
        while (choices.TryPop(out var choice))
        {
            Spend(WorkPerChoice);
            frame.UndoTo(choice.TrailLength);
            progress = choice.Progress;
            if (choice.Variable?.Narrow(frame, choice.Bounds) != false && MakeAssignments() && ReachGoals())
            {
                Observe();
                return true;
            }
        }

        return false;
    }

    private bool MakeAssignments()
    {
        var assignments = problem.Assignments;
        while (progress.Assigned < assignments.Length)
        {
            var assignment = assignments[progress.Assigned];
            if (!(assignment.Value.IsSet ? AssignSet(assignment) : AssignValue(assignment)))
            {
                return false;
            }
        }

        return true;
    }

    private bool AssignValue(Assignment assignment)
    {
        var value = assignment.Value.Evaluate(frame);
        if (value.IsOpen)
        {
            return Unblock(assignment.Value);
        }

        progress.Assigned++;
        var target = assignment.Target;
        return value.IsExact && target.Domain.Contains(value.Low) ? target.Narrow(frame, value) : PassOver(assignment);
    }

    private bool AssignSet(Assignment assignment)
    {
        var obstacle = members.List(assignment.Value);
        if (obstacle is not null && obstacle.Evaluate(frame).IsOpen)
        {
            return Unblock(obstacle);
        }

        progress.Assigned++;
        if (obstacle is not null || FirstOutside(assignment.Target) is not null)
        {
            return PassOver(assignment);
        }

        var runs = members.Runs;
        if (runs.Length > 1 && !Propagate())
        {
            return false;
        }

        for (int run = runs.Length - 1; run > 0; run--)
        {
            choices.Push(new Choice(frame.TrailLength, progress, assignment.Target, runs[run]));
        }

        return assignment.Target.Narrow(frame, runs[0]);
    }

    private long? FirstOutside(Variable target)
    {
        foreach (var run in members.Runs)
        {
            if (target.Domain.FirstOutside(run) is { } value)
            {
                return value;
            }
        }

        return null;
    }

    /// <summary>
    /// Leaves the target of a faulty assignment free, to see whether the constraints allow this step at all.
    /// </summary>
    private bool PassOver(Assignment faulty)
    {
        progress.Faulty ??= faulty;
        return true;
    }

    /// <summary>Learns more about an open term: from the goals if they have news, or else by a choice.</summary>
    private bool Unblock(Term open)
    {
        if (progress.Goals.Length > 0 && timePropagated != frame.Time)
        {
            return Propagate();
        }

        Bisect(open);
        return true;
    }

    private bool ReachGoals()
    {
        while (Propagate())
        {
            if (progress.Goals is not [var goal, ..])
            {
                return true;
            }

            if (goal.Condition is JunctionTerm junction)
            {
                TryOperand(junction, goal);
            }
            else
            {
                Bisect(goal.Condition);
            }
        }

        return false;
    }

    private bool Propagate()
    {
        while (progress.Goals.Length > 0 && timePropagated != frame.Time)
        {
            Spend(WorkPerChoice);
            timePropagated = frame.Time;
            if (propagator.Pass(progress.Goals) is not { } goals)
            {
                return false;
            }

            progress.Goals = goals;
        }

        return true;
    }

    /// <summary>
    /// Either the first open operand of a disjunction holds, or it does not and a later one does. For one disjunction
    /// of moves, "it does not" is left out: a step that two moves allow is found twice, which costs less than denying
    /// each earlier move. Doing so for every disjunction could find a step exponentially often.
    /// </summary>
    private void TryOperand(JunctionTerm junction, Goal goal)
    {
        var operand = new Goal(junction.Operands[goal.From], goal.Truth);
        var later = goal with { From = goal.From + 1 };
        var others = progress.Goals.AsSpan(1);
        bool overlaps = !progress.HasOverlap && operand.Condition is JunctionTerm or SharedTerm { Body: JunctionTerm };
        Goal[] otherwise = overlaps ? [later, .. others] : [later, operand with { Truth = !goal.Truth }, .. others];
        choices.Push(new Choice(frame.TrailLength, progress with { Goals = otherwise }));
        progress.Goals = [operand, .. others];
        progress.HasOverlap |= overlaps;
        timePropagated = 0;
    }

    private void Bisect(Term open)
    {
        Spend(WorkPerChoice);
        var variable = open.Blocker(frame);
        var (low, high) = frame[variable.ChosenSlot];
        var domain = variable.Domain;
        long middle = domain[(domain.IndexOf(low) + domain.IndexOf(high)) / 2];
        choices.Push(new Choice(frame.TrailLength, progress, variable, Interval.AtLeast(middle + 1)));
        variable.Narrow(frame, Interval.AtMost(middle));
    }

    private void Observe()
    {
        foreach (var term in observed)
        {
            Decide(term);
        }

        Fault = progress.Faulty is { } faulty ? Diagnose(faulty)
            : frame.SawFault && Decide(problem.Constraint).IsFault ? new Fault(problem.Constraint)
            : null;
    }

    private Interval Decide(Term term)
    {
        var value = term.Evaluate(frame);
        while (value.IsOpen)
        {
            Bisect(term);
            value = term.Evaluate(frame);
        }

        return value;
    }

    private Fault Diagnose(Assignment faulty) => members.List(faulty.Value) is { } obstacle
        ? new Fault(obstacle)
        : new Fault(faulty.Value) { OutOfRange = (faulty, FirstOutside(faulty.Target)!.Value) };

    /// <summary>How far the search has come on its way to the next solution.</summary>
    private record struct Progress(Goal[] Goals)
    {
        public int Assigned { get; set; }

        public Assignment? Faulty { get; set; }

        public bool HasOverlap { get; set; }
    }

    /// <summary>
    /// An alternative not yet tried: where to go back to, and perhaps a variable to narrow from there.
    /// </summary>
    private readonly record struct Choice(
        int TrailLength, Progress Progress, Variable? Variable = null, Interval Bounds = default);
}

/// <summary>
/// A term that has no value in the frame, or whose value does not fit the variable it is assigned to.
/// </summary>
internal sealed record Fault(Term Term)
{
    public (Assignment Assignment, long Value)? OutOfRange { get; init; }
}
