using Kleene.Core;

namespace Kleene.Datalog.Engines.Joins;

/// <summary>Folds the matches of an aggregate's body into its value.</summary>
internal sealed class Accumulator(Aggregate aggregate, Universe universe, Budget budget)
{
    private Int128? sum;

    // The least or greatest element so far. Once it is NoValue, it stays so.
    private int? extreme;

    /// <summary>The last step of the body.</summary>
    public Step Add(BoundVariables scope)
    {
        if (aggregate is not { Value: { } term, Aggregator: not Aggregator.Count })
        {
            return _ => sum++;
        }

        var value = new Expression(term, scope);
        return registers =>
        {
            budget.Spend(value.Cost);
            if (aggregate.Aggregator == Aggregator.Sum)
            {
                sum += value.IntegerIn(registers);
            }
            else
            {
                Consider(value.ElementIn(registers));
            }
        };
    }

    public int Total(Step body, int[] registers)
    {
        (sum, extreme) = (0, null);
        body(registers);
        return aggregate switch
        {
            { Aggregator: Aggregator.Count } => ElementOf((long?)sum),
            { Aggregator: Aggregator.Sum, Value: { } summand } => ElementOf(universe.Total(summand, sum)),
            _ => extreme ?? Expression.NoValue,
        };

        int ElementOf(long? total) => total is { } integer ? universe.ElementOf(integer) : Expression.NoValue;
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
