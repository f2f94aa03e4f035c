using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Courseware.Grading.Derivations.Reading;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>
/// Checks a resolution refutation step by step. A step is a variant of a given clause, of a factor of an earlier line,
/// or of a resolvent of two. An instance may be written down too, but what is resolved is the clause that it comes
/// from.
/// </summary>
/// <param name="givens">The clauses to refute.</param>
/// <param name="admitsInstances">Whether any unifier will do, as in ground resolution.</param>
/// <param name="budget">Pays for the search for parents, and for the checker.</param>
internal sealed class RefutationCheck(Givens givens, bool admitsInstances, Budget budget)
{
    private readonly Inferences inferences = new(budget);
    private readonly EarlierLines earlier = new(givens, budget);
    private readonly ILookup<string, Step> givenByShape = givens.Clauses.ToLookup(one => TermText.ShapeOf(one.Clause));

    /// <summary>Null if it is a refutation.</summary>
    public Flaw? Check(Derivation derivation) => derivation.Steps.Select(Check).FirstOrDefault(flaw => flaw is not null)
        ?? (derivation.Steps[^1].Clause.Length == 0 ? null : Flaw.Stops(derivation.Steps[^1], "clause"));

    private Flaw? Check(Step step)
    {
        var why = step.Why with { Citations = ParentsCited(step) };
        bool isGiven = givenByShape[TermText.ShapeOf(step.Clause)]
            .Any(one => inferences.AreVariants(one.Clause, step.Clause));

        // One number beside a given clause may be that of a sentence of the statement.
        if (isGiven && why.Citations.Count < 2)
        {
            earlier.Add(step, new Line(step.Clause, step.Name), isGiven);
            return null;
        }

        if (why is { SaysGiven: true, IsEmpty: true })
        {
            return Flaw.At(step, Flaw.NotGiven, "is not one of the given clauses");
        }

        List<List<Line>> cited = [.. why.Citations.Select(citation => earlier.Called(citation.Label))];
        if (cited.FindIndex(lines => lines.Count == 0) is >= 0 and var missing)
        {
            return Flaw.At(
                step, Flaw.WrongJustification, $"cites {why.Citations[missing].Label}, which does not come before it");
        }

        // Beside numbers a clause only repeats one of them, and a lone literal may be the pivot.
        var quoted = why.Quoted.Where(one => cited.Count == 0 && (why.Quoted.Count > 1 || !one.IsBare)).ToList();
        cited.AddRange(quoted.Select(one =>
            earlier.All.Where(line => inferences.AreVariants(line.Clause, one.Literals)).Take(1).ToList()));
        if (cited.FindIndex(lines => lines.Count == 0) is >= 0 and var unknown)
        {
            return Flaw.At(
                step, Flaw.NotGiven, $"uses {quoted[unknown].Span.Text}, which is neither given nor derived");
        }

        return cited.Count > 2
            ? Flaw.At(step, Flaw.WrongJustification, $"cites {cited.Count} clauses",
                "One step resolves two. Write each resolvent on a line of its own.")
            : Derive(step, cited, isGiven);
    }

    /// <summary>A justification may name a parent twice, or give the number of the step itself.</summary>
    private List<Citation> ParentsCited(Step step)
    {
        var all = step.Why.Citations;
        var own = step.Label ?? new Label("", earlier.NextNumber);
        bool mayNameItself = all.Count > 2 || (all.Count == 1 && step.Label is null);
        var others = all.Where(one => !mayNameItself || one.Label != own || earlier.Called(own).Count > 0).ToList();
        return others.Count > 2 ? [.. others.DistinctBy(one => one.Label)] : others;
    }

    /// <summary>One citation may leave the other parent unsaid: the line above, as in linear resolution.</summary>
    private IEnumerable<Line[]> ParentsOf(Step step, List<List<Line>> cited) => cited switch
    {
        [] => earlier.PossibleParents(step.Clause),
        [var only] =>
            only.SelectMany(line => Partners(step, line).Select(other => new[] { other, line }).Prepend([line])),
        [[var one], [var other]] when one == other && OnlyMerges(one.Clause, step.Clause) => [[one]],
        _ => from one in cited[0] from other in cited[1] select new[] { one, other },
    };

    /// <summary>A step from <c>q ∨ q</c> to <c>q</c> may cite its one parent twice.</summary>
    private bool OnlyMerges(Literal[] parent, Literal[] clause) =>
        parent.Length > clause.Length && inferences.AreVariants(parent, clause);

    private IEnumerable<Line> Partners(Step step, Line cited) =>
        step.Why.Quoted.Count > 0 ? earlier.All : [earlier.Last, cited, .. step.Why.SaysGiven ? earlier.Given : []];

    private Flaw? Derive(Step step, List<List<Line>> cited, bool isGiven)
    {
        Line? instance = null;
        Flaw? misstated = null;
        foreach (var parents in ParentsOf(step, cited))
        {
            Literal[][] clauses = [.. parents.Select(parent => parent.Clause)];
            foreach (var inference in inferences.Giving(step.Clause, clauses))
            {
                bool isProper = admitsInstances || IsMostGeneral(step, parents, inference);
                if (!isProper && parents.Length > 1)
                {
                    continue;
                }

                if (new JustificationCheck(inference, clauses, inferences).Check(step, admitsInstances) is { } flaw)
                {
                    misstated ??= flaw;
                }
                else if (isProper)
                {
                    earlier.Add(step, new Line(step.Clause, step.Name), isGiven);
                    return null;
                }
                else
                {
                    instance ??= new Line(step.Clause, step.Name) { General = parents[0].General ?? parents[0].Clause };
                }
            }
        }

        if (instance is null)
        {
            return misstated ?? new ResolutionMistakes(step, earlier, budget)
                .Name(cited.Count == 0 ? null : [.. ParentsOf(step, cited)]);
        }

        earlier.Add(step, instance, isGiven);
        return null;
    }

    /// <summary>
    /// Where a parent only spells out an instance, the step must be most general for what that comes from.
    /// </summary>
    private bool IsMostGeneral(Step step, Line[] parents, Inference inference) =>
        parents.All(parent => parent.General is null)
            ? inference.IsMostGeneral
            : inferences.Giving(step.Clause, [.. parents.Select(one => one.General ?? one.Clause)])
                .Any(way => way.IsMostGeneral);
}
