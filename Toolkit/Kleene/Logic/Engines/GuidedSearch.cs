using Kleene.Core;

namespace Kleene.Logic.Engines;

/// <summary>
/// Evaluates formulas by looking for witnesses and counterexamples among the facts. To refute
/// <c>forall x, y (e(x,y) -> p(y))</c> it walks through <c>e</c>, and not through all pairs. A variable runs over the
/// whole domain only if nothing positive is said about it.
/// </summary>
internal sealed partial class GuidedSearch
{
    private const int StepsPerFormula = 10;

    private readonly Interpretation world;
    private readonly Budget budget;
    private readonly FreeNames free = new();
    private readonly Memo<bool> truths;
    private readonly Memo<Relation> limits;
    private readonly Dictionary<Formula, Block> blocks = new(ReferenceEqualityComparer.Instance);

    public GuidedSearch(Interpretation world, Budget budget)
    {
        this.world = world;
        this.budget = budget;
        truths = new Memo<bool>(free);
        limits = new Memo<Relation>(free);
    }

    public Relation Answer(OpenFormula formula) => Satisfying(formula.Columns, formula.Body, Assignment.Empty);

    public bool Holds(Formula formula, Assignment assignment)
    {
        budget.Spend(StepsPerFormula * assignment.LookupSteps);
        return formula switch
        {
            Truth(var value) => value,
            Atom atom => world.Holds(atom, assignment),
            Equality(var left, var right) => world.Value(left, assignment) == world.Value(right, assignment),
            Not(var operand) => !Holds(operand, assignment),
            Compound(var connective, var left, var right) => (connective, Holds(left, assignment)) switch
            {
                (Connective.And, false) => false,
                (Connective.Or, true) or (Connective.Implies, false) => true,
                (Connective.Iff, false) => !Holds(right, assignment),
                _ => Holds(right, assignment),
            },
            Quantification quantification =>
                IsSettled(quantification, assignment) == (quantification.Quantifier == Quantifier.Exists),
            _ => RelationOf(formula, assignment).Contains(world.Values(formula.Arguments(), assignment)),
        };
    }

    /// <summary>The ways to give some variables values, anew, so that all the goals are met.</summary>
    public IEnumerable<Assignment> Solutions(string[] variables, List<Signed> goals, Assignment assignment) =>
        Solve(variables, goals, assignment.Without(variables));

    /// <summary>The values of a fixpoint's relations, from the start until they rest.</summary>
    public IEnumerable<Relation[]> Stages(Fixpoint fixpoint, Assignment assignment)
    {
        var start = new Truth(fixpoint.Extremum == Extremum.Greatest);
        Relation[] stage;
        Relation[] next = [.. fixpoint.Definitions.Select(d => Satisfying(d.Variables, start, assignment))];
        do
        {
            yield return stage = next;
            var inside = assignment.With(fixpoint.Definitions, stage);
            next = [.. fixpoint.Definitions.Select(d => Satisfying(d.Variables, d.Body, inside))];
        }
        while (next.Sum(relation => relation.Count) != stage.Sum(relation => relation.Count));
    }

    private Relation Satisfying(ValueList<Variable> variables, Formula body, Assignment assignment)
    {
        string[] names = [.. variables.Names()];
        var solutions = Solutions(names, new Signed(body, true).Conjuncts(), assignment);
        return Relations.Collect(names.Length, solutions.Select(solution => solution.ValuesOf(names)), budget);
    }

    /// <summary>Whether there is a witness, or for a universal quantifier a counterexample.</summary>
    private bool IsSettled(Quantification quantification, Assignment assignment) =>
        truths.Get(quantification, assignment, () =>
            BlockOf(quantification) is var (variables, goals) && Solutions(variables, goals, assignment).Any());

    private Relation RelationOf(Formula formula, Assignment assignment) => formula switch
    {
        Atom atom => world.Structure.RelationOrEmpty(atom.Predicate, atom.Arguments.Count),
        FixpointAtom atom => assignment.Relations[atom.Relation],
        _ => limits.Get(formula, assignment, () => Stages((Fixpoint)formula, assignment).Last()[0]),
    };

    private Block BlockOf(Quantification quantification)
    {
        if (!blocks.TryGetValue(quantification, out var block))
        {
            var merged = quantification.Merged();
            blocks[quantification] = block = new Block(
                [.. merged.Variables.Names()], Signed.SoughtBy(merged).Conjuncts());
        }

        return block;
    }

    /// <summary>Quantifiers of one kind in a row, and what their witness or counterexample must do.</summary>
    private sealed record Block(string[] Variables, List<Signed> Goals);
}
