using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Courseware.Grading.Derivations.Reading;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>
/// Checks a most general unifier. It is right if it gives the variables of the question the values that Robinson's
/// algorithm gives them, up to the names of the variables in those values.
/// </summary>
internal sealed class UnifierCheck
{
    public const string NoUnifier = "not unifiable";

    private const string NotUnifying = "a substitution that does not unify";

    private readonly Givens givens;
    private readonly Budget budget;
    private readonly Variable[] variables;
    private readonly Func<Term, Term>? unifier;
    private readonly Disagreement? disagreement;

    public UnifierCheck(Givens givens, Budget budget)
    {
        (this.givens, this.budget, variables) = (givens, budget, givens.Variables);
        var unification = new Unification(budget);
        unifier = unification.Unify(
            [.. givens.Equations.Select(one => one.Left)], [.. givens.Equations.Select(one => one.Right)]);
        disagreement = unifier is null ? unification.LastDisagreement : null;
    }

    /// <summary>A right answer.</summary>
    public string Solution => unifier is null ? NoUnifier : TermText.Plain.Whole(variables, unifier);

    /// <summary>Null if the answer is right.</summary>
    /// <param name="bindings">Null for the answer that there is no unifier.</param>
    /// <param name="place">The whole answer.</param>
    public Flaw? Check(List<Binding>? bindings, SourceSpan place)
    {
        if (bindings is null)
        {
            return unifier is null ? null : new Flaw(
                "a unifier that was missed",
                "there is a unifier.",
                "Unification fails only if two different symbols meet, or a variable meets a term in which it occurs.",
                place);
        }

        var written = new WrittenSubstitution(bindings, variables, budget);
        if (written.Bindings.FirstOrDefault(one => one.Left is not Variable) is { } other)
        {
            return new Flaw("replacing what is no variable", $"{other.Span.Text} replaces what is no variable.",
                "A substitution gives values to variables. Constants and functions stay as they are.", other.Span);
        }

        Func<Term, Term>[] readings = [written.AtOnce, written.Repeatedly];
        var unifying = readings.Where(apply => Unifies(apply) && written.Conflict(apply) is null).ToList();
        var flaw = unifying.Count == 0 ? NoneUnifies(written, place)
            : unifying.Exists(IsMostGeneral) ? Needless(written)
            : TooSpecial(unifying[0], place);
        var values = variables.Select(written.Repeatedly);
        return flaw is null ? null : flaw with { Content = TermText.ShapeOf([Inferences.Tuple(values)]) };
    }

    private bool Unifies(Func<Term, Term> apply) => givens.Equations.All(one => apply(one.Left) == apply(one.Right));

    private bool IsMostGeneral(Func<Term, Term> apply) => new Inferences(budget)
        .AreVariants([Inferences.Tuple(variables.Select(apply))], [Inferences.Tuple(variables.Select(unifier!))]);

    private Flaw NoneUnifies(WrittenSubstitution written, SourceSpan place)
    {
        var text = TermText.Plain;
        if (written.Circular() is { } circle)
        {
            var found = new Disagreement(circle.Left, written.Repeatedly(circle.Left));
            return new Flaw(
                Flaw.NoOccursCheck, "this leaves out the occurs check.", Flaw.Circle(found, text), circle.Span);
        }

        if (written.Conflict(written.Repeatedly) is { } again)
        {
            return new Flaw("a variable with two values", $"this gives {text.Of(again.Left)} two values.",
                "Every occurrence of a variable gets the same one.", again.Span);
        }

        var (left, right) = givens.Equations
            .Select(one => (Left: written.Repeatedly(one.Left), Right: written.Repeatedly(one.Right)))
            .First(pair => pair.Left != pair.Right);
        return new Flaw(NotUnifying, "this is no unifier.",
            $"It gives {text.Brief(left)} and {text.Brief(right)}, which differ.", place)
        {
            Disclosure = disagreement is { IsCircular: true }
                ? $"Mind the occurs check: {Flaw.Circle(disagreement, text)}" : "",
        };
    }

    private Flaw TooSpecial(Func<Term, Term> apply, SourceSpan place) => new(
        Flaw.NotMostGeneral,
        "this unifier is not most general.",
        $"It gives {TermText.Plain.Brief(apply(givens.Equations[0].Left))}, but binds more than it must.",
        place)
    {
        Disclosure = $"A more general one is {TermText.Plain.Substitution(variables, unifier!)}.",
    };

    /// <summary>A variable that the question lacks may be renamed, or be a part of a triangular form.</summary>
    private Flaw? Needless(WrittenSubstitution written)
    {
        var used = written.Bindings.SelectMany(one => one.Right.Variables()).Select(name => new Variable(name))
            .Concat(variables).ToHashSet<Term>();
        return written.Bindings.FirstOrDefault(one => !used.Contains(one.Left)) is { } extra
            ? new Flaw(Flaw.NotMostGeneral, "this unifier is not most general.",
                $"The terms have no {TermText.Plain.Of(extra.Left)}, so it is more general without {extra.Span.Text}.",
                extra.Span)
            : null;
    }
}
