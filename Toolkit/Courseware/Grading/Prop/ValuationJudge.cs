using Kleene.Checking.Prop;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;
using Kleene.Prop;

namespace Kleene.Courseware.Grading.Prop;

/// <summary>
/// Grades a valuation that is to satisfy or to separate some formulas. It may leave a variable out, if either value
/// would do.
/// </summary>
internal sealed class ValuationJudge : Judge
{
    private const int LongestQuoted = 120;

    private readonly Formula[] given;
    private readonly Formula[] assumed;
    private readonly IReadOnlyList<string> variables;

    public ValuationJudge(Exercise exercise)
        : base(exercise)
    {
        given = PropJudges.FormulasOf(exercise.TextsOfInstance, Limits);
        assumed = PropJudges.FormulasOf(exercise.Conditions.Constraints, Limits);
        var offered = Vocabulary.Of(exercise).Relations.Select(symbol => symbol.Name);
        variables = VariableNames.InOrder(Formula.All([.. given, .. assumed]).Variables().Concat(offered));
    }

    /// <summary>What the valuation must make true.</summary>
    private Formula[] Demands => Exercise.Kind == ExerciseKind.Separate
        ? [.. assumed, !new Iff(given[0], given[1])]
        : [.. assumed, .. given.Zip(Exercise.Given, (formula, text) => text.Holds ? formula : !formula)];

    public override Grade Grade(SourceText answer)
    {
        var diagnostics = new DiagnosticBag();
        if (Read(answer, diagnostics) is not { } said || !HasForm(said, answer, diagnostics))
        {
            return Invalid(diagnostics);
        }

        if (Exercise.IsHandout)
        {
            return Withheld();
        }

        var budget = new Budget(Limits);
        var literals = said.Values.Select(one => one.Value ? new Variable(one.Variable) : !new Variable(one.Variable));
        if (ModelSearch.Find(Formula.All([.. literals, !Formula.All(Demands)]), budget).Model is not { } whole)
        {
            return Correct("decided by evaluation under your valuation.");
        }

        var added = new Valuation(whole.Values.Where(one => !said.Assigns(one.Variable)));
        string lacking = added.Variables is []
            ? ""
            : $"Your valuation leaves out {string.Join(", ", added.Variables)}. This is what happens with {added}.";
        var faults = FaultsAt(whole, budget).ToList();
        var further = faults.Skip(1).Select(one => $"Also, {one.Headline}\n{one.Details}");
        return Wrong(faults[0].Headline, Foreseen(answer), [lacking, faults[0].Details, .. further]);
    }

    public override bool SameMeaning(SourceText one, SourceText other) =>
        Read(one) is { } first && Read(other) is { } second && first.Values.SequenceEqual(second.Values);

    protected override IEnumerable<Edit> Mutations(TokenizedText solution) =>
        from word in solution.All
        let value = ValuationReader.ValueOf(word.Text)
        where value is not null
        select new Edit("a wrong value", word.Span, Valuation.Word(value == false));

    private static string Quoted(Formula formula) => $"'{SafeText.Shorten($"{formula}", LongestQuoted)}'";

    private Valuation? Read(SourceText text) => Read(text, new DiagnosticBag());

    private Valuation? Read(SourceText text, DiagnosticBag diagnostics) =>
        ValuationReader.Read(text, variables, new DiagnosticBag())
        ?? ValuationReader.Read(ValuationWords.WithoutRemarks(text, variables), variables, diagnostics);

    private bool HasForm(Valuation said, SourceText answer, DiagnosticBag diagnostics)
    {
        if (Exercise is { Kind: ExerciseKind.Repair, WrittenStarter: { } text, Form.MostChanges: { } most }
            && Read(text) is { } starter
            && said.Values.Count(one => one.Value != starter[one.Variable]) is var changes
            && changes > most)
        {
            diagnostics.OverLimit(answer, Plural.Of(changes, "changed value"), most);
        }

        return !diagnostics.HasErrors;
    }

    private IEnumerable<(string Headline, string Details)> FaultsAt(Valuation whole, Budget budget)
    {
        foreach (var assumption in assumed.Where(one => !Holds(one)))
        {
            yield return ($"your valuation breaks the assumption {Quoted(assumption)}.", Why("Why", assumption));
        }

        if (Exercise.Kind != ExerciseKind.Separate)
        {
            foreach (var formula in given.Where((one, place) => Holds(one) != Exercise.Given[place].Holds))
            {
                var (does, should) = (Valuation.Word(Holds(formula)), Valuation.Word(!Holds(formula)));
                yield return (
                    $"{Quoted(formula)} is {does} under your valuation, and should be {should}.", Why("Why", formula));
            }
        }
        else if (Holds(given[0]) == Holds(given[1]))
        {
            yield return (
                $"both formulas are {Valuation.Word(Holds(given[0]))} under your valuation.",
                $"{Why("Why the first is", given[0])}\n\n{Why("Why the second is", given[1])}");
        }

        bool Holds(Formula formula) => ReferenceSemantics.Holds(formula, whole, budget);

        string Why(string heading, Formula formula) =>
            Feedback.OfReason(heading, PropExplainer.Explain(formula, whole, budget));
    }
}
