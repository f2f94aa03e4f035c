using Kleene.Checking.Spaces;
using Kleene.Checking.Traversal;
using Kleene.Core;
using Kleene.Traversal;

namespace Kleene.Specs.Traversal;

/// <summary>The parts of the procedure that a near miss leaves out.</summary>
internal enum ProcedurePart
{
    ExitFacts,
    Threshold,
    TiedValues,
    Counter,
}

/// <summary>The procedure in its plainest form, which can leave out any one part.</summary>
internal sealed class PlainTraversal(Instance instance, ProcedurePart? leftOut, Budget budget)
{
    public Answer Run()
    {
        var recursion = Examples.RecursionOf(instance.Text);
        var analysis = new Analysis(recursion.Rule, budget);
        int[][] exits = [.. instance.Structure.RelationOrEmpty(LinearSpaces.Exit, recursion.Symbol.Arity).Tuples];

        int small = leftOut == ProcedurePart.Threshold
            ? analysis.Blocking.LastRow(1, 0)
            : analysis.FirstBlocked(analysis.Blocking);
        var expansions = Enumerable.Range(0, small).Select(m => new Expansion(recursion.Rule, m, budget).ToBlock());
        int[][] facts =
        [
            .. leftOut == ProcedurePart.ExitFacts ? [] : exits,
            .. expansions.Select(Function).SelectMany(exits.SelectMany),
            .. Search(analysis, exits),
        ];
        return new Answer(new Table(instance.Structure.Domain, Relation.Of(recursion.Symbol.Arity, facts)));
    }

    private IEnumerable<int[]> Search(Analysis analysis, int[][] exits)
    {
        var blocks = new Decomposition(analysis, budget);
        var (throughB, throughJ) = (Function(blocks.B), Function(blocks.J));
        State[] starts =
        [
            .. from outputs in blocks.H.Select(Function).SelectMany(exits.SelectMany)
               select new State([.. outputs[..blocks.OverlapWidth]], [.. outputs[blocks.OverlapWidth..]], 0),
        ];

        HashSet<State> reached = [];
        var waiting = new Queue<State>(starts);
        while (waiting.TryDequeue(out var state))
        {
            foreach (int[] overlap in throughB([.. state.Overlap]))
            {
                var next = new State([.. overlap], state.Carried, (state.Distance + 1) % blocks.CounterPeriod);
                if (reached.Add(next))
                {
                    waiting.Enqueue(next);
                }
            }
        }

        return
            from state in reached
            from computed in throughJ([.. state.Overlap])
            from carried in leftOut == ProcedurePart.TiedValues
                ? starts.Select(start => start.Carried)
                : [state.Carried]
            select Assemble(computed, [.. carried], leftOut == ProcedurePart.Counter ? 0 : state.Distance);

        int[] Assemble(int[] computed, int[] carried, int distance)
        {
            int[] fact = new int[analysis.Rule.Consequent.Arguments.Count];
            blocks.Assemble(computed, carried, distance, fact);
            return fact;
        }
    }

    private Func<int[], IEnumerable<int[]>> Function(Block block) => block.On(instance.Structure, budget);

    private sealed record State(ValueList<int> Overlap, ValueList<int> Carried, int Distance);
}
