using Kleene.Core;

namespace Kleene.Translations.WithinTemporal;

/// <summary>
/// A translation shares the subformulas that it needs twice, so a result that is small in memory may have an
/// exponentially long text. These bounds keep every result printable, and readable by the parser.
/// </summary>
internal static class FormulaSize
{
    public const int MostOperators = 250_000;

    /// <summary>Half of what the parser takes, since it counts a pair of brackets as a level too.</summary>
    public static int MostDepth(Limits limits) => Math.Min(limits.Nesting, DeepStack.MostNesting) / 2;

    /// <exception cref="LimitReachedException">
    /// A formula that is being built has grown too large or too deep.
    /// </exception>
    public static void Check(int operators, int depth, Limits limits)
    {
        if (depth > MostDepth(limits))
        {
            throw TranslationErrors.FormulaTooDeep(MostDepth(limits));
        }

        if (operators > MostOperators)
        {
            throw TranslationErrors.FormulaTooLarge(MostOperators);
        }
    }

    /// <exception cref="LimitReachedException">The formula, written out, is too large or too deep.</exception>
    public static T Checked<T>(T formula, Budget budget)
        where T : Tree<T>
    {
        int mostDepth = MostDepth(budget.Limits);
        var known = new Dictionary<T, (int Operators, int Height)>(ReferenceEqualityComparer.Instance);
        budget.Spend(Measure(formula, depth: 0).Operators);
        return formula;

        (int Operators, int Height) Measure(T part, int depth)
        {
            if (!known.TryGetValue(part, out var size) && depth <= mostDepth)
            {
                var below = Array.ConvertAll(part.Children(), child => Measure(child, depth + 1));
                int height = below.Select(child => child.Height + 1).DefaultIfEmpty(0).Max();
                known[part] = size = (1 + below.Sum(child => child.Operators), height);
            }

            Check(size.Operators, depth + size.Height, budget.Limits);
            return size;
        }
    }
}
