using System.CommandLine;
using Kleene.Core;

namespace Kleene.Commands;

/// <summary>The flags that every subcommand takes: the format, the encoding and the limits.</summary>
internal sealed class CommonOptions
{
    public const string Format = "--format";

    private const int MostMegabytes = 30_000;

    // Enough for the default number of states, or of facts, with their transitions and indexes.
    private const int RoomyMegabytes = 2_000;

    private readonly Option<string[]> encodings = Flags.Repeated(
        "--encoding",
        "[PATH=]NAME",
        "Of files that have no byte-order mark, or with PATH= of one file or folder. [default: utf-8]");

    private readonly Option<long?> steps = Limit(
        "--max-steps", "steps of work", Limits.Default.Steps, long.MaxValue / 2);

    private readonly Option<long?> facts = Limit("--max-facts", "derived facts", Limits.Default.Facts, 500_000_000);

    private readonly Option<long?> states = Limit(
        "--max-states", "reachable states", Limits.Default.States, 500_000_000);

    private readonly Option<long?> nesting = Limit(
        "--max-nesting", "nested levels", Limits.Default.Nesting, DeepStack.MostNesting);

    private readonly Option<long?> megabytes = Limit(
        "--max-file-size", "megabytes in a file", Limits.Default.FileMegabytes, 1_000);

    private readonly Option<long?> memory = Limit(
        "--max-memory", "megabytes that one search or evaluation holds", Limits.Default.MemoryMegabytes, MostMegabytes);

    public void AddTo(Subcommand subcommand)
    {
        var format = new Option<string>(Format)
        {
            Description = "How to print the result.",
            DefaultValueFactory = _ => subcommand.Formats[0],
        };
        format.AcceptOnlyFromAmong(subcommand.Formats);
        subcommand.AddOptions(format, encodings, steps, facts, states, nesting, megabytes, memory);
    }

    public Encodings? EncodingsOf(ParseResult parsed, DiagnosticBag diagnostics) =>
        Encodings.Read(parsed.GetValue(encodings) ?? [], diagnostics);

    public Limits LimitsOf(ParseResult parsed) => FileLimitOf(parsed) with
    {
        Steps = parsed.GetValue(steps) ?? Limits.Default.Steps,
        Facts = (int)(parsed.GetValue(facts) ?? Limits.Default.Facts),
        States = (int)(parsed.GetValue(states) ?? Limits.Default.States),
        Nesting = (int)(parsed.GetValue(nesting) ?? Limits.Default.Nesting),
        MemoryMegabytes = (int)(parsed.GetValue(memory) ?? UsualMemory(parsed)),
    };

    /// <summary>Whoever allows more states or facts means them to have room.</summary>
    private double UsualMemory(ParseResult parsed)
    {
        double ofStates = (double)(parsed.GetValue(states) ?? 0) / Limits.Default.States;
        double ofFacts = (double)(parsed.GetValue(facts) ?? 0) / Limits.Default.Facts;
        double raise = Math.Max(ofStates, ofFacts);
        return raise > 1 ? Math.Min(MostMegabytes, raise * RoomyMegabytes) : Limits.Default.MemoryMegabytes;
    }

    // A size that the user gives holds for plain data too.
    private Limits FileLimitOf(ParseResult parsed) =>
        parsed.GetValue(megabytes) is { } given ? new Limits { FileMegabytes = (int)given } : Limits.Default;

    private static Option<long?> Limit(string name, string unit, long usual, long most) =>
        Flags.Number(name, $"The most {unit}. [default: {usual}]", least: 1, most);
}
