using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Specs.Lite;

/// <summary>
/// Proposition 19, for unbounded arity: an alternating machine and its input become a LIT program on one fixed edge.
/// The edge's ends O and I are the bits, and a whole tape is one tuple.
/// </summary>
internal static class MachineReduction
{
    private static readonly string[] Digits = ["O", "I"];

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["lite/machine-as-lit-program"] = () => Reduces("e(zero,one)."),
        ["lite/machine-as-lit-program-on-a-loop"] = () => Reduces("e(zero,zero)."),
    };

    private static Property<AlternatingMachine> Reduces(string data)
    {
        var edge = Structures.Parse(data);
        return new(AlternatingMachine.All, (machine, budget) => HasItsVerdict(machine, edge, budget));
    }

    /// <summary>Reading the rules checks that they are LIT. A machine that stops at once tests little.</summary>
    private static Trial HasItsVerdict(AlternatingMachine machine, Structure edge, Budget budget)
    {
        var instance = new Instance(Language.Named("lit").Parse(string.Join("\n", Rules(machine))), edge);
        bool derived = instance.Text.Evaluate(edge, budget).Tuples.Count > 0;
        var (accepts, configurations) = machine.Run();
        return derived == accepts
            ? new Trial(configurations <= 2 ? TrialKind.Trivial : accepts ? TrialKind.Yes : TrialKind.No)
            : Trial.Failed(
                instance.Files(),
                new Finding("the machine", machine.ToString()),
                new Finding("its verdict", accepts ? "accepts" : "does not accept"),
                new Finding("the program", derived ? "true" : "false"));
    }

    private static IEnumerable<string> Rules(AlternatingMachine machine)
    {
        var cells = Enumerable.Range(0, machine.Input.Length);
        yield return $"goal :- q0_at0{Arguments(machine.Input.Select(bit => Digits[bit]))}.";
        yield return $"tape{Arguments(cells.Select(_ => "O"))} :- e(O,I).";
        foreach (int cell in cells)
        {
            yield return $"tape{Tape(cell, 1)} :- tape{Tape(cell, 0)}.";
        }

        var transitions =
            from state in machine.States.Index()
            from head in cells
            from read in Enumerable.Range(0, Digits.Length)
            let successors = state.Item.Moves[read].Select(move =>
                $", q{move.Next}_at{machine.HeadAfter(head, move)}{Tape(head, move.Write)}")
            from needed in state.Item.IsUniversal ? [string.Concat(successors)] : successors
            select $"q{state.Index}_at{head}{Tape(head, read)} :- tape{Tape(head, read)}{needed}.";
        foreach (string rule in transitions)
        {
            yield return rule;
        }

        // One cell holds a known bit, and each other a variable.
        string Tape(int known, int bit) => Arguments(cells.Select(cell => cell == known ? Digits[bit] : $"C{cell}"));
    }

    private static string Arguments(IEnumerable<string> cells) => $"(O,I,{string.Join(",", cells)})";
}
