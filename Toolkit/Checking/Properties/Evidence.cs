using Kleene.Core;

namespace Kleene.Checking.Properties;

/// <summary>What a check found.</summary>
public enum Standing
{
    /// <summary>Nothing spoke against the statement. The method says how much that is worth.</summary>
    Holds,

    /// <summary>A case shows that the statement is false.</summary>
    Refuted,

    /// <summary>The check could not be carried out, or tested too little. It neither holds nor is refuted.</summary>
    Inconclusive,

    /// <summary>The budget ended the check.</summary>
    LimitReached,
}

/// <summary>What came of a check, and exactly how it was found.</summary>
public sealed record Evidence(Standing Standing, string Method)
{
    /// <summary>The number of cases that were tried.</summary>
    public long Cases { get; init; }

    /// <summary>The cases that could have told against the statement: see <see cref="TrialKind"/>.</summary>
    public long NonTrivial { get; init; }

    /// <summary>The case that refutes the statement, or the witness of one that says "there is".</summary>
    public Exhibit? Exhibit { get; init; }

    /// <summary>The smallest case on which a property failed, as its space has it, such as an instance.</summary>
    public object? Case { get; init; }

    /// <summary>How to meet a failure again.</summary>
    public string? Replay { get; init; }

    /// <summary>Why there is no verdict.</summary>
    public string? Problem { get; init; }

    internal Basis Basis { get; init; }

    /// <summary>For <see cref="Basis.Exhausted"/>, the number of elements.</summary>
    internal int Bound { get; init; }

    /// <summary>Whether the verdict is about finite structures, and may be false of infinite ones.</summary>
    internal bool IsFiniteOnly { get; init; }

    /// <summary>False where no case is counted as trivial or not: a valid text has the same answer in all.</summary>
    internal bool HasShare { get; init; } = true;

    /// <summary>The verdict, the method, the case with what was seen on it, and the replay.</summary>
    public override string ToString()
    {
        string verdict = Standing switch
        {
            Standing.Holds when IsFiniteOnly => "The statement holds of finite structures.",
            Standing.Holds => "The statement holds.",
            Standing.Refuted => "The statement is false.",
            _ => $"There is no verdict: {Problem}",
        };
        return string.Join('\n', [verdict, .. Lines(), .. Replay is null ? [] : new[] { $"replay: {Replay}" }]);
    }

    /// <summary>The method, and the case with what was seen on it.</summary>
    internal IEnumerable<string> Lines()
    {
        bool hasShare = this is { Standing: Standing.Holds, Exhibit: null, Cases: > 1, HasShare: true };
        yield return $"method: {Method}{(hasShare ? $"; {NonTrivial * 100 / Cases}% non-trivial" : "")}";
        foreach (string line in Exhibit?.Lines() ?? [])
        {
            yield return line;
        }
    }

    /// <summary>The first error, as one line.</summary>
    internal static string Describe(IEnumerable<Diagnostic> diagnostics)
    {
        var error = diagnostics.First(diagnostic => diagnostic.Severity == Severity.Error);
        return $"{error.Message} ({error.Code}). {error.Remedy}";
    }
}
