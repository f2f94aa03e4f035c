using Kleene.Checking.Equivalence;
using Kleene.Languages;

namespace Kleene.Checking.Temporal;

internal sealed class TemporalMethods : Methods
{
    public override IEnumerable<TextClass> Classes =>
    [
        Formulas("modal", Grammars.Modal),
        Formulas("ctl", Grammars.Ctl),
        Formulas("ltl", Grammars.Ltl),
        Formulas("ctlstar", Grammars.CtlStar),
        Formulas("mu", Grammars.Mu),
        Formulas("alternation-free-mu", Grammars.Mu),
        Formulas("two-way-mu", Grammars.TwoWay),
        new("pdl", _ => FormulaSpace.Of(Language.Named("mu"), Grammars.Dynamic)),
    ];

    public override Side? SideOf(Query query) => query is TemporalQuery formula ? new TemporalSide(formula) : null;

    private static TextClass Formulas(string language, FormulaGrammar grammar) =>
        new(language, _ => FormulaSpace.Of(Language.Named(language), grammar));
}
