using Kleene.Logic;

namespace Kleene.Checking.Logic.Deciding;

/// <summary>
/// Rewritings of first-order formulas that keep their meaning in every structure that has an element.
/// </summary>
internal static class Simplification
{
    /// <summary>Removes <c>true</c> and <c>false</c> from inside a formula.</summary>
    public static Formula WithoutTruths(Formula formula) => formula.Rewrite(part => part switch
    {
        Not(Truth(var value)) => new Truth(!value),
        Quantification(_, _, Truth body) => body,
        Compound(Connective.Implies, var left, Truth(var value) right) => value ? right : Opposite(left),
        Compound(Connective.Implies, Truth(var value), var right) => value ? right : new Truth(true),
        Compound(var connective, Truth known, var other) => Join(connective, known, other),
        Compound(var connective, var other, Truth known) => Join(connective, known, other),
        _ => part,
    });

    /// <summary>A translation writes <c>x = x</c> for "x is any element".</summary>
    public static OpenFormula WithoutIdentities(OpenFormula formula) => formula with
    {
        Body = formula.Body.Rewrite(
            part => part is Equality(var left, var right) && left == right ? new Truth(true) : part),
    };

    /// <summary>The negation, moved inwards as far as the atoms.</summary>
    public static Formula Negated(Formula formula) => formula switch
    {
        Compound(Connective.And, var left, var right) => Negated(left) | Negated(right),
        Compound(Connective.Or, var left, var right) => Negated(left) & Negated(right),
        Compound(Connective.Implies, var left, var right) => left & Negated(right),
        Quantification(var quantifier, var variables, var body) => new Quantification(
            quantifier == Quantifier.Exists ? Quantifier.Forall : Quantifier.Exists, variables, Negated(body)),
        _ => Opposite(formula),
    };

    private static Formula Opposite(Formula formula) => formula switch
    {
        Truth(var value) => new Truth(!value),
        Not(var operand) => operand,
        _ => !formula,
    };

    private static Formula Join(Connective connective, Truth known, Formula other) =>
        known.Value == (connective != Connective.Or) ? other
        : connective == Connective.Iff ? Opposite(other)
        : known;
}
