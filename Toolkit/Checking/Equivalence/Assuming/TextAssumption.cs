using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Logic;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Equivalence.Assuming;

/// <summary>A text holds everywhere: at every state, of every tuple, or simply if it has no columns.</summary>
internal sealed class TextAssumption(Side constraint) : Assumption
{
    public Side Constraint => constraint;

    public override string Description => "the constraint holds";

    private Dependency[] Dependencies => field ??= [.. Dependency.In(constraint.Query)];

    public override bool Holds(Structure structure, Budget budget)
    {
        var tuples = constraint.Evaluate(structure, budget).Tuples;
        int ofElements = tuples.Rows.Count(row => row.All(name => structure.Domain.Find(name) is not null));
        return ofElements == Math.Pow(structure.Size, tuples.Arity);
    }

    public override Condition? Holds(SymbolicStructure structure) => constraint.Evaluate(structure) is { } answer
        ? structure.Algebra.All(structure.Tuples(constraint.Query.Arity).Select(tuple => answer.Certain[tuple]))
        : null;

    /// <summary>
    /// Takes one step of the chase for each part of a first-order constraint that reads "for all …, if … then …". Where
    /// the conclusion fails, its atoms are added; if it is more than atoms, a fact of the premise is removed instead.
    /// The structure itself is returned if nothing is to do.
    /// </summary>
    public Structure Mend(Structure structure, Budget budget)
    {
        foreach (var dependency in Dependencies)
        {
            var rows = dependency.Violations.Evaluate(structure, budget).Tuples.Relation;
            if (rows.Count == 0)
            {
                continue;
            }

            Fact[] changed = [.. rows.Tuples.SelectMany(row => dependency.Atoms.Select(atom => FactOf(atom, row)))];
            var facts = dependency.Adds
                ? FactList.Of(structure).Union(changed)
                : FactList.Of(structure).Except(changed);
            structure = new Structure(
                structure.Domain, FactList.ToStructure(structure.Signature, structure.Size, facts).Relations);

            Fact FactOf(Atom atom, int[] row) =>
                new(atom.Predicate, [.. atom.Arguments.Select(term => row[dependency.Variables.IndexOf(term)])]);
        }

        return structure;
    }
}
