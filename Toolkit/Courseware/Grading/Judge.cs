using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Decisions;
using Kleene.Courseware.Grading.Derivations;
using Kleene.Courseware.Grading.Habits;
using Kleene.Courseware.Grading.Models;
using Kleene.Courseware.Grading.Predictions;
using Kleene.Courseware.Grading.Prolog;
using Kleene.Languages;

namespace Kleene.Courseware.Grading;

/// <summary>A small change of a solution that was not shown to be wrong, and what is known of it.</summary>
internal sealed record Survivor(Edit Edit, VerdictKind Verdict);

/// <summary>
/// Grades one sort of answer: a text, a structure, an SMV model, a prediction, a decision or a derivation. It serves
/// one thread.
/// </summary>
internal abstract class Judge(Exercise exercise)
{
    public const string ReadyToHandIn =
        "Ready to hand in: the answer can be read and has the right form. Its meaning is judged by the teacher.";

    protected Exercise Exercise => exercise;

    protected Limits Limits { get; } = exercise.Conditions.Limits;

    public static Judge For(Exercise exercise) => Prop.PropJudges.For(exercise) ?? exercise switch
    {
        { Kind: ExerciseKind.Predict } => new PredictionJudge(exercise),
        { Kind: ExerciseKind.Decide } => new DecisionJudge(exercise),
        { Kind: ExerciseKind.Specify } => new SpecificationJudge(exercise),
        { Kind: ExerciseKind.Model } => new BehaviourJudge(exercise),
        { AsksForDerivation: true } => new DerivationJudge(exercise),
        { IsSmv: true } => new SmvJudge(exercise),
        { AsksForModel: true } => new StructureJudge(exercise),
        { Language.Formalism.SolvesGoals: true } => new PrologJudge(exercise),
        _ => new EquivalenceJudge(exercise),
    };

    /// <exception cref="LimitReachedException">The answer's budget ran out.</exception>
    public abstract Grade Grade(SourceText answer);

    public abstract bool SameMeaning(SourceText one, SourceText other);

    /// <summary>
    /// What is wrong on the teacher's side, such as a solution that raises an error. No answer is judged against it.
    /// </summary>
    public virtual IEnumerable<Problem> Faults()
    {
        // If none of the teacher's models or results is right, the question may not be the one that was meant.
        var grades = exercise.AsksForModel || exercise.AsksForDerivation || exercise.Kind == ExerciseKind.Predict
            ? exercise.Solutions.Select(text => Grade(AnswerNotation.Standardise(exercise, text).Text)).ToList()
            : [];
        var problems = exercise.Solutions.Zip(
            grades, (text, grade) => new Problem(text.Line(0), "this solution does not pass", grade.Feedback));
        return grades.Exists(grade => grade.Outcome == Outcome.Correct)
            ? []
            : problems.Select(problem => problem with { LeavesPasses = true });
    }

    /// <summary>
    /// What an answer must get through unless it is proved right; null if the judge needs no such list.
    /// </summary>
    public virtual RequiredCases? Test() => null;

    /// <summary>Cases on which the solution has no result. They are not tried, so only validation fails.</summary>
    public virtual IEnumerable<Problem> Gaps() => [];

    /// <summary>Tries small changes of a solution, and tells how many were caught and which were not.</summary>
    public virtual (int Caught, IReadOnlyList<Survivor> Survivors) TryMutants(SourceText solution)
    {
        var tried = Mutations(Grader.WordsOf(exercise, solution))
            .ToLookup(edit => Grade(edit.Apply()).Outcome == Outcome.Correct);
        return (tried[false].Count(), [.. tried[true].Select(edit => new Survivor(edit, VerdictKind.Equivalent))]);
    }

    /// <summary>The author's wrong answer that is spelt like this one, or else means the same.</summary>
    public WrongAnswer? Foreseen(SourceText answer, Func<SourceText, bool>? meansTheSame = null)
    {
        var words = Grader.WordsOf(exercise, answer);
        meansTheSame ??= other => Attempt.Of(() => SameMeaning(answer, other));
        return exercise.WrongAnswers.FirstOrDefault(wrong => words.SameAs(Grader.WordsOf(exercise, wrong.Text)))
            ?? exercise.WrongAnswers.FirstOrDefault(wrong => meansTheSame(wrong.Text));
    }

    protected virtual IEnumerable<Edit> Mutations(TokenizedText solution) => [];

    protected Grade Correct(string how) => new(Outcome.Correct, exercise.Points, exercise.Points, $"Correct: {how}");

    protected Grade Undecided(string why) => Grading.Grade.Undecided(exercise, why);

    protected Grade Withheld() => new(Outcome.Undecided, 0, exercise.Points, ReadyToHandIn);

    protected Grade Invalid(DiagnosticBag diagnostics) => Grading.Grade.Unreadable(exercise, diagnostics);

    /// <param name="headline">What follows "Wrong:".</param>
    /// <param name="foreseen">Its feedback comes first, and its credit overrides the rule.</param>
    /// <param name="paragraphs">The rest of the feedback; any may be empty.</param>
    /// <param name="credit">The share that the rule gives, and the reason.</param>
    protected Grade Wrong(
        string headline,
        WrongAnswer? foreseen,
        IEnumerable<string> paragraphs,
        (double Share, string Why) credit = default)
    {
        var (share, why) = foreseen?.Credit is { } set ? (set, "the exercise gives that for this answer") : credit;
        double score = ScoreFor(share);
        string[] all =
        [
            $"Wrong: {headline}\n{foreseen?.Feedback}".TrimEnd(),
            .. paragraphs.Where(paragraph => paragraph.Length > 0).Select(paragraph => paragraph.TrimEnd()),
            .. score > 0 ? new[] { $"Partial credit: {score} of {exercise.Points}, as {why}." } : [],
        ];
        return new Grade(score > 0 ? Outcome.Partial : Outcome.Wrong, score, exercise.Points, string.Join("\n\n", all))
        {
            Evidence = Evidence(headline, paragraphs),
        };
    }

    protected static string Evidence(string headline, IEnumerable<string> paragraphs) =>
        string.Join("\n\n", paragraphs.Where(paragraph => paragraph.Length > 0).Prepend(headline));

    protected double ScoreFor(double share) => Math.Min(exercise.Points, Math.Round(share * exercise.Points, 3));
}
