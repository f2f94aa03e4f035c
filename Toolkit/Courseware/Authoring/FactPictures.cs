using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Drawing;
using Kleene.Formats;

namespace Kleene.Courseware.Authoring;

/// <summary>Draws a structure that a page shows as facts.</summary>
internal static class FactPictures
{
    // Beyond these, a drawing in a column of text is harder to read than the facts.
    private const int MostElements = 16;
    private const int MostFacts = 60;

    /// <summary>SVG; null if the text is not facts, or they make no picture.</summary>
    public static string? Of(string facts, params IReadOnlyList<string> emphasised) =>
        StructureReader.Read([new SourceText("data", facts)], header: false, new DiagnosticBag(), Limits.Default)
            is { Size: > 0 and <= MostElements, FactCount: <= MostFacts } structure
        && CounterexampleDiagram.Of(new Counterexample(structure.Size, emphasised, "", "") { Structure = structure })
            is { } diagram
            ? SvgWriter.Write(diagram)
            : null;
}
