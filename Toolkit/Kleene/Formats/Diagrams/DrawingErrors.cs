using Kleene.Core;

namespace Kleene.Formats.Diagrams;

/// <summary>K0670 to K0679: pictures.</summary>
internal static class DrawingErrors
{
    public static void UnknownPictureFormat(this DiagnosticBag bag, string path) =>
        bag.Error("K0670", default, $"the name '{path}' does not tell which kind of picture to write",
            "End it in .svg, or in .dot for Graphviz.");

    public static void LatticeTooLarge(this DiagnosticBag bag, int atoms) =>
        bag.Error("K0675", default,
            $"nothing is drawn: a lattice holds the subsets of {LatticeDiagram.MostAtoms} atoms, not of {atoms:N0}",
            "Use fewer predicates and constants, or a smaller --depth.");

    public static void TooLargeToDraw(this DiagnosticBag bag, int states, bool hasTrace) =>
        bag.Error("K0671", default,
            $"nothing is drawn: a picture holds {Diagram.MostNodes} states and {Diagram.MostEdges} arrows, "
            + $"and this model of {states:N0} states has more{(hasTrace ? ", as has its trace" : "")}",
            hasTrace
                ? "Try a smaller model."
                : "Of a large model a trace is drawn: check a formula that fails, or add --witness.");
}
