using Kleene.Core;

namespace Kleene.Logic;

/// <summary>
/// The brackets, dots and spellings of a text. They play no part in its meaning, but betray its slips.
/// </summary>
internal sealed class WrittenForm
{
    /// <summary>The formulas that stand in brackets, each with the span that includes them.</summary>
    public Dictionary<Formula, SourceSpan> Brackets { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The quantifiers that have a dot after their variables.</summary>
    public HashSet<Formula> Dotted { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The names of predicates and functions, by where they start.</summary>
    public Dictionary<int, Token> Names { get; } = [];

    public SourceSpan Extent(Formula formula) => Brackets.GetValueOrDefault(formula, formula.Span);

    /// <summary>The name of an atom or application as it was written; null if that was in quotes.</summary>
    public string? Spelling(Node use) => Names[use.Span.Start] is { Kind: TokenKind.Name } name ? name.Text : null;

    /// <summary>Lets a new node stand where an old one did.</summary>
    public Formula Replace(Formula old, Formula replacement)
    {
        if (Brackets.Remove(old, out var span))
        {
            Brackets[replacement] = span;
        }

        if (Dotted.Remove(old))
        {
            Dotted.Add(replacement);
        }

        return replacement;
    }
}
