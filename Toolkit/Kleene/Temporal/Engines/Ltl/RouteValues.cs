using System.Collections;
using Kleene.Core;

namespace Kleene.Temporal.Engines.Ltl;

/// <summary>
/// Which path formulas a route shows to have a value at which of its positions. A lasso shows one value or the other;
/// a finite route shows only what needs no later state. Nothing is shown of the past, or if the table would be huge.
/// </summary>
internal sealed class RouteValues(GraphPath route, PathCompiler compiler, Budget budget)
{
    private const long MostValues = 50_000_000;

    private readonly PathTerms terms = compiler.Terms;
    private readonly List<BitArray> values = [];

    /// <summary>The number of positions. The last node of a lasso is no new one.</summary>
    public int Length => route.LoopStart is null ? route.Nodes.Count : route.Edges.Count;

    public int? After(int position) => position + 1 < Length ? position + 1 : route.LoopStart;

    public bool Shows(Formula formula, bool value, int position)
    {
        int term = compiler.Compile(formula, value);
        while (values.Count <= term && (long)terms.Count * Length <= MostValues)
        {
            values.Add(Evaluate(values.Count));
        }

        return term < values.Count && values[term][position];
    }

    /// <summary>An until starts from false and a release from true. Two sweeps backwards settle the loop.</summary>
    private BitArray Evaluate(int term)
    {
        budget.Spend(2L * Length);
        var (kind, left, right) = terms[term];
        var holds = new BitArray(Length, kind == PathOperator.Release);
        for (int sweep = 0; sweep < 2; sweep++)
        {
            for (int now = Length - 1; now >= 0; now--)
            {
                holds[now] = kind switch
                {
                    PathOperator.And => values[left][now] && values[right][now],
                    PathOperator.Or => values[left][now] || values[right][now],
                    PathOperator.Next => Next(values[right], now),
                    PathOperator.Until => values[right][now] || (values[left][now] && Next(holds, now)),
                    PathOperator.Release => values[right][now] && (values[left][now] || Next(holds, now)),
                    _ => !terms[term].IsPast && terms.Holds(term, route.Nodes[now], EdgeAt(now)),
                };
            }
        }

        return holds;
    }

    private bool Next(BitArray holds, int now) => After(now) is { } next && holds[next];

    private int EdgeAt(int now) => now < route.Edges.Count ? route.Edges[now] : PathTerms.NoEdge;
}
