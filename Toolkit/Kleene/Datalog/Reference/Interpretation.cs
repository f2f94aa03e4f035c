using Kleene.Core;

namespace Kleene.Datalog.Reference;

/// <summary>The facts that the reference semantics has so far, and what terms and atoms mean over them.</summary>
internal class Interpretation(Func<RelationSymbol, Relation> initialFacts, Universe universe, Budget budget)
{
    // Plain code is slow, so its work counts for more: the default budget is to end a runaway within half a minute.
    private const int StepsPerTuple = 4;
    private const int StepsPerLiteral = 20;
    private const int StepsPerNewFact = 60;

    private readonly Dictionary<RelationSymbol, TupleSet> relations = [];

    /// <summary>How many facts have been added to the initial ones.</summary>
    public int Derived { get; private set; }

    public TupleSet this[RelationSymbol symbol] =>
        relations.GetValueOrDefault(symbol) ?? (relations[symbol] = new TupleSet(initialFacts(symbol)));

    /// <summary>Makes an instance of an atom true, unless one of its terms has no value.</summary>
    public void Add(Atom atom, Assignment assignment)
    {
        budget.Spend(StepsPerLiteral + (StepsPerTuple * atom.Arguments.Count));
        if (TupleOf(atom, assignment) is not { } tuple || !this[atom.Symbol].Add(tuple))
        {
            return;
        }

        budget.Spend(StepsPerNewFact);
        if (++Derived > budget.Limits.Facts)
        {
            throw EvaluationErrors.TooManyFacts(atom, budget.Limits.Facts);
        }
    }

    /// <summary>One extension of the assignment for each fact that the atom matches.</summary>
    public IEnumerable<Assignment> Matching(Atom atom, Assignment given)
    {
        budget.Spend(StepsPerLiteral);
        var relation = this[atom.Symbol];
        if (TupleOf(atom, given) is { } tuple)
        {
            return relation.Contains(tuple) ? [given] : [];
        }

        return RowsToTry(atom, given).Select(row => Match(atom, relation[row], given)).OfType<Assignment>();
    }

    /// <summary>Whether each argument whose variables are assigned has a value.</summary>
    public bool HasValues(Atom atom, Assignment given) => atom.Arguments.OfType<Operation>().All(operation =>
        ValueOf(operation, given) is not null || operation.Variables().Any(variable => given[variable] is null));

    /// <summary>The assignment if the comparison holds; an equation may extend it by one variable.</summary>
    public IEnumerable<Assignment> Comparing(Comparison comparison, Assignment given)
    {
        budget.Spend(StepsPerLiteral);
        if (comparison is { Left: Variable ranging, Range: { } range })
        {
            return Ranging(ranging, range, given);
        }

        var result = (ValueOf(comparison.Left, given), ValueOf(comparison.Right, given)) switch
        {
            ({ } left, { } right) => universe.Holds(comparison, left, right) ? given : null,
            (null, { } right) when comparison.Left is Variable variable => given.With(variable, right),
            ({ } left, null) when comparison.Right is Variable variable => given.With(variable, left),
            _ => null,
        };
        return result is null ? [] : [result];
    }

    /// <summary>The value of an aggregate whose body can be satisfied in these ways.</summary>
    public int? Combine(Aggregate aggregate, IEnumerable<Assignment> ways)
    {
        if (aggregate.Key is { } key)
        {
            ways = ways.DistinctBy(way => new ValueList<int?>([.. key.Select(variable => way[variable])]));
        }

        if (aggregate is not { Value: { } term, Aggregator: not Aggregator.Count })
        {
            return universe.ElementOf(ways.LongCount());
        }

        var values = ways.Select(way => ValueOf(term, way));
        if (aggregate is { IsOfFloats: true, Aggregator: Aggregator.Sum or Aggregator.Mean })
        {
            return universe.TotalOfFloats(aggregate.Aggregator, values);
        }

        if (aggregate.Aggregator == Aggregator.Sum)
        {
            var total = values.Aggregate((Int128?)0, (sum, value) => sum + universe.AsSummand(IntegerOf(value)));
            return ElementOf(universe.Total(term, total));
        }

        int?[] distinct = [.. values.Distinct()];
        var ascending = distinct.OfType<int>().Order(Comparer<int>.Create(universe.Compare));
        return distinct.Length == 0 ? universe.ExtremeOfNothing(aggregate.Aggregator)
            : distinct.Contains(null) ? null
            : aggregate.Aggregator == Aggregator.Min ? ascending.First() : ascending.Last();
    }

    /// <summary>Null unless every argument has a value.</summary>
    public int[]? TupleOf(Atom atom, Assignment assignment)
    {
        int[] tuple = new int[atom.Arguments.Count];
        for (int column = 0; column < tuple.Length; column++)
        {
            if (ValueOf(atom.Arguments[column], assignment) is not { } element)
            {
                return null;
            }

            tuple[column] = element;
        }

        return tuple;
    }

    /// <summary>Null for a wildcard, an unassigned variable, and arithmetic without a value.</summary>
    public int? ValueOf(Term term, Assignment assignment) => term switch
    {
        Variable variable => assignment[variable],
        Constant constant => universe.ElementOf(constant),
        Operation operation => Calculate(operation, assignment),
        _ => null,
    };

    protected virtual IEnumerable<int> RowsToTry(Atom atom, Assignment given) =>
        Enumerable.Range(0, this[atom.Symbol].Count);

    private Assignment? Match(Atom atom, ReadOnlySpan<int> tuple, Assignment? assignment)
    {
        budget.Spend(StepsPerTuple + tuple.Length);
        for (int column = 0; column < tuple.Length && assignment is not null; column++)
        {
            if (atom.Arguments[column] is Variable variable)
            {
                assignment = assignment.With(variable, tuple[column]);
            }
        }

        for (int column = 0; column < tuple.Length && assignment is not null; column++)
        {
            var term = atom.Arguments[column];
            if (term is Constant or Operation && ValueOf(term, assignment) != tuple[column])
            {
                return null;
            }
        }

        return assignment;
    }

    private IEnumerable<Assignment> Ranging(Variable variable, Operation range, Assignment given)
    {
        var values = universe.ValuesOf(range, term => IntegerOf(ValueOf(term, given)));
        for (long place = 0; place < values.Count; place++)
        {
            budget.Spend(StepsPerLiteral);
            if (given.With(variable, universe.ElementOf(values[place])) is { } extended)
            {
                yield return extended;
            }
        }
    }

    private int? Calculate(Operation operation, Assignment assignment)
    {
        budget.Spend(StepsPerTuple);
        return ValueOf(operation.Left, assignment) is { } left && ValueOf(operation.Right, assignment) is { } right
            ? universe.ElementOf(operation, left, right)
            : null;
    }

    private int? ElementOf(long? integer) => integer is { } value ? universe.ElementOf(value) : null;

    private long? IntegerOf(int? element) => element is { } value ? universe.IntegerOf(value) : null;
}
