using Kleene.Core;
using Kleene.Rll;
using Kleene.Rll.Machines;

namespace Kleene.Translations.MachinesAndRll;

/// <summary>
/// Theorem 6.4 of Robertson, Saxton and Van Gucht, from list to list: a level-1 program whose main encodes its
/// argument, steps the machine once for each tick of a clock, and decodes the tape. All but the machine's table and
/// its clock is in simulation.rll.
/// </summary>
internal static class MachineToRll
{
    private const int StepsPerEntry = 2_000;

    private static readonly Lazy<RllProgram> Simulation = new(() => Library.Read("simulation.rll"));

    public static RllProgram Translate(TuringMachine machine, Budget budget)
    {
        var states = Numbered(machine.States());
        var symbols = Numbered(machine.Symbols());
        budget.Spend((long)StepsPerEntry * states.Count * symbols.Count);
        var rules = machine.Rules();
        var table =
            from state in states.Keys
            where state != TuringMachine.Halt
            select new ListOf([states[state], .. Entries(state)]);
        Definition[] own =
        [
            Constant("rules", new ListOf([.. table])),
            Constant("start", states[machine.Start]),
            Constant("last_state", new Numeral(states.Count - 1)),
            Constant("last_symbol", new Numeral(symbols.Count - 1)),
            machine.Clock(),
        ];
        return Simulation.Value with { Definitions = [.. own, .. Simulation.Value.Definitions] };

        // As in section 6.3, the moves left, none and right are the numbers 1, 2 and 3.
        IEnumerable<Expression> Entries(string state) =>
            from symbol in symbols.Keys
            let rule = rules(state, symbol)
            where rule is not null
            let move = new Numeral((int)rule.Move + 1)
            select new ListOf([symbols[symbol], states[rule.Next], symbols[rule.Write], move]);
    }

    private static Definition Constant(string name, Expression value) => new(new Name(name), new Lambda([], value));

    private static OrderedDictionary<string, Numeral> Numbered(IEnumerable<string> names) =>
        new(names.Select((name, number) => KeyValuePair.Create(name, new Numeral(number))));
}
