using CsCheck;
using Kleene.Core;

namespace Kleene.Checking.Spaces;

/// <summary>Random structures. Each relation has a shape of its own, and may be empty.</summary>
internal static class StructureGenerator
{
    public const int UsualSize = 7;

    public static Gen<Structure> Of(Signature signature, StructureClass structures, int mostElements = UsualSize) =>
        from size in Gen.Int[Math.Min(2, mostElements), mostElements]
        from relations in Generators.Each(signature.Symbols.Select(symbol => Facts(symbol, size)))
        select structures.Repair(FactList.ToStructure(signature, size, relations.SelectMany(facts => facts)));

    private static Gen<Fact[]> Facts(RelationSymbol symbol, int size)
    {
        var fact = Gen.Int[0, size - 1].Array[symbol.Arity].Select(tuple => new Fact(symbol.Name, [.. tuple]));
        return symbol.Arity switch
        {
            0 => fact.Array[0, 1],
            1 => fact.Array[0, size + 1],

            // Random edges alone make short paths, and many faults show only at the end of a long one.
            2 => Gen.Frequency(
                (3, fact.Array[0, 2 * size]),
                (2, fact.Array[0, 3].Select(Fact[] (extras) => [.. Chain(symbol.Name, size), .. extras])),
                (1, fact.Array[size, size * size])),
            _ => fact.Array[0, 3 * size],
        };
    }

    private static IEnumerable<Fact> Chain(string relation, int size) =>
        Enumerable.Range(1, size - 1).Select(element => new Fact(relation, [element - 1, element]));
}
