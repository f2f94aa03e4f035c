using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Translations.Constructions;

/// <summary>
/// The reduction in Proposition 19 of Gottlob, Grädel and Veith: a monotone circuit becomes the data of one fixed LIT
/// program. The circuit is written as rules without variables or negation. Each atom is a gate, which is the "or" of
/// its rules, each the "and" of its body. A fact is a true input, and an atom without rules a false one.
/// </summary>
internal sealed class CircuitToLit
{
    public const string Value = "value";

    private const string One = "one";
    private const string And = "and_gate";
    private const string Or = "or_gate";
    private const int StepsPerGate = 100;

    private readonly StructureBuilder gates = new();
    private readonly FreshNames names;
    private readonly Budget budget;

    private CircuitToLit(DatalogProgram circuit, Budget budget)
    {
        this.budget = budget;
        names = new FreshNames(circuit.Atoms().Select(GateOf));
        gates.Relation(One, 1);
        gates.Relation(And, 3);
        gates.Relation(Or, 3);
    }

    /// <summary>Each gate has two inputs, so that one fact can guard its rule.</summary>
    public static DatalogProgram Evaluator { get; } = new(
    [
        new(Atom.Of(Value, "G"), [Atom.Of(One, "G")]),
        new(Atom.Of(Value, "G"), [Atom.Of(And, "G", "A", "B"), Atom.Of(Value, "A"), Atom.Of(Value, "B")]),
        new(Atom.Of(Value, "G"), [Atom.Of(Or, "G", "A", "B"), Atom.Of(Value, "A")]),
        new(Atom.Of(Value, "G"), [Atom.Of(Or, "G", "A", "B"), Atom.Of(Value, "B")]),
    ]);

    public static string GateOf(Atom atom) => DatalogPrinter.Print(atom);

    public static bool IsGate(Literal literal) =>
        literal is Atom { IsDomain: false } atom && atom.Arguments.All(term => term is Constant);

    public static Structure? Translate(DatalogProgram circuit, Budget budget, DiagnosticBag diagnostics)
    {
        Rule[] rules = [.. circuit.Rules.Where(rule => !rule.Head.IsDomain)];
        var others = rules.SelectMany(rule => rule.Body.Prepend(rule.Head).Where(part => !IsGate(part)).Take(1));
        if (others.ToList() is [_, ..] faults)
        {
            faults.ForEach(diagnostics.NotAGate);
            return null;
        }

        var translation = new CircuitToLit(circuit, budget);
        foreach (var definition in rules.GroupBy(rule => GateOf(rule.Head)))
        {
            translation.Define(definition.Key, [.. definition]);
        }

        return translation.gates.Build();
    }

    private void Define(string gate, Rule[] rules)
    {
        if (rules.Any(rule => rule.IsFact))
        {
            gates.Add(One, gate);
        }
        else if (rules is [var only])
        {
            Connect(And, gate, InputsOf(only));
        }
        else
        {
            Connect(Or, gate, [.. rules.Select(InputsOf).Select(Conjunction)]);
        }

        static string[] InputsOf(Rule rule) => [.. rule.Body.Cast<Atom>().Select(GateOf)];
    }

    private string Conjunction(string[] inputs) => inputs is [var only] ? only : Connect(And, names.Next("g"), inputs);

    /// <summary>A chain of gates with two inputs each, ending in the given one. A lone input is taken twice.</summary>
    private string Connect(string kind, string output, string[] inputs)
    {
        budget.Spend((long)StepsPerGate * inputs.Length);
        string soFar = inputs[0];
        foreach (string input in inputs.Skip(1).SkipLast(1))
        {
            string inner = names.Next("g");
            gates.Add(kind, inner, soFar, input);
            soFar = inner;
        }

        gates.Add(kind, output, soFar, inputs[^1]);
        return output;
    }
}
