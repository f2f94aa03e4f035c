using Kleene.Core;
using Kleene.Courseware;
using Kleene.Languages;

namespace Kleene.Site.Paper;

/// <summary>Sets a formula with the symbols of a textbook, all of which Kleene reads back.</summary>
internal static class Formulas
{
    private static readonly Dictionary<string, string> Symbols = new()
    {
        ["forall"] = "∀",
        ["exists"] = "∃",
        ["!"] = "¬",
        ["~"] = "¬",
        ["&"] = "∧",
        ["|"] = "∨",
        ["->"] = "→",
        ["<->"] = "↔",
        ["!="] = "≠",
        ["mu"] = "μ",
        ["nu"] = "ν",
    };

    /// <summary>Null for a program, whose layout is its own.</summary>
    public static Html? Of(string text, Language? language)
    {
        if (language is null || language.Formalism.IsOfPrograms || language.Name == Temporal.TemporalFragments.Mcf)
        {
            return null;
        }

        var source = new SourceText("", text);
        var markup = Html.Empty;
        var (at, isTight) = (0, false);
        foreach (var token in language.Formalism.Tokens(source))
        {
            string written = token.Span.Text;
            string shown = Symbols.GetValueOrDefault(written, written);
            string gap = source.Text[at..token.Span.Start];
            bool isName = token.Kind == TokenKind.Name && shown == written && written.Any(char.IsLower);
            markup.AppendFormatted(isTight && gap == " " ? "" : gap);
            markup.AppendFormatted(isName ? Html.Of($"<i>{shown}</i>") : Html.Of($"{shown}"));
            (at, isTight) = (token.Span.End, shown is "∀" or "∃" or "μ" or "ν");
        }

        return $"""<div class="logic">{markup}{source.Text[at..]}</div>""";
    }
}
