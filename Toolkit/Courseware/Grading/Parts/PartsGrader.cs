using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Habits;

namespace Kleene.Courseware.Grading.Parts;

/// <summary>Grades each part by itself, so that whatever is wrong with one costs only that one.</summary>
internal sealed class PartsGrader(Exercise whole, SourceText answer, bool isAttached)
{
    private readonly Labels labels = new(whole.Parts, answer);
    private readonly Dictionary<string, (SourceText Text, Grade Grade)> earlier = [];

    public Grade Grade()
    {
        List<GradedPart> graded = [];
        foreach (var (place, written) in whole.Parts.Index())
        {
            var part = whole.IsHandout && !written.IsHandout ? written with { IsHandout = true } : written;
            var texts = labels.AreLacking ? [answer] : labels.AnswersTo(place);
            var text = texts is [var first, ..] ? first : new SourceText(answer.Name, "");
            var grade = part.IsManual ? Grader.Grade(part, text, isAttached)
                : labels.AreLacking ? Unclear(part, text, "the answer does not say which part is which")
                : texts is [_, var second, ..] ? Unclear(part, second, $"({part.PartName}) is answered twice")
                : Undecodable.In(part, text) is { } problem ? Grading.Grade.Unreadable(part, [problem])
                : part.Basis is { } basis ? OnBasis(part, basis, text)
                : Grader.Grade(part, text);
            earlier[part.PartName] = (text, grade);
            graded.Add(new GradedPart(part, string.Join("\n\n", texts.Select(one => one.Text.Trim())), grade));
        }

        for (int place = 1; place < graded.Count && !whole.IsHandout; place++)
        {
            if (!labels.Include(place) && graded[place].Grade.Outcome == Outcome.Missing && MayRunOn(graded[place - 1]))
            {
                string cause = $"({graded[place].Exercise.PartName}) has no label, and its answer may stand in the part before";
                graded[place - 1] = InDoubt(graded[place - 1], cause);
                graded[place] = InDoubt(graded[place], cause);
            }
            else if (labels.AreGuessedFor(place) && graded[place - 1].Grade.Outcome == Outcome.Invalid)
            {
                graded[place - 1] = InDoubt(graded[place - 1], "it is unclear where this part ends");
            }
        }

        return Grading.Grade.OfParts(whole, graded);
    }

    /// <summary>Whether the lines of a part that did not pass may be two answers.</summary>
    private static bool MayRunOn(GradedPart part) => part.Answer.Contains('\n') && part.Grade.Outcome switch
    {
        Outcome.Invalid => true,
        Outcome.Wrong or Outcome.Partial => part.Exercise is { Kind: ExerciseKind.Predict, Subject: Subject.Answer },
        _ => false,
    };

    private static GradedPart InDoubt(GradedPart part, string cause) => part with
    {
        Grade = Grading.Grade.Undecided(part.Exercise, $"{cause}. A teacher must look at it.\n\n{part.Grade.Feedback}"),
    };

    /// <summary>The student can mend it while it is theirs. Once it is handed in, it may well be right.</summary>
    private static Grade Unclear(Exercise part, SourceText text, string cause)
    {
        string remedy = $"Give each part one answer, after a label such as ({part.PartName}) at the start of a line.";
        var diagnostics = new DiagnosticBag();
        diagnostics.UnreadableResult(text.Beginning, cause, remedy);
        return part.IsHandout
            ? Grading.Grade.Unreadable(part, diagnostics)
            : Grading.Grade.Undecided(part, $"{cause}. {remedy}");
    }

    /// <summary>Its feedback could quote the solution of the earlier part, so only the outcome is kept.</summary>
    private static Grade OnSolution(Exercise part, Basis basis, SourceText text)
    {
        var grade = Grader.Grade(part, text);
        string judged = $"judged on a right answer to ({basis.Earlier.PartName})";
        return new Grade(grade.Outcome, grade.Score, grade.Max, grade.Outcome switch
        {
            Outcome.Correct => $"Correct: {judged}.",
            Outcome.Partial or Outcome.Wrong => $"Wrong: {judged}, which is not shown."
                + (grade.Score > 0 ? $" Partial credit: {grade.Score} of {grade.Max}." : ""),
            Outcome.Undecided => $"Undecided: it could not be {judged}. A teacher must look at it.",
            _ => grade.Summary,
        });
    }

    private static Exercise OnOwn(Exercise part, Basis basis, SourceText own)
    {
        var built = basis.On(AnswerNotation.Standardise(basis.Earlier, own).Text);
        return built with
        {
            IsHandout = part.IsHandout,
            Written = part.Written ?? part,
            Solutions = built.AsksForText ? built.Solutions : [],
            WrongAnswers = basis.Role == Role.Prelude ? built.WrongAnswers : [],
        };
    }

    /// <summary>
    /// A part that builds on another is judged on the student's own answer to that, unless that answer says nothing,
    /// as "true" does. If that answer is a wrong text, the solution in its place may give a better grade.
    /// </summary>
    private Grade OnBasis(Exercise part, Basis basis, SourceText text)
    {
        var (own, before) = earlier[basis.Earlier.PartName];
        bool isUsable = before is { Outcome: not (Outcome.Missing or Outcome.Invalid), IsTrivial: false };
        if (Grader.IsUntouched(part, text))
        {
            return Grading.Grade.OfNothing(part, Outcome.Missing, "No answer.");
        }

        var onOwn = isUsable ? Grader.Grade(OnOwn(part, basis, own), text) : null;
        string lack = $"this builds on your answer to ({basis.Earlier.PartName}), which "
            + (before.Outcome == Outcome.Missing ? "is missing" : "cannot be used");
        if (part.IsHandout)
        {
            return onOwn is { NeedsReview: false }
                ? onOwn
                : Grading.Grade.OfNothing(
                    part, Outcome.Undecided, onOwn is null ? $"Not checked: {lack}." : Judge.ReadyToHandIn);
        }

        if (basis.Role == Role.Data)
        {
            return onOwn ?? (before.Outcome == Outcome.Missing
                ? Grading.Grade.OfNothing(part, Outcome.Wrong, $"Wrong: {lack}.")
                : Grading.Grade.Undecided(part, $"{lack}. A teacher must look at it."));
        }

        bool isRight = before.Outcome == Outcome.Correct;
        if (isRight && onOwn is { Outcome: Outcome.Correct or Outcome.Partial or Outcome.Wrong })
        {
            return onOwn;
        }

        var onSolution = OnSolution(part, basis, text);
        if (onOwn is null)
        {
            return basis.Role == Role.Given && before.Outcome == Outcome.Invalid && onSolution.Outcome != Outcome.Correct
                ? Grading.Grade.Undecided(part, $"{lack}. A teacher must look at it.")
                : onSolution;
        }

        // Wrong definitions could hide a mistake in what uses them, so they count only if the answer needs them.
        return basis.Role == Role.Prelude && !isRight && onSolution.Outcome != Outcome.Invalid
            && !(onOwn.Outcome is Outcome.Partial or Outcome.Wrong && onOwn.Outcome == onSolution.Outcome
                && onOwn.Score == onSolution.Score)
            ? onSolution
            : new[] { Carried(onOwn), onSolution }
                .MaxBy(grade => (grade.Outcome == Outcome.Correct, grade.NeedsReview, grade.Score))!;

        Grade Carried(Grade grade) => isRight || grade.Outcome != Outcome.Correct ? grade : grade with
        {
            Feedback = $"Correct: it follows from your own answer to ({basis.Earlier.PartName}).",
        };
    }
}
