namespace Kleene.Courseware.Grading.Predictions;

/// <summary>Reads a truth value.</summary>
internal sealed class TruthReader : ItemReader
{
    private static readonly string[] Yes =
        ["true", "t", "yes", "y", "1", "⊤", "holds", "itholds", "satisfied", "succeeds"];
    private static readonly string[] No =
        ["false", "f", "no", "n", "0", "⊥", "doesnothold", "notsatisfied", "nottrue", "fail", "fails"];

    public override bool ReadsSets => false;

    public override IEnumerable<string> Read(string text)
    {
        // Prolog says "true ; false." if a second proof is looked for in vain.
        string[] words =
            [.. Unlabelled(text).Split(';').Select(word => Vocabulary.KeyOf(word.Trim(' ', '\n', '{', '}', '!', '.')))];
        bool isTrue =
            Yes.Contains(words[0]) && words[1..].SkipLast(1).All(Yes.Contains) && Yes.Concat(No).Contains(words[^1]);
        return isTrue ? ["true"]
            : words is [var only] && No.Contains(only) ? ["false"]
            : throw new UnreadableException(
                text, "this is no truth value", "Write true or false. A remark goes after %.");
    }
}
