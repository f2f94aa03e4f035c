namespace Kleene.Core;

internal static class Trees
{
    /// <summary>A node and all below it, outermost first and from left to right. It does not recurse.</summary>
    public static IEnumerable<T> Preorder<T>(T root, Func<T, IReadOnlyList<T>> childrenOf)
    {
        var waiting = new Stack<T>([root]);
        while (waiting.TryPop(out var node))
        {
            yield return node;
            var children = childrenOf(node);
            for (int index = children.Count - 1; index >= 0; index--)
            {
                waiting.Push(children[index]);
            }
        }
    }

    /// <summary>As <see cref="Preorder"/>, but a node that several places share is visited once.</summary>
    public static IEnumerable<T> Descend<T>(T root, Func<T, T[]> childrenOf)
        where T : class
    {
        var seen = new HashSet<T>(ReferenceEqualityComparer.Instance);
        var waiting = new Stack<T>([root]);
        while (waiting.TryPop(out var node))
        {
            if (seen.Add(node))
            {
                yield return node;
                var children = childrenOf(node);
                for (int index = children.Length - 1; index >= 0; index--)
                {
                    waiting.Push(children[index]);
                }
            }
        }
    }

    /// <summary>
    /// Makes a result for each node from those of its children, from left to right and without recursion. Unless told
    /// otherwise, a node that several places share gets one result.
    /// </summary>
    public static TResult Fold<T, TResult>(
        T root, Func<T, T[]> childrenOf, Func<T, TResult[], TResult> combine, bool shares = true)
        where T : class
    {
        var known = new Dictionary<T, TResult>(ReferenceEqualityComparer.Instance);
        var waiting = new Stack<(T Node, T[]? Children)>([(root, null)]);
        var results = new Stack<TResult>();
        while (waiting.TryPop(out var next))
        {
            if (next.Children is { } done)
            {
                var parts = new TResult[done.Length];
                for (int index = parts.Length - 1; index >= 0; index--)
                {
                    parts[index] = results.Pop();
                }

                results.Push(known[next.Node] = combine(next.Node, parts));
            }
            else if (shares && known.TryGetValue(next.Node, out var result))
            {
                results.Push(result);
            }
            else
            {
                var children = childrenOf(next.Node);
                waiting.Push((next.Node, children));
                for (int index = children.Length - 1; index >= 0; index--)
                {
                    waiting.Push((children[index], null));
                }
            }
        }

        return results.Pop();
    }
}
