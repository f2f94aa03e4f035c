using Kleene.Core;

namespace Kleene.Checking.Properties;

/// <summary>A statement that can be put to the test. The same settings give the same evidence everywhere.</summary>
public abstract record Check
{
    /// <summary>Tries the statement, and says what came of it.</summary>
    public Evidence Run(CheckSettings? settings = null) => DeepStack.Run(() => Try(settings ?? CheckSettings.Default));

    /// <summary>Tries the statement, in a test of any framework.</summary>
    /// <exception cref="CheckFailedException">It is refuted, or too little was shown.</exception>
    public Evidence Assert(CheckSettings? settings = null) => Expect(Standing.Holds, Run(settings));

    /// <summary>Tries a statement that ought to be false, such as a law of a translation with a mistake.</summary>
    /// <exception cref="CheckFailedException">It is not refuted.</exception>
    public Evidence AssertRefuted(CheckSettings? settings = null) => Expect(Standing.Refuted, Run(settings));

    private protected abstract Evidence Gather(CheckSettings settings);

    private static Evidence Expect(Standing expected, Evidence evidence) => evidence.Standing == expected
        ? evidence
        : throw new CheckFailedException(
            expected == Standing.Holds ? $"{evidence}" : $"No refutation was found. {evidence}");

    private Evidence Try(CheckSettings settings)
    {
        try
        {
            // Asking for few cases must not turn a true claim into a failed one.
            var evidence = Gather(settings);
            return evidence.Standing == Standing.Inconclusive && settings.Cases < CheckSettings.Default.Cases
                ? Gather(settings with { Cases = CheckSettings.Default.Cases })
                : evidence;
        }
        catch (LimitReachedException limit)
        {
            return new Evidence(Standing.LimitReached, "stopped") { Problem = Evidence.Describe([limit.Diagnostic]) };
        }
        catch (InputException refusal)
        {
            return new Evidence(Standing.Inconclusive, "stopped") { Problem = Evidence.Describe(refusal.Diagnostics) };
        }
    }
}

/// <summary>The seed of the generated cases, their number, and the limits for one whole check.</summary>
public sealed record CheckSettings(ulong Seed, int Cases, Limits Limits)
{
    /// <summary>The seed 1, and 1,000 generated cases.</summary>
    public static CheckSettings Default { get; } = new(Seed: 1, Cases: 1_000, Limits.Default);

    /// <summary>The command that checks a claim again, in a file or else in the built-in book.</summary>
    internal string Replay(string claim, string? path)
    {
        string file = path is null ? "" : $" {Finding.ShellWord(path)}";
        string cases = Cases == Default.Cases ? "" : $" --cases {Cases}";
        return $"kleene check{file} --only {claim} --seed {Seed}{cases}";
    }
}
