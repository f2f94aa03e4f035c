using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal;

/// <summary>
/// The operators of each temporal logic. The propositions and actions are the unary and binary relations of a
/// signature, or else p and q, and e, a and b. A formula about paths reads e in any case.
/// </summary>
internal sealed class Grammars
{
    private static readonly Quantifier[] Quantifiers = [Quantifier.Some, Quantifier.Every];

    private static readonly Production[] Booleans =
    [
        new([FixpointScope.Negated], (operands, _) => new Not(operands[0])),
        Connecting(Connective.And, FixpointScope.Same, FixpointScope.Same),
        Connecting(Connective.Or, FixpointScope.Same, FixpointScope.Same),
    ];

    private static readonly Production[] DerivedBooleans =
    [
        Connecting(Connective.Implies, FixpointScope.Negated, FixpointScope.Same),
        Connecting(Connective.Iff, FixpointScope.Closed, FixpointScope.Closed),
    ];

    private static readonly Production[] Tenses =
        [Unary(UnaryTense.Next), Unary(UnaryTense.Finally), Unary(UnaryTense.Globally), Binary(BinaryTense.Until)];

    private static readonly Production[] DerivedTenses = [Binary(BinaryTense.Release), Binary(BinaryTense.WeakUntil)];

    private static readonly Production[] PastTenses =
    [
        Unary(UnaryTense.Yesterday),
        Unary(UnaryTense.WeakYesterday),
        Unary(UnaryTense.Once),
        Unary(UnaryTense.Historically),
        Binary(BinaryTense.Since),
        Binary(BinaryTense.Triggered),
    ];

    private static readonly Production[] Fixpoints =
    [
        new(
            [FixpointScope.Binding],
            (operands, scope) => new Fixpoint(Extremum.Least, scope.NextVariable, operands[0])),
        new(
            [FixpointScope.Binding],
            (operands, scope) => new Fixpoint(Extremum.Greatest, scope.NextVariable, operands[0])),
    ];

    private readonly Formula[] atoms = [new Proposition("p"), new Proposition("q")];

    // The step of the small formulas, two more, and all those of a signature's.
    private readonly ActionFormula main = NamedAction.Default;
    private readonly ActionFormula a = new NamedAction("a");
    private readonly ActionFormula b = new NamedAction("b");
    private readonly ActionFormula[] given = [];

    /// <param name="signature">Null for the usual relations.</param>
    /// <param name="isMcrl2">For mCRL2, which has no propositions, no plain step, and no quotes.</param>
    public Grammars(Signature? signature, bool isMcrl2)
    {
        Formula[] constants = [new Truth(true), new Truth(false)];
        if (signature is not null)
        {
            var symbols = signature.Symbols.DistinctBy(symbol => symbol.Name)
                .Where(symbol => symbol.Name != Structure.DomainPredicate)
                .OrderBy(symbol => symbol.Name != KripkeStructure.TransitionRelation)
                .ToLookup(symbol => symbol.Arity, symbol => symbol.Name);
            var names = symbols[1].Except([KripkeStructure.TransitionRelation]);
            atoms = names.Any() ? [.. names.Select(name => new Proposition(name))] : constants;

            // The action formula 'false' admits no step, and reads no relation.
            var actions = symbols[2].Where(name => !isMcrl2 || Notation.IsPlainAction(name));
            given = [.. actions.Select(StepAlong).DefaultIfEmpty(new ActionTruth(false))];
            (main, a, b) = (given[0], given[1 % given.Length], given[2 % given.Length]);
        }

        if (isMcrl2)
        {
            atoms = constants;
            main = signature is null ? b : main;
        }

        ActionFormula StepAlong(string name) =>
            name == KripkeStructure.TransitionRelation && !isMcrl2 ? NamedAction.Default : new NamedAction(name);
    }

    public FormulaGrammar Modal =>
        new(atoms, [.. Booleans, .. Along(main)], [.. DerivedBooleans, .. Along(a), .. Along(a), .. AlongGiven]);

    public FormulaGrammar Ctl => new(
        atoms,
        [.. Booleans, .. Quantified(Tenses)],
        [
            .. DerivedBooleans,
            .. Booleans,
            .. Quantified([.. DerivedTenses, Unary(UnaryTense.Finally, new Window(1, 2))]),
        ]);

    public FormulaGrammar Ltl =>
        new(atoms, [.. Booleans, .. Tenses], [.. DerivedBooleans, .. DerivedTenses, .. PastTenses]);

    public FormulaGrammar CtlStar => new(
        atoms,
        [.. Booleans, .. Tenses, .. Quantified([new([FixpointScope.Same], (operands, _) => operands[0])])],
        [.. DerivedBooleans, .. DerivedTenses, .. Quantified(Tenses)]);

    public FormulaGrammar Mu => new(
        atoms, [.. Modal.Basic, .. Fixpoints], [.. DerivedBooleans, .. Along(a), .. Recursions(main), .. AlongGiven]);

    /// <summary>mCRL2's formulas have regular modalities, and no equivalence.</summary>
    public FormulaGrammar Mcf =>
        Mu with { Further = [.. Mu.Further.Except([DerivedBooleans[1]]), .. Dynamic.Further] };

    /// <summary>Propositional dynamic logic: modalities over regular expressions of actions.</summary>
    public FormulaGrammar Dynamic => new(
        atoms,
        [.. Booleans, .. Along(new ActionRepetition(a)), .. Along(new ActionSequence(a, b))],
        [
            .. Along(new ActionChoice(a, new ActionNil())),
            .. Along(new ActionRepetition(new ActionChoice(a, b), AtLeastOnce: true)),
            .. Along(new ActionRepetition(new ActionSequence(a, b))),
            .. Along(new ActionSequence(new ActionRepetition(a), b)),
            .. Along(new ActionRepetition(new ActionSequence(a, new ActionRepetition(b)))),
            .. AlongGiven,
        ]);

    /// <summary>Fixpoints over steps that go backwards, or that combine two actions.</summary>
    public FormulaGrammar TwoWay => new(
        atoms,
        [.. Booleans, .. Along(new ActionConverse(a)), .. Along(new ActionIntersection(a, b))],
        [
            .. Along(a),
            .. Along(new ActionDifference(a, b)),
            .. Along(new ActionChoice(a, new ActionConverse(b))),
            .. Along(new ActionIntersection(a, new ActionConverse(a))),
            .. Fixpoints,
            .. Recursions(new ActionConverse(a)),
            .. AlongGiven,
        ]);

    private IEnumerable<Production> AlongGiven => given.SelectMany(Along);

    private static Production Connecting(
        Connective connective, Func<FixpointScope, FixpointScope> left, Func<FixpointScope, FixpointScope> right) =>
        new([left, right], (operands, _) => new Compound(connective, operands[0], operands[1]));

    private static Production Unary(UnaryTense tense, Window? window = null) =>
        new([FixpointScope.Same], (operands, _) => new UnaryTemporal(tense, operands[0], window));

    private static Production Binary(BinaryTense tense) =>
        new(
            [FixpointScope.Same, FixpointScope.Same],
            (operands, _) => new BinaryTemporal(tense, operands[0], operands[1]));

    private static IEnumerable<Production> Along(ActionFormula actions) =>
        Quantifiers.Select(quantifier => new Production(
            [FixpointScope.Same], (operands, _) => new Modality(quantifier, actions, operands[0])));

    private static IEnumerable<Production> Quantified(Production[] paths) =>
        from path in paths
        from quantifier in Quantifiers
        select path with
        {
            Build = (operands, scope) => new PathQuantification(quantifier, path.Build(operands, scope)),
        };

    /// <summary>
    /// μX. φ ∨ step X and νX. φ ∧ step X, whole. Chance alone seldom builds a fixpoint that takes more than one round.
    /// </summary>
    private static IEnumerable<Production> Recursions(ActionFormula actions) =>
        from extremum in new[] { Extremum.Least, Extremum.Greatest }
        let connective = extremum == Extremum.Least ? Connective.Or : Connective.And
        from quantifier in Quantifiers
        select new Production([FixpointScope.Binding], (operands, scope) =>
        {
            var step = new Modality(quantifier, actions, new FixpointVariable(scope.NextVariable));
            return new Fixpoint(extremum, scope.NextVariable, new Compound(connective, operands[0], step));
        });
}
