using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Courseware.Markdown;

/// <summary>
/// What an author writes in Markdown so that no reader sees it: <c>&lt;!-- … --&gt;</c>, and a link definition that
/// leads nowhere, such as <c>[//]: # (…)</c>. In code, either is text like any other.
/// </summary>
internal static partial class Comments
{
    /// <summary>Spaces stand for the comments, so that every place stays as it is.</summary>
    public static string Blanked(string markdown) => Replace(markdown, Blank);

    /// <summary>Every line keeps its number. An opening mark that nothing closes is left as text.</summary>
    public static string Removed(string markdown) => Replace(markdown, comment =>
        comment[0] == '<' && !comment.EndsWith("-->", StringComparison.Ordinal)
            ? comment
            : new string('\n', comment.Count('\n')));

    public static string Blank(string text) => string.Concat(text.Select(letter => letter == '\n' ? '\n' : ' '));

    /// <summary>
    /// Reports bytes that did not decode, unless they are in a comment. A program's block is left to its parser.
    /// </summary>
    public static bool HoldAllUndecoded(SourceText source, DiagnosticBag diagnostics)
    {
        if (!source.Text.Contains(TextDecoder.Undecoded))
        {
            return true;
        }

        string text = FrontMatter().Replace(
            source.Text, keys => YamlComment().Replace(keys.Value, comment => Blank(comment.Value)));
        text = CodeOrComment().Replace(Blanked(text), found =>
            !Hint().IsMatch(found.Value) && found.Value.Split('\n', 2) is [var opening, var code]
                ? $"{opening}\n{Blank(code)}"
                : found.Value);
        int place = text.IndexOf(TextDecoder.Undecoded);
        return place < 0 || TextDecoder.IsDecoded(new SourceSpan(source, place, 1), diagnostics);
    }

    private static string Replace(string markdown, Func<string, string> change) =>
        CodeOrComment().Replace(markdown, found =>
            found.Groups["comment"].Success ? change(found.Value)
            : Hint().Match(found.Value) is { Success: true, Groups: var parts }
                ? parts[1].Value + Replace(parts[2].Value, change) + parts[3].Value
            : found.Value);

    /// <summary>A hint is fenced, but holds Markdown.</summary>
    [GeneratedRegex(@"\A([ \t]*[`~]{3,}[ \t]*hint\b[^\n]*\n)(.*)(\n[^\n]*)\z", RegexOptions.Singleline)]
    private static partial Regex Hint();

    [GeneratedRegex(
        @"^[ \t]*(?>(?<fence>```+|~~~+)).*?(?:^[ \t]*\k<fence>|\z)|`[^`\n]*`"
        + @"|(?<comment><!--.*?(?:-->|\z)|^ {0,3}\[[^\]\n^]+\]:[ \t]*(?:#|<>)(?:[ \t]+[(""'][^\n]*)?$)",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeOrComment();

    [GeneratedRegex(@"\A\s*---[ \t]*\n.*?\n---", RegexOptions.Singleline)]
    private static partial Regex FrontMatter();

    [GeneratedRegex(@"(?<=\s)#.*")]
    private static partial Regex YamlComment();
}
