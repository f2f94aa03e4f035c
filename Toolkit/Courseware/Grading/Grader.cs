using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Habits;
using Kleene.Courseware.Grading.Parts;
using Kleene.Languages;

namespace Kleene.Courseware.Grading;

/// <summary>
/// The one grading path. It shares nothing between answers, so it may be called from many threads, and a grade depends
/// on the exercise and the answer's text alone. No answer makes it throw.
/// </summary>
internal static class Grader
{
    /// <summary>Parsing spends no steps, so the length of an answer has a limit of its own.</summary>
    public const int MostCharacters = 50_000;

    private static readonly PerExercise<Problem[]> Faults =
        new(exercise => exercise.IsHandout ? [] : Attempt.Within(() => Judge.For(exercise).Faults().ToArray())
            ?? [new Problem(exercise.Source.Line(0), "the solution does not end within the exercise's limits")]);

    /// <inheritdoc cref="Judge.Faults"/>
    public static IReadOnlyList<Problem> FaultsOf(Exercise exercise) => Faults[exercise];

    /// <param name="exercise">If it is seeded, the student's instance.</param>
    /// <param name="answer">Empty if there is only an attachment.</param>
    /// <param name="isAttached">Whether a PDF or a picture came too, which may answer whatever a teacher marks.</param>
    public static Grade Grade(Exercise exercise, SourceText answer, bool isAttached = false) => Safely(exercise, () =>
    {
        var text = new SourceText(exercise.AnswerFileName, answer.Text);
        if (exercise.IsManual)
        {
            bool isBlank = string.IsNullOrWhiteSpace(text.Text);
            return !isAttached && (isBlank || Squeezed(text.Text) == Squeezed(exercise.Starter))
                ? Untouched(exercise, text, isBlank)
                : Grading.Grade.Waiting(exercise);
        }

        if (exercise.Parts.Count > 0)
        {
            return ForItsOwner(exercise, text, new PartsGrader(exercise, text, isAttached).Grade());
        }

        if (text.Text.Length > MostCharacters)
        {
            var diagnostics = new DiagnosticBag();
            diagnostics.OverLimit(text, Plural.Of(text.Text.Length, "character"), MostCharacters);
            return Grading.Grade.Unreadable(exercise, diagnostics);
        }

        return IsUntouched(exercise, text)
            ? Untouched(exercise, text, isEmpty: WordsOf(exercise, text).Count == 0)
            : ForItsOwner(exercise, text, UnlessInWords(exercise, text, PastRemarks(exercise, text)));
    });

    /// <summary>Whether an answer has nothing but comments, or is the starter.</summary>
    public static bool IsUntouched(Exercise exercise, SourceText answer) => WordsOf(exercise, answer) is var words
        && (words.Count == 0 || words.SameAs(WordsOf(exercise, new SourceText("starter", exercise.Starter))));

    /// <summary>Whether a short search finds no difference. Answers that cannot be read have no meaning.</summary>
    public static bool SameMeaning(Exercise exercise, SourceText one, SourceText other) =>
        exercise.IsManual ? Squeezed(one.Text) == Squeezed(other.Text)
        : exercise.Parts.Count > 0 ? SameInEachPart(exercise, one, other)
        : Math.Max(one.Text.Length, other.Text.Length) <= MostCharacters
        && DeepStack.Run(() => Attempt.Of(() => Judge.For(exercise).SameMeaning(
            AnswerNotation.Standardise(exercise, one).Text, AnswerNotation.Standardise(exercise, other).Text)));

    /// <summary>Grades a text as it is, even if it is the starter, and keeps its name for the diagnostics.</summary>
    public static Grade Try(Exercise exercise, SourceText text) =>
        Safely(exercise, () => InBestReading(exercise, text));

    /// <summary>An SMV model has the comments and operators of CTL; facts and predictions have Datalog's.</summary>
    public static TokenizedText WordsOf(Exercise exercise, SourceText answer) => TokenizedText.Of(
        answer,
        exercise.IsSmv ? Language.Named("ctl")
        : exercise.AsksForDerivation ? Language.Named("fo")
        : exercise.AsksForModel || exercise.Kind is ExerciseKind.Predict or ExerciseKind.Decide
            ? Language.Named("datalog")
        : exercise.Language);

    private static bool SameInEachPart(Exercise whole, SourceText one, SourceText other)
    {
        var (first, second) = (new Labels(whole.Parts, one), new Labels(whole.Parts, other));
        return !first.AreLacking && !second.AreLacking && whole.Parts.Index().All(part =>
            (first.AnswersTo(part.Index), second.AnswersTo(part.Index)) switch
            {
                ([], []) => true,
                ([var mine], [var yours]) => mine.Text.Trim() == yours.Text.Trim()
                    || (part.Item.Basis is null && SameMeaning(part.Item, mine, yours)),
                _ => false,
            });
    }

    /// <summary>A workspace or a page without a name shows the instance as it is written.</summary>
    private static Grade ForItsOwner(Exercise exercise, SourceText answer, Grade grade)
    {
        if (grade.Outcome is Outcome.Correct or Outcome.Missing)
        {
            return grade;
        }

        if (OtherOwner(exercise, answer) is { } owner)
        {
            return ForReview(exercise, $"this answers the instance of {owner}, and not that of {exercise.Student}");
        }

        return exercise is { Student: not "", Written: { } written }
            && Starters.OwnerNamedIn(answer.Text) is null
            && Passes(Grade(written, answer)) > Passes(grade)
            ? ForReview(exercise, $"this fits the version that is shown to all, and not that of {exercise.Student}")
            : grade;

        static int Passes(Grade whole) =>
            whole.Parts.Select(part => part.Grade).Append(whole).Count(one => one.Outcome == Outcome.Correct);
    }

    private static string Squeezed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));

    /// <summary>The starter of a repair earns nothing, but its author is told what there is to mend.</summary>
    private static Grade Untouched(Exercise exercise, SourceText text, bool isEmpty)
    {
        string summary = exercise.PartName.Length > 0 ? (isEmpty ? "No answer." : "No answer: it is still the starter.")
            : $"No answer: {exercise.AnswerFileName} {(isEmpty ? "is empty" : "is still the starter")}.";
        var grade = new Grade(Outcome.Missing, 0, exercise.Points, summary);
        if (isEmpty || exercise.Kind != ExerciseKind.Repair)
        {
            return grade;
        }

        // The mistake that one edit would repair is the whole exercise, so it is not named.
        return Attempt.Of(() => InBestReading(exercise, text)) is { Outcome: Outcome.Wrong or Outcome.Partial } broken
            ? grade with
            {
                Feedback = $"{summary}\n\nWhat is broken: {broken.Evidence}",
                Diagram = broken.Diagram,
                Verdict = broken.Verdict,
            }
            : grade;
    }

    private static Grade PastRemarks(Exercise exercise, SourceText text)
    {
        var grade = InBestReading(exercise, text);
        return grade.Outcome == Outcome.Invalid
            && exercise.Kind != ExerciseKind.Decide
            && !exercise.AsksForDerivation // Its own reader tells remarks from steps.
            && Remarks.Without(text) is { } bare
            && !IsUntouched(exercise, bare)
            && InBestReading(exercise, bare) is { Outcome: not Outcome.Invalid } read
            ? read with { Feedback = $"{read.Feedback.TrimEnd()}\nNote: {Remarks.Note}" }
            : grade;
    }

    /// <summary>A valuation in words may be right. Before it is handed in, the student is asked to mend it.</summary>
    private static Grade UnlessInWords(Exercise exercise, SourceText text, Grade grade) =>
        grade.Outcome == Outcome.Invalid
        && exercise is { AsksForValuation: true, IsHandout: false, Kind: ExerciseKind.Satisfy or ExerciseKind.Separate }
        && Prop.ValuationWords.OccurIn(text.Text)
            ? Grading.Grade.Undecided(
                exercise, $"Kleene cannot read all of this. A teacher must look at it.\n\n{grade.Feedback}")
            : grade;

    /// <summary>A doubt in one reading outweighs partial credit in another, as it may be a pass.</summary>
    private static Grade InBestReading(Exercise exercise, SourceText text)
    {
        List<Grade> grades = [];
        foreach (var reading in exercise.OtherReadings.Prepend(exercise))
        {
            grades.Add(InOneReading(reading, text));
            if (grades[^1].Outcome == Outcome.Correct)
            {
                return grades[^1];
            }
        }

        return grades.MaxBy(grade => (grade.NeedsReview, grade.Score, grade.Outcome != Outcome.Invalid))!;
    }

    private static Grade InOneReading(Exercise exercise, SourceText answer)
    {
        var faults = FaultsOf(exercise.Written ?? exercise);
        var faulty = ForReview(exercise, "the exercise has a fault, which 'kleene exercises validate' shows");
        if (!faults.All(fault => fault.LeavesPasses))
        {
            return faulty;
        }

        var (text, notes) = AnswerNotation.Standardise(exercise, answer);
        var judge = Judge.For(exercise);
        var grade = judge.Grade(text);
        if (faults.Count > 0 && grade.Outcome != Outcome.Correct)
        {
            return faulty;
        }

        if (grade.Outcome == Outcome.Invalid && AnswerNotation.Doubt(exercise, answer) is { } doubt)
        {
            return ForReview(exercise, doubt);
        }

        if (grade.Outcome is Outcome.Invalid or Outcome.Undecided && judge.Foreseen(text) is { Feedback: not "" } known)
        {
            grade = grade with { Feedback = grade.Feedback.Insert(grade.Summary.Length, $"\n{known.Feedback}") };
        }

        string noted = string.Concat(notes.Select(note => $"\nNote: {note}"));
        return grade with { Feedback = $"{grade.Feedback.TrimEnd()}\n{noted}" };
    }

    private static Grade Safely(Exercise exercise, Func<Grade> grading)
    {
        try
        {
            var grade = DeepStack.Run(grading);
            return grade with { Feedback = SafeText.ForTerminal(grade.Feedback.TrimEnd()) };
        }
        catch (LimitReachedException limit)
        {
            return ForReview(exercise, limit.Diagnostic.Message);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // Our own fault must cost one answer its grade, and not a class. The message might quote the solution.
            return ForReview(exercise, $"Kleene failed on this answer ({fault.GetType().Name})");
        }
    }

    private static Grade ForReview(Exercise exercise, string cause) =>
        Grading.Grade.Undecided(exercise, $"{cause}. A teacher must look at it.");

    /// <summary>A student who started under another spelling of the name must not be marked wrong for that.</summary>
    private static string? OtherOwner(Exercise exercise, SourceText answer)
    {
        string? owner = exercise.IsSeeded ? Starters.OwnerNamedIn(answer.Text)?.Trim() : null;
        return owner is null || SeedKeys.KeyOf(owner) == SeedKeys.KeyOf(exercise.Student)
            ? null
            : $"'{SafeText.Shorten(owner)}'";
    }
}
