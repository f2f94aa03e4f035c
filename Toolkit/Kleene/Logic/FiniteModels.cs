namespace Kleene.Logic;

/// <summary>Classes of first-order sentences that have a finite model if they have any.</summary>
internal static class FiniteModels
{
    /// <summary>
    /// Whether a sentence is monadic (Löwenheim), has two variables (Mortimer), is guarded (Grädel), or has no
    /// existential quantifier within a universal one (Bernays and Schönfinkel). Functions other than constants spoil
    /// each of these, and constants spoil two variables.
    /// </summary>
    public static bool Suffice(Formula sentence)
    {
        if (sentence.Functions().Symbols.Any(table => table.Arity > 1))
        {
            return false;
        }

        var variables = sentence.Terms().Distinct();
        return sentence.Inputs().Symbols.All(symbol => symbol.Arity <= 1)
            || (variables.Count() <= 2 && variables.All(term => term is Variable))
            || LogicFragments.IsGuarded(sentence)
            || IsExistsForall(new Signed(sentence, true), isInUniversal: false);
    }

    private static bool IsExistsForall(Signed part, bool isInUniversal) => part.Formula switch
    {
        Quantification(_, _, var body) => !(part.IsExistential && isInUniversal)
            && IsExistsForall(new Signed(body, part.Sign), isInUniversal || !part.IsExistential),
        Compound(Connective.Iff, _, _) => !part.Formula.Subtrees().OfType<Quantification>().Any(),
        var formula => formula.Children().Index().All(child => IsExistsForall(
            new Signed(child.Item, part.Sign != LogicFragments.Negates(formula, child.Index)), isInUniversal)),
    };
}
