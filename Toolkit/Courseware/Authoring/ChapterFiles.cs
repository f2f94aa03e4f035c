using Kleene.Core;
using Kleene.Courseware.Markdown;

namespace Kleene.Courseware.Authoring;

internal static class ChapterFiles
{
    /// <summary>Some files, and the Markdown under some folders.</summary>
    public static IEnumerable<SourceText> Read(
        string[] paths, FileSource files, Func<string, SourceText?> read, DiagnosticBag diagnostics) =>
        paths.SelectMany(path => MarkdownFiles.At(path, files)).Distinct().Select(read).OfType<SourceText>()
            .Where(source => paths.Contains(source.Name) || !IsOnlyAnExercise(source))
            .Where(source => Comments.HoldAllUndecoded(source, diagnostics));

    /// <summary>A chapter may have front matter too, and its claims must not be passed over for that.</summary>
    private static bool IsOnlyAnExercise(SourceText source) => ExerciseReader.IsExercise(source)
        && !BlockReader.Read(source, new DiagnosticBag())
            .Any(block => block.Type.ToLowerInvariant() is "claim" or "check" or "near-miss");
}
