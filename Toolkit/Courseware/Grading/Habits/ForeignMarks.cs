using System.Text.RegularExpressions;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// What must go before a text is cut into tokens: LaTeX's fonts and spaces, the comments of other languages, and marks
/// that the lexer would take for a quote or a comment. Each rewriting passes over quoted text, and keeps every line.
/// </summary>
internal static partial class ForeignMarks
{
    /// <summary>Quoted text, and a comment that all our languages share.</summary>
    private const string Kept = """(?<kept>(?<![\w'])'[^'\n]*'|"[^"\n]*"|%.*)|""";

    public static string OutOfTemporal(string text)
    {
        text = Replace(LongArrow(), WithoutLatex(text), " ->");
        text = Replace(TemporalComment(), text, "");
        text = Replace(SpecificationName(), text, "");
        text = Replace(
            Equation(), text, found => $"{(found.Groups["least"].Success ? "mu" : "nu")} {found.Groups["name"]}. ");
        return Replace(QuantifiedBox(), text, found => found.Value[0] + (found.Value[^1] == ']' ? "G " : "F "));
    }

    public static string OutOfLogic(string text) =>
        Replace(Subscripts(), Replace(DashComment(), WithoutLatex(text), ""), "${kind} ${relation}(${variables}). ");

    public static string OutOfDatalog(string text)
    {
        text = Replace(LineOfComment(), text, "");
        text = Replace(Primes(), text, found => $"{found.Groups["name"]}_{found.Groups["primes"].Length}");
        return Replace(Universal(), text, "forall(${guard}, ${atom})");
    }

    private static string WithoutLatex(string text) =>
        Replace(LatexLayout(), Replace(LatexFont(), text, "${text}"), " ").Replace("\\_", "_");

    private static string Replace(Regex pattern, string text, string replacement) =>
        Replace(pattern, text, found => found.Result(replacement));

    private static string Replace(Regex pattern, string text, Func<Match, string> replacement) => pattern.Replace(
        text,
        found => found.Groups["kept"].Success
            ? found.Value
            : replacement(found) + new string('\n', found.Value.Count('\n')));

    [GeneratedRegex(Kept + @"\\(?:math[a-z]{2,3}|text[a-z]{0,2}|operatorname)\{(?<text>[^{}\n]*)\}")]
    private static partial Regex LatexFont();

    [GeneratedRegex(Kept + @"\$|\\(?:[Bb]igg?[lr]?|left|right|q?quad)(?![a-z])|(?<!/)\\[,;:!\[\]]|(?<=[)\s])\\ ")]
    private static partial Regex LatexLayout();

    [GeneratedRegex(Kept + @"(?<=\S[ \t]*)(?<!<)(?:--|==)>|(?<kept>--.*)")]
    private static partial Regex LongArrow();

    [GeneratedRegex(Kept + @"(?<kept>--.*)|(?://|#).*|/\*[^*]*\*/")]
    private static partial Regex TemporalComment();

    [GeneratedRegex(Kept + @"(?<=SPEC\s+)NAME\s+\w+\s*:=")]
    private static partial Regex SpecificationName();

    [GeneratedRegex(Kept + @"\b(?<name>\p{Lu}\w*) +(?:(?<least>min)|max) ?=")]
    private static partial Regex Equation();

    [GeneratedRegex(Kept + @"\b[AE](?:\[\]|<>)")]
    private static partial Regex QuantifiedBox();

    [GeneratedRegex(Kept + @"(?<!\S)-- .*")]
    private static partial Regex DashComment();

    [GeneratedRegex(
        Kept + @"(?<kind>\b[lg]fp|\b[LG]FP)(?:_\{| +)(?<relation>\w+), *(?<variables>\w+(?:, *\w+)*)\}?\.?")]
    private static partial Regex Subscripts();

    [GeneratedRegex(Kept + @"(?<=(?:^|\.)[ \t]*)(?://|#|--).*", RegexOptions.Multiline)]
    private static partial Regex LineOfComment();

    [GeneratedRegex(Kept + @"\b(?<name>\p{Lu}\w*)(?<primes>['′’]+)")]
    private static partial Regex Primes();

    [GeneratedRegex(
        Kept + @"(?:∀|\bforall )[\w, ]+[.:]? *\( *(?<guard>\w+\([^()]*\)) *(?:→|->|=>|⇒) *(?<atom>\w+\([^()]*\)) *\)")]
    private static partial Regex Universal();
}
