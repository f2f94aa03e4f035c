namespace Kleene.Courseware.Grading.Predictions;

/// <summary>Reads a word or a number that was already brought into its one spelling.</summary>
internal sealed class WordReader : ItemReader
{
    public override bool ReadsSets => false;

    public override IEnumerable<string> Read(string text) => [text];
}
