using Kleene.Temporal;

namespace OwnTranslation;

/// <summary>Writes a CTL formula with the path quantifier E alone.</summary>
internal static class Existential
{
    public static Formula Of(Formula formula) => formula.Rewrite(part => part switch
    {
        PathQuantification(Quantifier.Every, var path) => new Not(Some(Negated(path))),
        _ => part,
    });

    private static PathQuantification Some(Formula path) => new(Quantifier.Some, path);

    /// <summary>The path formula that holds on just those paths on which the given one does not.</summary>
    private static Formula Negated(Formula path) => path switch
    {
        UnaryTemporal unary => unary with { Tense = Dual(unary.Tense), Operand = new Not(unary.Operand) },
        BinaryTemporal(BinaryTense.Until, var left, var right, var window) =>
            new BinaryTemporal(BinaryTense.Release, new Not(left), new Not(right), window),
        BinaryTemporal(BinaryTense.Release, var left, var right, var window) =>
            new BinaryTemporal(BinaryTense.Until, new Not(left), new Not(right), window),
        BinaryTemporal(BinaryTense.WeakUntil, var left, var right, _) => new BinaryTemporal(
            BinaryTense.Until, new Not(right), new Not(new Compound(Connective.Or, left, right))),
        _ => throw new ArgumentException($"{path} is no path formula of CTL."),
    };

    private static UnaryTense Dual(UnaryTense tense) => tense switch
    {
        UnaryTense.Finally => UnaryTense.Globally,
        UnaryTense.Globally => UnaryTense.Finally,
        _ => tense,
    };
}
