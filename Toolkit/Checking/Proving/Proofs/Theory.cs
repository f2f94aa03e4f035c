using Kleene.Logic;

namespace Kleene.Checking.Proving.Proofs;

/// <summary>
/// What a proof may take for granted: some sentences, and some predicates that are defined by induction.
/// </summary>
/// <param name="Assumptions">First-order sentences.</param>
/// <param name="Strata">
/// Each stratum stands for the least relations that satisfy its definitions. These are first-order, use the predicates
/// of their own stratum only positively, and none of a later one.
/// </param>
internal sealed record Theory(IReadOnlyList<Formula> Assumptions, IReadOnlyList<Definition[]> Strata)
{
    public IEnumerable<Definition> Definitions => Strata.SelectMany(stratum => stratum);

    /// <summary>The disjuncts of a definition: each is one way for the predicate to hold.</summary>
    public static IEnumerable<Formula> Rules(Formula body) =>
        body is Compound(Connective.Or, var left, var right) ? Rules(left).Concat(Rules(right)) : [body];

    /// <summary>
    /// That the predicate holds whenever one of its rules applies; and, last, that it holds only then.
    /// </summary>
    public static Formula[] Axioms(Definition definition) =>
    [
        .. Rules(definition.Body).Select(rule => Law(definition, rule, Head(definition))),
        Law(definition, Head(definition), definition.Body),
    ];

    public static Atom Head(Definition definition) => new(definition.Relation, [.. definition.Variables]);

    /// <summary>That one formula implies another, for all values of a definition's variables.</summary>
    public static Formula Law(Definition definition, Formula condition, Formula consequence) => Formulas.Quantify(
        Quantifier.Forall, definition.Variables, new Compound(Connective.Implies, condition, consequence));
}
