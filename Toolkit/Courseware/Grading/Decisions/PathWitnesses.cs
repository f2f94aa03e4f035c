using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Models;
using Kleene.ModelChecking;
using Kleene.Temporal;
using Kleene.Temporal.Engines;

namespace Kleene.Courseware.Grading.Decisions;

/// <summary>
/// A path or a lasso that shows that a formula fails in a model; or, for one such as <c>EF p</c>, that it holds.
/// </summary>
internal sealed class PathWitnesses(Exercise exercise) : Witnesses
{
    private readonly Limits limits = exercise.Conditions.Limits;

    public override bool BacksYes => ShowsThatItHolds(Specification.Formula, Specification.Kind);

    public override string Noun => $"a path that shows that it {Verdicts.Word(Question.Holds, BacksYes)}";

    private VerificationTask Task => field ??= InputException.Require(Read);

    private KripkeStructure Model => Task.Model;

    private Specification Specification => Task.Specifications[0];

    private ModelChecker Checker => field ??=
        new ModelChecker(Model, Specification.Kind == SpecificationKind.Ltl, new Budget(limits));

    private int[] Starts => [.. Model.Initial.Where(Checker.Fair.Get)];

    /// <summary>As much of the claim as one path can show: all of it, or else its outermost quantifier.</summary>
    private PathClaim Claim => field ??= new PathClaim(Shown, Checker, followsAll: true) is var whole
        && whole.Witness(Starts) is not null ? whole : new PathClaim(Shown, Checker, followsAll: false);

    private Formula Shown => NegationNormalForm.Of(BacksYes ? Specification.Formula : new Not(Specification.Formula));

    /// <summary>A part that builds on the student's structure is not about any in a handout.</summary>
    public static bool ShowsThatItHolds(Exercise exercise) => exercise.Data is null
        ? new PathWitnesses(exercise with { Data = new SourceText("data", "e(s,s).") }).BacksYes
        : new PathWitnesses(exercise).BacksYes;

    public override void CheckQuestion(DiagnosticBag diagnostics)
    {
        var text = exercise.Given[0].Text;
        if (!exercise.Given[0].Language.Formalism.SpeaksOfStates
            || Task.Specifications is not [{ IsAboutPaths: true }]
            || !PathClaim.IsAboutAPath(Shown))
        {
            diagnostics.CannotAsk(
                text, "no path could show the answer", "Give one formula of CTL or LTL, or use 'kind: predict'.");
        }
        else if (Model.Transitions.DeadEnds().Any() || Starts.Length == 0)
        {
            diagnostics.CannotAsk(
                exercise.Data!, "a state has no successor, or no path is fair", "'kleene verify' shows where.");
        }
        else if (BacksYes && Starts.Length > 1)
        {
            diagnostics.CannotAsk(
                text, "it would need a path from each initial state", "Give the model one initial state.");
        }
    }

    public override Finding Search()
    {
        var unsuitable = new DiagnosticBag();
        CheckQuestion(unsuitable);
        if (unsuitable.HasErrors)
        {
            return new Finding(null, unsuitable[0].Message);
        }

        bool holds = Starts.All(Checker.StatesOf(Specification.Formula).Get);
        return holds != BacksYes ? new Finding(false, "decided by model checking")
            : Claim.Witness(Starts) is { } path ? new Finding(true, "", PathNotation.Print(path, Model))
            : new Finding(null, $"It {Verdicts.Word(Question.Holds, holds)}, but no single path shows that.");
    }

    public override Grade Check(SourceText witness)
    {
        var diagnostics = new DiagnosticBag();
        if (new PathNotation(Model, witness, diagnostics).Read() is not [var written, ..] readings)
        {
            return Grade.Unreadable(exercise, diagnostics);
        }

        if (exercise.IsHandout)
        {
            return Grade.OfNothing(exercise, Outcome.Undecided, Judge.ReadyToHandIn);
        }

        if (BacksYes && Starts.Length > 1)
        {
            return Grade.Undecided(exercise, "the model has several initial states. A teacher must look at it.");
        }

        string formula = $"'{SafeText.Shorten(Specification.Text)}' {Verdicts.Word(Question.Holds, BacksYes)}";
        string why = written.LoopStart is null ? "It ends, and how it goes on could still matter. Show a loop with it."
            : Claim.IsFair(written) ? ""
            : "Its loop does not meet the model's fairness constraints.";
        return readings.Any(Claim.IsShownBy)
            ? new Grade(Outcome.Correct, exercise.Points, exercise.Points, "Correct.")
            : Grade.OfNothing(exercise, Outcome.Wrong, $"Wrong: your path does not show that {formula}.\n{why}");
    }

    public override bool AreAlike(SourceText one, SourceText other) =>
        new PathNotation(Model, one, new()).Read() is [var first, ..]
        && new PathNotation(Model, other, new()).Read() is [var second, ..]
        && first.LoopStart == second.LoopStart
        && first.States.SequenceEqual(second.States);

    private static bool ShowsThatItHolds(Formula formula, SpecificationKind kind) => kind != SpecificationKind.Ltl
        && !PathClaim.IsAboutAPath(NegationNormalForm.Of(new Not(formula)))
        && PathClaim.IsAboutAPath(NegationNormalForm.Of(formula));

    private VerificationTask? Read(DiagnosticBag diagnostics)
    {
        var (given, budget) = (exercise.Given[0], new Budget(limits));
        if (exercise.HasSmvData)
        {
            return SmvTexts.Read(exercise.Data!, [given.Text], given.Language, budget, diagnostics);
        }

        var formula = FormulaParser.Parse(given.Text, diagnostics, limits, given.Language.Name == TemporalFragments.Ltl);
        return formula is not null
            && Specification.Of(formula, diagnostics) is { } specification
            && TaskReader.ReadModel(exercise.Data!, budget, diagnostics) is { } model
            ? new VerificationTask(model, [specification])
            : null;
    }
}
