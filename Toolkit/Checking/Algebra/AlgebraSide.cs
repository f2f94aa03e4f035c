using CsCheck;
using Kleene.Algebra;
using Kleene.Checking.Datalog;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Logic.Deciding;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Algebra;

/// <summary>
/// An expression is searched and proved as its rules are. Each counterexample is confirmed by its own reference
/// semantics.
/// </summary>
internal sealed class AlgebraSide(AlgebraQuery query) : Side(query)
{
    public override IEnumerable<string> Constants => Rules.Constants;

    public override Naming Naming => Rules.Naming;

    public override int Size => Rules.Size;

    public override bool IsFirstOrder => !query.Plan.Parts().OfType<Chains>().Any();

    private DatalogSide Rules => field ??= new(query.AsDatalog(new Budget()));

    public override Answer Evaluate(Structure structure, Budget budget) =>
        Rules.Evaluate(structure.Reduct(Inputs), budget);

    public override SymbolicAnswer? Evaluate(SymbolicStructure structure) => Rules.Evaluate(structure);

    public override IEnumerable<Structure> LargeStructures(int length, PCG random, Budget budget) =>
        Rules.LargeStructures(length, random, budget);

    public override Meaning? InLogic(bool isTotal, Budget budget) => Rules.InLogic(isTotal, budget);

    public override Side AsRules(Budget budget) => Rules;

    public override Explanation Explain(Structure structure, IReadOnlyList<string> tuple, Budget budget) =>
        query.Explain(structure, tuple, budget);
}
