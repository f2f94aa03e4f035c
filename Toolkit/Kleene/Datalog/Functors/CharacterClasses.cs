namespace Kleene.Datalog.Functors;

/// <summary>The classes of ASCII characters that a <see cref="TextPattern"/> can name.</summary>
internal static class CharacterClasses
{
    public static bool IsWord(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';

    /// <summary>The class of <c>[:name:]</c>.</summary>
    public static Func<char, bool>? Named(string name) => name switch
    {
        "alpha" => char.IsAsciiLetter,
        "alnum" => char.IsAsciiLetterOrDigit,
        "digit" or "d" => char.IsAsciiDigit,
        "xdigit" => char.IsAsciiHexDigit,
        "lower" => char.IsAsciiLetterLower,
        "upper" => char.IsAsciiLetterUpper,
        "w" => IsWord,
        "space" or "s" => letter => letter is ' ' or (>= '\t' and <= '\r'),
        "blank" => letter => letter is ' ' or '\t',
        "cntrl" => letter => letter is < ' ' or '\u007F',
        "print" => letter => letter is >= ' ' and <= '~',
        "graph" => letter => letter is > ' ' and <= '~',
        "punct" => letter => letter is > ' ' and <= '~' && !char.IsAsciiLetterOrDigit(letter),
        _ => null,
    };

    /// <summary>The class of a letter after a backslash. A capital gives the complement.</summary>
    public static Func<char, bool>? Escaped(char name) => Named($"{char.ToLowerInvariant(name)}") is { } holds
        ? letter => holds(letter) != char.IsUpper(name)
        : null;
}
