using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Courseware.Grading.Derivations.Reading;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>
/// Names the mistake in a step that is known not to follow, by trying the rules that students make up.
/// </summary>
internal sealed class ResolutionMistakes(Step step, EarlierLines earlier, Budget budget)
{
    private const int MostPivots = 3;

    private readonly Inferences inferences = new(budget);

    /// <param name="cited">What the justification may mean; null if it names no parents.</param>
    public Flaw Name(List<Line[]>? cited)
    {
        Flaw? found = null;
        budget.TryWithin(budget.Left / 10, () => found = cited is null ? AmongAll() : AmongCited(cited));
        return found ?? (cited is null
            ? Flaw.At(step, Flaw.NotGiven, "is not given, and follows from no two earlier clauses in one step",
                "Write one resolvent on each line. If you cite its two parents, the check can say more.")
            : Flaw.At(step, Flaw.DoesNotFollow, "does not follow from what it cites"));
    }

    private static string Both(Line[] parents) =>
        string.Join(" and ", parents.Select(parent => parent.Name).Distinct());

    private static Flaw? First(IEnumerable<Line[]> pairs, Func<Line[], Flaw?> mistake) =>
        pairs.Where(pair => pair.Length == 2).Select(mistake).FirstOrDefault(flaw => flaw is not null);

    private static IEnumerable<(Literal One, Literal Other)> Opposites(Literal[] first, Literal[] second) =>
        from one in first
        from other in second
        where one.Sign != other.Sign && one.Predicate == other.Predicate && one.Arguments.Count == other.Arguments.Count
        select (one, other);

    private Flaw? AmongAll() => First(earlier.PossibleParents(step.Clause), TooSpecial)
        ?? First(earlier.PossibleParents(step.Clause, MostPivots), TwoPairs)
        ?? First(earlier.PossibleParents(step.Clause), pair =>
            Disagreements(pair).FirstOrDefault(flaw => flaw.Name == Flaw.NoOccursCheck));

    private Flaw? AmongCited(List<Line[]> cited) => First(cited, TooSpecial)
        ?? First(cited, TwoPairs)
        ?? First(cited, pair => Disagreements(pair).FirstOrDefault(flaw => flaw.Name == Flaw.NoOccursCheck))
        ?? OtherParents(cited[0])
        ?? (cited[0] is [var only]
            ? Flaw.At(step, Flaw.DoesNotFollow, $"is no copy and no factor of {only.Name}",
                "Factoring merges literals of one sign that unify. A resolvent needs two parents.")
            : OtherResolvent(cited[0]));

    private Flaw? TooSpecial(Line[] parents)
    {
        Literal[][] clauses = [.. parents.Select(parent => parent.General ?? parent.Clause)];
        if (inferences.Giving(step.Clause, clauses).FirstOrDefault() is not { IsMostGeneral: false } general)
        {
            return null;
        }

        var text = TermText.Apart(clauses[0]);
        var variables = clauses.Select(Inferences.Apart).SelectMany(Inferences.VariablesOf);
        string better =
            $"{Both(parents)} resolve by {text.Substitution(variables, general.Unifier)} to "
                + $"{text.Clause(general.Clause)}, which is more general.";
        var shared = Inferences.VariablesOf(clauses[0]).Intersect(Inferences.VariablesOf(clauses[1])).FirstOrDefault();
        return shared is not null && inferences.Resolvents(clauses[0], clauses[1])
            .Any(one => inferences.AreVariants(one.Literals, step.Clause))
            ? Flaw.At(step, Flaw.NotApart, "does not rename the variables apart",
                $"The variables of one clause are not those of the other, whatever their names. Renamed, {better}")
            : Flaw.At(step, Flaw.NotMostGeneral, "uses a unifier that is not most general",
                $"With no more bindings than are needed, {better}");
    }

    private Flaw? TwoPairs(Line[] parents) => parents[0] != parents[1]
        && Cancels(Inferences.Apart(parents[0].Clause, 0), Inferences.Apart(parents[1].Clause, 1), pairs: 0)
            ? Flaw.At(step, "resolving on two pairs at once", "resolves on two pairs of literals at once",
                $"A step removes one pair from {Both(parents)}; the other stays. Removing both is unsound: {{p, q}} "
                    + "and {¬p, ¬q} are true together if just one of p and q is.")
            : null;

    private bool Cancels(Literal[] first, Literal[] second, int pairs) =>
        (pairs > 1 && inferences.Instance([.. first, .. second], step.Clause) is not null)
        || (pairs < MostPivots && inferences.Resolvents(first, second).Any(one => Cancels(
            [.. first.Select(literal => literal.Map(one.Unifier)).Where(literal => literal != one.Pivot)],
            [.. second.Select(literal => literal.Map(one.Unifier))
                .Where(literal => literal != one.Pivot with { Sign = !one.Pivot.Sign })],
            pairs + 1)));

    /// <summary>The pairs that do not unify, and without which the parents have the predicates of the step.</summary>
    private IEnumerable<Flaw> Disagreements(Line[] parents)
    {
        var (first, second) = (Inferences.Apart(parents[0].Clause, 0), Inferences.Apart(parents[1].Clause, 1));
        var stated = step.Clause.Select(literal => (literal.Sign, literal.Predicate)).ToHashSet();
        return
            from pair in Opposites(first, second)
            let rest = first.Except([pair.One]).Concat(second.Except([pair.Other]))
            where stated.SetEquals(rest.Select(literal => (literal.Sign, literal.Predicate)))
            let found = inferences.DisagreementOf(pair.One, pair.Other)
            where found is not null
            select Flaw.OfDisagreement(step, pair.One, pair.Other, found, TermText.Apart(parents[0].Clause));
    }

    private Flaw? OtherParents(Line[] cited) => earlier.PossibleParents(step.Clause).FirstOrDefault(parents =>
        inferences.Giving(step.Clause, [.. parents.Select(parent => parent.Clause)])
            .Any(way => way.IsMostGeneral)) is { } right
            ? Flaw.At(step, Flaw.WrongJustification, $"does not follow from {Both(cited)}",
                $"It does follow from {Both(right)}.")
            : null;

    private Flaw OtherResolvent(Line[] parents)
    {
        var (first, second) = (Inferences.Apart(parents[0].Clause, 0), Inferences.Apart(parents[1].Clause, 1));
        var text = TermText.Apart(parents[0].Clause);
        string[] resolvents =
            [.. inferences.Resolvents(first, second).Select(one => text.Clause(one.Literals)).Distinct().Take(3)];
        string unified = Inferences.VariablesOf([.. first, .. second]).Any() ? ", under the unifier" : "";
        var clashes =
            from pair in Opposites(first, second)
            select Flaw.OfDisagreement(
                step, pair.One, pair.Other, inferences.DisagreementOf(pair.One, pair.Other)!, text);
        string verb = $"is no resolvent of {Both(parents)}";
        return resolvents.Length > 0
            ? Flaw.At(step, Flaw.DoesNotFollow, verb,
                $"They resolve to {string.Join(" or ", resolvents)}: all their other literals stay{unified}.")
            : clashes.FirstOrDefault()
                ?? Flaw.At(step, Flaw.DoesNotFollow, verb,
                    $"No atom is positive in one of {TermText.Plain.Clause(parents[0].Clause)} and "
                        + $"{TermText.Plain.Clause(parents[1].Clause)} and negative in the other.");
    }
}
