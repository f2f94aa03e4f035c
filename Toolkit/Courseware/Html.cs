using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Kleene.Core;

namespace Kleene.Courseware;

/// <summary>
/// Markup, written as an interpolated string: <c>Html item = $"&lt;li&gt;{name}&lt;/li&gt;"</c>. Whatever fills a hole
/// is escaped unless it is markup already, so forgetting something shows tags as text, and never text as tags.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder markup = new(literalLength + (16 * formattedCount));

    public static Html Empty => new(0, 0);

    public bool IsEmpty => markup.Length == 0;

    public static Html Of(Html markup) => markup;

    /// <summary>For the output of a writer that does its own escaping: Markdig, KaTeX, or our pictures.</summary>
    public static Html Trusted(string markup)
    {
        var html = Empty;
        html.AppendLiteral(markup);
        return html;
    }

    public static Html If(bool condition, Html markup) => condition ? markup : Empty;

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> view, string separator = "\n") =>
        Trusted(string.Join(separator, items.Select(view)));

    public static Html Join(IEnumerable<Html> parts) => Each(parts, Of, separator: "");

    public void AppendLiteral(string literal) => markup.Append(literal);

    public void AppendFormatted(Html? inner) => markup.Append(inner?.markup);

    public void AppendFormatted(decimal number, string? format = null) =>
        markup.Append(number.ToString(format, CultureInfo.InvariantCulture));

    public void AppendFormatted(string? text)
    {
        foreach (char character in SafeText.ForTerminal(text ?? ""))
        {
            _ = character switch
            {
                '<' => markup.Append("&lt;"),
                '>' => markup.Append("&gt;"),
                '&' => markup.Append("&amp;"),
                '"' => markup.Append("&quot;"),
                '\'' => markup.Append("&#39;"),
                _ => markup.Append(character),
            };
        }
    }

    public override string ToString() => markup.ToString();
}
