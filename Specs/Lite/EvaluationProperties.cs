using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Specs.Lite;

/// <summary>The parts of EvalLIT and EvalLITE, and the ways to get them wrong.</summary>
internal static class EvaluationProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["lite/normalize"] = () => new Property<Instance>(InstanceSpace.Of(NotNormal(), StructureClass.Any), Normalize),
        ["lite/eval-horn"] = HornClauses.EvalHornFindsTheLeastModel,
        ["lite/eval-lit-without-isolated-elements"] = () => InstanceTests.Over("lit", WithoutIsolatedElements),
        ["lite/eval-lite-with-clauses-in-the-first-stratum"] = () =>
            InstanceTests.Over("lite", (instance, budget) => Early(instance, budget, edgesOnly: false)),
        ["lite/eval-lite-with-clauses-for-edges-only"] = () =>
            InstanceTests.Over("lite", (instance, budget) => Early(instance, budget, edgesOnly: true)),
    };

    private static Space<Query> NotNormal() =>
        QuerySpaces.Of("lite").Where("that are not normal", text => WideRule(text.Program()) is not null);

    private static Rule? WideRule(DatalogProgram program) =>
        program.Rules.FirstOrDefault(rule => rule.Variables().Count() > 1 && rule.Guard is null);

    private static Trial Normalize(Instance instance, Budget budget)
    {
        var normal = Translation.Named("normalize").Apply(instance.Text, budget);
        if (WideRule(normal.Program()) is { } wide)
        {
            return Trial.Failed(
                instance.Files(), new Finding("left with two variables and no guard", $"{wide}"));
        }

        return InstanceTests.MatchesReference(
            "after Normalize", (instance with { Text = normal }).Reference(budget), instance, budget);
    }

    private static Trial WithoutIsolatedElements(Instance instance, Budget budget)
    {
        var mentioned = instance.Structure.Induced(FactList.Of(instance.Structure).SelectMany(fact => fact.Tuple));
        var answer = instance.Text.Evaluate(mentioned, budget, "linear");
        return InstanceTests.MatchesReference("without a loop over the domain", answer, instance, budget);
    }

    private static Trial Early(Instance instance, Budget budget, bool edgesOnly)
    {
        var answer = new EarlyClauses(instance.Text, instance.Structure, edgesOnly, budget).Run();
        return InstanceTests.MatchesReference("this algorithm", answer, instance, budget);
    }
}
