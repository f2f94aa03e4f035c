using Kleene.Core;

namespace Kleene.Datalog.Engines.Joins;

/// <summary>Folds the matches of an aggregate's body into its value.</summary>
internal sealed class Accumulator(Aggregate aggregate, Universe universe, Budget budget)
{
    private const int StepsPerKeptCell = 20;
    private const int StepsPerFloat = 200;

    private readonly List<int?> floats = [];
    private TupleSet? keys;
    private Int128? sum;

    // The least or greatest element so far. Once it is NoValue, it stays so.
    private int? extreme;

    private bool AddsFloats => aggregate is { IsOfFloats: true, Aggregator: Aggregator.Sum or Aggregator.Mean };

    /// <summary>The last step of the body.</summary>
    public Step Add(BoundVariables scope)
    {
        var add = AddEach(scope);
        if (aggregate.Key is null)
        {
            return add;
        }

        var key = new Template(aggregate.Key, scope);
        return registers =>
        {
            budget.Spend(key.Cost);
            keys ??= new TupleSet(key.Tuple.Length);
            if (keys.Add(key.TupleIn(registers)))
            {
                budget.Spend(StepsPerKeptCell * key.Cost);
                add(registers);
            }
        };
    }

    public int Total(Step body, int[] registers)
    {
        (sum, extreme, keys) = (0, null, null);
        floats.Clear();
        body(registers);
        return aggregate switch
        {
            _ when AddsFloats => universe.TotalOfFloats(aggregate.Aggregator, floats) ?? Expression.NoValue,
            { Aggregator: Aggregator.Count } => ElementOf((long?)sum),
            { Aggregator: Aggregator.Sum, Value: { } summand } => ElementOf(universe.Total(summand, sum)),
            _ => extreme ?? universe.ExtremeOfNothing(aggregate.Aggregator) ?? Expression.NoValue,
        };

        int ElementOf(long? total) => total is { } integer ? universe.ElementOf(integer) : Expression.NoValue;
    }

    private Step AddEach(BoundVariables scope)
    {
        if (aggregate is not { Value: { } term, Aggregator: not Aggregator.Count })
        {
            return _ => sum++;
        }

        var value = new Expression(term, scope);
        return registers =>
        {
            budget.Spend(value.Cost);
            if (AddsFloats)
            {
                budget.Spend(StepsPerFloat);
                floats.Add(value.ElementIn(registers) is >= 0 and var element ? element : null);
            }
            else if (aggregate.Aggregator == Aggregator.Sum)
            {
                sum += universe.AsSummand(value.IntegerIn(registers));
            }
            else
            {
                Consider(value.ElementIn(registers));
            }
        };
    }

    private void Consider(int element)
    {
        if (extreme is not { } best || element == Expression.NoValue)
        {
            extreme = element;
        }
        else if (best != Expression.NoValue)
        {
            bool isLess = universe.Compare(element, best) < 0;
            extreme = isLess == (aggregate.Aggregator == Aggregator.Min) ? element : best;
        }
    }
}
