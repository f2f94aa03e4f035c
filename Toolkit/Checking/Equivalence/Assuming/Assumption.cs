using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;

namespace Kleene.Checking.Equivalence.Assuming;

/// <summary>A condition that every structure of a comparison meets.</summary>
internal abstract class Assumption
{
    /// <summary>A clause, such as "e is acyclic".</summary>
    public abstract string Description { get; }

    /// <summary>The condition as a first-order sentence, for the provers; null unless it gives one itself.</summary>
    public virtual Kleene.Logic.Formula? Law => null;

    public abstract bool Holds(Structure structure, Budget budget);

    /// <summary>The structures that meet it; null if they can only be told one by one.</summary>
    public abstract Condition? Holds(SymbolicStructure structure);

    /// <summary>A similar structure on the same elements that is likelier to meet it. One that does stays.</summary>
    public virtual Structure Repair(Structure structure) => structure;
}
