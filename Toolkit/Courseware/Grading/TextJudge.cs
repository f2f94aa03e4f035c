using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Courseware.Grading;

/// <summary>An answer that could be read, with the warnings that reading it gave.</summary>
internal sealed record TextAnswer(Query Query, TokenizedText Words, IReadOnlyList<Diagnostic> Remarks);

/// <summary>
/// Grades a formula or program. This class reads it and checks its form, which needs no solution. A subclass says
/// whether it means what the solution does.
/// </summary>
internal abstract class TextJudge(Exercise exercise) : Judge(exercise)
{
    private const int MostEdits = 1_500;
    private const int MostMutants = 60;
    private const int MostRemarks = 2;

    /// <summary>A longer answer is not searched for an edit, since each candidate has to be parsed.</summary>
    private const int MostWordsToEdit = 400;

    /// <summary>For all edits together. With its groups multiplied out, a short rule may be a long program.</summary>
    private const int MostLettersToRead = 3_000_000;

    protected AnswerReader Reader { get; } = new(exercise);

    public sealed override Grade Grade(SourceText answer)
    {
        var diagnostics = new DiagnosticBag();
        if (Read(answer, diagnostics) is not { } query)
        {
            // Such an answer is too costly to judge, but it may be right.
            return diagnostics.FirstOrDefault(found => found.Code == DatalogErrors.TooManyAlternativesCode) is { } limit
                ? Grading.Grade.Undecided(Exercise, $"{limit.Message}. Write it more simply, or ask a teacher to look.")
                : Invalid(diagnostics);
        }

        var words = TokenizedText.Of(answer, Exercise.Language);
        Reader.CheckNames(query, words, diagnostics);
        if (diagnostics.HasErrors)
        {
            return Invalid(diagnostics);
        }

        var read = new TextAnswer(query, words, [.. diagnostics]);
        CheckForm(query, words, diagnostics);
        if (!diagnostics.HasErrors)
        {
            return Exercise.IsHandout ? Withheld() : GradeMeaning(read);
        }

        return !Exercise.IsHandout && Exercise.Credit.Form > 0 && GradeMeaning(read).Outcome == Outcome.Correct
            ? OfWrongForm(answer, diagnostics)
            : Invalid(diagnostics);
    }

    /// <summary>Judges an answer against <see cref="AnswerReader.Standard"/>.</summary>
    protected abstract Grade GradeMeaning(TextAnswer answer);

    /// <summary>Null if the text has a mistake.</summary>
    protected Query? Read(SourceText answer) => Read(answer, new DiagnosticBag());

    protected bool HasForm(Query query, SourceText text)
    {
        var diagnostics = new DiagnosticBag();
        CheckForm(query, TokenizedText.Of(text, Exercise.Language), diagnostics);
        return !diagnostics.HasErrors;
    }

    /// <summary>Small changes of the first solution that can be read, spread evenly over all that there are.</summary>
    protected IEnumerable<(Edit Edit, Query Query)> Mutants()
    {
        var original = Reader.Solution!;
        HashSet<string> seen = [original.Print()];
        List<(Edit Edit, Query Query)> mutants = [];
        foreach (var edit in TokenizedText.Of(Exercise.Solutions[0], Exercise.Language).Mutations(original))
        {
            if (Read(edit.Apply()) is { } mutant && seen.Add(mutant.Print()))
            {
                mutants.Add((edit, mutant));
            }
        }

        int stride = (mutants.Count + MostMutants - 1) / MostMutants;
        return mutants.Where((_, place) => place % stride == 0);
    }

    /// <summary>
    /// The first edit, in order of likelihood, after which the answer has the right form and meaning.
    /// </summary>
    /// <param name="answer">A wrong answer.</param>
    /// <param name="mayBeRight">A cheap test, which nearly all edits fail.</param>
    /// <param name="isRight">The dear test.</param>
    /// <param name="canGoOn">Whether the steps suffice for another edit.</param>
    protected Mistake? FindMistake(
        TextAnswer answer, Func<Query, bool> mayBeRight, Func<Query, bool> isRight, Func<bool> canGoOn)
    {
        var solutions = Exercise.Solutions.Select(solution => TokenizedText.Of(solution, Exercise.Language));
        var edits = answer.Words.Count > MostWordsToEdit
            ? []
            : answer.Words.Mistakes.Repairs(answer.Words, answer.Query, Reader.Inputs, solutions);
        HashSet<string> seen = [];
        int most = Math.Min(MostEdits, MostLettersToRead / (answer.Query.Print().Length + 1));
        foreach (var edit in edits.Take(most).TakeWhile(_ => canGoOn()))
        {
            var text = edit.Apply();
            if (seen.Add(text.Text)
                && Read(text) is { } repaired
                && mayBeRight(repaired)
                && HasForm(repaired, text)
                && isRight(repaired))
            {
                // An edit may work only because it makes a condition idle. That condition is then the mistake.
                var idle = edit.Name is "reversed arguments" or "a missing operator" && !answer.Words.HasRules
                    ? Conditions().FirstOrDefault(drop =>
                        Read(drop.Apply()) is { } rest && mayBeRight(rest) && isRight(rest))
                    : null;
                return new Mistake((idle ?? edit).Name, (idle ?? edit).Place) { IsSmall = edit.IsSmall };
            }
        }

        return null;

        IEnumerable<Edit> Conditions() =>
            from at in Enumerable.Range(0, answer.Words.Count)
            where Reader.Inputs.Any(input => input.Name == answer.Words[at])
            let end = answer.Words[at + 1] == "(" ? answer.Words.Closer(at + 1) : at
            select new Edit("a condition that is not asked for", answer.Words.Span(at, end + 1), " true ");
    }

    /// <summary>
    /// The grade of an answer that was shown to be wrong, with the credit that the exercise gives it.
    /// </summary>
    protected Grade Wrong(TextAnswer answer, Diagnosis diagnosis)
    {
        if (Reader.Standard == Reader.Solution && Exercise.Solutions.Skip(1).Any(MeansAsAnswer))
        {
            string why = "the exercise has two solutions that differ, and this answer agrees with one of them.";
            return Undecided(string.Join("\n\n", diagnosis.Paragraphs.Prepend($"{why} A teacher must look at it.")));
        }

        var mistake = diagnosis.Mistake;
        string direction = diagnosis.IsDirectionDecided
            ? "it errs in one direction only"
            : "errors were found in one direction only";
        (double Share, string Why)[] credits =
        [
            (mistake is { IsSmall: true } ? Exercise.Credit.OneEdit : 0, "one small edit repairs it"),
            (diagnosis.IsOneSided ? Exercise.Credit.OneSided : 0, direction),
        ];
        var credit = credits.MaxBy(one => one.Share);
        bool earnsNothing = diagnosis.IsTrivial
            || (credit.Share > 0 && Exercise.WrittenStarter is { } starter && MeansAsAnswer(starter));
        var foreseen = Foreseen(answer.Words.Source, MeansAsAnswer);
        foreseen = diagnosis.IsTrivial && foreseen is not null ? foreseen with { Credit = null } : foreseen;
        var remarks = answer.Remarks.Where(remark => Feedback.AgreesWith(remark, mistake)).Take(MostRemarks);
        string[] paragraphs =
        [
            .. diagnosis.Paragraphs,
            mistake is null ? "" : Feedback.OfMistake(diagnosis.IsTrivial ? mistake with { IsSmall = false } : mistake),
            .. remarks.Select(Feedback.OfRemark),
            diagnosis.IsTrivial ? $"{diagnosis.Sameness}, which earns no credit." : WhyNoCredit(),
        ];
        return Wrong(diagnosis.Headline, foreseen, paragraphs, earnsNothing ? default : credit) with
        {
            Mistake = mistake,
            IsTrivial = diagnosis.IsTrivial,
            Evidence = Evidence(diagnosis.Headline, diagnosis.Paragraphs),
        };

        // One who is told that a small edit is all that lacks will expect some credit.
        string WhyNoCredit() =>
            mistake is not { IsSmall: true } || (foreseen?.Credit ?? (earnsNothing ? 0 : credit.Share)) > 0 ? ""
            : foreseen?.Credit is not null ? "The exercise gives no credit for this answer."
            : earnsNothing ? "Your answer means the same as the starter, which earns no credit."
            : Exercise.Kind == ExerciseKind.Repair
                ? "A repair earns credit only when it is complete, since the starter is nearly right too."
            : "This exercise gives no credit for an answer that is one edit away.";

        bool MeansAsAnswer(SourceText text) => Read(text) is { } other && diagnosis.MeansAsAnswer(other);
    }

    private Query? Read(SourceText answer, DiagnosticBag diagnostics)
    {
        try
        {
            return Reader.Read(answer, diagnostics);
        }
        catch (LimitReachedException limit)
        {
            diagnostics.Error(limit.Diagnostic.Code, limit.Diagnostic.Span, limit.Message, "Write it more simply.");
            return null;
        }
    }

    private void CheckForm(Query query, TokenizedText words, DiagnosticBag diagnostics)
    {
        var options = new ComparisonOptions { IsThreeValued = Exercise.Conditions.IsThreeValued };
        ComparisonTable.SideOf(query).Check(options, diagnostics);
        Exercise.Form.Check(query, words, diagnostics);
        if (Exercise.WrittenStarter is { } starter)
        {
            Exercise.Form.CheckChanges(TokenizedText.Of(starter, Exercise.Language), words, diagnostics);
        }
    }

    private Grade OfWrongForm(SourceText answer, DiagnosticBag diagnostics)
    {
        var errors = diagnostics.Where(found => found.Severity == Severity.Error).Select(found => found.ToString());
        var credit = (Exercise.Credit.Form, "the meaning is right");
        return Wrong("the meaning is right, but the form is not.", Foreseen(answer), errors, credit);
    }
}
