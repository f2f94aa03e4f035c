namespace Kleene.Core;

/// <summary>What tells one language's tokens from another's.</summary>
internal sealed class Lexicon
{
    // In each list the longest come first.
    private readonly Dictionary<int, List<Symbol>> symbolsByFirstCharacter = [];

    /// <param name="symbols">
    /// One entry a symbol: its canonical spelling, then any others, with spaces between, as in <c>"-&gt; → ⇒"</c>.
    /// </param>
    public Lexicon(params string[] symbols)
    {
        // Plain loops, since a query over tuples would have to be compiled at every start.
        foreach (string entry in symbols)
        {
            string[] spellings = entry.Split(' ');
            foreach (string spelling in spellings)
            {
                var rivals = symbolsByFirstCharacter.GetValueOrDefault(spelling[0]) ?? [];
                int place = rivals.FindLastIndex(rival => rival.Spelling.Length >= spelling.Length) + 1;
                rivals.Insert(place, new Symbol(spelling, spellings[0]));
                symbolsByFirstCharacter[spelling[0]] = rivals;
            }
        }
    }

    public string[] LineComments { get; init; } = [];

    public (string Opener, string Closer)[] BlockComments { get; init; } = [];

    /// <summary>The names that the parser gives a meaning of its own. Pages and editors colour them.</summary>
    public string[] Keywords { get; init; } = [];

    /// <summary>Whether they also colour a name that does not begin with a small letter, as a variable.</summary>
    public bool CapitalsAreVariables { get; init; }

    /// <summary>What a name may begin with, besides letters and the underscore.</summary>
    public string NameStarts { get; init; } = "";

    /// <summary>What a name may go on with, besides letters, accents, digits and the underscore.</summary>
    public string NameParts { get; init; } = "";

    /// <summary>A symbol that ends a name although it begins with one of <see cref="NameParts"/>.</summary>
    public string? NameBreak { get; init; }

    /// <summary>The longest symbol that a text begins with.</summary>
    public Symbol? SymbolAt(ReadOnlySpan<char> text)
    {
        if (!symbolsByFirstCharacter.TryGetValue(text[0], out var candidates))
        {
            return null;
        }

        foreach (var symbol in candidates)
        {
            if (text.StartsWith(symbol.Spelling))
            {
                return symbol;
            }
        }

        return null;
    }

    /// <summary>One way to write a symbol, and its canonical spelling.</summary>
    internal sealed record Symbol(string Spelling, string Meaning);
}
