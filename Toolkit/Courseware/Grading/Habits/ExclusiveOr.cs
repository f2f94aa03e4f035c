using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads <c>A ⊕ B</c> and <c>A xor B</c>. Books differ on how tightly it binds, so no connective may stand beside it.
/// </summary>
internal sealed class ExclusiveOr(SourceText source, Vocabulary vocabulary)
    : Respelling(source, Notation.Lexicon.Tokenize(source), vocabulary)
{
    protected override void FindEdits()
    {
        foreach (int at in Enumerable.Range(0, Count).Where(IsSign))
        {
            int end = EndOfGroup(at);
            if (IsAlone(at, end))
            {
                Replace(at, " <-> ~(");
                InsertAfter(end - 1, ")");
                Note(Rewriting.NoteOn($"A {this[at].Text} B", "A <-> ~B"));
            }
        }
    }

    private bool IsSign(int at) =>
        IsAt(at, "⊕", "⊻") || (IsAt(at, "xor", "XOR") && Vocabulary.RelationMeant("xor") is null);

    private bool IsAlone(int sign, int end)
    {
        for (int at = end - 1; at >= 0 && DepthChange(at) <= 0; at = Opener(at) - 1)
        {
            bool joins = (Notation.SymbolOf(this[at].Text) ?? this[at].Text) is "&" or "|" or "->" or "<->" or "←"
                || IsSign(at)
                || (IsAt(at, "v", "V", ",", ".", "then") && DepthChange(at - 1) < 0);
            if (joins && at != sign)
            {
                return false;
            }
        }

        return true;
    }
}
