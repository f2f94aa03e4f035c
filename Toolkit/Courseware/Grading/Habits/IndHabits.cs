using Kleene.Core;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>Reads keywords in capitals, <c>go to</c>, and other spellings of the exercise's predicates.</summary>
internal sealed class IndHabits(SourceText source, Vocabulary vocabulary)
    : Respelling(source, Ind.IndParser.Lexicon.Tokenize(source), vocabulary)
{
    private static readonly string[] Keywords =
        ["input", "if", "then", "else", "goto", "accept", "reject", "and", "or", "not", "exists", "forall"];

    protected override void FindEdits()
    {
        var labels = Enumerable.Range(0, Count).Where(at => IsAt(at + 1, ":")).Select(at => this[at].Text).ToHashSet();
        for (int at = 0; at < Count; at++)
        {
            string word = this[at].Text;
            if (!IsName(at) || labels.Contains(word))
            {
                continue;
            }

            if (NameFrom(at, Vocabulary.RelationMeant) is var (end, relation) && IsAt(end, "("))
            {
                if (end > at + 1 || Logic.Notation.InData(word) != relation)
                {
                    ReadAs(at, end, LogicHabits.Spelt(relation));
                }

                at = end;
            }
            else if (NameFrom(at, text => Vocabulary.Meant(text, Keywords)) is var (last, keyword)
                && !word.Contains('_'))
            {
                Replace(at, last, keyword);
                at = last - 1;
            }
        }
    }
}
