using System.Collections.Concurrent;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Specs.Lite;

/// <summary>The finite shadows of Lemma 13 and Theorem 14: the stages of a recursion.</summary>
internal static class StageProperties
{
    private const int ManyStages = 8;
    private const int MostBranches = 12;

    private static readonly Func<Query, ConcurrentDictionary<int, Query>> Unfoldings =
        Programs.PerText(_ => new ConcurrentDictionary<int, Query>());

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["lite/enough-stages-give-the-answer"] = () => new Property<Instance>(
            InstanceSpace.Of(Recursive(), StructureClass.Any),
            (instance, budget) => StagesGiveTheAnswer(instance, EnoughStages(instance, budget), budget)),
        ["lite/three-stages-give-the-answer"] = () => new Property<Instance>(
            InstanceSpace.Of(Recursive(), StructureClass.Any),
            (instance, budget) => StagesGiveTheAnswer(instance, 3, budget)),
        ["lite/one-block-for-each-stratum"] = () => new Property<Query>(Recursive(), OneBlockForEachStratum),
        ["lite/the-root-waits-for-every-branch"] = () => new Property<Query>(
            Space.Single("examined one rule", Language.Named("lite").Parse("w(X) :- forall(e(X,Y), w(Y)).")),
            RootWaitsForEveryBranch),
    };

    private static Space<Query> Recursive() => QuerySpaces.Of("without-forall")
        .Where("and with recursion", text => StrataOf(text).Any(stratum => stratum.IsRecursive));

    private static IReadOnlyList<Stratum> StrataOf(Query text) => text.Program().Strata();

    private static Query Unfolded(Query text, int stages, Budget budget) => Unfoldings(text).GetOrAdd(
        stages, _ => Construction.Named("unfold").Apply(text, bound: stages, limits: budget.Limits).Query!);

    private static Answer AtStage(Instance instance, int stages, Budget budget) =>
        Unfolded(instance.Text, stages, budget).Evaluate(instance.Structure, budget);

    /// <summary>Until a recursion has ended, each stage adds a tuple.</summary>
    private static int EnoughStages(Instance instance, Budget budget)
    {
        var all = instance.Text.Program().ModelOn(instance.Structure, budget);
        return StrataOf(instance.Text)
            .Where(stratum => stratum.IsRecursive)
            .Select(stratum => stratum.Predicates.Sum(predicate => all.Relations[predicate].Count))
            .Append(1)
            .Max();
    }

    private static Trial StagesGiveTheAnswer(Instance instance, int stages, Budget budget) =>
        InstanceTests.MatchesReference($"stage {stages}", AtStage(instance, stages, budget), instance, budget);

    private static Trial OneBlockForEachStratum(Query text, Budget budget)
    {
        var unfolded = Unfolded(text, ManyStages, budget);
        int blocks = unfolded.Program().QuantifierBlocks(text.Goal!);
        int strata = StrataOf(text).Count;
        return blocks <= strata
            ? Trial.Passed(blocks == strata)
            : Trial.Failed(
                [CaseFile.Of("text", text)],
                new Finding("strata", $"{strata}"),
                new Finding(
                    $"blocks of quantifiers at stage {ManyStages}",
                    $"{blocks}",
                    $"kleene translate text.dl --by unfold --bound {ManyStages} --query {text.Goal}"));
    }

    /// <summary>With n branches, the root is in the answer from stage n + 1 on, and no sooner.</summary>
    private static Trial RootWaitsForEveryBranch(Query text, Budget budget)
    {
        for (int branches = 1; branches <= MostBranches; branches++)
        {
            var instance = new Instance(text, Fan(branches));
            bool early = AtStage(instance, branches, budget).Tuples.Contains("root");
            if (early || !AtStage(instance, branches + 1, budget).Tuples.Contains("root"))
            {
                string seen = early ? $"in stage {branches} already" : $"not in stage {branches + 1}";
                return Trial.Failed(instance.Files(), new Finding($"with {branches} branches, the root is", seen));
            }
        }

        return Trial.NonTrivial;
    }

    /// <summary>From the root go paths of one edge, of two edges, and so on.</summary>
    private static Structure Fan(int branches)
    {
        var fan = new StructureBuilder();
        for (int length = 1; length <= branches; length++)
        {
            for (int step = 1; step <= length; step++)
            {
                fan.Add("e", step == 1 ? "root" : $"b{length}_{step - 1}", $"b{length}_{step}");
            }
        }

        return fan.Build();
    }
}
