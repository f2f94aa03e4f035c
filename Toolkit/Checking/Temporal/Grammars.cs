using Kleene.Temporal;

namespace Kleene.Checking.Temporal;

/// <summary>The operators of each temporal logic, over the propositions p and q and the actions e, a and b.</summary>
internal static class Grammars
{
    private static readonly ActionFormula A = new NamedAction("a");
    private static readonly ActionFormula B = new NamedAction("b");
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

    public static FormulaGrammar Modal { get; } =
        new([.. Booleans, .. Along(NamedAction.Default)], [.. DerivedBooleans, .. Along(A), .. Along(A)]);

    public static FormulaGrammar Ctl { get; } =
        new(
            [.. Booleans, .. Quantified(Tenses)],
            [
                .. DerivedBooleans,
                .. Booleans,
                .. Quantified([.. DerivedTenses, Unary(UnaryTense.Finally, new Window(1, 2))]),
            ]);

    public static FormulaGrammar Ltl { get; } =
        new([.. Booleans, .. Tenses], [.. DerivedBooleans, .. DerivedTenses, .. PastTenses]);

    public static FormulaGrammar CtlStar { get; } = new(
        [.. Booleans, .. Tenses, .. Quantified([new([FixpointScope.Same], (operands, _) => operands[0])])],
        [.. DerivedBooleans, .. DerivedTenses, .. Quantified(Tenses)]);

    public static FormulaGrammar Mu { get; } =
        new([.. Modal.Basic, .. Fixpoints], [.. DerivedBooleans, .. Along(A), .. Recursions(NamedAction.Default)]);

    /// <summary>Propositional dynamic logic: modalities over regular expressions of actions.</summary>
    public static FormulaGrammar Dynamic { get; } = new(
        [.. Booleans, .. Along(new ActionRepetition(A)), .. Along(new ActionSequence(A, B))],
        [
            .. Along(new ActionChoice(A, new ActionNil())),
            .. Along(new ActionRepetition(new ActionChoice(A, B), AtLeastOnce: true)),
            .. Along(new ActionRepetition(new ActionSequence(A, B))),
            .. Along(new ActionSequence(new ActionRepetition(A), B)),
            .. Along(new ActionRepetition(new ActionSequence(A, new ActionRepetition(B)))),
        ]);

    /// <summary>Fixpoints over steps that go backwards, or that combine two actions.</summary>
    public static FormulaGrammar TwoWay { get; } = new(
        [.. Booleans, .. Along(new ActionConverse(A)), .. Along(new ActionIntersection(A, B))],
        [
            .. Along(A),
            .. Along(new ActionDifference(A, B)),
            .. Along(new ActionChoice(A, new ActionConverse(B))),
            .. Along(new ActionIntersection(A, new ActionConverse(A))),
            .. Fixpoints,
            .. Recursions(new ActionConverse(A)),
        ]);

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
