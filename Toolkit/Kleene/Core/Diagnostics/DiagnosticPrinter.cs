namespace Kleene.Core;

/// <summary>The text view of a diagnostic.</summary>
internal static class DiagnosticPrinter
{
    private const int ContextWidth = 60;

    public static string Print(Diagnostic diagnostic)
    {
        string place = diagnostic.Span.Source is null ? "kleene" : diagnostic.Span.ToString();
        string severity = diagnostic.Severity == Severity.Error ? "error" : "warning";
        string heading = $"{place}: {severity} {diagnostic.Code}: {diagnostic.Message}";
        string notes = string.Concat(
            diagnostic.Sidenotes.Select(note => $"  {note.Span}: note: {note.Message}\n{Excerpt(note.Span)}"));
        return SafeText.ForTerminal($"{heading}\n{Excerpt(diagnostic.Span)}{notes}  help: {diagnostic.Remedy}");
    }

    /// <summary>The first line of a span with carets under it, cut to what fits a screen; empty for no place.</summary>
    public static string Excerpt(SourceSpan span)
    {
        if (span.Source is not { } source)
        {
            return "";
        }

        var line = source.LineAt(span.Start);
        int from = Math.Max(line.Start, span.Start - ContextWidth);
        int markedEnd = Math.Min(Math.Min(span.End, line.End), span.Start + ContextWidth);
        int to = Math.Min(line.End, markedEnd + ContextWidth);
        string before = (from > line.Start ? "…" : "") + Shown(from, span.Start);
        string marked = Shown(span.Start, markedEnd);
        string after = Shown(markedEnd, to) + (to < line.End ? "…" : "");
        string carets = new string(' ', before.Length) + new string('^', Math.Max(1, marked.Length));
        return $"    {before}{marked}{after}\n    {carets}\n";

        string Shown(int start, int end) => SafeText.ForTerminal(source.Text[start..end].Replace("\t", "    "));
    }
}
