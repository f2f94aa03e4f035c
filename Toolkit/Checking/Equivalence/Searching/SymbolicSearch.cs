using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Spaces;
using Kleene.Core;

namespace Kleene.Checking.Equivalence.Searching;

/// <summary>Compares the texts on all the structures that can be made of some candidate facts, at once.</summary>
internal static class SymbolicSearch
{
    /// <summary>Adds a witness for each of the sides that has one. False if a text has no symbolic evaluator.</summary>
    public static bool Run(Findings findings, int[] sides, Domain domain, IEnumerable<Fact> candidates, string method)
    {
        var setting = findings.Setting;
        var structure = new SymbolicStructure(domain, setting.Signature, candidates, findings.Effort.Diagrams)
        {
            IsTotal = setting.IsTotal,
        };
        Condition?[] assumed = [.. setting.Assumptions.Select(assumption => assumption.Holds(structure))];
        if (assumed.Contains(null)
            || setting.Sides[0].Evaluate(structure) is not { } first
            || setting.Sides[1].Evaluate(structure) is not { } second)
        {
            return false;
        }

        var admitted = structure.Diagrams.All(assumed.OfType<Bdd>());
        findings.HasAdmitted |= !admitted.IsFalse;
        if (setting.Texts[0].Arity == 0)
        {
            var holds = first.Certain[[]];
            findings.TruthValues.UnionWith((holds & admitted).IsFalse ? [] : [true]);
            findings.TruthValues.UnionWith((!holds & admitted).IsFalse ? [] : [false]);
        }

        foreach (int side in sides)
        {
            var (more, less) = side == 0 ? (first, second) : (second, first);
            var excesses = Excesses(more.Certain, less.Certain)
                .Concat(setting.Options.IsThreeValued ? Excesses(more.Possible, less.Possible) : []);
            if (excesses.Select(excess => excess & admitted).FirstOrDefault(found => !found.IsFalse) is Bdd differing)
            {
                // The first witness is kept in case the steps run out in the search for the second.
                Add(side, differing);
                Add(side, structure.Sparsest(differing));
            }
        }

        return true;

        void Add(int side, Bdd structures) =>
            findings.Add(side, new Witness(setting.Build(domain, structure.LeanMember(structures)), method));
    }

    /// <summary>
    /// For each tuple in turn, the structures in which it belongs to one relation and not to the other.
    /// </summary>
    private static IEnumerable<Condition> Excesses(SymbolicRelation more, SymbolicRelation less) =>
        Enumerable.Range(0, more.Count)
            .Select(row => more.TupleAt(row).ToArray())
            .Order(SymbolicStructure.TupleOrder)
            .Select(tuple => more[tuple] & !less[tuple]);
}
