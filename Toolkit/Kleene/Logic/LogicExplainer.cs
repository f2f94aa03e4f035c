using System.Collections.Immutable;
using Kleene.Core;
using Kleene.Logic.Engines;

namespace Kleene.Logic;

/// <summary>
/// Says why a sentence is true or false by walking through its quantifiers. A witness or a counterexample settles a
/// quantifier; where there is none, the first few candidates are shown to fail. Fixpoints are traced through their
/// stages.
/// </summary>
internal sealed class LogicExplainer(Interpretation world, Budget budget)
{
    private const int MostCases = 3;
    private const int MostReasons = 400;
    private const int StatementLength = 100;

    private readonly GuidedSearch search = new(world, budget);
    private readonly FreeNames free = new();
    private readonly Memo<Run> runs = new(new FreeNames());
    private int reasonCount;

    public Explanation Explain(Formula sentence) => new(
        search.Holds(sentence, Assignment.Empty),
        Why(sentence, new Place(Assignment.Empty, ImmutableDictionary<string, Run>.Empty)));

    private Reason Why(Formula formula, Place place)
    {
        bool holds = search.Holds(formula, place.Values);
        var (note, premises) = ++reasonCount > MostReasons && formula is not (Atom or Equality or Truth)
            ? new Support("the explanation is cut short here", [])
            : SupportOf(new Signed(formula, holds), place);
        return new Reason($"{Show(formula, place.Values)} is {(holds ? "true" : "false")}", note, default, premises);
    }

    private Support SupportOf(Signed known, Place place) => known.Formula switch
    {
        Atom { IsDomain: true } => new Support("domain holds of every element", []),
        Atom => new Support(FunctionValues(known.Formula, place.Values) + (known.Sign ? "a fact" : "no such fact"), []),
        Equality or Not(Equality) => new Support(FunctionValues(known.Formula, place.Values).TrimEnd(';', ' '), []),
        Compound(Connective.Iff, var left, var right) =>
            new Support(known.Sign ? "the sides agree" : "the sides differ", [Why(left, place), Why(right, place)]),
        Not or Compound => new Support("", Deciding(known, place)),
        Quantification quantification => known.IsExistential
            ? Settled(quantification.Merged(), place)
            : Unsettled(quantification.Merged(), place),
        Fixpoint fixpoint => Member(RunOf(fixpoint, place), fixpoint.Definitions[0].Relation, known, place.Values),
        FixpointAtom(var relation, _) => Member(place.Runs[relation], relation, known, place.Values),
        _ => new Support("", []),
    };

    /// <summary>All parts of a conjunction that holds, or the first part of a disjunction that does.</summary>
    private List<Reason> Deciding(Signed known, Place place) => known.Disjuncts() is [_, _, ..] ways
        ? [.. ways.Where(way => IsMet(way, place.Values)).Take(1).Select(way => Why(way.Formula, place))]
        : [.. known.Conjuncts().Select(part => Why(part.Formula, place))];

    private bool IsMet(Signed goal, Assignment assignment) => search.Holds(goal.Formula, assignment) == goal.Sign;

    private Support Settled(Quantification block, Place place)
    {
        var goals = Signed.SoughtBy(block).Conjuncts();
        var found = search.Solutions([.. block.Variables.Names()], goals, place.Values).First();
        string kind = block.Quantifier == Quantifier.Exists ? "witness" : "counterexample";
        return new Support(
            $"{kind}: {Show(block.Variables, found)}",
            [.. goals.Select(goal => Why(goal.Formula, place with { Values = found }))]);
    }

    /// <summary>The leading atoms say which cases matter, as <c>dog(x)</c> does in "every dog barks".</summary>
    private Support Unsettled(Quantification block, Place place)
    {
        var goals = Signed.SoughtBy(block).Conjuncts();
        var range = goals.SkipLast(1).TakeWhile(goal => goal is (Atom or Equality, true) or (Equality, false)).ToList();
        string variables = Notation.List(block.Variables);
        string condition = Show(
            Formulas.All(range.Select(goal => goal.AsFormula())), place.Values.Without(block.Variables.Names()));
        if (goals is [(Atom only, true)])
        {
            return new Support($"no fact matches {Show(only, place.Values.Without(block.Variables.Names()))}", []);
        }

        var cases = search.Solutions([.. block.Variables.Names()], range, place.Values).Take(MostCases + 1).ToList();
        if (cases.Count == 0)
        {
            return new Support(
                range.Count == 0 ? "the domain is empty" : $"there is no {variables} with {condition}", []);
        }

        string verdict = block.Quantifier == Quantifier.Forall ? "it holds for" : "it fails for";
        string shown = cases.Count > MostCases ? $"; here are the first {MostCases}" : "";
        return new Support(
            $"{verdict} each {variables}{(range.Count == 0 ? "" : $" with {condition}")}{shown}",
            [.. cases.Take(MostCases).Select(Case)]);

        Reason Case(Assignment values)
        {
            var reason = Why(goals.First(goal => !IsMet(goal, values)).Formula, place with { Values = values });
            return reason with { Statement = $"{Show(block.Variables, values)}: {reason.Statement}" };
        }
    }

    private Run RunOf(Fixpoint fixpoint, Place place) =>
        runs.Get(fixpoint, place.Values, () => new Run(fixpoint, [.. search.Stages(fixpoint, place.Values)], place));

    /// <summary>
    /// A tuple that enters or leaves does so because of the stage before, so that regress ends. One that never moves is
    /// kept where it is by the last stage, and there the reasons may go round in a circle.
    /// </summary>
    private Support Member(Run run, string relation, Signed known, Assignment assignment)
    {
        var (fixpoint, stages, outside) = run;
        int index = fixpoint.Definitions.ToList().FindIndex(definition => definition.Relation == relation);
        var (_, variables, body) = fixpoint.Definitions[index];
        int[] tuple = world.Values(known.Formula.Arguments(), assignment);
        bool isLeast = fixpoint.Extremum == Extremum.Least;
        int moves = stages.FindIndex(stage => stage[index].Contains(tuple) == isLeast);
        string note = (isLeast, moves >= 0) switch
        {
            (true, true) => $"enters {relation} at stage {moves}",
            (true, false) => $"never enters {relation}",
            (false, true) => $"leaves {relation} at stage {moves}",
            (false, false) => $"never leaves {relation}",
        };

        // The walk may be looking at an early stage, before the tuple moves.
        if (moves >= 0 && known.Sign != isLeast)
        {
            return new Support($"{note}, which is still to come", []);
        }

        if (!run.Explained.Add($"{relation} {string.Join(' ', tuple)}"))
        {
            return new Support($"{note}; see above", []);
        }

        var values = outside.Values.With(fixpoint.Definitions, moves >= 0 ? stages[moves - 1] : stages[^1]);
        var inside = outside.Runs.SetItems(fixpoint.Definitions.Select(d => KeyValuePair.Create(d.Relation, run)));
        return new Support(note, [Why(body, new Place(values.With(variables.Names(), tuple), inside))]);
    }

    private string FunctionValues(Formula formula, Assignment assignment) => string.Concat(formula.Terms()
        .OfType<Application>()
        .Distinct()
        .Select(use => $"{Show(new Equality(use, ElementOf(world.Value(use, assignment))), assignment)}; "));

    private string Show(Formula formula, Assignment assignment)
    {
        var values = free.Variables(formula).Where(assignment.Has).ToDictionary(v => v, v => ElementOf(assignment[v]));
        return FormulaPrinter.Excerpt(formula.Instantiate(values), StatementLength);
    }

    private string Show(ValueList<Variable> variables, Assignment assignment) =>
        string.Join(", ", variables.Select(v => FormulaPrinter.Print(new Equality(v, ElementOf(assignment[v.Name])))));

    private Constant ElementOf(int element) => new(world.Structure.Domain[element]);

    private sealed record Support(string Note, IReadOnlyList<Reason> Premises);

    /// <summary>Where the walk stands: the values in force, and the fixpoints that it is inside.</summary>
    private sealed record Place(Assignment Values, ImmutableDictionary<string, Run> Runs);

    private sealed record Run(Fixpoint Fixpoint, List<Relation[]> Stages, Place Outside)
    {
        public HashSet<string> Explained { get; } = [];
    }
}
