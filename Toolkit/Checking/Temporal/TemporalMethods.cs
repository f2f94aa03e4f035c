using Kleene.Checking.Equivalence;
using Kleene.Languages;

namespace Kleene.Checking.Temporal;

internal sealed class TemporalMethods : Methods
{
    public override IEnumerable<TextClass> Classes =>
    [
        Formulas("modal", grammars => grammars.Modal),
        Formulas("ctl", grammars => grammars.Ctl),
        Formulas("ltl", grammars => grammars.Ltl),
        Formulas("ctlstar", grammars => grammars.CtlStar),
        Formulas("mu", grammars => grammars.Mu),
        Formulas("alternation-free-mu", grammars => grammars.Mu),
        Formulas("two-way-mu", grammars => grammars.TwoWay),
        Formulas("mcf", grammars => grammars.Mcf),
        Formulas("pdl", grammars => grammars.Dynamic, language: "mu"),
    ];

    public override Side? SideOf(Query query) => query is TemporalQuery formula ? new TemporalSide(formula) : null;

    public override Entailment? EntailmentOf(Query[] premises, Query conclusion)
    {
        var language = premises[0].Language;
        if (conclusion.Arity != 1 || !premises.All(text => text is TemporalQuery && text.Language == language))
        {
            return null;
        }

        var formulas = premises.Cast<TemporalQuery>().Select(text => text.Formula);
        var premise = new TemporalQuery(language, formulas.Aggregate((left, right) => left & right));
        return new(premise, premise, conclusion);
    }

    private static TextClass Formulas(string name, Func<Grammars, FormulaGrammar> grammar, string? language = null) =>
        new(name, options => FormulaSpace.Of(
            Language.Named(language ?? name),
            grammar(new Grammars(options.Signature, isMcrl2: name == "mcf")),
            options.Size));
}
