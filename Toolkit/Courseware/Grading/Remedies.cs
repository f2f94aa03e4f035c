using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Courseware.Grading;

/// <summary>Takes out of a remedy what a student cannot do: choose another language, or give a flag.</summary>
internal static partial class Remedies
{
    public static Diagnostic ForStudent(Diagnostic found)
    {
        string[] clauses = Clause().Split(found.Remedy);
        if (!Array.Exists(clauses, IsBeyondReach))
        {
            return found;
        }

        string rest = string.Concat(clauses.Where(clause => !IsBeyondReach(clause))).Trim(' ', ',', ';', '.');
        rest = rest.StartsWith("or ", StringComparison.Ordinal) ? rest[3..] : rest;
        string remedy = rest is "" or "Rewrite this part"
            ? "The exercise fixes the language. Express the marked part with the operators and forms that it has."
            : $"{char.ToUpperInvariant(rest[0])}{rest[1..]}.";
        return new Diagnostic(found.Severity, found.Code, found.Span, found.Message, remedy)
        {
            Sidenotes = found.Sidenotes,
        };
    }

    private static bool IsBeyondReach(string clause) => Setting().IsMatch(clause);

    [GeneratedRegex(@"(?=\. [A-Z]|, or |; )")]
    private static partial Regex Clause();

    [GeneratedRegex(@" --[a-z]|a larger language|lists those that the text is in")]
    private static partial Regex Setting();
}
