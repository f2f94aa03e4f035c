using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>Reads <c>1 :</c> for the last branch of a case, as textbooks on older versions of SMV have it.</summary>
internal sealed class SmvHabits(SourceText source, Vocabulary vocabulary)
    : Respelling(source, Notation.Lexicon.Tokenize(source), vocabulary)
{
    protected override void FindEdits()
    {
        foreach (int at in Enumerable.Range(0, Count)
            .Where(at => IsAt(at, "1") && IsAt(at - 1, ";", "case") && IsAt(at + 1, ":")))
        {
            ReadAs(at, at + 1, "TRUE");
        }
    }
}
