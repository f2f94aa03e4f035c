using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Derivations.Reading;
using Kleene.Courseware.Grading.Habits;
using Kleene.Courseware.Markdown;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>
/// Grades a resolution refutation, an SLD refutation or a most general unifier. An answer is checked against what is
/// given, and never against the solution.
/// </summary>
internal sealed class DerivationJudge(Exercise exercise) : Judge(exercise)
{
    private readonly Givens givens = Givens.Of(exercise);

    /// <summary>The most general unifier that an exercise asks for, or that there is none.</summary>
    public static string UnifierOf(Exercise exercise) =>
        new UnifierCheck(Givens.Of(exercise), new Budget(exercise.Conditions.Limits)).Solution + "\n";

    public override Grade Grade(SourceText answer)
    {
        try
        {
            return Exercise.IsHandout ? OfForm(answer) : Check(answer) is { } flaw ? OfFlaw(answer, flaw) : OfRight();
        }
        catch (InputException refusal)
        {
            return Grading.Grade.Unreadable(Exercise, refusal.Diagnostics);
        }
    }

    /// <summary>Two wrong answers mean the same if they first go wrong in one way, at one clause.</summary>
    public override bool SameMeaning(SourceText one, SourceText other) =>
        (Check(one), Check(other)) is var (first, second)
            && (first?.Name, first?.Content) == (second?.Name, second?.Content);

    private Flaw? Check(SourceText answer)
    {
        var budget = new Budget(Limits);
        if (Exercise.Kind == ExerciseKind.Unify)
        {
            // A name of the student's own is a slip, unless it is all that keeps a unifier from being most general.
            var lenient = Attempt.OfText(() => OfUnifier(givens.Symbols.WithAnyConstant()));
            var strict = Attempt.OfText(() => UnifierReader.Read(answer, givens.Symbols));
            return strict is null && lenient?.Name == Flaw.NotMostGeneral ? lenient : OfUnifier(givens.Symbols);
        }

        var derivation = Read(answer);
        var flaw = Exercise.Kind == ExerciseKind.Refute
            ? new RefutationCheck(givens, Exercise.AdmitsInstances, budget).Check(derivation)
            : new SldCheck(givens, Exercise.Selection, budget).Check(derivation);
        var skipped = derivation.Doubtful.Where(line => flaw is { MayBeGap: true }
            && (flaw.Name == Flaw.Unfinished ? line.Start > flaw.Place.Start : line.Start < flaw.Place.Start));
        return skipped.ToList() is [var doubtful, ..] ? throw DerivationErrors.UnclearLine(doubtful) : flaw;

        Flaw? OfUnifier(Symbols symbols) =>
            new UnifierCheck(givens, budget).Check(UnifierReader.Read(answer, symbols), answer.Whole.Trim());
    }

    private Derivation Read(SourceText answer) => Exercise.Kind == ExerciseKind.Refute
        ? Derivation.OfClauses(answer, givens.Symbols)
        : Derivation.OfGoals(answer, givens);

    /// <summary>A student's copy of a graded exercise says whether the answer can be read, and no more.</summary>
    private Grade OfForm(SourceText answer)
    {
        var budget = new Budget(Limits);
        var derivation = Exercise.Kind == ExerciseKind.Unify ? null : Read(answer);
        var bindings = derivation is null ? UnifierReader.Read(answer, givens.Symbols)
            : Exercise.Kind == ExerciseKind.Derive
                ? new SldCheck(givens, Exercise.Selection, budget).StatedAnswer(derivation)
            : null;
        if (bindings is null && Exercise.Kind == ExerciseKind.Derive && givens.Variables is [var first, ..])
        {
            throw DerivationErrors.Unreadable(
                derivation!.Steps[^1].Span,
                "the computed answer is missing",
                $"End with a line such as 'answer: {first.Name} = …'.");
        }

        _ = new WrittenSubstitution(bindings ?? [], givens.Variables, budget);
        return Withheld();
    }

    private Grade OfRight() => Correct(Exercise.Kind switch
    {
        ExerciseKind.Refute => "each step was checked, and the last is the empty clause.",
        ExerciseKind.Derive when givens.Variables.Length == 0 => "each step was checked, and the last goal is empty.",
        ExerciseKind.Derive => "each step was checked, and so was the computed answer.",
        _ when UnifierOf(Exercise).StartsWith('{') => "this is a most general unifier.",
        _ => "there is no unifier.",
    });

    private Grade OfFlaw(SourceText answer, Flaw flaw)
    {
        var place = AnswerNotation.AsTyped(flaw.Place);
        string quoted = Exercise.Kind == ExerciseKind.Unify ? ""
            : $"Line {place.Line}: {SafeText.Shorten(place.Source!.LineAt(place.Start).Text.Trim(), 200)}";
        var credit = flaw.Name is Flaw.WrongAnswer or Flaw.NoAnswer
            ? (Exercise.Credit.OneEdit, "the steps are right")
            : default;
        string reason = $"{flaw.Reason} {(Exercise.IsGraded ? "" : flaw.Disclosure)}".Trim();
        var grade = Wrong(flaw.Headline, Foreseen(answer), [quoted, reason], credit);
        return grade with { Mistake = new Mistake(flaw.Name, place) };
    }
}
