using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Specs.Lite;

/// <summary>The reductions from circuit value in Propositions 19 and 27. Each ends in a yes or a no.</summary>
internal static class CircuitProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["lite/circuit-as-lit-data"] = () => Reduces(AsLitData),
        ["lite/circuit-as-lit-data-with-half-an-and"] = () => Reduces(WithHalfAnAnd),
        ["lite/circuit-as-lit-program"] = () => Reduces((circuit, _) => new(AsRules(circuit), Structure.Empty)),
        ["lite/circuit-as-ctlog-program"] = () => Reduces((circuit, _) => AsCtlogProgram(circuit)),
        ["lite/circuit-as-kripke-structure"] = () =>
            Reduces((circuit, _) => AsKripkeStructure(circuit, "forall(e(X,Y), value(Y))")),
        ["lite/circuit-as-kripke-structure-without-forall"] = () =>
            Reduces((circuit, _) => AsKripkeStructure(circuit, "e(X,Y), value(Y)")),
    };

    private static Property<Circuit> Reduces(Func<Circuit, Budget, Instance> reduce) =>
        new(Circuit.All, (circuit, budget) => HasItsValue(circuit, reduce(circuit, budget), budget));

    private static Trial HasItsValue(Circuit circuit, Instance instance, Budget budget)
    {
        var value = new Table(instance.Structure.Domain, Relation.Of(0, circuit.Value() ? [[]] : []));
        return InstanceTests.MatchesReference("the circuit", new Answer(value), instance, budget);
    }

    private static Query AsRules(Circuit circuit) => Read("lit", "g0.\n" + circuit.Rules(""), circuit.Output);

    private static Instance AsLitData(Circuit circuit, Budget budget)
    {
        var result = Construction.Named("circuit").Apply(AsRules(circuit), limits: budget.Limits);
        return new Instance(result.Query!, result.Structures["data"]);
    }

    private static Instance WithHalfAnAnd(Circuit circuit, Budget budget)
    {
        var whole = AsLitData(circuit, budget);
        var edit = Route.Replace("value(A), value(B)", "value(A)");
        return whole with { Text = InputException.Require(diagnostics => edit(whole.Text, budget, diagnostics)) };
    }

    private static Instance AsCtlogProgram(Circuit circuit) =>
        new(Read("ctlog", circuit.Rules("(X)"), $"{circuit.Output}(s)"), Structures.Parse("g0(s)."));

    private static Instance AsKripkeStructure(Circuit circuit, string inputsOfAnAnd)
    {
        var states = new StructureBuilder().Add("one", "g0");
        foreach (var (name, isAnd, inputs) in circuit.NamedGates)
        {
            states.Add(isAnd ? "and_gate" : "or_gate", name);
            Array.ForEach(inputs, input => states.Add("e", name, input));
        }

        string rules = $"""
            value(X) :- one(X).
            value(X) :- or_gate(X), e(X,Y), value(Y).
            value(X) :- and_gate(X), {inputsOfAnAnd}.
            """;
        return new Instance(Read("modal-datalog", rules, $"value({circuit.Output})"), states.Build());
    }

    /// <summary>Reading a text also checks that it lies in its language.</summary>
    private static Query Read(string language, string text, string goal) => Language.Named(language).Parse(text, goal);
}
