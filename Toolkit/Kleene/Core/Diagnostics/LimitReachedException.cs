namespace Kleene.Core;

/// <summary>Ends work that reached one of its <see cref="Limits"/>. Nothing is known about the answer.</summary>
public sealed class LimitReachedException : Exception
{
    internal LimitReachedException(string code, SourceSpan span, string message, string remedy)
        : base(message)
    {
        Diagnostic = new Diagnostic(Severity.Error, code, span, message, remedy);
    }

    /// <summary>Which limit it was, and how to raise it.</summary>
    public Diagnostic Diagnostic { get; }
}
