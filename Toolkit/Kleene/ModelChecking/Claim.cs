using System.Runtime.CompilerServices;
using Kleene.Temporal;

namespace Kleene.ModelChecking;

/// <summary>That a formula has a value.</summary>
internal readonly record struct Claim(Formula Formula, bool Value)
{
    // Formulas are compared by identity: comparing their structure would walk every shared part again and again.
    public bool Equals(Claim other) => ReferenceEquals(Formula, other.Formula) && Value == other.Value;

    public override int GetHashCode() => HashCode.Combine(RuntimeHelpers.GetHashCode(Formula), Value);

    /// <summary>The claims about a connective's operands that make this one true: all, or any one of them.</summary>
    public (List<Claim> Claims, bool NeedsAll) Causes(Func<Claim, bool> isTrue)
    {
        if (Formula is Not(var operand))
        {
            return ([new Claim(operand, !Value)], true);
        }

        var (connective, left, right) = (Compound)Formula;
        Claim[] candidates = connective is Connective.Iff or Connective.Xor
            ? [new(left, true), new(left, false), new(right, true), new(right, false)]
            : [new(left, connective == Connective.Implies ? !Value : Value), new(right, Value)];
        bool needsAll = connective is Connective.Iff or Connective.Xor || (connective == Connective.And) == Value;
        return ([.. candidates.Where(isTrue)], needsAll);
    }
}
