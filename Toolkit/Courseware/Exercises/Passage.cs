namespace Kleene.Courseware.Exercises;

/// <summary>Some Markdown, and the block after it: its type, and the text after its fence.</summary>
internal sealed record Passage(string Prose, string BlockType = "", string Info = "", string Content = "")
{
    /// <summary>How many of an exercise's parts stand here.</summary>
    public int PartCount => BlockType switch
    {
        "part" => 1,
        "parts" => Content.Split('\n').Count(line => !string.IsNullOrWhiteSpace(line)),
        _ => 0,
    };
}
