using System.Collections;

namespace Kleene.Core;

/// <summary>
/// Collects the errors and warnings of one run. A function that takes a bag gives null exactly when it added an error.
/// </summary>
public sealed class DiagnosticBag : IReadOnlyList<Diagnostic>
{
    /// <summary>After this many of one severity the rest are only counted: a reader would not get to them.</summary>
    internal const int MostKept = 50;

    private readonly List<Diagnostic> kept = [];
    private int warningCount;
    private bool dropsWarnings;

    /// <summary>Never falls, so comparing it before and after a step tells whether that step failed.</summary>
    internal int ErrorCount { get; private set; }

    /// <summary>Whether any diagnostic is an error.</summary>
    public bool HasErrors => ErrorCount > 0;

    internal int Omitted => Math.Max(0, ErrorCount - MostKept) + Math.Max(0, warningCount - MostKept);

    /// <inheritdoc/>
    public int Count => kept.Count;

    /// <inheritdoc/>
    public Diagnostic this[int index] => kept[index];

    /// <summary>Reports a mistake: its code, its place, its cause, and what to do about it.</summary>
    public void Error(string code, SourceSpan span, string message, string remedy) =>
        Add(new Diagnostic(Severity.Error, code, span, message, Lookalikes.RemedyFor(span) ?? remedy));

    /// <summary>Reports what is allowed, but is probably not meant.</summary>
    public void Warning(string code, SourceSpan span, string message, string remedy) =>
        Add(new Diagnostic(Severity.Warning, code, span, message, remedy));

    internal void Add(Diagnostic diagnostic)
    {
        if (dropsWarnings && diagnostic.Severity != Severity.Error)
        {
            return;
        }

        // Whichever parser stumbles over bytes that did not decode, they are the cause. Once for a text is enough.
        if (diagnostic is { Severity: Severity.Error, Span: { Length: <= 2 } span }
            && TextDecoder.FirstUndecoded(span) is { } place)
        {
            diagnostic = kept.Find(one => one.Code == CoreErrors.UndecodableCode && one.Span.Source == place.Source)
                ?? CoreErrors.Undecodable(place);
        }

        int soFar = diagnostic.Severity == Severity.Error ? ++ErrorCount : ++warningCount;
        if (soFar <= MostKept && !kept.Contains(diagnostic))
        {
            kept.Add(diagnostic);
        }
    }

    internal void Withdraw(Predicate<Diagnostic> isIdleWarning) => warningCount -= kept.RemoveAll(isIdleWarning);

    internal void AddRange(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            Add(diagnostic);
        }
    }

    /// <summary>Runs a step of which only the errors are kept.</summary>
    internal T WithoutWarnings<T>(Func<T> step)
    {
        bool droppedWarnings = dropsWarnings;
        dropsWarnings = true;
        try
        {
            return step();
        }
        finally
        {
            dropsWarnings = droppedWarnings;
        }
    }

    /// <inheritdoc/>
    public IEnumerator<Diagnostic> GetEnumerator() => kept.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
