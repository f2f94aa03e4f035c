using Kleene.Checking.Equivalence;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Checking.Logic;

/// <summary>The values of some variables that break a constraint, and the atoms to add or remove for each.</summary>
internal sealed record Dependency(Side Violations, List<Term> Variables, Atom[] Atoms, bool Adds)
{
    public static IEnumerable<Dependency> In(Query constraint) => constraint is not LogicQuery { Arity: 0 } text ? [] :
        from part in new Signed(text.Formula.Body, true).Conjuncts()
        where part is { IsExistential: false, Formula: Quantification }
        let block = ((Quantification)part.Formula).Merged()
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
}
