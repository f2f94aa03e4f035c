using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>An answer after one pass over its notation, and what the student should know of the changes.</summary>
/// <param name="Text">Every line has kept its number.</param>
/// <param name="Notes">One for each change that shows how something was understood.</param>
/// <param name="Misleads">Whether the answer, even if the language accepts it, says there what nobody means.</param>
internal sealed record Respelt(string Text, IReadOnlyList<string> Notes, bool Misleads);

/// <summary>
/// A pattern and its replacement. It passes over quoted text, comments, and whatever its group <c>kept</c> matches.
/// </summary>
internal sealed class Rewriting([StringSyntax("regex")] string pattern, Func<Match, string> replacement)
{
    private const string Kept = """(?<kept>(?<![\w'])'[^'\n]*'|"[^"\n]*"|%.*)|""";

    private readonly Lazy<Regex> regex = new(() => new Regex(Kept + pattern, RegexOptions.Multiline));

    public Rewriting([StringSyntax("regex")] string pattern, string replacement)
        : this(pattern, found => found.Result(replacement))
    {
    }

    public bool IsNoted { get; init; }

    /// <inheritdoc cref="Respelt.Misleads"/>
    public bool Misleads { get; init; }

    public static string NoteOn(string typed, string meant) =>
        $"'{SafeText.Shorten(typed.Trim())}' was read as '{SafeText.Shorten(meant.Trim())}'.";

    public static Respelt Apply(IEnumerable<Rewriting> table, string text)
    {
        List<string> notes = [];
        bool misleads = false;
        foreach (var row in table)
        {
            string before = text;
            text = row.regex.Value.Replace(text, found => row.Replace(found, notes));
            misleads |= row.Misleads && text != before;
        }

        return new Respelt(text, notes, misleads);
    }

    public bool OccursIn(string text) => regex.Value.Matches(text).Any(found => !found.Groups["kept"].Success);

    private string Replace(Match found, List<string> notes)
    {
        string meant = found.Groups["kept"].Success ? found.Value : replacement(found);
        if (IsNoted && meant != found.Value)
        {
            notes.Add(NoteOn(found.Value, meant));
        }

        return meant + new string('\n', Math.Max(0, found.Value.Count('\n') - meant.Count('\n')));
    }
}
