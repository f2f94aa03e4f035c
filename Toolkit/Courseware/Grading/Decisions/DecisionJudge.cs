using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Habits;

namespace Kleene.Courseware.Grading.Decisions;

/// <summary>
/// Grades a verdict and its witness. Whether an answer is well formed is settled before the truth is looked at, so a
/// student's check of a handout cannot tell which verdict is right.
/// </summary>
internal sealed class DecisionJudge(Exercise exercise) : Judge(exercise)
{
    private static readonly PerExercise<Finding> Findings = new(exercise => new DecisionJudge(exercise).Establish());

    private readonly Witnesses witnesses = Witnesses.For(exercise);

    private string Backed => Verdicts.Word(Exercise.Question, witnesses.BacksYes);

    private string Unbacked => Verdicts.Word(Exercise.Question, !witnesses.BacksYes);

    /// <summary>A right answer; null if Kleene cannot establish one.</summary>
    public static string? SolutionOf(Exercise exercise) => Findings[exercise] switch
    {
        { HasWitness: false } => $"{new DecisionJudge(exercise).Unbacked}\n",
        { Witness: { } witness } => $"{new DecisionJudge(exercise).Backed}\n{witness.Trim()}\n",
        _ => null,
    };

    public override IEnumerable<Problem> Faults()
    {
        if (Findings[Exercise] is { HasWitness: null, How: var obstacle })
        {
            string remedy = $"{obstacle}\nGive a solution with {witnesses.Noun}, change the question, or make it manual.";
            var place = Exercise.Given[^1].Text.Line(0);
            return [new Problem(place, "Kleene cannot establish the answer to this", remedy) { LeavesPasses = true }];
        }

        // The formula may not be the one that was meant.
        return
            from solution in Exercise.Solutions
            where Verdicts.Read(Exercise.Question, solution).IsYes is not { } isYes
                || (isYes == witnesses.BacksYes) != Findings[Exercise].HasWitness
            let grade = Grade(solution)
            where grade.Outcome != Outcome.Correct
            select new Problem(solution.Line(0), "this solution does not pass", grade.Feedback) { LeavesPasses = true };
    }

    public override Grade Grade(SourceText answer)
    {
        var said = Verdicts.Read(Exercise.Question, answer);
        var shown = Check(said.Rest);
        if (shown is { Outcome: Outcome.Invalid } && Remarks.Without(said.Rest, beginsInSentence: true) is { } bare
            && Check(bare) is { Outcome: not Outcome.Invalid } read)
        {
            shown = read;
        }

        bool isWellFormed = shown is { Outcome: not Outcome.Invalid };
        bool isBacked = (said.IsYes ?? witnesses.BacksYes) == witnesses.BacksYes;
        if (said.Hedges || (said.IsBare && !isBacked && isWellFormed))
        {
            return Unreadable(answer, "the answer gives both verdicts");
        }

        if (said.IsYes is null && !isWellFormed)
        {
            return InWords(answer, Unreadable(answer, "the answer does not begin with a verdict"));
        }

        if (!isBacked)
        {
            return said.MayRetract
                ? ForTeacher(Unreadable(answer, "what follows the verdict seems to say the opposite"))
                : OfUnbacked(answer);
        }

        return shown is { Outcome: Outcome.Correct } ? Correct($"{Backed}, as your witness shows.")
            : shown is { NeedsReview: true } ? shown
            : !isWellFormed && !Exercise.IsHandout && Findings[Exercise].HasWitness != false
                ? InWords(said.Rest, OfBadWitness(answer, shown))
            : OfBadWitness(answer, shown);
    }

    public override bool SameMeaning(SourceText one, SourceText other)
    {
        var (first, second) = (Verdicts.Read(Exercise.Question, one), Verdicts.Read(Exercise.Question, other));
        bool isYes = first.IsYes ?? witnesses.BacksYes;
        return isYes == (second.IsYes ?? witnesses.BacksYes)
            && (isYes != witnesses.BacksYes || witnesses.AreAlike(first.Rest, second.Rest));
    }

    private Grade? Check(SourceText witness) =>
        Grader.WordsOf(Exercise, witness).Count == 0 ? null : witnesses.Check(witness);

    /// <summary>An argument or a witness in words may be right, though Kleene cannot read it.</summary>
    private Grade InWords(SourceText unread, Grade grade) =>
        Remarks.OccurIn(unread.Text) || (Exercise.IsOfValuations && Prop.ValuationWords.OccurIn(unread.Text))
            ? ForTeacher(grade)
            : grade;

    /// <summary>Before it is handed in, the student is asked to mend it.</summary>
    private Grade ForTeacher(Grade unread) => Exercise.IsHandout
        ? unread
        : Undecided($"Kleene cannot read all of this. A teacher must look at it.\n\n{unread.Feedback}");

    /// <summary>A witness counts only if it passes as an answer, within the limits on form.</summary>
    private Finding Establish()
    {
        var given = Exercise.Solutions.Select(solution => Verdicts.Read(Exercise.Question, solution))
            .Where(said => said.IsYes != !witnesses.BacksYes)
            .Select(said => said.Rest)
            .FirstOrDefault(Passes);
        if (given is not null)
        {
            return new Finding(true, "", Margins.Strip(given.Text));
        }

        var found = Attempt.Within(witnesses.Search) ?? new Finding(null, "The steps ran out.");
        return found switch
        {
            { Witness: { } text } when !Passes(new SourceText("witness", text)) =>
                new Finding(null, $"This is {witnesses.Noun}, but it does not pass:\n{text.Trim()}"),
            _ => found,
        };

        bool Passes(SourceText witness) => Attempt.Of(() => witnesses.Check(witness).Outcome == Outcome.Correct);
    }

    /// <summary>The witness that the student missed is the solution, and is not shown.</summary>
    private Grade OfUnbacked(SourceText answer) => Exercise.IsHandout ? Withheld() : Findings[Exercise] switch
    {
        { HasWitness: false, How: var how } => Correct($"{Unbacked}; {how}."),
        { HasWitness: true } => Wrong($"there is {witnesses.Noun}.", Foreseen(answer), []),
        _ => Undecided("Kleene could not establish the answer. A teacher must look at it."),
    };

    private Grade OfBadWitness(SourceText answer, Grade? shown)
    {
        var grade = shown ?? Unreadable(answer, $"'{Backed}' needs {witnesses.Noun}");
        bool earns = !Exercise.IsHandout && Exercise.Credit.Verdict > 0 && Findings[Exercise].HasWitness == true;
        if (grade.Outcome == Outcome.Invalid && !earns)
        {
            return grade;
        }

        string headline = grade.Summary.Split(": ", 2)[^1];
        var credit = earns ? (Exercise.Credit.Verdict, "the verdict is right") : default;
        return Wrong(headline, Foreseen(answer), [grade.Details], credit) with { Diagram = grade.Diagram };
    }

    private Grade Unreadable(SourceText answer, string cause)
    {
        var diagnostics = new DiagnosticBag();
        diagnostics.UnreadableResult(
            answer.Beginning, cause, $"Write '{Unbacked}', or write '{Backed}' and after it {witnesses.Noun}.");
        return Invalid(diagnostics);
    }
}
