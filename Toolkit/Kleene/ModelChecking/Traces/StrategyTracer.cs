using Kleene.Core;
using Kleene.Temporal;
using Kleene.Temporal.Engines.Mu;

namespace Kleene.ModelChecking.Traces;

/// <summary>
/// Writes out a winning strategy of the evaluation game as a trace. Where the winner picks a step, the trace takes
/// it; where the loser picks, the trace branches; and where a position comes again, the trace goes back to it.
/// </summary>
internal sealed class StrategyTracer(
    EvaluationGame game, KripkeStructure model, BranchAllowance allowance, Budget budget)
{
    private const int StepsPerPosition = 50;

    private readonly Dictionary<(GameTerm, int), Visit> visits = [];
    private readonly Dictionary<GameTerm, bool> isBeyondShowing = [];
    private readonly MoveFinder moves = new(model, budget);

    /// <summary>Whether the winner ever has a step to pick, so that the claim is at least partly existential.</summary>
    public bool PicksSteps => WinnerPicksSteps(game.Root);

    public int Soonest(IEnumerable<int> states) => game.Soonest(states);

    /// <summary>Continues a trace from its last visit, at whose state the game must be won.</summary>
    public void Continue(Trace trace)
    {
        var play = PlayInPlace(game.Root, trace.Visits[^1].State);
        visits[play.Position] = trace.Visits[^1];
        Continue(trace, play, announced: []);
    }

    /// <summary>A subformula is remarked on when the play enters it, and then not at every further step.</summary>
    private void Continue(Trace trace, Play? play, HashSet<GameTerm> announced)
    {
        while (play is var (passed, steps, (_, state)))
        {
            var visit = trace.Visits[^1];
            foreach (var term in passed.Where(term => announced.Add(term) || (steps.Count == 0 && IsEnd(term, state))))
            {
                Remark(term, visit, isLast: steps.Count == 0);
            }

            if (steps is not [var only])
            {
                foreach (var (step, branch) in allowance.Grant(visit, steps))
                {
                    Continue(branch, Take(step, state, branch), [.. announced]);
                }

                return;
            }

            play = Take(only, state, trace);
        }
    }

    private Play PlayInPlace(GameTerm first, int state)
    {
        List<GameTerm> passed = [first];
        HashSet<GameTerm> seen = [first];
        List<Step> steps = [];
        for (int head = 0; head < passed.Count; head++)
        {
            var term = passed[head];
            foreach (var (next, target) in IsBeyondShowing(term) ? [] : game.Continuations(term, state))
            {
                budget.Spend(StepsPerPosition);
                if (term.Step is not null)
                {
                    steps.Add(new Step(term, next, target));
                }
                else if (seen.Add(next))
                {
                    passed.Add(next);
                }
            }
        }

        // That a step exists needs no branch of its own, if another branch takes it and goes on.
        var goingOn = steps.Where(step => !step.EndsPlay).Select(step => (step.Modality.Step, step.State)).ToHashSet();
        steps.RemoveAll(step => step.EndsPlay && goingOn.Contains((step.Modality.Step, step.State)));
        return new Play(passed, steps, (steps is [var only] ? only.Modality : first, state));
    }

    /// <summary>The play after a step, or null if the step leads back to a position that the trace has shown.</summary>
    private Play? Take(Step step, int from, Trace trace)
    {
        var (action, isBackward, _) = step.Modality.Step!;
        var move = moves.Between(from, step.State, action, isBackward);
        var play = PlayInPlace(step.Next, step.State);
        if (play.Steps.Count > 0 && visits.TryGetValue(play.Position, out var earlier))
        {
            trace.Return = (move, earlier);
            return null;
        }

        visits[play.Position] = trace.Add(step.State, move);
        return play;
    }

    private void Remark(GameTerm term, Visit visit, bool isLast)
    {
        bool isTelling = term.Claim?.Formula switch
        {
            Truth => isLast && visit.Arrival is not null && visit.Remarks.Count == 0,
            Compound => IsEnd(term, visit.State),
            _ => true,
        };
        if (isTelling && term.Claim is var (formula, value))
        {
            var ground = term.Test is not null ? Ground.State
                : IsStuck(term, visit.State) ? Ground.NoStep
                : IsBeyondShowing(term) ? Ground.EveryPath
                : Ground.Strategy;
            visit.Add(new Remark(formula, value, ground));
        }
    }

    private static bool IsStuck(GameTerm term, int state) => term.Step?.Transitions.Successors(state).IsEmpty == true;

    private bool IsEnd(GameTerm term, int state) =>
        term.Test is not null || IsBeyondShowing(term) || IsStuck(term, state);

    /// <summary>Whether a term is a fixpoint where the winner picks no step: its tree is the whole model.</summary>
    private bool IsBeyondShowing(GameTerm term)
    {
        if (!isBeyondShowing.TryGetValue(term, out bool known))
        {
            bool repeats = term.Claim?.Formula is Modality modality
                ? modality.Actions.Subtrees().Any(part => part is ActionRepetition)
                : term.Claim?.Formula is Fixpoint;
            isBeyondShowing[term] = known = repeats && !WinnerPicksSteps(term);
        }

        return known;
    }

    private static bool WinnerPicksSteps(GameTerm term) =>
        Trees.Descend(term, part => [.. part.Operands]).Any(part => part is { Owner: true, Step: not null });

    private readonly record struct Step(GameTerm Modality, GameTerm Next, int State)
    {
        public bool EndsPlay => Next.Claim?.Formula is Truth;
    }

    /// <summary>
    /// The terms that play passes without leaving a state, and the steps by which it leaves. Two plays of one position
    /// go on alike.
    /// </summary>
    private sealed record Play(List<GameTerm> Passed, List<Step> Steps, (GameTerm Term, int State) Position);
}
