using Kleene.Core;
using Kleene.Formats.Diagrams;

namespace Kleene.Drawing;

/// <summary>The kinds of picture, by the extension of their files.</summary>
internal static class DiagramWriters
{
    public static Func<Diagram, string>? ForFile(string path, DiagnosticBag diagnostics)
    {
        switch (Path.GetExtension(path).ToUpperInvariant())
        {
            case ".SVG":
                return SvgWriter.Write;
            case ".DOT" or ".GV":
                return DotWriter.Write;
            default:
                diagnostics.UnknownPictureFormat(path);
                return null;
        }
    }
}
