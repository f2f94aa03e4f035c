namespace Kleene.Core;

/// <summary>A node of a union-find forest. What is known of a class is kept in its representative.</summary>
internal abstract class Mergeable<T>
    where T : Mergeable<T>
{
    private T? parent;

    public T Representative
    {
        get
        {
            var node = (T)this;
            while (node.parent is { } above)
            {
                node.parent = above.parent ?? above;
                node = above;
            }

            return node;
        }
    }

    /// <summary>Both must be representatives, and not the same.</summary>
    protected void MergeInto(T kept) => parent = kept;
}
