namespace Kleene.Core;

/// <summary>How much a diagnostic matters.</summary>
public enum Severity
{
    /// <summary>The work goes on, but the result may not be what was meant.</summary>
    Warning,

    /// <summary>There is no result.</summary>
    Error,
}

/// <summary>A second place that a diagnostic points at, and what happens there.</summary>
internal sealed record Sidenote(SourceSpan Span, string Message);

/// <summary>A mistake in the input, or a limit that was reached: where, why, and what to do about it.</summary>
public sealed record Diagnostic
{
    internal Diagnostic(Severity severity, string code, SourceSpan span, string message, string remedy)
    {
        Severity = severity;
        Code = code;
        Span = span;
        Message = message;
        Remedy = remedy;
    }

    /// <summary>Whether the work could go on.</summary>
    public Severity Severity { get; }

    /// <summary>A stable code such as <c>K0010</c>.</summary>
    public string Code { get; }

    /// <summary>The cause.</summary>
    public string Message { get; }

    /// <summary>What to change.</summary>
    public string Remedy { get; }

    /// <summary>The name of the text at fault, if there is one.</summary>
    public string? File => Span.Source?.Name;

    /// <summary>Counted from 1; 0 when no text is at fault.</summary>
    public int Line => Span.Line;

    /// <summary>Counted from 1; 0 when no text is at fault.</summary>
    public int Column => Span.Column;

    internal SourceSpan Span { get; init; }

    /// <summary>Other places that take part in the mistake.</summary>
    internal ValueList<Sidenote> Sidenotes { get; init; } = [];

    /// <summary>The diagnostic as the command line prints it: place and cause, the line, a caret, the remedy.</summary>
    public override string ToString() => DiagnosticPrinter.Print(this);
}
