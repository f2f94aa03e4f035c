using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Logic;

/// <summary>
/// The simplest case of Skolem's construction: where a formula says that an element exists, and not within a universal
/// statement, a new constant names it. One instance then does the work of one for each element.
/// </summary>
internal static class Witnesses
{
    /// <summary>
    /// A formula that has a value for some choice of the new constants exactly if the given one has it.
    /// </summary>
    public static Formula Named(Signed statement, FreshNames fresh)
    {
        var (formula, sign) = statement;
        if (statement.IsExistential)
        {
            var (_, variables, body) = (Quantification)formula;
            var names = variables.Names().Distinct().ToDictionary(name => name, _ => new Constant(fresh.Next("@")));
            var instance = body.Instantiate(names).ReplaceConstants(constant =>
                names.ContainsValue(constant) ? new Application(constant.Name, []) : constant);
            return Named(new Signed(instance, sign), fresh);
        }

        return formula is Not or Compound { Connective: not Connective.Iff }
            ? formula.WithChildren([.. formula.Children().Select(Inside)])
            : formula;

        Formula Inside(Formula child, int place) =>
            Named(new Signed(child, sign != LogicFragments.Negates(formula, place)), fresh);
    }
}
