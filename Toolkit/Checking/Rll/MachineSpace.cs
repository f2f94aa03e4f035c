using Kleene.Checking.Spaces;
using Kleene.Languages;
using Kleene.Rll.Machines;
using Kleene.Rll.Values;

namespace Kleene.Checking.Rll;

/// <summary>
/// Turing machines, each with a list. A wholly random machine seldom halts with a list on its tape, so these sweep to
/// and fro, and have a few random rules besides. They need not be generic.
/// </summary>
internal static class MachineSpace
{
    private static readonly string[] Symbols = [.. TapeCode.Symbols, "x"];

    public static Space<ListCall> Calls { get; } = new(
        "one sweep with any one rule for the symbol 1, on one list",
        from written in Symbols
        from move in Enum.GetValues<Move>()
        from next in new[] { "s0", TuringMachine.Halt }
        let rule = new Transition("s0", [TapeCode.One], next, written, move)
        select new ListCall(
            Query(new TuringMachine("s0", [2, 2], [rule, .. Sweep(0, TuringMachine.Halt)])),
            [ListSpace.ListOf(new Atom("a"), new Atom("b"))]),
        RandomChoices.Generator(choices => new ListCall(
            Query(Draw(choices)),
            [ListSpace.Draw(choices, choices.Among(ListKind.Flat, ListKind.List), ListEnumerator.Generic, 3)])),
        call => ListSpace.Shrink(call.Arguments).Select(smaller => call with { Arguments = smaller }));

    public static MachineQuery Query(TuringMachine machine) => new(Language.Named("tm"), machine);

    private static TuringMachine Draw(RandomChoices choices)
    {
        string[] states =
            [.. Enumerable.Range(0, choices.Between(1, 3)).Select(index => $"s{index}"), TuringMachine.Halt];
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
