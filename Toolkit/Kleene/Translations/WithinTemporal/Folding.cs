using Kleene.Temporal;

namespace Kleene.Translations.WithinTemporal;

/// <summary>Builds formulas without needless <c>true</c> and <c>false</c>.</summary>
internal static class Folding
{
    public static Formula All(params IEnumerable<Formula> operands) => Join(Connective.And, operands);

    public static Formula Any(params IEnumerable<Formula> operands) => Join(Connective.Or, operands);

    /// <summary>The plain diamond. On a total structure <c>&lt;&gt;true</c> is true.</summary>
    public static Formula Next(Formula operand) =>
        operand is Truth ? operand : new Modality(Quantifier.Some, NamedAction.Default, operand);

    private static Formula Join(Connective connective, IEnumerable<Formula> operands)
    {
        var neutral = new Truth(connective == Connective.And);
        Formula[] rest = [.. operands.Where(operand => operand is not Truth truth || truth.Value != neutral.Value)];
        return rest.Length == 0
            ? neutral
            : rest.OfType<Truth>().FirstOrDefault()
                ?? Formulas.Join(rest, (left, right) => new Compound(connective, left, right));
    }
}
