using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Spaces;

namespace Kleene.Checking.Proving.Models;

/// <summary>
/// Renaming the elements of a model gives a model. Read a structure as a word with a bit for each possible fact: then
/// among its renamings one is the greatest, and only that one need be found (Crawford, Ginsberg, Luks and Roy, 1996).
/// </summary>
internal static class Symmetry
{
    /// <summary>
    /// An order of the facts that makes this count: constants first, and then what is said of the first element, of the
    /// first two, and so on. A function is thus made to take the least value that has not come up yet, if any new one.
    /// </summary>
    public static Fact[] InOrder(IEnumerable<Fact> facts, IReadOnlySet<string> functions) =>
    [
        .. facts.OrderBy(fact => fact.Tuple.SkipLast(functions.Contains(fact.Relation) ? 1 : 0).Append(-1).Max()),
    ];

    /// <summary>
    /// That no exchange of two neighbouring elements makes the word greater. The first few stay fixed.
    /// </summary>
    public static Condition Breaking(SymbolicStructure structure, Fact[] order, int fixedElements)
    {
        var places = order.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        return structure.Algebra.All(structure.Elements.Skip(fixedElements + 1).Select(x => IsNoLess(x - 1, x)));

        Condition IsNoLess(int one, int other)
        {
            structure.Budget.Spend(order.Length);
            var rest = structure.Algebra.True;
            foreach (var fact in Enumerable.Reverse(order).Where(f => f.Tuple.Contains(one) || f.Tuple.Contains(other)))
            {
                // Two facts that change places are compared where the earlier one stands.
                var image = fact.Renamed(element => element == one ? other : element == other ? one : element);
                if (places[fact] < places[image])
                {
                    var (here, notThere) = (structure.Has(fact), !structure.Has(image));
                    rest = (here | notThere) & (here | rest) & (notThere | rest);
                }
            }

            return rest;
        }
    }
}
