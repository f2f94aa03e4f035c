using Kleene.Core;

namespace Kleene.Languages;

/// <summary>
/// A text as tokens, each in one spelling. Limits on form and small edits work on these and not on syntax trees, which
/// have forgotten the brackets and the sugar that the student wrote.
/// </summary>
internal sealed record TokenizedText(SourceText Source, Formalism Formalism, IReadOnlyList<Token> All)
{
    /// <summary>Names and operators: all but brackets and separators.</summary>
    public int Size => All.Count(word => word.Text is not ("(" or ")" or "[" or "]" or "{" or "}" or "," or "."));

    public int Count => All.Count;

    public bool HasRules => Formalism.HasRules;

    public UsualMistakes Mistakes => Formalism.Mistakes;

    /// <summary>The text of a token, which is empty beyond either end.</summary>
    public string this[int index] => index >= 0 && index < All.Count ? All[index].Text : "";

    public static TokenizedText Of(SourceText source, Language language)
    {
        List<Token> all = [];
        foreach (var token in language.Formalism.TokensThatCount(source))
        {
            string previous = all is [.., var last] ? last.Text : "";
            string[] texts = IsQuoted(token) ? [token.Text] : language.Formalism.Spell(token.Text, previous, language);
            bool isSplit = texts.Length == token.Span.Length;
            all.AddRange(texts.Select((text, at) => token with
            {
                Text = text,
                Span = isSplit ? token.Span with { Start = token.Span.Start + at, Length = 1 } : token.Span,
            }));
        }

        return new TokenizedText(source, language.Formalism, all);
    }

    /// <inheritdoc cref="UsualMistakes.Mutations"/>
    public IEnumerable<Edit> Mutations(Query query) => Mistakes.Mutations(this, query);

    public bool SameAs(TokenizedText other) =>
        All.Select(word => word.Text).SequenceEqual(other.All.Select(word => word.Text));

    public IEnumerable<string> Lines() =>
        All.GroupBy(word => word.Span.Line, word => word.Text).Select(line => string.Join(' ', line));

    /// <summary>Where some tokens first stand in a row.</summary>
    public SourceSpan? Find(TokenizedText part) => Enumerable.Range(0, part.Count == 0 ? 0 : Count)
        .Where(start => start + part.Count <= Count)
        .Where(start => part.All.Index().All(one => IsLike(All[start + one.Index], one.Item)))
        .Select(SourceSpan? (start) => Span(start, start + part.Count))
        .FirstOrDefault();

    /// <summary>Where a name first stands, or else the start of the text.</summary>
    public SourceSpan PlaceOf(string name) => All
        .Where(word => word.Text.Equals(name, StringComparison.OrdinalIgnoreCase))
        .Select(word => word.Span)
        .FirstOrDefault(Source.Whole with { Length = 0 });

    /// <summary>The tokens from one up to, and without, another.</summary>
    public SourceSpan Span(int from, int to) => All[from].Span.Through(All[to - 1].Span);

    /// <summary>The bracket that closes the one at a place; <see cref="Count"/> if none does.</summary>
    public int Closer(int opener) => Tokens.Closer(opener, Count, DepthChange);

    public int DepthChange(int at) => this[at] switch
    {
        "(" or "[" or "{" => 1,
        ")" or "]" or "}" => -1,
        _ => 0,
    };

    /// <summary>The stretches of a range between the separators that stand outside all its brackets.</summary>
    public List<(int From, int To)> Split(int from, int to, string separator)
    {
        List<(int From, int To)> parts = [];
        for (int at = from; at <= to; at = at < to && DepthChange(at) > 0 ? Math.Min(Closer(at), to) : at + 1)
        {
            if (at == to || this[at] == separator)
            {
                parts.AddRange(at > from ? [(from, at)] : []);
                from = at + 1;
            }
        }

        return parts;
    }

    private static bool IsQuoted(Token token) => token.Kind is TokenKind.SingleQuoted or TokenKind.DoubleQuoted;

    /// <summary>Quotes do not change a name, but they may make an operator a name.</summary>
    private bool IsLike(Token word, Token wanted) => word.Text == wanted.Text
        && (!IsQuoted(word) || word.Kind == wanted.Kind || Formalism.IsSameName(word, wanted));
}
