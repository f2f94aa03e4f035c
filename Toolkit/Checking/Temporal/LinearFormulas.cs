using Kleene.Temporal;

namespace Kleene.Checking.Temporal;

/// <summary>An LTL formula has an unwritten A before it, and stays one if that is written.</summary>
internal static class LinearFormulas
{
    public static Formula AsPathFormula(this Formula formula) =>
        formula is PathQuantification(Quantifier.Every, var path) ? path : formula;

    public static bool IsLinear(this Formula formula) =>
        TemporalFragments.Contains(TemporalFragments.Ltl, formula.AsPathFormula());
}
