namespace Kleene.Courseware.Exercises;

/// <summary>The files besides text in which an answer that a teacher marks may be handed in.</summary>
internal static class Attachments
{
    public static IReadOnlyList<string> Extensions { get; } = [".pdf", ".png", ".jpg", ".jpeg"];

    public static bool IsOne(string path) =>
        Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);
}
