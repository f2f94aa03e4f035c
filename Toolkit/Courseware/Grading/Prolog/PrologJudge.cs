using Kleene.Checking.Equivalence;
using Kleene.Checking.Horn.Calls;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Prolog;

/// <summary>
/// Grades a Prolog program by running it as Prolog on the exercise's calls, and comparing what each computes: its
/// answers, its error, and whether it ends.
/// </summary>
internal sealed class PrologJudge(Exercise exercise) : TextJudge(exercise)
{
    private const int MostFullSearches = 12;
    private const long StepsForRepair = 40_000_000;

    private CallSuite Suite => PrologStandard.SuiteOf(Exercise);

    public override IEnumerable<Problem> Faults()
    {
        try
        {
            return [.. ProblemsOf(isFatal: true).Concat(Mistranslation()).Take(1)];
        }
        catch (InputException refusal)
        {
            return [new Problem(
                Exercise.Solutions[0].Line(0), "this solution cannot be run", $"{refusal.Diagnostics[0]}")];
        }
    }

    public override IEnumerable<Problem> Gaps() => ProblemsOf(isFatal: false);

    public override bool SameMeaning(SourceText one, SourceText other) =>
        Read(one) is HornQuery first
        && Read(other) is HornQuery second
        && !Exercise.IsHandout
        && new Behaviour(Suite, first).IsAlike(new Behaviour(Suite, second));

    public override (int Caught, IReadOnlyList<Survivor> Survivors) TryMutants(SourceText solution)
    {
        var tried = Mutants()
            .Select(mutant => (mutant.Edit, Kind: HasForm(mutant.Query, mutant.Edit.Apply())
                ? KindOf(new Examination(Suite, (HornQuery)mutant.Query).Run())
                : VerdictKind.Different))
            .ToLookup(mutant => mutant.Kind != VerdictKind.Different);
        return (tried[false].Count(), [.. tried[true].Select(mutant => new Survivor(mutant.Edit, mutant.Kind))]);
    }

    public IEnumerable<HornQuery> MutantPrograms() => Mutants().Select(mutant => mutant.Query).OfType<HornQuery>();

    protected override Grade GradeMeaning(TextAnswer answer)
    {
        var program = (HornQuery)answer.Query;
        var refusals = new DiagnosticBag();
        if (!program.IsRunnable(refusals))
        {
            return Invalid(refusals);
        }

        var examination = new Examination(Suite, program);
        var finding = examination.Run();
        if (finding?.Result.Error is { Code: Horn.GoalErrors.BarredCode } barred)
        {
            refusals.Add(barred);
            return Invalid(refusals);
        }

        var feedback = new CallFeedback(Suite);
        if (finding is { IsConclusive: true })
        {
            return Explain(answer, examination.Smallest(finding), feedback);
        }

        var unneeded = program.Program.Directives.Except(Horn.State.Effects.Preparing(program.Program));
        string notes = unneeded.FirstOrDefault() is { } directive
            ? $"\nNote on line {directive.Span.Line}: this directive is not run in grading, as it changes nothing."
            : "";
        var grade = finding is null
            ? Correct(feedback.OfPass(examination) + notes)
            : Undecided(feedback.OfDoubt(finding));
        return grade with { Verdict = new EquivalenceVerdict(KindOf(finding), grade.Summary) };
    }

    private static VerdictKind KindOf(Finding? finding) =>
        finding is null ? VerdictKind.Agree : finding.IsConclusive ? VerdictKind.Different : VerdictKind.Undecided;

    private Grade Explain(TextAnswer answer, Finding found, CallFeedback feedback)
    {
        var program = (HornQuery)answer.Query;
        var behaviour = new Behaviour(Suite, program);
        bool isAboutAnswers = found.Kind is FindingKind.Surplus or FindingKind.Lack;

        // The examination stops at the first answer too many. The student is shown those after it too.
        var finding = found;
        if (found.Kind == FindingKind.Surplus
            && behaviour.ResultOf(found.Case) is var whole
            && whole.Answers.Count >= found.Result.Answers.Count)
        {
            var ending = whole.Ending == CallEnding.Error ? CallEnding.Error : CallEnding.Stopped;
            finding = found with { Result = whole with { Ending = ending } };
        }

        var converse = !isAboutAnswers ? null
            : behaviour.FirstWith(finding.Kind == FindingKind.Lack ? FindingKind.Surplus : FindingKind.Lack);
        bool isTrivial = behaviour.IsTrivial();
        string[] paragraphs =
        [
            feedback.OfCase("Counterexample", finding),
            feedback.OfReason(finding, program),
            feedback.OfUnevaluated(program),
            feedback.OfBypassedCut(finding, answer.Words),
            converse is null || converse.Case == finding.Case ? "" : feedback.OfCase("The other way round", converse),
        ];
        var diagnosis = new Diagnosis(
            CallFeedback.Headline(finding, errsBothWays: converse is not null),
            paragraphs,
            other => behaviour.IsAlike(new Behaviour(Suite, (HornQuery)other), finding.Case))
        {
            // A recursion without a base case means "false" too, and its author most needs to be told why.
            Mistake = isTrivial && answer.Words.Size <= 2 ? null : Repair(answer, finding.Case),
            IsOneSided = isAboutAnswers && converse is null && finding.Result.Ending != CallEnding.Error,
            IsTrivial = isTrivial,
        };
        return Wrong(answer, diagnosis) with
        {
            Verdict = new EquivalenceVerdict(VerdictKind.Different, diagnosis.Headline)
            {
                Counterexample = Example(finding),
                Converse = converse is null ? null : Example(converse),
            },
        };

        Counterexample Example(Finding one) => new(
            one.Case.Call.Size,
            [feedback.Shown(one.Case.Call)],
            feedback.Result(one.Case.Call, one.Result, one.Kind),
            feedback.Result(one.Case.Call, one.Case.Expected, one.Kind))
        {
            IsOfGoal = isAboutAnswers,
            FirstSaysMore = one.Kind == FindingKind.Surplus,
        };
    }

    /// <summary>
    /// Each edit is first run on the calls that the edits before it failed, where nearly all fail too.
    /// </summary>
    private Mistake? Repair(TextAnswer answer, ExpectedCall counterexample)
    {
        List<ExpectedCall> failed = [counterexample];
        var (searches, spent) = (0, 0L);
        return FindMistake(
            answer, PassesKnownCalls, IsRight, () => searches < MostFullSearches && spent < StepsForRepair);

        bool PassesKnownCalls(Query repaired)
        {
            var examination = new Examination(Suite, (HornQuery)repaired);
            bool passes = failed.TrueForAll(call => examination.Check(call, 0) is not { } finding
                || (finding.Kind == FindingKind.Unfinished && call.IsFalseGround));
            spent += examination.Spent;
            return passes;
        }

        bool IsRight(Query repaired)
        {
            var examination = new Examination(Suite, (HornQuery)repaired);
            var finding = examination.FirstDifference();
            failed.AddRange(finding is null ? [] : [finding.Case]);
            (searches, spent) = (searches + 1, spent + examination.Spent);
            return finding is null;
        }
    }

    private IEnumerable<Problem> ProblemsOf(bool isFatal) =>
        from fault in Suite.Faults
        where fault.IsFatal == isFatal
        let call = fault.Call is null ? "" : $"{new CallFeedback(Suite).Shown(fault.Call)}\n"
        let remedy = fault.Error?.Code switch
        {
            CallFaults.Unknown => "If it is an input relation, name it in the statement or under 'inputs'.",
            CallFaults.Unavailable => "",
            _ => "Mend it. If it is not meant for such calls, rule them out "
                + "with types in 'query', a 'precondition' or 'modes'.",
        }
        let error = fault.Error is null ? "" : $"{fault.Error}".TrimEnd() + "\n"
        select new Problem(Exercise.Solutions[0].Line(0), $"this solution {fault.Message}", call + error + remedy);

    /// <summary>Answers are run against the solution, so that must say what the given text does.</summary>
    private IEnumerable<Problem> Mistranslation()
    {
        var options = Exercise.Conditions.Options() with { FindsDirection = false };
        if (Exercise.Kind == ExerciseKind.Translate
            && InputException.Require(diagnostics =>
                ComparisonTable.Compare(Reader.Solution!, Reader.Standard!, options, new Budget(Limits), diagnostics))
                is { Kind: VerdictKind.Different } verdict)
        {
            string difference = string.Join("\n\n", Feedback.OfDifference(verdict).Take(1));
            yield return new Problem(
                Exercise.Solutions[0].Line(0), "this solution does not say what the given text does", difference);
        }
    }
}
