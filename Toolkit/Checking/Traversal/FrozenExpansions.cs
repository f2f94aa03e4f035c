using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Traversal;

namespace Kleene.Checking.Traversal;

/// <summary>
/// Databases that force deep derivations, which random ones seldom have. The body of a long expansion is
/// <em>frozen</em>: each of its variables becomes an element, and each of its atoms a fact.
/// </summary>
internal static class FrozenExpansions
{
    /// <summary>
    /// An expansion with up to four B blocks. A few elements are merged, which makes cycles, and a few facts are added
    /// that differ from a frozen one in one place, which makes branches and further sources.
    /// </summary>
    public static Gen<Structure> Of(LinearRule rule, Signature signature)
    {
        var analysis = new Analysis(rule, new Budget(Limits.Default));
        int shortest = analysis.FirstBlocked(analysis.Blocking);
        return
            from lastRow in Gen.Int[shortest - 1, shortest + (3 * analysis.Blocking.Factor) + 1]
            let facts = Freeze(rule, lastRow)
            let size = facts.SelectMany(fact => fact.Tuple).Append(1).Max() + 1
            let element = Gen.Int[0, size - 1]
            from merges in Gen.Select(element, element).Array[0, 2]
            from extras in Variant(facts, element).Array[0, 4]
            select FactList.ToStructure(signature, size, facts.Concat(extras).Select(fact => fact.Renamed(
                old => merges.Aggregate(old, (now, merge) => now == merge.Item1 ? merge.Item2 : now))));
    }

    /// <summary>The antecedent comes first, as a fact of P0. The elements s0 and s1 are the rule's constants.</summary>
    private static Fact[] Freeze(LinearRule rule, int lastRow)
    {
        var body = new Expansion(rule, lastRow, new Budget(Limits.Default)).ToRule().Body;
        Dictionary<Term, int> elements = new() { [new Constant("s0")] = 0, [new Constant("s1")] = 1 };
        int count = rule.ConstantNodes.Count == 0 ? 0 : elements.Count;
        foreach (var equation in body.OfType<Comparison>().Where(test => test.Comparator == Comparator.Equal))
        {
            elements.TryAdd(equation.Left, ElementOf(equation.Right));
        }

        return [.. body.OfType<Atom>().Select(atom => new Fact(
            atom.Predicate == rule.Consequent.Predicate ? LinearSpaces.Exit : atom.Predicate,
            [.. atom.Arguments.Select(ElementOf)]))];

        int ElementOf(Term term) => elements.TryGetValue(term, out int element) ? element : elements[term] = count++;
    }

    private static Gen<Fact> Variant(Fact[] facts, Gen<int> elements) =>
        from fact in Gen.OneOf(Gen.Const(facts[0]), Generators.Among(facts))
        from place in Gen.Int[0, Math.Max(0, fact.Tuple.Count - 1)]
        from element in elements
        select fact.Tuple.Count == 0 ? fact : fact with { Tuple = fact.Tuple.Replace(place, element) };
}
