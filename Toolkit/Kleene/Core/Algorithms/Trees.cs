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
}
