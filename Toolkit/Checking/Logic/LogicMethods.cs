using Kleene.Checking.Equivalence;
using Kleene.Languages;

namespace Kleene.Checking.Logic;

internal sealed class LogicMethods : Methods
{
    public override IEnumerable<TextClass> Classes =>
    [
        Formulas("first-order", new FormulaGenerator(isGuarded: false, allowsFixpoints: false)),
        Formulas("fo", new FormulaGenerator(isGuarded: false, allowsFixpoints: true)),
        Formulas("alternation-free-fixpoint", new FormulaGenerator(isGuarded: false, allowsFixpoints: true)),
        Formulas("guarded", new FormulaGenerator(isGuarded: true, allowsFixpoints: false)),
        Formulas("alternation-free-guarded-fixpoint", new FormulaGenerator(isGuarded: true, allowsFixpoints: true)),
    ];

    public override Side? SideOf(Query query) => query switch
    {
        LogicQuery formula => new LogicSide(formula),
        DynamicQuery formula => new Ind.DynamicSide(formula),
        _ => null,
    };

    private static TextClass Formulas(string language, FormulaGenerator generator) =>
        new(language, _ => LogicSpace.Of(Language.Named(language), generator.Queries));
}
