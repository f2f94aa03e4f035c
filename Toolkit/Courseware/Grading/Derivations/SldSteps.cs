using Kleene.Checking.Proving.Proofs;
using Kleene.Courseware.Grading.Derivations.Reading;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>
/// The lines of an SLD derivation, sorted into the copy of the program, the query, and the derived goals.
/// </summary>
/// <param name="Program">The given clauses, under the labels that the answer has for them.</param>
/// <param name="Goals">The query, and then each goal with the justification of the step that leads to it.</param>
/// <param name="Flaw">Set if the answer copies a clause that the program lacks.</param>
internal sealed record SldSteps(IReadOnlyList<Step> Program, IReadOnlyList<Step> Goals, Flaw? Flaw)
{
    public static SldSteps Of(Derivation derivation, Givens givens, Inferences inferences, bool mayRenameQuery)
    {
        var steps = derivation.Steps;
        bool marksGoals = steps.Any(step => step.IsMarkedAsGoal);
        int first = steps.TakeWhile(step => !IsQuery(step)).Count();
        var copied = steps.Take(first).TakeWhile(step => IsRule(step)
            || (!step.IsMarkedAsGoal && step.Clause is [{ Sign: true }]
                && (marksGoals || (first < steps.Count && IsGiven(step))))).ToList();
        var foreign = copied.Concat(steps.Where(IsRule)).FirstOrDefault(step => !IsGiven(step));
        List<Step> program = [.. copied.Where(step => step.Label is not null)];
        program.AddRange([.. givens.Clauses.Where(given => !program.Exists(own => own.Label == given.Label))]);
        program.AddRange([.. givens.Clauses.Except(program).Select(given => given with { Label = null })]);

        List<Step> goals = [];
        foreach (var step in steps.Skip(copied.Count).Where(step => !IsRule(step)))
        {
            // Among goals that begin with ?-, a fact without it is the clause that is used.
            bool quotesFact = marksGoals && goals.Count > 0
                && step is { IsMarkedAsGoal: false, Clause: [{ Sign: true }] }
                && IsGiven(step) && steps.Count(one => one.IsMarkedAsGoal) > 1;
            goals.AddRange(quotesFact ? [] : [step with { Clause = AsGoal(step.Clause) }]);
        }

        if (first != copied.Count || goals.Count == 0)
        {
            goals.Insert(0, new Step(null, givens.Goal, steps[0].Span));
        }

        return new SldSteps(program, Aligned(goals), foreign is null
            ? null
            : Flaw.At(foreign, Flaw.NotGiven, "is not a clause of the program"));

        bool IsGiven(Step step) => givens.Clauses.Any(given => inferences.AreVariants(given.Clause, step.Clause));

        bool IsQuery(Step step) => !IsRule(step) && (step.IsMarkedAsGoal || !marksGoals || !IsGiven(step))
            && (mayRenameQuery || AsGoal(step.Clause).SequenceEqual(givens.Goal))
            && inferences.AreVariants([SldCheck.InOrder(AsGoal(step.Clause))], [SldCheck.InOrder(givens.Goal)]);
    }

    private static bool IsRule(Step step) => step.Clause.Any(one => one.Sign) && step.Clause.Any(one => !one.Sign);

    private static Literal[] AsGoal(Literal[] atoms) => Array.ConvertAll(atoms, atom => atom with { Sign = false });

    /// <summary>
    /// A justification beside a goal is that of the next step if the query has one and □ has none. One between two
    /// goals is that of the next step if the query has either sort. Otherwise it is not clear what it is about.
    /// </summary>
    private static List<Step> Aligned(List<Step> goals)
    {
        bool besideLeads = !goals[0].Why.IsEmpty && !goals[^1].Why.NamesParents;
        bool belowLeads = besideLeads || !goals[0].Below.IsEmpty;
        var derived = goals.Skip(1).Zip(goals, (goal, above) => goal with
        {
            Why = (besideLeads ? above.Why : goal.Why).And(belowLeads ? above.Below : Justification.None),
        });
        return [goals[0], .. derived];
    }
}
