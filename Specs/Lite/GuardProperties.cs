using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;
using Kleene.Specs.Lite.Growth;

namespace Kleene.Specs.Lite;

/// <summary>Lemmas 20 and 21: derived tuples stay inside input facts, so input facts can guard every rule.</summary>
internal static class GuardProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["lite/gaifman-graph-stays"] = () => Keeps(GaifmanEdges),
        ["lite/gaifman-graph-with-loops-stays"] = () =>
            Keeps((structure, budget) => GaifmanEdges(structure, budget).Concat(Loops(structure))),
        ["lite/only-input-guards-remain"] = () =>
            new Property<Query>(QuerySpaces.Of("wide-lite"), OnlyInputGuardsRemain),
        ["lite/rules-multiply-by-arity"] = () => RulesMultiplyBy(Placings),
        ["lite/rules-multiply-by-two-to-their-number"] = () =>
            RulesMultiplyBy(text => Math.Pow(2, text.Program().Rules.Count)),
    };

    private static Property<Instance> Keeps(Func<Structure, Budget, IEnumerable<int[]>> edgesOf) => InstanceTests.Over(
        "wide-lite", (instance, budget) => KeepsEdges(instance, budget, structure => edgesOf(structure, budget)));

    private static IEnumerable<int[]> GaifmanEdges(Structure structure, Budget budget) =>
        Construction.Named("gaifman").Apply(null, structure, limits: budget.Limits).Structures["graph"]
            .Relations["e"].Tuples;

    /// <summary>For a near miss: an element counts as its own neighbour if some tuple has it.</summary>
    private static IEnumerable<int[]> Loops(Structure structure) =>
        FactList.Of(structure).SelectMany(fact => fact.Tuple).Select(element => new[] { element, element });

    private static Trial KeepsEdges(Instance instance, Budget budget, Func<Structure, IEnumerable<int[]>> edgesOf)
    {
        var program = instance.Text.Program();
        var expanded = program.ModelOn(instance.Structure, budget, Query.ReferenceEngine);
        var before = new Table(instance.Structure.Domain, Relation.Of(2, edgesOf(instance.Structure)));
        var after = new Table(expanded.Domain, Relation.Of(2, edgesOf(expanded)));
        bool derivesAPair = GaifmanEdges(expanded.Reduct(new Signature(program.Derived())), budget).Any();
        return before.SameRows(after)
            ? Trial.Passed(derivesAPair)
            : Trial.Failed(
                instance.Files(),
                new Finding("the edges of the input", before.ToString()),
                new Finding("the edges with the derived relations", after.ToString()));
    }

    private static DatalogProgram WithInputGuards(Query text, Budget budget) =>
        Translation.Named("input-guards").Apply(text, budget).Program();

    private static Trial OnlyInputGuardsRemain(Query text, Budget budget)
    {
        var program = text.Program();
        return Workload.DerivedGuards(WithInputGuards(text, budget)).FirstOrDefault() is { } guard
            ? Trial.Failed([CaseFile.Of("text", text)], new Finding("still a guard", $"{guard}"))
            : Trial.Passed(Workload.DerivedGuards(program).Any());
    }

    /// <summary>
    /// The ways to place the widest derived guard in a fact of some input, and one for a single element.
    /// </summary>
    private static double Placings(Query text)
    {
        var guards = Workload.DerivedGuards(text.Program());
        int columns = guards.Select(guard => guard.Arguments.Count).Append(0).Max();
        return 1 + text.Inputs.Symbols.Sum(input => Math.Pow(input.Arity, columns));
    }

    private static Property<Query> RulesMultiplyBy(Func<Query, double> factor) =>
        new(QuerySpaces.Of("lit"), (text, budget) => RulesMultiplyBy(factor(text), text, budget));

    private static Trial RulesMultiplyBy(double factor, Query text, Budget budget)
    {
        var program = text.Program();
        int rules = WithInputGuards(text, budget).Rules.Count;
        return rules <= factor * program.Rules.Count
            ? Trial.Passed(rules > program.Rules.Count)
            : Trial.Failed(
                [CaseFile.Of("text", text)],
                new Finding("the bound", $"{factor * program.Rules.Count:N0} rules"),
                new Finding("the result", $"{rules:N0} rules", "kleene translate text.dl --by input-guards"));
    }
}
