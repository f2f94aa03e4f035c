using Kleene.Algebra;
using Kleene.Core;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads <c>course = Logic</c> as the <c>course = 'logic'</c> of the exercise, if no column is meant.
/// </summary>
internal static class AlgebraHabits
{
    public static Respelt Apply(SourceText answer, Vocabulary vocabulary, Exercise exercise)
    {
        Token[] words = [.. AlgebraParser.WordsOf(answer)];
        var columns = exercise.Conditions.Schema?.Relations.SelectMany(relation => relation.Columns) ?? [];
        var ownNames = Enumerable.Range(0, words.Length)
            .Where(at => words[at].Kind == TokenKind.Name && !IsCompared(at)).Select(at => words[at].Text);
        HashSet<string> taken = new(columns.Concat(ownNames), StringComparer.OrdinalIgnoreCase);
        string text = answer.Text;
        List<string> notes = [];
        foreach (var word in Enumerable.Range(0, words.Length).Where(IsCompared).Reverse().Select(at => words[at]))
        {
            bool isBare = word.Kind == TokenKind.Name;
            if (!(isBare && taken.Contains(word.Text)) && Vocabulary.Meant(word.Text, vocabulary.Constants) is { } meant
                && (isBare || meant != word.Text))
            {
                text = text[..word.Span.Start] + AlgebraPrinter.Value(meant) + text[word.Span.End..];
                notes.Insert(0, $"{word.Span.Text} was read as {AlgebraPrinter.Value(meant)}.");
            }
        }

        return new Respelt(text, notes, Misleads: notes.Count > 0);

        bool IsCompared(int at) => words[at].Kind is TokenKind.Name or TokenKind.SingleQuoted or TokenKind.DoubleQuoted
            && at > 0 && Notation.ComparatorOf(words[at - 1]) is not null && !words.ElementAtOrDefault(at + 1).Is(".");
    }
}
