using System.Collections;
using Kleene.Core;
using Kleene.ModelChecking;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading.Models;

/// <summary>What is seen of the first states of a run that only one of two models has.</summary>
internal sealed record Divergence(IReadOnlyList<string> Seen, bool IsOfFirst);

/// <summary>
/// The infinite runs of a model, as they look on some variables. Without fairness, two finite models have the same
/// runs exactly if these have the same beginnings (König's lemma).
/// </summary>
internal sealed class Behaviour(KripkeStructure model, Func<int, string> observe, Budget budget)
{
    private readonly BitArray live = new ModelChecker(model, heedsCompassion: false, budget).Fair;
    private readonly string?[] seen = new string?[model.States.Count];

    public bool HasRun => model.Initial.Any(live.Get);

    /// <summary>
    /// A shortest beginning that one has and the other lacks; null if there is none. It searches the pairs of sets of
    /// states that the two can be in after the same observations.
    /// </summary>
    public static Divergence? Between(Behaviour first, Behaviour second, Budget budget)
    {
        List<(int[]? First, int[]? Second, string Seen, int Before)> queue = [(null, null, "", -1)];
        HashSet<string> visited = [];
        for (int head = 0; head < queue.Count; head++)
        {
            var (mine, yours) = (first.After(queue[head].First), second.After(queue[head].Second));
            foreach (string next in mine.Select(step => step.Key).Union(yours.Select(step => step.Key)))
            {
                if (!mine.Contains(next) || !yours.Contains(next))
                {
                    List<string> run = [next];
                    for (int at = head; at > 0; at = queue[at].Before)
                    {
                        run.Add(queue[at].Seen);
                    }

                    run.Reverse();
                    return new Divergence(run, mine.Contains(next));
                }

                int[] ones = [.. mine[next].Order()], others = [.. yours[next].Order()];
                budget.Spend(20L * (10 + ones.Length + others.Length));
                if (visited.Add($"{string.Join(',', ones)};{string.Join(',', others)}"))
                {
                    queue.Add((ones, others, next, head));
                }
            }
        }

        return null;
    }

    /// <summary>The states that follow some states, or else the initial ones, by what is seen in them.</summary>
    private ILookup<string, int> After(int[]? states)
    {
        int[] next = [.. states?.SelectMany(state => model.Transitions.Successors(state).ToArray()) ?? model.Initial];
        budget.Spend(next.Length);
        return next.Distinct().Where(live.Get).ToLookup(state => seen[state] ??= observe(state));
    }
}
