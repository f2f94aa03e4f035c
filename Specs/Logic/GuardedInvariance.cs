using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Logic;
using static Kleene.Checking.Properties.InstanceTests;

namespace Kleene.Specs.Logic;

/// <summary>
/// Changes to a structure that guarded queries cannot see. A query that sees one is not equivalent to any.
/// </summary>
internal static class GuardedInvariance
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["logic/programs-on-covers"] = () => Over("lite", AgreesOnCovers),
        ["logic/formulas-on-covers"] = () => Over("alternation-free-guarded-fixpoint", AgreesOnCovers),
        ["logic/programs-and-isolated-elements"] = () => Over("lite", IgnoresIsolatedElements),
        ["logic/formulas-and-isolated-elements"] = () => Over("guarded", IgnoresIsolatedElements),
    };

    /// <summary>
    /// A double cover has two copies of each element and of each fact. The facts between one pair of elements may cross
    /// over from copy to copy. Each fact then looks as it did, though cycles may have become longer.
    /// </summary>
    private static Trial AgreesOnCovers(Instance instance, Budget budget)
    {
        var original = instance.Structure;
        var answer = instance.Reference(budget);
        foreach (var crossing in LooseEdges(original).TakeLast(1).Prepend([]))
        {
            var elements = original.WithConstants(original.Domain.Names.Select(name => $"{name}_copy"));
            var cover = original.Relations.Aggregate(elements, (soFar, pair) => soFar.With(pair.Key, Lift(pair.Value)));
            var expected = new Answer(new Table(cover.Domain, Lift(answer.Tuples.Relation)));
            var actual = (instance with { Structure = cover }).Reference(budget);
            if (!actual.SameAs(expected))
            {
                return Differs(instance, answer, "cover", cover, actual);
            }

            Relation Lift(Relation relation) =>
                Relation.Of(
                    relation.Arity,
                    from tuple in relation.Tuples
                    from copy in Enumerable.Range(0, 2)
                    select Array.ConvertAll(
                        tuple, cell => cell + (original.Size * (Crosses(tuple[0], cell) ? 1 - copy : copy))));

            bool Crosses(int from, int to) => from != to && crossing.Contains(from) && crossing.Contains(to);
        }

        return Trial.Passed(answer, original);
    }

    /// <summary>The pairs of elements that share a fact, but none with a third element.</summary>
    private static IEnumerable<int[]> LooseEdges(Structure structure)
    {
        int[][] sets =
        [
            .. structure.Relations.Values.SelectMany(r => r.Tuples).Select(fact => fact.Distinct().ToArray()),
        ];
        return sets.Where(pair => pair.Length == 2 && !sets.Any(set => set.Length > 2 && pair.All(set.Contains)));
    }

    /// <summary>A formula meets the premise only if it has no equation.</summary>
    private static Trial IgnoresIsolatedElements(Instance instance, Budget budget)
    {
        if (Language.Guarded.SharesSyntaxWith(instance.Text.Language)
            && Language.Guarded.SyntaxOf(instance.Text).Body.Subtrees().Any(part => part is Equality))
        {
            return Trial.Trivial;
        }

        var larger = instance.Structure.WithConstants(["alone"]);
        var before = instance.Reference(budget);
        var after = (instance with { Structure = larger }).Reference(budget);
        var amongOld = after.Tuples.Relation.Tuples.Where(tuple => !tuple.Contains(instance.Structure.Size));
        return before.Tuples.SameRows(new Table(larger.Domain, Relation.Of(after.Tuples.Arity, amongOld)))
            ? Trial.Passed(before, instance.Structure)
            : Differs(instance, before, "larger", larger, after);
    }

    private static Trial Differs(Instance instance, Answer before, string name, Structure changed, Answer after)
    {
        var text = CaseFile.Of("text", instance.Text);
        return Trial.Failed(
            [text, CaseFile.Of(instance.Structure), CaseFile.Of(changed, $"{name}.dl")],
            new Finding("on data.dl", before.ToString()),
            new Finding($"on {name}.dl", after.ToString()));
    }
}
