using Kleene.Checking.Prop;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Prop;

namespace Kleene.Courseware.Grading.Prop;

/// <summary>
/// Grades a formula, which may be the end of a chain of equivalences. The limits on form apply to that last formula
/// alone, but each step must be an equivalence. Formulas on lines of their own may also be a conjunction, and then the
/// better grade counts.
/// </summary>
internal sealed class ChainJudge(Exercise exercise) : Judge(exercise)
{
    private static readonly PerExercise<Exercise> Concluded = new(exercise => exercise with
    {
        Solutions = [.. exercise.Solutions.Select(text => ConclusionOf(exercise, text))],
        WrongAnswers = [.. exercise.WrongAnswers.Where(wrong => ConclusionOf(exercise, wrong.Text) == wrong.Text)],
    });

    private readonly EquivalenceJudge ofFormulas = new(Concluded[exercise]);

    public override IEnumerable<Problem> Faults() => ofFormulas.Faults().Concat(
        from solution in Exercise.Solutions
        where Chain.InAnswer(solution, Limits) is { } chain && FirstBadStep(chain) is not null
        select new Problem(solution.Line(0), "this solution has a bad step", Grade(solution).Feedback));

    public override (int Caught, IReadOnlyList<Survivor> Survivors) TryMutants(SourceText solution) =>
        ofFormulas.TryMutants(solution);

    public override bool SameMeaning(SourceText one, SourceText other) =>
        ofFormulas.SameMeaning(one, other) && FaultIn(one) == FaultIn(other)
        && ((Conjunction(one), Conjunction(other)) is (null, null)
            || ofFormulas.SameMeaning(Conjunction(one) ?? one, Conjunction(other) ?? other));

    public override Grade Grade(SourceText answer)
    {
        var asChain = GradeAsOneOrChain(answer);
        if (asChain.Outcome == Outcome.Correct || Conjunction(answer) is not { } list)
        {
            return asChain;
        }

        var asList = ofFormulas.Grade(list);
        var chain = Chain.In(answer);
        bool looksLikeChain = chain is not null && BeginsRightly(chain);
        if (Rank(asList).CompareTo(Rank(asChain)) >= (looksLikeChain ? 1 : 0))
        {
            return asList;
        }

        string note = "Note: the lines were read as a chain of equivalences. As formulas that all hold, they do no "
            + $"better:\n{asList.Summary}";
        return looksLikeChain ? asChain : asChain with { Feedback = $"{asChain.Feedback.TrimEnd()}\n\n{note}" };

        // A doubt outweighs partial credit, as it may be a pass.
        static (bool, bool, double) Rank(Grade grade) =>
            (grade.Outcome == Outcome.Correct, grade.Outcome == Outcome.Undecided, grade.Score);
    }

    /// <summary>Lines that begin by copying the given formula are steps from it, and no conjunction with it.</summary>
    private SourceText? Conjunction(SourceText answer) =>
        Start is [var given]
        && Chain.In(answer)?.Parse(Limits, new DiagnosticBag()) is [var first, ..]
        && first == given
            ? null
            : FormulaLines.Conjunction(answer, Limits);

    private Grade GradeAsOneOrChain(SourceText answer)
    {
        if (Chain.InAnswer(answer, Limits) is { } chain)
        {
            return GradeChain(answer, chain);
        }

        // A text with one sign was read as a biconditional. If that is wrong, it may be one wrong step.
        var grade = ofFormulas.Grade(answer);
        return grade.Outcome != Outcome.Correct && Chain.In(answer) is { } step && BeginsRightly(step)
            ? GradeChain(answer, step)
            : grade;
    }

    private static SourceText ConclusionOf(Exercise exercise, SourceText text) =>
        exercise.Language.Formalism.Conclusion(text, exercise.Conditions.Limits);

    private Formula[] Assumed => field ??= PropJudges.FormulasOf(Exercise.Conditions.Constraints, Limits);

    /// <summary>The formula that is to be rewritten. The chain starts from it, even without saying so.</summary>
    private Formula[] Start =>
        field ??= Exercise.Kind == ExerciseKind.Translate ? PropJudges.FormulasOf(Exercise.Given, Limits) : [];

    private bool BeginsRightly(Chain chain) => chain.Parse(Limits, new DiagnosticBag()) is [var first, ..]
        && Start is [var given]
        && BadStep.FirstIn([given, first], Assumed, new Budget(Limits)) is null;

    private BadStep? FirstBadStep(Chain chain) => chain.Parse(Limits, new DiagnosticBag()) is { } formulas
        && BadStep.FirstIn([.. Start, .. formulas], Assumed, new Budget(Limits)) is { } bad
        ? bad with { Number = bad.Number - Start.Length }
        : null;

    private (Formula From, Formula To)? FaultIn(SourceText answer) =>
        Chain.InAnswer(answer, Limits) is { } chain && FirstBadStep(chain) is { } bad ? (bad.From, bad.To) : null;

    private Grade GradeChain(SourceText answer, Chain chain)
    {
        var diagnostics = new DiagnosticBag();
        if (chain.Parse(Limits, diagnostics) is null)
        {
            return Invalid(diagnostics);
        }

        var ofLast = ofFormulas.Grade(chain.Conclusion());
        if (Exercise.IsHandout)
        {
            return ofLast;
        }

        if (FirstBadStep(chain) is not { } bad)
        {
            const string Steps = "\nEach step of the chain is an equivalence.";
            return ofLast with { Feedback = ofLast.Feedback.Insert(ofLast.Summary.Length, Steps) };
        }

        var place = Habits.AnswerNotation.AsTyped(chain.Members[bad.Number]);
        string headline = bad.Number == 0
            ? "the first formula is not equivalent to the given one."
            : $"step {bad.Number}, to the formula at line {place.Line}, is no equivalence.";
        var credit = (
            ofLast.Score == 0 ? 0 : Math.Min(Exercise.Credit.OneEdit, ofLast.Score / Exercise.Points),
            $"the last formula is {(ofLast.Outcome == Outcome.Correct ? "right" : "nearly right")}");
        var foreseen = Foreseen(answer, other => FaultIn(other) == (bad.From, bad.To) || MeansAsAfter(other));
        return Wrong(headline, foreseen, [DiagnosticPrinter.Excerpt(place), string.Join('\n', bad.Lines())], credit);

        bool MeansAsAfter(SourceText other) =>
            Attempt.Of(() => ofFormulas.SameMeaning(Chain.Alone(chain.Members[bad.Number]), other));
    }
}
