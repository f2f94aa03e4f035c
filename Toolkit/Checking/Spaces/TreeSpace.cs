using CsCheck;
using Kleene.Core;

namespace Kleene.Checking.Spaces;

/// <summary>
/// The trees that can be built of some kinds of node, for a syntax in which every such tree is a text.
/// </summary>
public static class TreeSpace
{
    private const int SmallSize = 3;
    private const int UsualSize = 9;

    /// <summary>The trees of at most so many nodes, or 9.</summary>
    /// <param name="nodes">Every leaf, and one node for each operator. Its operands are replaced.</param>
    /// <param name="size">The nodes of the largest trees.</param>
    /// <exception cref="ArgumentException">No node is a leaf.</exception>
    public static Space<T> Of<T>(IEnumerable<T> nodes, int? size = null)
        where T : Tree<T>
    {
        T[] all = [.. nodes];
        T[] leaves = Array.FindAll(all, node => node.Children().Length == 0);
        if (leaves.Length == 0)
        {
            throw new ArgumentException("At least one node must have no children.", nameof(nodes));
        }

        int largest = size ?? UsualSize;
        int small = Math.Min(SmallSize, largest);
        return new Space<T>(
            $"all trees of up to {Plural.Of(small, "node")}",
            [.. Enumerable.Range(1, small).SelectMany(OfSize)],
            Gen.Int[small, largest].SelectMany(Random),
            Shrink);

        IEnumerable<T> OfSize(int count) =>
            from node in all
            from children in Forests(node.Children().Length, count - 1)
            select node.WithChildren(children);

        IEnumerable<T[]> Forests(int trees, int count) => trees == 0
            ? count == 0 ? [[]] : []
            : from share in Enumerable.Range(1, count)
              from first in OfSize(share)
              from rest in Forests(trees - 1, count - share)
              select (T[])[first, .. rest];

        // Each operand has one node, and each of the others falls to any of them.
        Gen<T> Random(int count) =>
            Array.FindAll(all, node => node.Children().Length is > 0 and var width && width < count) is [_, ..] fitting
                ? from node in Generators.Among(fitting)
                  let width = node.Children().Length
                  from owners in Gen.Int[0, width - 1].Array[count - 1 - width]
                  from children in Generators.Each(
                      Enumerable.Range(0, width).Select(at => Random(1 + owners.Count(owner => owner == at))))
                  select node.WithChildren(children)
                : Generators.Among(leaves);

        IEnumerable<T> Shrink(T tree)
        {
            var children = tree.Children();
            var deeper =
                from index in Enumerable.Range(0, children.Length)
                from smaller in Shrink(children[index])
                select tree.WithChildren([.. children[..index], smaller, .. children[(index + 1)..]]);
            return leaves.TakeWhile(leaf => leaf != tree).Concat(tree.Subtrees().Skip(1)).Concat(deeper);
        }
    }
}
