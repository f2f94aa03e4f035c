using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Prop;
using Kleene.Translations.WithinProp;

namespace Kleene.Checking.Prop;

internal sealed class PropMethods : Methods
{
    private const int UsualSize = 14;

    public override IEnumerable<TextClass> Classes =>
    [
        Formulas(PropFragments.Prop, formula => formula),
        Formulas(PropFragments.Nnf, formula => NegationNormalForm.Translate(formula, new Budget())),
        Formulas(PropFragments.Cnf, formula => Clauses.ToCnf(formula, new Budget())),
        Formulas(PropFormalism.DimacsName, formula => Clauses.ToCnf(formula, new Budget())),
        Formulas(PropFragments.Dnf, formula => Clauses.ToDnf(formula, new Budget())),
        Formulas(PropFormalism.HornName, WithOneHead),
    ];

    public override Side? SideOf(Query query) => query is PropQuery formula ? new PropSide(formula) : null;

    public override EquivalenceVerdict? Decide(Query first, Query second, ComparisonOptions options, Budget budget) =>
        options.Classes.Count == 0 && FormulasOf([first, second, .. options.Constraints]) is [var one, var other, .. var assumed]
            ? new PropComparison(one, other, assumed, options, budget).Run()
            : null;

    public override Entailment? EntailmentOf(Query[] premises, Query conclusion) =>
        FormulasOf([.. premises, conclusion]) is [.. var given, var goal] && Formula.All(given) is var premise
            ? new(new PropQuery(premise), new PropQuery(premise), new PropQuery(goal))
            : null;

    /// <summary>Null unless all the texts are propositional.</summary>
    private static Formula[]? FormulasOf(Query[] texts) => texts.All(text => text is PropQuery)
        ? [.. texts.Cast<PropQuery>().Select(text => text.Formula)]
        : null;

    private static Formula WithOneHead(Formula formula) => Formula.All(
        Clauses.Of(formula, new Budget())
            .Select(clause => Formula.Any([.. clause.OfType<Not>(), .. clause.OfType<Variable>().Take(1)])));

    /// <summary>Any formulas, each brought into the form of a language.</summary>
    private static TextClass Formulas(string name, Func<Formula, Formula> inForm) => new(name, options =>
    {
        var language = Language.Named(name);
        var names = options.Signature?.Symbols.Where(symbol => symbol.Arity == 0).Select(symbol => symbol.Name)
            ?? ["p", "q", "r"];
        Formula any = new Truth(true);
        Formula[] nodes =
        [
            .. names.Select(variable => new Variable(variable)), any, new Truth(false),
            !any, any & any, any | any, new Implies(any, any), new Iff(any, any),
        ];
        var trees = TreeSpace.Of(nodes, options.Size ?? UsualSize);
        return new Space<Query>(
            trees.SmallCases,
            trees.Small.Select(inForm).Distinct().Select(Text),
            trees.Random?.Select(formula => Text(inForm(formula))),
            text => trees.Shrink(((PropQuery)text).Formula).Select(Text).Where(language.Contains));

        Query Text(Formula formula) => new PropQuery(language, formula);
    });
}
