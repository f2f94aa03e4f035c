using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Logic;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Checking.Equivalence.Assuming;

/// <summary>A text holds everywhere: at every state, of every tuple, or simply if it has no columns.</summary>
internal sealed class TextAssumption(Side constraint) : Assumption
{
    public Side Constraint => constraint;

    public override string Description => "the constraint holds";

    private Dependency[] Dependencies =>
        field ??= constraint.Query is LogicQuery formula ? [.. DependenciesOf(formula)] : [];

    public override bool Holds(Structure structure, Budget budget)
    {
        var tuples = constraint.Evaluate(structure, budget).Tuples;
        int ofElements = tuples.Rows.Count(row => row.All(name => structure.Domain.Find(name) is not null));
        return ofElements == Math.Pow(structure.Size, tuples.Arity);
    }

    public override Bdd? Holds(SymbolicStructure structure) => constraint.Evaluate(structure) is { } answer
        ? structure.Diagrams.All(structure.Tuples(constraint.Query.Arity).Select(tuple => answer.Certain[tuple]))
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

    private static IEnumerable<Dependency> DependenciesOf(LogicQuery text) =>
        from part in new Signed(text.Formula.Body, true).Conjuncts()
        where part is { IsExistential: false, Formula: Quantification }
        let block = ((Quantification)part.Formula).Merged()
        where text.Arity == 0
        select DependencyOf(block, text.Language) into dependency
        where dependency.Atoms.Length > 0
        select dependency;

    private static Dependency DependencyOf(Quantification block, Language language)
    {
        var violation = Signed.SoughtBy(block);
        var parts = violation.Conjuncts();
        var conclusion = parts.FindLast(part => !part.Sign).Formula;
        Formula[] concluded = conclusion is null ? [] : [.. new Signed(conclusion, true).Conjuncts().Select(Written)];
        bool adds = concluded.Length > 0 && concluded.All(IsPlainAtom);
        var atoms = adds ? concluded : parts.Select(Written).Where(IsPlainAtom).TakeLast(1);
        var violations = new LogicQuery(language, new OpenFormula(block.Variables, violation.AsFormula()));
        return new Dependency(new LogicSide(violations), [.. block.Variables], [.. atoms.Cast<Atom>()], adds);

        static Formula Written(Signed part) => part.AsFormula();

        static bool IsPlainAtom(Formula part) =>
            part is Atom { IsDomain: false } atom && atom.Arguments.All(term => term is Variable);
    }

    /// <summary>
    /// The values of some variables that break a constraint, and the atoms to add or remove for each.
    /// </summary>
    private sealed record Dependency(Side Violations, List<Term> Variables, Atom[] Atoms, bool Adds);
}
