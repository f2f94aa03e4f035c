using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Prop;

namespace Kleene.Checking.Prop;

internal sealed class PropMethods : Methods
{
    public override IEnumerable<TextClass> Classes =>
    [
        new(PropFragments.Prop, options => PropSpaces.Of(PropFragments.Prop, options)),
        new(PropFragments.Nnf, options => PropSpaces.Of(PropFragments.Nnf, options)),
        new(PropFragments.Cnf, options => PropSpaces.Of(PropFragments.Cnf, options)),
        new(PropFragments.Dnf, options => PropSpaces.Of(PropFragments.Dnf, options)),
        new(PropFormalism.HornName, options => PropSpaces.Of(PropFormalism.HornName, options)),
        new(PropFormalism.DimacsName, options => PropSpaces.Of(PropFormalism.DimacsName, options)),
    ];

    public override Side? SideOf(Query query) => query is PropQuery formula ? new PropSide(formula) : null;

    public override EquivalenceVerdict? Decide(Query first, Query second, ComparisonOptions options, Budget budget)
    {
        if (options.Classes.Count > 0
            || FormulasOf([first, second, .. options.Constraints]) is not [var one, var other, .. var assumed])
        {
            return null;
        }

        // The solver writes no proof that anyone could read, so one is asked of the first-order prover.
        var verdict = new PropComparison(one, other, assumed, options, budget).Run();
        return options.WantsProof && (verdict.Kind == VerdictKind.Equivalent || verdict.DirectionProof is not null)
            ? verdict with { Proof = StructureComparison.Compare(first, second, options, budget, [])?.Proof }
            : verdict;
    }

    public override Entailment? EntailmentOf(Query[] premises, Query conclusion) =>
        FormulasOf([.. premises, conclusion]) is [.. var given, var goal] && Formula.All(given) is var premise
            ? new(new PropQuery(premise), new PropQuery(premise), new PropQuery(goal))
            : null;

    /// <summary>Null unless all the texts are propositional.</summary>
    private static Formula[]? FormulasOf(Query[] texts) => texts.All(text => text is PropQuery)
        ? [.. texts.Cast<PropQuery>().Select(text => text.Formula)]
        : null;
}
