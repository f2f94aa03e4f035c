using System.Collections.Immutable;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Logic;

/// <summary>
/// Tarski's definition again, with sets of structures for truth values: a formula yields the condition on the input
/// facts under which it holds. The answer means something only where the tables of the functions are functions.
/// </summary>
internal sealed class SymbolicLogic(SymbolicStructure structure)
{
    private const int StepsPerFormula = 15;

    private readonly BooleanAlgebra algebra = structure.Algebra;
    private readonly Memo<Condition> truths = new(new FreeNames());
    private readonly Memo<SymbolicRelation> limits = new(new FreeNames());

    // The current stage of each relation that an enclosing fixpoint defines.
    private ImmutableDictionary<string, SymbolicRelation> stages = ImmutableDictionary<string, SymbolicRelation>.Empty;

    public SymbolicRelation Answer(OpenFormula formula) => Satisfying(formula.Columns, formula.Body, Assignment.Empty);

    public Condition Holds(Formula formula, Assignment assignment)
    {
        structure.Budget.Spend(StepsPerFormula * assignment.LookupSteps);
        return formula switch
        {
            Truth(var value) => algebra.Constant(value),
            Atom atom => Contains(structure[atom.Symbol], formula, assignment),
            Equality(var left, var right) => AreEqual(left, right, assignment),
            Not(var operand) => !Holds(operand, assignment),
            Compound(var connective, var left, var right) => (connective, Holds(left, assignment)) switch
            {
                (Connective.And, var first) => first.IsFalse ? first : first & Holds(right, assignment),
                (Connective.Or, var first) => first.IsTrue ? first : first | Holds(right, assignment),
                (Connective.Implies, var first) => first.IsFalse ? !first : first.Implies(Holds(right, assignment)),
                (_, var first) => first.Iff(Holds(right, assignment)),
            },
            Quantification quantification => truths.Get(
                formula, assignment, StageOf, () => Quantified(quantification, assignment)),
            FixpointAtom(var relation, _) => Contains(stages[relation], formula, assignment),
            _ => Contains(
                limits.Get(formula, assignment, StageOf, () => Limit((Fixpoint)formula, assignment)),
                formula,
                assignment),
        };
    }

    private SymbolicRelation StageOf(string relation) => stages[relation];

    private Condition AreEqual(Term left, Term right, Assignment assignment) => (left, right) switch
    {
        (Application one, Application other) => algebra.SameChoice(Values(one, assignment), Values(other, assignment)),
        (Application one, _) => Values(one, assignment)[ElementOf(right, assignment)],
        (_, Application other) => Values(other, assignment)[ElementOf(left, assignment)],
        _ => algebra.Constant(ElementOf(left, assignment) == ElementOf(right, assignment)),
    };

    private Condition Quantified(Quantification quantification, Assignment assignment)
    {
        var (quantifier, variables, body) = quantification;
        string[] names = [.. variables.Names()];
        var cases = Tuples.Over(structure.Size, names.Length)
            .Select(tuple => Holds(body, assignment.With(names, tuple)));
        return quantifier == Quantifier.Exists ? algebra.Any(cases) : algebra.All(cases);
    }

    /// <summary>
    /// The stages run in all structures at once, until they are seen to rest in every one. They must do so after as
    /// many stages as there are tuples.
    /// </summary>
    private SymbolicRelation Limit(Fixpoint fixpoint, Assignment assignment)
    {
        var outside = stages;
        var definitions = fixpoint.Definitions;
        var start = new Truth(fixpoint.Extremum == Extremum.Greatest);
        double stagesLeft = definitions.Sum(definition => Math.Pow(structure.Size, definition.Variables.Count));
        SymbolicRelation[] stage;
        SymbolicRelation[] next = [.. definitions.Select(d => Satisfying(d.Variables, start, assignment))];
        do
        {
            stage = next;
            stages = outside.SetItems(definitions.Zip(stage, (d, value) => KeyValuePair.Create(d.Relation, value)));
            next = [.. definitions.Select(d => Satisfying(d.Variables, d.Body, assignment))];
        }
        while (--stagesLeft > 0 && !stage.Zip(next, AreSame).All(isSame => isSame));
        stages = outside;
        return next[0];
    }

    private static bool AreSame(SymbolicRelation one, SymbolicRelation other) => one.Count == other.Count
        && Enumerable.Range(0, one.Count).All(row => one.ConditionAt(row) == other[one.TupleAt(row)]);

    private SymbolicRelation Satisfying(ValueList<Variable> variables, Formula body, Assignment assignment)
    {
        var relation = structure.NewRelation(variables.Count);
        foreach (int[] tuple in Tuples.Over(structure.Size, variables.Count))
        {
            relation.Add(tuple, Holds(body, assignment.With(variables.Names(), tuple)));
        }

        return relation;
    }

    private Condition Contains(SymbolicRelation relation, Formula use, Assignment assignment) =>
        PlainValues(use.Arguments(), assignment) is { } tuple
            ? relation[tuple]
            : algebra.Any(Values(use.Arguments(), assignment).Select(way => way.When & relation[way.Tuple]));

    /// <summary>Each tuple that some terms may denote, with the condition under which they do.</summary>
    public List<(int[] Tuple, Condition When)> Values(ValueList<Term> terms, Assignment assignment)
    {
        if (PlainValues(terms, assignment) is { } tuple)
        {
            return [(tuple, algebra.True)];
        }

        List<(int[] Tuple, Condition When)> ways = [([], algebra.True)];
        foreach (var term in terms)
        {
            List<(int Element, Condition When)> values = term is Application application
                ? [.. Values(application, assignment).Index().Where(value => !value.Item.IsFalse)]
                : [(ElementOf(term, assignment), algebra.True)];
            structure.Budget.Spend((long)StepsPerFormula * ways.Count * values.Count);
            ways =
            [
                .. from way in ways
                from value in values
                select ((int[])[.. way.Tuple, value.Element], way.When & value.When),
            ];
        }

        return ways;
    }

    /// <summary>Terms without functions denote the same tuple in every structure. Null for other terms.</summary>
    private int[]? PlainValues(ValueList<Term> terms, Assignment assignment)
    {
        int[] tuple = new int[terms.Count];
        for (int place = 0; place < tuple.Length; place++)
        {
            if (terms[place] is Application)
            {
                return null;
            }

            tuple[place] = ElementOf(terms[place], assignment);
        }

        structure.Budget.Spend(StepsPerFormula * tuple.Length);
        return tuple;
    }

    private int ElementOf(Term term, Assignment assignment) =>
        term is Variable(var name) ? assignment[name] : structure.Domain.Find(((Constant)term).Name)!.Value;

    /// <summary>For each element, the condition under which it is the term's value.</summary>
    private Condition[] Values(Application term, Assignment assignment)
    {
        var table = structure[term.Table];
        var arguments = Values(term.Arguments, assignment);
        structure.Budget.Spend((long)StepsPerFormula * arguments.Count * structure.Size);
        return
        [
            .. from value in structure.Elements
            select algebra.Any(arguments.Select(way => way.When & table[[.. way.Tuple, value]])),
        ];
    }
}
