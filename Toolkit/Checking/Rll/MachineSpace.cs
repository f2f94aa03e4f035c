using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll.Machines;
using Kleene.Rll.Values;

namespace Kleene.Checking.Rll;

/// <summary>
/// Turing machines, each with a list. A wholly random machine seldom halts with a list on its tape, so these sweep to
/// and fro, and have a few random rules besides. They need not be generic.
/// </summary>
public static class MachineSpace
{
    private const int UsualSweeps = 3;

    private static readonly string[] Symbols = [.. TapeCode.Symbols, "x"];

    /// <summary>Machines of up to three states, on short lists.</summary>
    public static Space<ListCall> Calls { get; } = new(
        "one sweep with any one rule for the symbol 1, on one list",
        OneSweep().Select(machine => new ListCall(Query(machine), [Value.List(new Atom("a"), new Atom("b"))])),
        RandomChoices.Generator(choices => new ListCall(
            Query(Draw(choices, UsualSweeps)),
            [ListSpace.Draw(choices, choices.Among(ListKind.Flat, ListKind.List), ListEnumerator.Generic, 3)])),
        ListSpace.WithSmallerArguments);

    /// <summary>The size counts the rules. A machine reads no relations.</summary>
    internal static Space<Query> Texts(TextOptions options)
    {
        int most = options.Size ?? 3 * UsualSweeps;
        var oneRule =
            from written in Symbols.Prepend(TuringMachine.Any)
            let rule = new Transition("s0", [TuringMachine.Any], TuringMachine.Halt, written, Move.None)
            select new TuringMachine("s0", [1], [rule]);
        return new Space<Query>(
            "the machines that write one symbol, or sweep once with any one rule for the symbol 1",
            oneRule.Concat(OneSweep()).Where(machine => machine.Transitions.Count <= most).Select(Query),
            RandomChoices.Generator(Query (choices) => Query(Cut(Draw(choices, Math.Max(1, most / 3))))),
            text => ((MachineQuery)text).Machine is var machine && machine.Transitions.Count > 1
                ? machine.Transitions.Select((_, index) => Query(With(machine, machine.Transitions.Without(index))))
                : []);

        TuringMachine Cut(TuringMachine machine) => With(machine, [.. machine.Transitions.TakeLast(most)]);
    }

    private static MachineQuery Query(TuringMachine machine) => new(Language.TuringMachines, machine);

    /// <summary>The machine with fewer rules. It halts where it would enter a state that has none left.</summary>
    private static TuringMachine With(TuringMachine machine, ValueList<Transition> rules)
    {
        HashSet<string> states = [.. rules.Select(rule => rule.State)];
        return machine with
        {
            Start = states.Contains(machine.Start) ? machine.Start : rules[0].State,
            Transitions =
                [.. rules.Select(rule => states.Contains(rule.Next) ? rule : rule with { Next = TuringMachine.Halt })],
        };
    }

    private static IEnumerable<TuringMachine> OneSweep() =>
        from written in Symbols
        from move in Enum.GetValues<Move>()
        from next in new[] { "s0", TuringMachine.Halt }
        let rule = new Transition("s0", [TapeCode.One], next, written, move)
        select new TuringMachine("s0", [2, 2], [rule, .. Sweep(0, TuringMachine.Halt)]);

    private static TuringMachine Draw(RandomChoices choices, int mostSweeps)
    {
        string[] states =
            [.. Enumerable.Range(0, choices.Between(1, mostSweeps)).Select(index => $"s{index}"), TuringMachine.Halt];
        var sweeps = Enumerable.Range(0, states.Length - 1).SelectMany(index => Sweep(index, states[index + 1]));
        var rules = choices.Several(1, 3, Rule).Concat(sweeps).DistinctBy(rule => (rule.State, rule.Reads));
        return new TuringMachine(
            states[0], [choices.Between(2, 8), states.Length + choices.Between(-1, 0)], [.. rules]);

        Transition Rule()
        {
            int state = choices.Between(0, states.Length - 2);
            bool isGentle = choices.Chance(70);
            return new Transition(
                states[state],
                [isGentle ? choices.Among(TapeCode.One, TapeCode.Comma) : choices.Among(Symbols)],
                choices.Chance(70) ? states[state] : choices.Among(states),
                isGentle ? choices.Among(TapeCode.Comma, "x") : choices.Among(Symbols),
                choices.Among(Enum.GetValues<Move>()));
        }
    }

    /// <summary>Even states run right and odd ones left, until a blank turns them round.</summary>
    private static Transition[] Sweep(int index, string next)
    {
        var (onward, back) = index % 2 == 0 ? (Move.Right, Move.Left) : (Move.Left, Move.Right);
        return
        [
            new($"s{index}", [TuringMachine.Any], $"s{index}", TuringMachine.Any, onward),
            new($"s{index}", [TapeCode.Blank], next, TapeCode.Blank, back),
        ];
    }
}
