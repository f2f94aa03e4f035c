using Kleene.Checking.Equivalence;
using Kleene.Languages;

namespace Kleene.Checking.Logic;

internal sealed class LogicMethods : Methods
{
    public override IEnumerable<TextClass> Classes =>
    [
        Formulas("first-order", isGuarded: false, allowsFixpoints: false),
        Formulas("fo", isGuarded: false, allowsFixpoints: true),
        Formulas("alternation-free-fixpoint", isGuarded: false, allowsFixpoints: true),
        Formulas("guarded", isGuarded: true, allowsFixpoints: false),
        Formulas("guarded-fixpoint", isGuarded: true, allowsFixpoints: true),
        Formulas("alternation-free-guarded-fixpoint", isGuarded: true, allowsFixpoints: true),
    ];

    public override Side? SideOf(Query query) => query switch
    {
        LogicQuery formula => new LogicSide(formula),
        DynamicQuery formula => new Ind.DynamicSide(formula),
        _ => null,
    };

    private static TextClass Formulas(string language, bool isGuarded, bool allowsFixpoints) => new(language, options =>
    {
        var inputs = new InputAtoms(options.Signature);
        var generator = new FormulaGenerator(inputs, isGuarded, allowsFixpoints)
        {
            // Guards and connectives make a formula about twice as large as it is drawn.
            LargestSize = options.Size is { } nodes ? (nodes + 1) / 2 : FormulaGenerator.UsualSize,
            AvoidsAlternation = options.Size is not null && language.Contains("alternation-free"),
        };
        return LogicSpace.Of(Language.Named(language), generator.Queries, inputs, options.Size);
    });
}
