using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Translations.Constructions;

namespace Kleene.Specs.Lite;

/// <summary>Theorem 10 and Corollary 11: what programs with monadic heads cannot see.</summary>
internal static class FoolingProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["lite/has-a-fooling-pair"] = () =>
            new Property<Query>(QuerySpaces.Of("monadic-heads"), (text, budget) => Fools(text, text, 24, budget)),
        ["lite/has-a-short-fooling-pair"] = () =>
            new Property<Query>(QuerySpaces.Of("monadic-heads"), (text, budget) => Fools(text, text, 6, budget)),
        ["lite/monadic-heads-give-a-fooling-pair"] = () => new Property<Query>(
            QuerySpaces.Of("kripke-lit"), (text, budget) => Fools(text, WithMonadicHeads(text, budget), 24, budget)),
        ["lite/only-monadic-heads-remain"] = () =>
            new Property<Query>(QuerySpaces.Of("kripke-lit"), OnlyMonadicHeadsRemain),
        ["lite/blind-to-twins"] = () => InstanceTests.Over("monadic-heads", BlindToTwins),
    };

    private static Query WithMonadicHeads(Query text, Budget budget) =>
        Translation.Named("monadic-heads").Apply(text, budget);

    /// <summary>
    /// The pair that is found for one program is judged on an equivalent one, by the reference semantics and by a
    /// search for the cycle. A program that is fooled by the very first pair tests little.
    /// </summary>
    private static Trial Fools(Query text, Query searched, int longest, Budget budget)
    {
        if (FoolingPair.Find(searched.Program(), longest, budget) is not { } pair)
        {
            string command = $"kleene translate text.dl --by fooling-pair --query {text.Goal} --bound {longest}";
            return Trial.Failed([CaseFile.Of("text", text)], new Finding("the search", "found no pair", command));
        }

        var plain = new Instance(text, pair.Path).Reference(budget).Tuples;
        var looped = new Instance(text, pair.PathWithLoop).Reference(budget).Tuples;
        var common = looped.Relation.Tuples.Where(tuple => tuple.All(element => element <= pair.PathLength));
        return plain.SameRows(new Table(plain.Domain, Relation.Of(plain.Arity, common)))
            && !StartReachesACycle(pair.Path)
            && StartReachesACycle(pair.PathWithLoop)
            ? Trial.Passed(pair.PathWithLoop.Size > 2)
            : Trial.Failed(
                [
                    CaseFile.Of("text", text),
                    CaseFile.Of(pair.Path, "path.dl"),
                    CaseFile.Of(pair.PathWithLoop, "loop.dl"),
                ],
                new Finding("on the path", plain.ToString()),
                new Finding("with the loop", looped.ToString()));
    }

    private static bool StartReachesACycle(Structure graph) => GraphProperties
        .After(0, graph.Relations.Values)
        .Any(element => GraphProperties.After(element, graph.Relations.Values).Contains(element));

    private static Trial OnlyMonadicHeadsRemain(Query text, Budget budget)
    {
        var heads = WithMonadicHeads(text, budget).Program().Derived();
        return heads.Where(head => head.Arity > 1).ToList() is [var wide, ..]
            ? Trial.Failed([CaseFile.Of("text", text)], new Finding("still a head", wide.ToString()))
            : Trial.NonTrivial;
    }

    /// <summary>Each element gets a twin, which can stand in for it at any place of any fact.</summary>
    private static Trial BlindToTwins(Instance instance, Budget budget)
    {
        var structure = instance.Structure;
        var facts = FactList.Of(structure).ToHashSet();
        var copies = FactList.Possible(structure.Signature, 2 * structure.Size)
            .Where(fact => facts.Contains(fact.Renamed(element => element % structure.Size)));
        var doubled = FactList.ToStructure(structure.Signature, 2 * structure.Size, copies);
        var answer = instance.Text.Evaluate(doubled, budget).Tuples;
        var originals = answer.Relation.Tuples.Where(tuple => tuple.All(element => element < structure.Size));
        var table = new Table(structure.Domain, Relation.Of(answer.Arity, originals));
        return InstanceTests.MatchesReference("when each element has a twin", new Answer(table), instance, budget);
    }
}
