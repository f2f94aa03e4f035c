using System.Collections.Concurrent;
using Kleene.Core;

namespace Kleene.Checking.Spaces;

/// <summary>The structures of one signature and class. Smaller means fewer elements, and then fewer facts.</summary>
public static class StructureSpace
{
    // Thousands of small texts share a handful of signatures, and structures are immutable.
    private static readonly ConcurrentDictionary<(Signature, StructureClass, int Size), Structure[]> Enumerated = new();

    /// <summary>
    /// The structures of a class. The small ones are listed up to isomorphism, as far as that is cheap, and to at most
    /// so many elements.
    /// </summary>
    public static Space<Structure> Of(Signature inputs, StructureClass structures, int mostSmallElements = int.MaxValue)
    {
        var signature = structures.Extend(inputs);
        int reach = Math.Min(mostSmallElements, StructureEnumerator.Reach(signature));
        var small = Enumerable.Range(1, reach).SelectMany(size => Enumerated.GetOrAdd(
            (signature, structures, size),
            _ => [.. StructureEnumerator.OfSize(signature, size).Where(structures.Contains)]));
        return new Space<Structure>(
            structures.Describe(reach), small, StructureGenerator.Of(signature, structures), Shrink);

        // Edits come first. Trying all the small structures last makes the result least, wherever they reach.
        IEnumerable<Structure> Shrink(Structure structure) => Edits(structure)
            .Select(structures.Repair)
            .Where(edited => IsSmaller(edited, structure))
            .Concat(small.TakeWhile(other => IsSmaller(other, structure)));
    }

    /// <summary>The structure with one element removed, one element merged into another, or one fact removed.</summary>
    internal static IEnumerable<Structure> Edits(Structure structure)
    {
        var signature = structure.Signature;
        ValueList<Fact> facts = [.. FactList.Of(structure)];
        var elements = Enumerable.Range(0, structure.Size > 1 ? structure.Size : 0);
        var removals = elements.Select(gone => Without(gone, facts.Where(fact => !fact.Tuple.Contains(gone))));
        var merges =
            from gone in elements
            from heir in Enumerable.Range(0, gone)
            let merged = facts.Select(fact => fact.Renamed(element => element == gone ? heir : element))
            from kept in new[] { merged, merged.Where((fact, index) => !Joins(facts[index], gone, heir)) }
            select Without(gone, kept);
        var thinnings = facts.Select(
            (_, index) => FactList.ToStructure(signature, structure.Size, facts.Without(index)));
        return removals.Concat(merges).Concat(thinnings);

        // Dropping the edge between two merged elements shortens a path without leaving a loop behind.
        static bool Joins(Fact fact, int one, int other) => fact.Tuple.Contains(one) && fact.Tuple.Contains(other);

        Structure Without(int gone, IEnumerable<Fact> kept) =>
            FactList.ToStructure(
                signature,
                structure.Size - 1,
                kept.Select(fact => fact.Renamed(element => element > gone ? element - 1 : element)));
    }

    private static bool IsSmaller(Structure left, Structure right) =>
        (left.Size, left.FactCount).CompareTo((right.Size, right.FactCount)) < 0;
}
