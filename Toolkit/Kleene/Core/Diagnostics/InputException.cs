namespace Kleene.Core;

/// <summary>A text or a request has mistakes. Its diagnostics say where, and what to do.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics))
    {
        Diagnostics = diagnostics;
    }

    /// <summary>Everything that was wrong with the input.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Runs a step that reports to a bag, and gives its result or throws its errors.</summary>
    public static T Require<T>(Func<DiagnosticBag, T?> step)
        where T : class
    {
        var diagnostics = new DiagnosticBag();
        var result = step(diagnostics);
        return result is null || diagnostics.HasErrors ? throw new InputException([.. diagnostics]) : result;
    }
}
