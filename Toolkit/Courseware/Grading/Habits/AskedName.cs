using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads <c>droplast</c> as the <c>dropLast</c> that is asked for, if an answer has no other spelling.
/// </summary>
internal sealed class AskedName(SourceText source, Vocabulary vocabulary, Exercise exercise)
    : Respelling(source, TokenizedText.Of(source, exercise.Language).All, vocabulary)
{
    protected override void FindEdits()
    {
        string asked = exercise.Goal?.Text.Split('(', '/')[0].Trim() ?? "";

        // With a capital and without arguments, it is a variable.
        var places = Enumerable.Range(0, Count)
            .Where(at => IsName(at) && Vocabulary.KeyOf(this[at].Text) == Vocabulary.KeyOf(asked))
            .Where(at => IsAt(at + 1, "(") || char.IsLower(this[at].Text[0]) || this[at].Span.Column == 1)
            .ToList();
        if (places.Select(at => this[at].Text).Distinct().ToList() is [var only] && only != asked)
        {
            places.ForEach(at => ReadAs(at, at + 1, asked));
        }
    }
}
