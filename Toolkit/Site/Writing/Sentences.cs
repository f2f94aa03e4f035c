using System.Text.RegularExpressions;
using Kleene.Courseware;

namespace Kleene.Site.Writing;

/// <summary>What a typesetter would do to text that was written on a keyboard.</summary>
internal static partial class Sentences
{
    /// <summary>A quote opens after a space or a bracket, and otherwise closes.</summary>
    public static string CurlQuotes(string text, char before = ' ') =>
        OpeningQuote().Replace(before + text, quote => quote.Value == "'" ? "‘" : "“")[1..]
            .Replace('\'', '’')
            .Replace('"', '”');

    /// <summary>
    /// A claim's statement or note, which is not Markdown. Only a single symbol on a single symbol is raised or
    /// lowered, as in <c>R_m</c> and <c>2^n</c>, so that a name such as <c>max_list</c> stays as it is.
    /// </summary>
    public static Html Set(string? text) => Html.Each(
        Script().Split(CurlQuotes(text ?? "")).Index(),
        piece => (piece.Index % 2, piece.Item) switch
        {
            (1, ['_', .. var symbol]) => Html.Of($"<sub>{symbol}</sub>"),
            (1, ['^', .. var symbol]) => Html.Of($"<sup>{symbol}</sup>"),
            _ => Html.Of($"{piece.Item}"),
        },
        separator: "");

    [GeneratedRegex("""(?<=[\s(\[—])["']""")]
    private static partial Regex OpeningQuote();

    [GeneratedRegex(@"(?<=\b[A-Za-z0-9])([_^][A-Za-z0-9])\b")]
    private static partial Regex Script();
}
