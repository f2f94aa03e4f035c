namespace Kleene.Core;

/// <summary>
/// Syntax whose parts are of its own kind, as those of a formula are. A node says what its children are, and gets every
/// traversal from that. A node that is shared between several places is visited once.
/// </summary>
/// <typeparam name="T">The abstract record from which all kinds of node derive.</typeparam>
public abstract record Tree<T> : Node
    where T : Tree<T>
{
    /// <summary>The operands, from left to right.</summary>
    public abstract T[] Children();

    /// <summary>The same operator over other operands, given in the order of <see cref="Children"/>.</summary>
    public abstract T WithChildren(params T[] children);

    /// <summary>This node and all below it, outermost first and from left to right.</summary>
    public IEnumerable<T> Subtrees() => Trees.Descend((T)this, node => node.Children());

    /// <summary>Rebuilds the tree from the leaves up: each node is rewritten after its operands have been.</summary>
    public T Rewrite(Func<T, T> rewrite) =>
        Trees.Fold<T, T>((T)this, node => node.Children(), (node, children) => rewrite(node.WithChildren(children)));
}
