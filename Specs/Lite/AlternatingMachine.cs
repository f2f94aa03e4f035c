using CsCheck;
using Kleene.Checking.Spaces;

namespace Kleene.Specs.Lite;

/// <summary>Writes a bit, shifts the head by one cell (-1 or 1), and enters a state.</summary>
internal sealed record TapeMove(int Write, int Shift, int Next);

/// <summary>A state, with its moves on reading 0 and on reading 1.</summary>
internal sealed record MachineState(bool IsUniversal, TapeMove[][] Moves);

/// <summary>
/// An alternating Turing machine with its input. The tape is the input's cells and no more, so the head stays where it
/// would fall off. The machine starts in state 0, on cell 0.
/// </summary>
internal sealed record AlternatingMachine(MachineState[] States, int[] Input)
{
    private static readonly int[] Bits = [0, 1];

    public static Space<AlternatingMachine> All { get; } = new(
        "all machines with one state and at most one move for each bit, on two cells",
        from isUniversal in (bool[])[false, true]
        from onZero in AtMostOneMove()
        from onOne in AtMostOneMove()
        from first in Bits
        from second in Bits
        select new AlternatingMachine([new(isUniversal, [onZero, onOne])], [first, second]),
        from count in Gen.Int[2, 4]
        from states in Generators.Each(Enumerable.Range(0, count).Select(state => RandomState(count, state == 0)))
        from input in Gen.Int[0, 1].Array[2, 4]
        select new AlternatingMachine(states, input),
        machine => machine.Input.Length > 1 ? [machine with { Input = machine.Input[..^1] }] : []);

    public int HeadAfter(int head, TapeMove move) => Math.Clamp(head + move.Shift, 0, Input.Length - 1);

    /// <summary>
    /// Lists the configurations that can be reached, and then marks those that accept: a universal one if all its
    /// successors do, and any other if one does.
    /// </summary>
    public (bool Accepts, int Configurations) Run()
    {
        var start = new Configuration(0, 0, Input.Select((bit, cell) => bit << cell).Sum());
        HashSet<Configuration> reached = [start];
        var waiting = new Stack<Configuration>([start]);
        while (waiting.TryPop(out var configuration))
        {
            Successors(configuration).Where(reached.Add).ToList().ForEach(waiting.Push);
        }

        HashSet<Configuration> accepting = [];
        while (reached.Except(accepting).FirstOrDefault(Accepts) is { } next)
        {
            accepting.Add(next);
        }

        return (accepting.Contains(start), reached.Count);

        bool Accepts(Configuration from) => States[from.State].IsUniversal
            ? Successors(from).All(accepting.Contains)
            : Successors(from).Any(accepting.Contains);
    }

    public override string ToString() => string.Join("; ", States.Select(Describe)) + $"; input {string.Concat(Input)}";

    private static string Describe(MachineState state, int number) =>
        $"q{number} ({(state.IsUniversal ? "all" : "some")}):" + string.Concat(
            from read in Bits
            from move in state.Moves[read]
            select $" {read} -> {move.Write} {(move.Shift < 0 ? "L" : "R")} q{move.Next},").TrimEnd(',');

    private static IEnumerable<TapeMove> MovesAmong(int states) =>
        from write in Bits
        from shift in (int[])[-1, 1]
        from next in Enumerable.Range(0, states)
        select new TapeMove(write, shift, next);

    private static IEnumerable<TapeMove[]> AtMostOneMove() => MovesAmong(1).Select(move => new[] { move }).Prepend([]);

    private static Gen<MachineState> RandomState(int states, bool isStart) => Gen.Select(
        Gen.Bool,
        Generators.Among(MovesAmong(states)).Array[isStart ? 1 : 0, 2].Array[2],
        (isUniversal, moves) => new MachineState(isUniversal, moves));

    private IEnumerable<Configuration> Successors(Configuration now) =>
        from move in States[now.State].Moves[(now.Tape >> now.Head) & 1]
        let tape = (now.Tape & ~(1 << now.Head)) | (move.Write << now.Head)
        select new Configuration(move.Next, HeadAfter(now.Head, move), tape);

    /// <summary>Bit i of the tape is cell i.</summary>
    private sealed record Configuration(int State, int Head, int Tape);
}
