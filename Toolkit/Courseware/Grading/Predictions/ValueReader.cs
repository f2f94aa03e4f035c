using Kleene.Core;
using Kleene.Formats.Documents;
using Kleene.Rll.Values;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>Reads the value of a list function.</summary>
internal sealed class ValueReader(Limits limits) : ItemReader
{
    public override bool ReadsSets => false;

    public override IEnumerable<string> Read(string text)
    {
        string written = Unlabelled(text);
        written = Inside(written, "{") ?? written;
        if (written is Rll.Notation.Error or "⊥")
        {
            return [Rll.Notation.Error];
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
