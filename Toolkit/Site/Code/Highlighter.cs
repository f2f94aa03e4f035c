using System.Text.RegularExpressions;
using Kleene.Courseware;
using Kleene.Courseware.Claims;
using Kleene.Languages;

namespace Kleene.Site.Code;

/// <summary>Colours text by wrapping its tokens. No token's markup spans two lines, and no character is lost.</summary>
internal static partial class Highlighter
{
    private const string Operators = ":-=<>!&|\\+*/^~?@¬∧∨→←↔≠≤≥⊤⊥";
    private const string Binders = "∀∃μµν◇□○λ";

    public static Html Block(string text, string language) =>
        $"""<pre tabindex="0"><code>{Tokens(text.TrimEnd(), language)}</code></pre>""";

    public static Html Command(string line) => $"""<div class="command"><code>{Tokens(line, "sh")}</code></div>""";

    public static Html Tokens(string text, string language) => language switch
    {
        "markdown" or "md" => Markdown(text),
        "claim" or "yaml" => Fields(text),
        _ when Roles.ByBlockType.ContainsKey(language) => Fields(text),
        _ when Grammar.Of(language) is { } grammar => Scan(text, grammar),
        _ => Html.Of($"{text}"),
    };

    private static Html Span(string kind, string text) => Html.Each(
        text.Split('\n'), line => $"""<span class="tok-{kind}">{line}</span>""");

    private static Html Scan(string text, Grammar grammar)
    {
        var keywords = grammar.Keywords.Split(' ').ToHashSet();
        string[] comments = grammar.LineComments.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var markup = Html.Empty;
        for (int at = 0; at < text.Length;)
        {
            var (kind, length) = TokenAt(at);
            string token = text.Substring(at, length);
            markup.AppendFormatted(kind is null ? Html.Of($"{token}") : Span(kind, token));
            at += length;
        }

        return markup;

        (string? Kind, int Length) TokenAt(int at)
        {
            char first = text[at];
            if (grammar.BlockComment is var (opener, closer) && Begins(opener))
            {
                int end = text.IndexOf(closer, at + opener.Length, StringComparison.Ordinal);
                return ("comment", (end < 0 ? text.Length : end + closer.Length) - at);
            }

            if (comments.Any(Begins))
            {
                return ("comment", Run(c => c != '\n'));
            }

            // After a name, an apostrophe is a prime.
            bool isPrime = first == '\'' && at > 0 && char.IsLetterOrDigit(text[at - 1]);
            if (grammar.Quotes.Contains(first) && !isPrime && Quoted().Match(text, at) is { Success: true } quoted)
            {
                return ("string", quoted.Length);
            }

            if (Binders.Contains(first) || char.IsAsciiDigit(first))
            {
                return char.IsAsciiDigit(first) ? ("number", Run(char.IsAsciiDigit)) : ("keyword", 1);
            }

            if (char.IsLetter(first) || first == '_' || (first == '-' && grammar.NameParts.Contains('-')))
            {
                int length = Run(c => char.IsLetterOrDigit(c) || c == '_' || grammar.NameParts.Contains(c));
                bool isVariable = first == '-' || (grammar.CapitalsAreVariables && !char.IsLower(first));
                bool isKeyword = keywords.Contains(text.Substring(at, length));
                return (isKeyword ? "keyword" : isVariable ? "variable" : null, length);
            }

            return Operators.Contains(first) && !grammar.IsPlain ? ("operator", Run(Operators.Contains)) : (null, 1);

            bool Begins(string mark) => text.AsSpan(at).StartsWith(mark, StringComparison.Ordinal);

            int Run(Func<char, bool> belongs)
            {
                int end = at + 1;
                while (end < text.Length && belongs(text[end]))
                {
                    end++;
                }

                return end - at;
            }
        }
    }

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

    [GeneratedRegex("""\G(?:"(?:[^"\\\n]|\\.){0,400}"|'(?:[^'\\\n]|\\.){0,400}')""")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^[\w-]+(?=:)")]
    private static partial Regex Key();

    [GeneratedRegex(@"^(?<fence>```(?<type>[\w-]+).*)(?<body>\n(?:(?!```).*\n)*)```", RegexOptions.Multiline)]
    private static partial Regex Fenced();
}
