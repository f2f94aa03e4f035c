using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Claims;
using Kleene.Languages;

namespace Kleene.Site.Code;

/// <summary>Colours text by wrapping its tokens. No token's markup spans two lines, and no character is lost.</summary>
internal static partial class Highlighter
{
    private const string Punctuation = "()[]{},;.";
    private const string Binders = "∀∃μν◇□○";

    public static Html Block(string text, string language) =>
        $"""<pre tabindex="0"><code>{Tokens(text.TrimEnd(), language)}</code></pre>""";

    public static Html Command(string line) => $"""<div class="command"><code>{Tokens(line, "sh")}</code></div>""";

    public static Html Tokens(string text, string language) => language switch
    {
        "markdown" or "md" => Markdown(text),
        "claim" or "yaml" => Fields(text),
        _ when Roles.ByBlockType.ContainsKey(language) => Fields(text),
        _ when Grammar.Of(language) is { } grammar => Scan(text.Replace("\r\n", "\n"), grammar),
        _ => Html.Of($"{text}"),
    };

    private static Html Span(string kind, string text) => Html.Each(
        text.Split('\n'), line => $"""<span class="tok-{kind}">{line}</span>""");

    /// <summary>Whatever lies between two tokens, and is no white space, is a comment.</summary>
    private static Html Scan(string text, Grammar grammar)
    {
        var source = new SourceText("", text);
        if (source.Text.Length != text.Length)
        {
            // The tokens are those of a text without its invisible marks, and their places are not this one's.
            return $"{text}";
        }

        var markup = Html.Empty;
        int at = 0;
        foreach (var token in grammar.Tokens(source))
        {
            string written = text[token.Span.Start..token.Span.End];
            markup.AppendFormatted(Gap(text[at..token.Span.Start]));
            markup.AppendFormatted(KindOf(token, grammar) is { } kind ? Span(kind, written) : Html.Of($"{written}"));
            at = token.Span.End;
        }

        return $"{markup}{Gap(text[at..])}";
    }

    private static Html Gap(string gap) => gap.Trim() is { Length: > 0 } comment
        ? Html.Of($"{gap[..^gap.TrimStart().Length]}{Span("comment", comment)}{gap[gap.TrimEnd().Length..]}")
        : Html.Of($"{gap}");

    private static string? KindOf(Token token, Grammar grammar) => (token.Kind, token.Span.Text[0]) switch
    {
        (TokenKind.SingleQuoted or TokenKind.DoubleQuoted, _) => "string",
        (TokenKind.Number, _) => "number",
        (TokenKind.Name, _) when grammar.Keywords.Contains(token.Text) => "keyword",
        (TokenKind.Name, '-') => "variable",
        (TokenKind.Name, var first) => grammar.Lexicon.CapitalsAreVariables && !char.IsLower(first) ? "variable" : null,
        (_, var first) when char.IsLetter(first) || Binders.Contains(token.Text) => "keyword",
        (_, var first) => grammar.IsPlain || Punctuation.Contains(first) ? null : "operator",
    };

    /// <summary>The lines of a claim's block. A value is coloured as the language that its key names.</summary>
    private static Html Fields(string text)
    {
        string language = "";
        return Html.Each(text.Split('\n'), line =>
        {
            if (Key().Match(line) is not { Success: true } key)
            {
                return Tokens(line, language);
            }

            language = key.Value == "data" ? "facts" : LanguageTable.Find(key.Value)?.Name ?? "";
            return $"{Span("keyword", key.Value)}:{Tokens(line[(key.Length + 1)..], language)}";
        });
    }

    /// <summary>Markdown that shows how blocks are written: each block is coloured as what it is.</summary>
    private static Html Markdown(string text)
    {
        var markup = Html.Empty;
        int at = 0;
        foreach (Match block in Fenced().Matches(text))
        {
            markup.AppendFormatted(text[at..block.Index]);
            markup.AppendFormatted(Span("comment", block.Groups["fence"].Value));
            markup.AppendFormatted(Tokens(block.Groups["body"].Value, block.Groups["type"].Value));
            markup.AppendFormatted(Span("comment", "```"));
            at = block.Index + block.Length;
        }

        markup.AppendFormatted(text[at..]);
        return markup;
    }

    [GeneratedRegex(@"^[\w-]+(?=:)")]
    private static partial Regex Key();

    [GeneratedRegex(@"^(?<fence>```(?<type>[\w-]+).*)(?<body>\n(?:(?!```).*\n)*)```", RegexOptions.Multiline)]
    private static partial Regex Fenced();
}
