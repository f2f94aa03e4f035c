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
}
