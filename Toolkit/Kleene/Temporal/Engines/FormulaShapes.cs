using Kleene.Core;

namespace Kleene.Temporal.Engines;

/// <summary>What the checkers ask about a formula in order to choose a method.</summary>
internal static class FormulaShapes
{
    public static bool IsPropositional(this Formula formula) =>
        formula.ThroughConnectives().All(part => part is Truth or Proposition or Not or Compound);

    /// <summary>Whether the truth of a formula depends on the path that is taken, and not on the state alone.</summary>
    public static bool NeedsPath(this Formula formula, KripkeStructure model) =>
        formula.ThroughConnectives().Any(part => part is Proposition(var name)
            ? model.StepPropositions.ContainsKey(name)
            : part is UnaryTemporal or BinaryTemporal);

    /// <summary>The formula, and whatever can be reached from it through connectives alone.</summary>
    public static IEnumerable<Formula> ThroughConnectives(this Formula formula) =>
        Trees.Descend(formula, part => part is Not or Compound ? part.Children() : []);
}
