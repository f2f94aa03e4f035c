using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Courseware.Grading.Derivations.Reading;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>
/// Names the mistake in a step of an SLD derivation that is known not to follow from the goal above it.
/// </summary>
internal sealed class SldMistakes(SldCheck check, Step step, Literal[] goal, Budget budget)
{
    private readonly Inferences inferences = new(budget);
    private readonly TermText text = TermText.Apart(goal);

    /// <param name="cited">The clauses that the justification leaves; all, if it names none.</param>
    /// <param name="program">All clauses.</param>
    public Flaw Name(List<Step> cited, IReadOnlyList<Step> program)
    {
        Flaw? found = null;
        budget.TryWithin(budget.Left / 10, () =>
        {
            var moves = check.MovesFrom(goal, cited).ToLookup(move => check.MaySelect(move.Selected, goal));
            found = OtherAtom(moves[false])
                ?? OtherClause(program)
                ?? OtherOrder(moves[true])
                ?? TooSpecial(moves[true])
                ?? Disagreements(cited).FirstOrDefault(flaw => flaw.Name == Flaw.NoOccursCheck)
                ?? OtherGoal([.. moves[true]], cited.Count < program.Count)
                ?? Disagreements(cited).FirstOrDefault();
        });
        string lack = cited.Count < program.Count ? "The clause that it cites has no" : "No clause has a";
        return found ?? Flaw.At(step, Flaw.DoesNotFollow, "does not follow from the goal above it",
            $"{lack} head that unifies with an atom that may be selected in {text.Goal(goal)}.");
    }

    private static string NameOf(Step clause) => clause.Label is null ? "another clause" : $"clause {clause.Label}";

    private TermText TextOf(SldMove move) => text.Keeping(goal, move.Inference.Unifier);

    private Flaw? OtherAtom(IEnumerable<SldMove> moves) =>
        moves.FirstOrDefault(move => inferences.AreVariants(move.Inference.Clause, step.Clause)) is { } move
            ? Flaw.At(step, "an atom that is not the selected one",
                $"resolves {text.Atom(goal[move.Selected])}, which is not the selected atom",
                check.MaySelect(0, goal) ? $"The exercise selects the leftmost atom, here {text.Atom(goal[0])}."
                    : $"The exercise selects the rightmost atom, here {text.Atom(goal[^1])}.")
            : null;

    private Flaw? OtherClause(IReadOnlyList<Step> program) => check.MovesFrom(goal, program)
        .FirstOrDefault(move =>
            check.MaySelect(move.Selected, goal) && check.Giving(move, step.Clause).Any()) is { } move
            ? Flaw.At(
                step, Flaw.WrongJustification, "cites the wrong clause", $"Its goal comes of {NameOf(move.Clause)}.")
            : null;

    private Flaw? OtherOrder(IEnumerable<SldMove> moves) =>
        moves.FirstOrDefault(move => inferences.AreVariants(move.Inference.Clause, step.Clause)) is { } move
            ? Flaw.At(step, "atoms out of order", "does not keep the atoms in their order",
                "The body of the clause takes the place of the selected atom, which gives "
                    + $"{TextOf(move).Goal(move.Inference.Clause)}.")
            : null;

    private Flaw? TooSpecial(IEnumerable<SldMove> moves)
    {
        if (moves.FirstOrDefault(move =>
            inferences.Instance(move.Inference.Clause, step.Clause) is not null) is not { } move)
        {
            return null;
        }

        var variables =
            Inferences.VariablesOf([.. Inferences.Apart(goal, 0), .. Inferences.Apart(move.Clause.Clause, 1)]);
        string better =
            $"{NameOf(move.Clause)} applies by {TextOf(move).Substitution(variables, move.Inference.Unifier)} "
                + $"and gives {TextOf(move).Goal(move.Inference.Clause)}, which is more general.";
        return check.MovesFrom(goal, [move.Clause], renames: false)
            .Any(other => inferences.AreVariants(other.Inference.Clause, step.Clause))
            ? Flaw.At(step, Flaw.NotApart, "does not rename the variables apart",
                $"Each use of a clause has variables of its own. Renamed, {better}")
            : Flaw.At(step, Flaw.NotMostGeneral, "uses a unifier that is not most general",
                $"With no more bindings than are needed, {better}");
    }

    /// <summary>The heads that do not unify, of clauses that would give a goal of the stated length.</summary>
    private IEnumerable<Flaw> Disagreements(List<Step> clauses) =>
        from clause in clauses
        where clauses.Count == 1 || goal.Length + clause.Clause.Length - 2 == step.Clause.Length
        let head = Inferences.Apart(clause.Clause, 1)[0]
        from atom in Inferences.Apart(goal, 0).Where((_, place) => check.MaySelect(place, goal))
        where atom.Predicate == head.Predicate && atom.Arguments.Count == head.Arguments.Count
        let found = inferences.DisagreementOf(atom, head)
        where found is not null
        select Flaw.OfDisagreement(step, atom, head, found, text);

    private Flaw? OtherGoal(SldMove[] moves, bool citesClause)
    {
        var nearest = moves.MinBy(move => Math.Abs(move.Inference.Clause.Length - step.Clause.Length));
        return nearest is null ? null : Flaw.At(
            step,
            Flaw.DoesNotFollow,
            "does not follow from the goal above it",
            (citesClause ? "" : "No clause gives it in one step. ")
                + $"Resolving {text.Atom(goal[nearest.Selected])} with {NameOf(nearest.Clause)} gives "
                + $"{TextOf(nearest).Goal(nearest.Inference.Clause)}.");
    }
}
