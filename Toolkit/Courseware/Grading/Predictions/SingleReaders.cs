using Kleene.Core;
using Kleene.Formats.Documents;
using Kleene.Rll.Values;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>Reads a truth value.</summary>
internal sealed class TruthReader : ItemReader
{
    private static readonly string[] Yes =
        ["true", "t", "yes", "y", "1", "⊤", "holds", "itholds", "satisfied", "succeeds"];
    private static readonly string[] No =
        ["false", "f", "no", "n", "0", "⊥", "doesnothold", "notsatisfied", "fail", "fails"];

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

/// <summary>Reads the value of a list function.</summary>
internal sealed class ValueReader(Limits limits) : ItemReader
{
    public override bool ReadsSets => false;

    public override IEnumerable<string> Read(string text)
    {
        string written = Unlabelled(text);
        written = Inside(written, "{") ?? written;
        if (written is Rll.Syntax.Notation.Error or "⊥")
        {
            return [Rll.Syntax.Notation.Error];
        }

        var found = new DiagnosticBag();
        var value = Attempt.Within(
            () => DocumentReader.Read(new SourceText("answer.list", written), false, new(limits), found));
        return value is null
            ? throw new UnreadableException(
                written, "this is no value", "Write an atom or a list, such as [a, [b], []].")
            : [ListPrinter.Print(value, limits)];
    }
}

/// <summary>Reads a word or a number that was already brought into its one spelling.</summary>
internal sealed class WordReader : ItemReader
{
    public override bool ReadsSets => false;

    public override IEnumerable<string> Read(string text) => [text];
}
