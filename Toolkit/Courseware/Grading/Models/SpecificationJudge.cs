using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Formats.Diagrams;
using Kleene.Languages;
using Kleene.ModelChecking;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading.Models;

/// <summary>
/// Grades a formula about an SMV model. Any true formula holds in the model itself, so the answer is compared with the
/// solution in all systems that have the model's variables.
/// </summary>
internal sealed class SpecificationJudge(Exercise exercise) : Judge(exercise)
{
    private const int MostStatesShown = 20;

    private static readonly SourceText[] Constants = [new("constant", "TRUE"), new("constant", "FALSE")];

    /// <exception cref="InputException">The model or the solution has a mistake.</exception>
    public void CheckQuestion(DiagnosticBag diagnostics)
    {
        if (!Exercise.Language.Formalism.SpeaksOfStates)
        {
            diagnostics.CannotAsk(Exercise.Data!, "a specification is a temporal formula", "Write 'language: ctl'.");
            return;
        }

        InputException.Require(bag => SmvTexts.Read(Exercise.Data!, Constants, Exercise.Language, new(Limits), bag));
        InputException.Require(bag => Read(Exercise.Solutions is [var first, ..] ? first : Constants[0], bag));
    }

    public override IEnumerable<Problem> Faults() => IsConstant(Exercise.Solutions[0])
        ? [new Problem(Exercise.Solutions[0].Line(0), "this solution is true, or false, whatever the system does")]
        : [];

    public override Grade Grade(SourceText answer)
    {
        var diagnostics = new DiagnosticBag();
        Exercise.Form.CheckForbidden(Grader.WordsOf(Exercise, answer), Exercise.Language, diagnostics);
        if (Read(answer, diagnostics) is not { } own || diagnostics.HasErrors)
        {
            return Invalid(diagnostics);
        }

        if (Exercise.IsHandout)
        {
            return Withheld();
        }

        if (own.Specifications.Any(one => one.Formula.Propositions().Any(own.Model.StepPropositions.ContainsKey)))
        {
            return Undecided("Kleene cannot compare a formula with 'next' or 'running'. A teacher must look at it.");
        }

        var (pair, verdict) = Compare(answer, Exercise.Solutions[0]);
        return verdict.Kind switch
        {
            VerdictKind.Different when Exercise.Solutions.Skip(1).Any(other => SameMeaning(answer, other)) =>
                Undecided("the exercise has two solutions that differ. A teacher must look at it."),
            VerdictKind.Different => Explain(answer, pair, verdict),
            VerdictKind.Equivalent => Correct($"{verdict.Method}, for all systems with these variables."),
            VerdictKind.Agree when verdict.Bound >= 3 => Correct(Feedback.OfPass(verdict)),
            _ => Undecided(Feedback.OfDoubt(verdict)),
        };
    }

    public override bool SameMeaning(SourceText one, SourceText other) =>
        Attempt.Of(() => Compare(one, other).Verdict.Kind is VerdictKind.Equivalent or VerdictKind.Agree);

    protected override IEnumerable<Edit> Mutations(TokenizedText solution) => solution.All
        .Where(word => word.Text is "&" or "|" or "!" or "->" or "F" or "G" or "A" or "E")
        .Select(word => new Edit("a wrong operator", word.Span, word.Text switch
        {
            "&" => "|",
            "|" or "->" => "&",
            "F" => "G",
            "G" => "F",
            "A" => "E",
            "E" => "A",
            _ => "",
        }));

    private bool IsConstant(SourceText formula) => Constants.Any(constant => SameMeaning(formula, constant));

    /// <summary>Several formulas mean their conjunction, and an invariant that it always holds.</summary>
    private Formula Joined(IEnumerable<Specification> specifications) => specifications
        .Select(one => one.Kind != SpecificationKind.Invariant ? one.Formula
            : Exercise.Language.Name == TemporalFragments.Ltl ? new UnaryTemporal(UnaryTense.Globally, one.Formula)
            : new PathQuantification(Quantifier.Every, new UnaryTemporal(UnaryTense.Globally, one.Formula)))
        .Aggregate((left, right) => left & right);

    private VerificationTask? Read(SourceText text, DiagnosticBag diagnostics)
    {
        var task = SmvTexts.ReadValuations(Exercise.Data!, [text], Exercise.Language, new Budget(Limits), diagnostics);
        if (task is not null
            && Exercise.Language.MembershipOf(new TemporalQuery(Exercise.Language, Joined(task.Specifications)))
                is { Obstacle: { } obstacle })
        {
            diagnostics.OutsideLanguage(Exercise.Language, obstacle);
            return null;
        }

        return task;
    }

    private (FormulaPair Pair, EquivalenceVerdict Verdict) Compare(SourceText one, SourceText other)
    {
        var budget = new Budget(Limits);
        var task = InputException.Require(bag =>
            SmvTexts.ReadValuations(Exercise.Data!, [one, other], Exercise.Language, budget, bag));
        int count = task.Specifications.Count(formula => formula.Span.Source == one) / (one == other ? 2 : 1);
        var pair = new FormulaPair(
            task.Model,
            Joined(task.Specifications.Take(count)),
            Joined(task.Specifications.Skip(count)),
            Exercise.Language);
        var options = new ComparisonOptions { Limits = Limits, Bound = Exercise.Conditions.Bound };
        return (pair, InputException.Require(bag => ComparisonTable.Compare(pair.First, pair.Second, options, budget, bag)));
    }

    private Grade Explain(SourceText answer, FormulaPair pair, EquivalenceVerdict verdict)
    {
        var example = verdict.Counterexample!;
        var structure = example.Structure!;
        var steps = KripkeStructures.From(structure).Transitions;
        string[][] values = pair.ValuesIn(structure);
        var lines = values.Select((state, at) => $"{structure.Domain[at]}: {string.Join(", ", state)}  -> "
            + string.Join(", ", steps.Successors(at).ToArray().Select(next => structure.Domain[next])));
        string shown = $"Counterexample, a system with {Plural.Of(structure.Size, "state")}:\n"
            + $"{Feedback.Indented(lines, MostStatesShown)}\n"
            + $"Your formula {(example.FirstSaysMore ? "holds" : "fails")} at {example.At[0]}, and should "
            + (example.FirstSaysMore ? "not." : "hold.");
        bool isOneSided = verdict.Direction != Strength.Neither && verdict.IsDirectionDecided && !IsConstant(answer)
            && !(Exercise.WrittenStarter is { } starter && SameMeaning(answer, starter));
        var credit = isOneSided ? (Exercise.Credit.OneSided, "it errs in one direction only") : default;
        var nodes = values.Select((state, at) =>
            new DiagramNode([structure.Domain[at], .. state]) { IsEmphasised = structure.Domain[at] == example.At[0] });
        return Wrong(Feedback.Headline(verdict), Foreseen(answer), [shown], credit) with
        {
            Diagram = structure.Size > MostStatesShown ? null
                : new Diagram([.. nodes], [.. steps.Edges().Select(edge => new DiagramEdge(edge.From, edge.To))])
                {
                    Caption = [$"Counterexample at {example.At[0]}"],
                },
        };
    }
}
