using System.Collections;

namespace Kleene.Core;

/// <summary>
/// Collects the diagnostics of one run. A function that takes a bag gives null exactly when it added an error.
/// The wording lives in one <c>…Errors</c> class a folder, as extension methods on the bag.
/// </summary>
internal sealed class DiagnosticBag : IReadOnlyList<Diagnostic>
{
    /// <summary>After this many of one severity the rest are only counted: a reader would not get to them.</summary>
    public const int MostKept = 50;

    private readonly List<Diagnostic> kept = [];
    private int warningCount;
    private bool dropsWarnings;

    /// <summary>Never falls, so comparing it before and after a step tells whether that step failed.</summary>
    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    public int Omitted => Math.Max(0, ErrorCount - MostKept) + Math.Max(0, warningCount - MostKept);

    public int Count => kept.Count;

    public Diagnostic this[int index] => kept[index];

    public void Error(string code, SourceSpan span, string message, string remedy) =>
        Add(new Diagnostic(Severity.Error, code, span, message, Lookalikes.RemedyFor(span) ?? remedy));

    public void Warning(string code, SourceSpan span, string message, string remedy) =>
        Add(new Diagnostic(Severity.Warning, code, span, message, remedy));

    public void Add(Diagnostic diagnostic)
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

    public void AddRange(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            Add(diagnostic);
        }
    }

    /// <summary>Runs a step of which only the errors are kept.</summary>
    public T WithoutWarnings<T>(Func<T> step)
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

    public IEnumerator<Diagnostic> GetEnumerator() => kept.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
