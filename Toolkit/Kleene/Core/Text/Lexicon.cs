namespace Kleene.Core;

/// <summary>What tells one language's tokens from another's.</summary>
public sealed class Lexicon
{
    // In each list the longest come first.
    private readonly Dictionary<int, List<Symbol>> symbolsByFirstCharacter = [];

    /// <summary>The lexicon of some symbols, besides names, numbers and quoted text.</summary>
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

    /// <summary>What begins a comment that ends with its line.</summary>
    public string[] LineComments { get; init; } = [];

    /// <summary>What begins and ends any other comment.</summary>
    public (string Opener, string Closer)[] BlockComments { get; init; } = [];

    /// <summary>Whether a backslash at the end of a line joins it to the next, between tokens and in quotes.</summary>
    internal bool JoinsLines { get; init; }

    /// <summary>The names that the parser gives a meaning of its own. Pages and editors colour them.</summary>
    internal string[] Keywords { get; init; } = [];

    /// <summary>Whether they also colour a name that does not begin with a small letter, as a variable.</summary>
    internal bool CapitalsAreVariables { get; init; }

    /// <summary>What a name may begin with, besides letters and the underscore.</summary>
    public string NameStarts { get; init; } = "";

    /// <summary>What a name may go on with, besides letters, accents, digits and the underscore.</summary>
    public string NameParts { get; init; } = "";

    /// <summary>A symbol that ends a name although it begins with one of <see cref="NameParts"/>.</summary>
    internal string? NameBreak { get; init; }

    /// <summary>The longest symbol that a text begins with.</summary>
    internal Symbol? SymbolAt(ReadOnlySpan<char> text)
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
