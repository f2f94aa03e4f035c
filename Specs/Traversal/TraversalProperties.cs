using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Checking.Traversal;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Specs.Traversal;

/// <summary>The procedure and the engine, against the reference semantics.</summary>
internal static class TraversalProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["linrec/procedure"] = () => Procedure(leftOut: null),
        ["linrec/procedure-without-exit-facts"] = () => Procedure(ProcedurePart.ExitFacts),
        ["linrec/procedure-without-threshold"] = () => Procedure(ProcedurePart.Threshold),
        ["linrec/procedure-without-tied-values"] = () => Procedure(ProcedurePart.TiedValues),
        ["linrec/procedure-without-counter"] = () => Procedure(ProcedurePart.Counter),
        ["linrec/engine"] = () => Engine(LinearSpaces.General),
        ["linrec/engine-on-rule-w"] = () => Engine(Examples.Only(Examples.W) with { SmallCases = "rule W" }),
        ["linrec/engine-with-constants"] = () => Engine(Examples.WithConstants),
    };

    private static Property<Instance> Procedure(ProcedurePart? leftOut) =>
        new(
            LinearSpaces.Instances(LinearSpaces.Plain),
            (instance, budget) =>
                Judge("the procedure", new PlainTraversal(instance, leftOut, budget).Run(), instance, budget));

    private static Property<Instance> Engine(Space<Query> texts) =>
        new(
            LinearSpaces.Instances(texts),
            (instance, budget) =>
            {
                var answer = instance.Text.Evaluate(instance.Structure, budget, "traversal");
                return Judge("the traversal", answer, instance, budget);
            });

    /// <summary>A case is non-trivial only if the recursive rule derives something.</summary>
    private static Trial Judge(string label, Answer answer, Instance instance, Budget budget)
    {
        var trial = InstanceTests.MatchesReference(label, answer, instance, budget);
        int exits = instance.Structure.RelationOrEmpty(LinearSpaces.Exit, answer.Tuples.Arity).Count;
        return trial.Kind == TrialKind.Failed ? trial : Trial.Passed(answer.Tuples.Count > exits);
    }
}
