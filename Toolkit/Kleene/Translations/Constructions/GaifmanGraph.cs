using Kleene.Core;

namespace Kleene.Translations.Constructions;

/// <summary>
/// Two different elements are neighbours if some tuple has both (section 5 of Gottlob, Grädel and Veith).
/// </summary>
internal static class GaifmanGraph
{
    public const string Edge = "e";

    private const int StepsPerPair = 16;

    /// <summary>The same elements, with one symmetric relation that has no loops.</summary>
    public static Structure Of(Structure structure, Budget budget)
    {
        var edges = new TupleSet(2);
        foreach (int[] tuple in structure.Relations.Values.SelectMany(relation => relation.Tuples))
        {
            foreach (int element in tuple)
            {
                budget.Spend((long)StepsPerPair * tuple.Length);
                foreach (int other in tuple.Where(other => other != element))
                {
                    edges.Add([element, other]);
                }

                if (edges.Count > budget.Limits.Facts)
                {
                    throw ConstructionErrors.TooManyNeighbours(budget.Limits.Facts);
                }
            }
        }

        return new Structure(structure.Domain, new Dictionary<string, Relation> { [Edge] = edges.ToRelation() });
    }
}
