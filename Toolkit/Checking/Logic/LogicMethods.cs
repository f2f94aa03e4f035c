using Kleene.Checking.Equivalence;
using Kleene.Checking.Spaces;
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
        var typed = Language.Named<OpenFormula>(language);
        var texts = LogicSpace.Of(typed, generator.Queries, inputs, options.Size);
        return isGuarded ? texts : texts.Varied(typed, text => WithATerm(text, hasFunction: options.Signature is null));
    });

    /// <summary>The formula with a constant for one argument of an atom, or with a function applied to it.</summary>
    private static IEnumerable<OpenFormula> WithATerm(OpenFormula text, bool hasFunction) =>
        from atom in text.Body.Subtrees().OfType<Atom>()
        from place in atom.Arguments.Index()
        from term in new Term[] { new Constant(Variations.Element), new Application("f", [place.Item]) }
        where hasFunction || term is Constant
        let changed = atom with { Arguments = atom.Arguments.Replace(place.Index, term) }
        select text with { Body = text.Body.Rewrite(part => part == atom ? changed : part) };
}
