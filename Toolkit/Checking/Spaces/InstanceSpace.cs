using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Spaces;

/// <summary>Pairs texts with structures.</summary>
public static class InstanceSpace
{
    /// <summary>
    /// With many texts, each meets the structures of 2 elements if these have no more possible facts.
    /// </summary>
    private const int MostFactsForEachText = 8;

    /// <summary>Each text on the structures of a class, over the relations that the text reads.</summary>
    public static Space<Instance> Of(Space<Query> texts, StructureClass structures)
    {
        int mostElements = texts.IsSingle ? int.MaxValue : texts.Small.All(HasFewStructures) ? 2 : 1;
        string small = texts.IsSingle
            ? StructuresFor(texts.Small.First(), mostElements).SmallCases
            : $"{texts.SmallCases}, on {structures.Describe(mostElements)}";
        return new Space<Instance>(
            small,
            texts.Small.SelectMany(text =>
                StructuresFor(text, mostElements).Small.Select(data => new Instance(text, data))),
            from text in texts.Random ?? Generators.Among(texts.Small)
            from structure in StructureGenerator.Of(structures.Extend(text.Inputs), structures)
            select new Instance(text, Suited(structure, text)),
            Shrink);

        bool HasFewStructures(Query text) =>
            FactList.Possible(structures.Extend(text.Inputs), size: 2).Count() <= MostFactsForEachText;

        Space<Structure> StructuresFor(Query text, int most)
        {
            var all = StructureSpace.Of(text.Inputs, structures, most);
            return ComparisonTable.SideOf(text).Presumptions.Aggregate(all, (space, presumed) =>
                space.Where($"where {presumed.Description}", structure => presumed.Holds(structure, new Budget())));
        }

        IEnumerable<Instance> Shrink(Instance instance) => Enumerable.Concat(
            from text in texts.Shrink(instance.Text)
            select new Instance(text, instance.Structure.Reduct(structures.Extend(text.Inputs))),
            from structure in StructuresFor(instance.Text, int.MaxValue).Shrink(instance.Structure)
            select instance with { Structure = structure });
    }

    /// <summary>Each text on one structure that was written down.</summary>
    public static Space<Instance> Of(Space<Query> texts, Structure structure) => new(
        texts.IsSingle ? "ran the given case" : $"{texts.SmallCases}, on the given structure",
        texts.Small.Select(text => new Instance(text, structure)),
        texts.Random?.Select(text => new Instance(text, structure)),
        instance => texts.Shrink(instance.Text).Select(text => instance with { Text = text }))
    {
        IsSingle = texts.IsSingle,
    };

    /// <summary>The structure, changed so that each function of a text is one.</summary>
    internal static Structure Suited(Structure structure, Query text) =>
        ComparisonTable.SideOf(text).Presumptions.Aggregate(structure, (soFar, presumed) => presumed.Repair(soFar));
}
