using CsCheck;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Logic.Deciding;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Equivalence;

/// <summary>
/// One text of a comparison, as the methods see it. This class serves any query that runs on structures; a formalism
/// overrides what it knows better. See <see cref="ComparisonTable"/>.
/// </summary>
internal class Side(Query query)
{
    public Query Query => query;

    /// <summary>The relations that vary from structure to structure.</summary>
    public virtual Signature Inputs => query.Inputs;

    /// <summary>The relations that the text defines itself.</summary>
    public virtual IEnumerable<RelationSymbol> Defined => [];

    /// <summary>Those of them that it defines by facts alone.</summary>
    public virtual IEnumerable<RelationSymbol> Listed => [];

    /// <summary>Whether the text also looks along binary relations that it does not name.</summary>
    public virtual bool ReadsUnnamedRelations => false;

    /// <summary>The elements that the text names. Every structure of the comparison has them.</summary>
    public virtual IEnumerable<string> Constants => [];

    /// <summary>Whether the text is compared on total structures only.</summary>
    public virtual bool PresumesTotality => query.NeedsTotalStructure;

    public virtual Naming Naming => Naming.Irrelevant;

    /// <summary>What the text takes for granted, such as that a relation is the graph of a function.</summary>
    public virtual IEnumerable<Assumption> Presumptions => [];

    /// <summary>How many steps the text can tell apart without recursion. Proposed structures are longer.</summary>
    public virtual int Size => 16;

    /// <summary>Whether it is a formula of first-order logic, without fixpoints.</summary>
    public virtual bool IsFirstOrder => false;

    /// <summary>Reports what keeps the text from being compared, and tells whether nothing does.</summary>
    public virtual bool Check(ComparisonOptions options, DiagnosticBag diagnostics) => true;

    /// <summary>The answer by the definition. Every counterexample is checked with it before it is shown.</summary>
    public virtual Answer Reference(Structure structure, Budget budget) =>
        Run(Query.ReferenceEngine, structure, budget);

    /// <summary>The same answer, in whatever way is quickest on structures of a few dozen elements at most.</summary>
    public virtual Answer Evaluate(Structure structure, Budget budget) => Run(Query.AutoEngine, structure, budget);

    /// <summary>The answer on all of some structures at once; null if the text cannot be evaluated so.</summary>
    public virtual SymbolicAnswer? Evaluate(SymbolicStructure structure) => null;

    /// <summary>
    /// A text that is easier to give a value at a tuple. It may read new constants, and has that value for some choice
    /// of them exactly if this text has it.
    /// </summary>
    public virtual Side WithWitnesses(bool value, FreshNames fresh) => this;

    /// <summary>
    /// A few dozen structures on which the text has much to say, the largest with paths of the given length. An element
    /// that is named like a constant is that constant. The engine adds what is missing, and applies the assumptions.
    /// </summary>
    public virtual IEnumerable<Structure> LargeStructures(int length, PCG random, Budget budget) => [];

    /// <summary>The text in logic, given whether e is total; null if logic cannot say it.</summary>
    public virtual Meaning? InLogic(bool isTotal, Budget budget) => null;

    /// <summary>
    /// The same as a Datalog program, for the deciders that know those; null if it has no such reading.
    /// </summary>
    public virtual Side? AsRules(Budget budget) => null;

    /// <summary>Why a tuple is in the answer, or is not; null if the formalism cannot say.</summary>
    public virtual Explanation? Explain(Structure structure, IReadOnlyList<string> tuple, Budget budget) => null;

    protected Answer Run(string engine, Structure structure, Budget budget) =>
        InputException.Require(diagnostics => query.Evaluate(structure, engine, budget, diagnostics));
}

/// <summary>What a text sees of an element that it does not name.</summary>
[Flags]
internal enum Naming
{
    Irrelevant = 0,

    /// <summary>Its place in the order of values.</summary>
    Order = 1,

    /// <summary>Its place in the order of texts.</summary>
    TextOrder = 2,

    /// <summary>Which integer it is.</summary>
    Value = 4,

    /// <summary>Where it stands among constants that are no integers, such as dates.</summary>
    AmongTexts = 8,
}
