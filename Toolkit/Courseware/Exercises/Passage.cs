namespace Kleene.Courseware.Exercises;

/// <summary>Some Markdown, and the block after it: its type, and the text after its fence.</summary>
internal sealed record Passage(string Prose, string BlockType = "", string Info = "", string Content = "");
