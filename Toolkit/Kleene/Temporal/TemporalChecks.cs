using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>Checks a formula that was built in C#, by reading its text and seeing that this says the same.</summary>
internal static class TemporalChecks
{
    /// <summary>
    /// The same formula, with the places of its text. A modality stays one, although LTL has <c>&lt;&gt;</c> for F.
    /// </summary>
    public static Formula? Check(Formula tree, Limits limits, DiagnosticBag diagnostics)
    {
        if (tree.FreeVariables().Min(StringComparer.Ordinal) is { } unbound)
        {
            diagnostics.UnboundVariable(unbound);
            return null;
        }

        var read = FormulaParser.Parse(new SourceText("formula", FormulaPrinter.Print(tree)), diagnostics, limits);
        if (read is not null && read != tree)
        {
            diagnostics.TreeWithoutText(tree);
            return null;
        }

        return read;
    }
}
