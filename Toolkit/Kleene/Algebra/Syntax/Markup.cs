using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>
/// Blanks what LaTeX and Markdown add for the eye alone: dollars, spacing, fonts and the sizes of brackets. All else
/// keeps its place, so a span of the result is also one of the text as it was typed.
/// </summary>
internal static partial class Markup
{
    public static SourceText Blank(SourceText source)
    {
        // A font may stand within a font, but not without end.
        const int MostNested = 3;
        string text = source.Text;
        for (int round = 0; round < MostNested; round++)
        {
            text = Marks().Replace(text, Blanked);
        }

        return text == source.Text ? source : new SourceText(source.Name, text, source.LineNumberAt(0));
    }

    public static bool IsPlain(string word) => !Marks().IsMatch(word);

    private static string Blanked(Match found)
    {
        if (found.Groups["kept"].Success)
        {
            return found.Value;
        }

        var inside = found.Groups["inside"];
        string meant = found.Groups["quoted"].Success ? $"'{found.Groups["quoted"].Value}'"
            : found.Groups["name"].Success ? found.Value.Replace("\\", "")
            : inside.Success ? new string(' ', inside.Index - found.Index) + inside.Value
            : "";
        return meant.PadRight(found.Length);
    }

    [GeneratedRegex("""
        (?<kept> (?<![\w'])'(?:\\.|[^'\n])*' | "(?:\\.|[^"\n])*" | [‘“][^’”\n]*[’”] | %.* )
        | ^```\w*$
        | ``(?<quoted>[^`'\n]*)'' | `(?<quoted>[^`'\n=]*)'
        | \\(?:text(?:rm|it|tt|sf|sc|bf)?|math(?:rm|it|tt|sf|bf|bin|op)|operatorname|mbox)\{(?<inside>[^{}\n]*)\}
        | (?<name> \b\w+(?:\\[_\#]\w*)+ )
        | \b(?<inside>pi|sigma|rho)_(?=\w)
        | \\(?:left|right|[Bb]igg?[lr]?|q?quad|displaystyle|limits|nolimits)(?![a-zA-Z])
        | \\(?:begin|end)\{[\w*]+\} | \\[,;:!\\] | ^[ ]*\\[(\[] | \\[)\]] | [$`]
        | (?<=[,}\]]|\\[a-z]+)\\(?=[ ]) | \\(?=[ ]+\\(?:land|lor|wedge|vee|cup|cap|times|bowtie|div|setminus))
        | &(?=[ ]*(?:\\leftarrow|\\gets|:=))
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline)]
    private static partial Regex Marks();
}
