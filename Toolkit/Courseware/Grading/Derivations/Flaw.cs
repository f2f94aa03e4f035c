using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Courseware.Grading.Derivations.Reading;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>The first thing that is wrong with a derivation or a unifier.</summary>
/// <param name="Name">The kind of mistake, as a class's report counts it.</param>
/// <param name="Headline">What follows "Wrong:".</param>
/// <param name="Reason">Why it is wrong, in whole sentences; it may be empty.</param>
/// <param name="Place">Where it is in the answer.</param>
internal sealed record Flaw(string Name, string Headline, string Reason, SourceSpan Place)
{
    public const string NoOccursCheck = "no occurs check";
    public const string NotMostGeneral = "a unifier that is not most general";
    public const string NotApart = "variables not renamed apart";
    public const string NotGiven = "a clause that was not given";
    public const string DoesNotFollow = "a step that does not follow";
    public const string WrongJustification = "a wrong justification";
    public const string Unfinished = "stopping before the empty clause";
    public const string WrongAnswer = "a wrong computed answer";
    public const string NoAnswer = "no computed answer";

    /// <summary>
    /// What was written there, in a form that does not depend on notation. Two answers that share it err alike.
    /// </summary>
    public string Content { get; init; } = "";

    /// <summary>A sentence that gives the solution away, and so is not for a graded exercise.</summary>
    public string Disclosure { get; init; } = "";

    /// <summary>Whether a step that was taken for a remark could be what is lacking.</summary>
    public bool MayBeGap => Name is DoesNotFollow or NotGiven or WrongJustification or Unfinished;

    public static Flaw At(Step step, string name, string verb, string reason = "") =>
        new(name, $"{step.Name} {verb}.", reason, step.Span) { Content = TermText.ShapeOf(step.Clause) };

    public static Flaw Stops(Step last, string what) => new(
        Unfinished, $"the derivation stops before the empty {what}.", "Each step is right so far. Go on to □.",
            last.Span);

    /// <summary>Why two atoms do not unify, from the pair of terms at which the algorithm stopped.</summary>
    public static Flaw OfDisagreement(Step step, Literal one, Literal other, Disagreement found, TermText text)
    {
        string atoms = $"{text.Atom(one)} and {text.Atom(other)} do not unify";
        return found.IsCircular
            ? At(step, NoOccursCheck, "leaves out the occurs check", $"{atoms}: {Circle(found, text)}")
            : At(step, "atoms that do not unify", "resolves atoms that do not unify",
                $"{atoms}: no substitution makes {text.Brief(found.One)} and {text.Brief(found.Other)} equal.");
    }

    public static string Circle(Disagreement found, TermText text) =>
        $"{text.Brief(found.One)} would have to be {text.Brief(found.Other)}, in which it occurs.";
}
