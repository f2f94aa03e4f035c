using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Checking.Datalog;

/// <summary>
/// Joins the body of a rule from left to right. The assignments so far are a symbolic relation with a column for each
/// variable. A variable is forgotten after its last use, so a long chain of atoms costs no more than its links.
/// </summary>
internal sealed class SymbolicRule
{
    private const int Unassigned = -1;
    private const int StepsPerAssignment = 20;

    private readonly Rule rule;
    private readonly SymbolicStructure structure;
    private readonly Universe universe;
    private readonly Dictionary<string, int> columnOf;
    private readonly int[] lastUse;

    /// <summary>The rule must be in reading order.</summary>
    public SymbolicRule(Rule rule, SymbolicStructure structure, Universe universe)
    {
        this.rule = rule;
        this.structure = structure;
        this.universe = universe;
        columnOf = rule.Terms().OfType<Variable>().Select(variable => variable.Name).Distinct().Index()
            .ToDictionary(pair => pair.Item, pair => pair.Index);
        lastUse = new int[columnOf.Count];
        foreach (var (position, literal) in rule.Body.Append(rule.Head).Index())
        {
            foreach (var variable in literal.FreeVariables())
            {
                lastUse[columnOf[variable.Name]] = position;
            }
        }
    }

    public RelationSymbol Head => rule.Head.Symbol;

    /// <summary>The instances of the head that follow. Negations and guards read the second set of facts.</summary>
    public SymbolicRelation Apply(
        Func<RelationSymbol, SymbolicRelation> facts, Func<RelationSymbol, SymbolicRelation> negated)
    {
        var assignments = structure.NewRelation(lastUse.Length);
        assignments.Add([.. lastUse.Select(_ => Unassigned)], structure.Algebra.True);
        foreach (var (position, literal) in rule.Body.Index())
        {
            var extended = structure.NewRelation(lastUse.Length);
            for (int row = 0; row < assignments.Count; row++)
            {
                structure.Budget.Spend(StepsPerAssignment);
                foreach (var (values, condition) in Satisfying(literal, [.. assignments.TupleAt(row)], facts, negated))
                {
                    extended.Add(Forgetting(values, position), assignments.ConditionAt(row) & condition);
                }
            }

            assignments = extended;
        }

        var heads = structure.NewRelation(Head.Arity);
        for (int row = 0; row < assignments.Count; row++)
        {
            heads.Add(Instance(rule.Head, [.. assignments.TupleAt(row)]), assignments.ConditionAt(row));
        }

        return heads;
    }

    private List<(int[] Values, Condition Condition)> Satisfying(
        Literal literal,
        int[] given,
        Func<RelationSymbol, SymbolicRelation> facts,
        Func<RelationSymbol, SymbolicRelation> negated)
    {
        switch (literal)
        {
            case Negation(var atom):
                return [(given, !structure.Algebra.Any(Matching(atom, given, negated).Select(way => way.Condition)))];
            case Universal(var bound, var guard, var consequent):
                var cases = Matching(guard, bound.Aggregate(given, (rest, v) => With(rest, v, Unassigned)), negated)
                    .Select(way => way.Condition.Implies(facts(consequent.Symbol)[Instance(consequent, way.Values)]));
                return [(given, structure.Algebra.All(cases))];
            case Comparison comparison:
                return Comparing(comparison, given) is { } values ? [(values, structure.Algebra.True)] : [];
            default:
                return Matching((Atom)literal, given, facts);
        }
    }

    private List<(int[] Values, Condition Condition)> Matching(
        Atom atom, int[] given, Func<RelationSymbol, SymbolicRelation> facts)
    {
        var relation = facts(atom.Symbol);
        int[] pattern = Instance(atom, given);
        if (!pattern.Contains(Unassigned))
        {
            return [(given, relation[pattern])];
        }

        structure.Budget.Spend(relation.Count);
        List<(int[], Condition)> ways = [];
        for (int row = 0; row < relation.Count; row++)
        {
            if (Fits(relation.TupleAt(row), pattern) && Match(atom, relation.TupleAt(row), given) is { } values)
            {
                ways.Add((values, relation.ConditionAt(row)));
            }
        }

        return ways;
    }

    private static bool Fits(ReadOnlySpan<int> tuple, int[] pattern)
    {
        int place = 0;
        while (place < pattern.Length && (pattern[place] == Unassigned || pattern[place] == tuple[place]))
        {
            place++;
        }

        return place == pattern.Length;
    }

    /// <summary>Null if a variable that occurs twice meets two elements.</summary>
    private int[]? Match(Atom atom, ReadOnlySpan<int> tuple, int[] given)
    {
        int[] values = [.. given];
        for (int place = 0; place < tuple.Length; place++)
        {
            if (atom.Arguments[place] is Variable(var name))
            {
                ref int value = ref values[columnOf[name]];
                if (value != Unassigned && value != tuple[place])
                {
                    return null;
                }

                value = tuple[place];
            }
        }

        return values;
    }

    private int[]? Comparing(Comparison comparison, int[] given) =>
        (ValueOf(comparison.Left, given), ValueOf(comparison.Right, given)) switch
        {
            (Unassigned, var right) => With(given, (Variable)comparison.Left, right),
            (var left, Unassigned) => With(given, (Variable)comparison.Right, left),
            var (left, right) => universe.Holds(comparison, left, right) ? given : null,
        };

    private int[] With(int[] given, Variable variable, int value)
    {
        int[] values = [.. given];
        values[columnOf[variable.Name]] = value;
        return values;
    }

    private int[] Forgetting(int[] values, int position)
    {
        for (int column = 0; column < values.Length; column++)
        {
            values[column] = lastUse[column] > position ? values[column] : Unassigned;
        }

        return values;
    }

    private int[] Instance(Atom atom, int[] values) => [.. atom.Arguments.Select(term => ValueOf(term, values))];

    private int ValueOf(Term term, int[] values) => term switch
    {
        Variable(var name) => values[columnOf[name]],
        Constant(var name) => structure.Domain.Find(name) ?? throw new ArgumentException($"{name} is no element."),
        _ => Unassigned,
    };
}
