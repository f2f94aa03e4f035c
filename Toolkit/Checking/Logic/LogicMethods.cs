using Kleene.Checking.Equivalence;
using Kleene.Languages;
using Kleene.Logic;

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

    /// <summary>A free variable is the same in all the formulas that have one of its name.</summary>
    public override Entailment? EntailmentOf(Query[] premises, Query conclusion)
    {
        OpenFormula[] texts = [.. premises.Append(conclusion).OfType<LogicQuery>().Select(text => text.Formula)];
        if (texts.Length <= premises.Length)
        {
            return null;
        }

        var premise = Kleene.Logic.Formulas.All(texts[..^1].Select(text => text.Body));
        return new(Ask(premise), Ask(new Truth(true)), Ask(new Compound(Connective.Implies, premise, texts[^1].Body)));

        LogicQuery Ask(Formula body) =>
            new(Language.Named("fo"), new OpenFormula([.. texts.SelectMany(text => text.Columns).Distinct()], body));
    }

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
