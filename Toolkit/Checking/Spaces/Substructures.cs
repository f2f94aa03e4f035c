using Kleene.Core;

namespace Kleene.Checking.Spaces;

/// <summary>Parts of structures.</summary>
public static class Substructures
{
    /// <summary>Some of the elements, under their old names, with the facts that speak of them alone.</summary>
    public static Structure Induced(this Structure structure, IEnumerable<int> elements)
    {
        int[] kept = [.. elements.Distinct().Order()];
        var relations = structure.Relations.ToDictionary(pair => pair.Key, pair => Relation.Of(
            pair.Value.Arity,
            from tuple in pair.Value.Tuples
            let places = Array.ConvertAll(tuple, element => Array.BinarySearch(kept, element))
            where places.All(place => place >= 0)
            select places));
        return new Structure(new Domain([.. kept.Select(element => structure.Domain[element])]), relations);
    }
}
