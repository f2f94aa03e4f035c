using System.IO.Compression;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Markdown;
using Kleene.Languages;

namespace Kleene.Courseware.Platforms;

/// <summary>
/// Whether the solution of a graded exercise would reach students by some other way than its own block.
/// </summary>
internal static class Secrets
{
    /// <summary>Stands at the top of a printed sheet of solutions, by which that is known among other files.</summary>
    public const string MarkOfSolutions = "Solutions and rubrics, for teachers only";

    /// <summary>A shorter solution, such as <c>AG p</c>, may well occur in a text by chance.</summary>
    private const int LeastTelling = 8;

    private const int MostBytes = 1 << 20;

    /// <summary>Besides Kleene's languages, the kinds of block that are plainly meant to be shown.</summary>
    private static readonly string[] Shown =
    [
        "text", "txt", "plain", "plaintext", "facts", "math", "latex", "tex", "console", "sh", "bash", "shell",
        "prolog", "pl", "dl", "smv", "nusmv", "souffle", "sql", "csv", "tsv", "json", "xml", "yaml", "dot", "mermaid",
        "c", "cpp", "csharp", "java", "python", "haskell",
    ];

    /// <summary>Reports on all of them, and not only on the first that fails.</summary>
    public static bool AreKept(IEnumerable<Exercise> exercises, DiagnosticBag diagnostics) =>
        exercises.Aggregate(true, (soFar, exercise) => soFar & AreKept(exercise, diagnostics));

    /// <summary>
    /// Refuses a block that is neither a part of the exercise nor of a kind that is shown: it may be an answer under
    /// another name. Whatever publishes an exercise asks here; grading does not need to.
    /// </summary>
    public static bool AreKept(Exercise exercise, DiagnosticBag diagnostics)
    {
        if (!exercise.IsGraded || exercise.IsHandout)
        {
            return true;
        }

        var parts = PassagesOf(exercise).Select(passage => passage.BlockType).ToHashSet();
        var source = new SourceText(exercise.Source.Name, Comments.Blanked(exercise.Source.Text));
        var unlisted = BlockReader.Read(source, new DiagnosticBag())
            .Where(block => !parts.Contains(block.Type))
            .SelectMany(block => block.Words.Where(word => !word.Text.Contains('=') && !IsShown(word.Text)).Take(1))
            .ToList();
        unlisted.ForEach(diagnostics.UnlistedBlock);
        return unlisted.Count == 0;
    }

    /// <summary>
    /// Warns if students can read a graded solution in the exercise or in the course, and tells if so.
    /// </summary>
    public static bool WarnIfKnown(Exercise exercise, IEnumerable<SourceText> course, DiagnosticBag diagnostics)
    {
        var shown = PassagesOf(exercise).Select(passage => passage.Prose).Concat(exercise.Hints);
        string statement = Squeezed(string.Concat(shown));
        string[] marks = [$"id:{exercise.Id}language", $"#{Squeezed(exercise.Title)}", .. Sentences(exercise)];
        foreach (var solution in exercise.IsGraded ? SolutionsOf(exercise) : [])
        {
            string text = Squeezed(solution.Text);
            var place = solution.Whole.Trim();
            if (text.Length >= LeastTelling && statement.Contains(text, StringComparison.Ordinal))
            {
                diagnostics.SolutionInStatement(place, exercise.Id);
                return true;
            }

            if (course.FirstOrDefault(file => IsOriginal(Squeezed(file.Text), text)) is { } original)
            {
                diagnostics.SolutionIsPublic(place, exercise.Id, original.Name);
                return true;
            }
        }

        return false;

        bool IsOriginal(string file, string solution) => file.Contains($"solution{solution}`", StringComparison.Ordinal)
            && (solution.Length >= 4 * LeastTelling
                || marks.Any(mark => file.Contains(mark, StringComparison.Ordinal)));
    }

    /// <summary>Whether a file that lies among a handout's has a solution that the handout leaves out.</summary>
    public static bool AreIn(string file, IReadOnlyList<Exercise> exercises)
    {
        try
        {
            var whole = new DownloadedFile(Path.GetFileName(file), () => File.OpenRead(file));
            using var zip = whole.IsZip ? ZipFile.OpenRead(file) : null;
            return new FileInfo(Paths.Real(file)).Length > 0 && (zip is null ? [whole] : Entries.OfZip(zip, null))
                .Any(entry => entry.Read(MostBytes) is { } bytes && AreIn(bytes, exercises));
        }
        catch (Exception fault) when (DownloadedFile.IsDamage(fault))
        {
            return false;
        }
    }

    private static bool AreIn(byte[] content, IReadOnlyList<Exercise> exercises)
    {
        string text = Squeezed(TextDecoder.Decode(content));
        return text.Contains("```solution", StringComparison.Ordinal)
            || text.Contains("```rubric", StringComparison.Ordinal)
            || text.Contains(Squeezed(MarkOfSolutions), StringComparison.Ordinal)
            || exercises.Where(exercise => exercise.IsGraded).SelectMany(SolutionsOf)
                .Select(solution => Squeezed(solution.Text))
                .Any(solution => solution.Length >= LeastTelling
                    ? text.Contains(solution, StringComparison.Ordinal)
                    : text == solution);
    }

    private static IEnumerable<Passage> PassagesOf(Exercise exercise) =>
        exercise.Passages.Concat(exercise.Parts.SelectMany(part => part.Passages));

    /// <summary>A statement names both verdicts of a decision or a unification, so a verdict alone is no secret text.</summary>
    private static IEnumerable<SourceText> SolutionsOf(Exercise exercise) => exercise.Items.SelectMany(item =>
        item.Solutions.Where(text => item.Kind switch
        {
            ExerciseKind.Decide => text.Text.Any("(=0123456789".Contains),
            ExerciseKind.Unify => text.Text.Any("/=↦→>".Contains),
            _ => true,
        }));

    private static bool IsShown(string word) =>
        Shown.Contains(word, StringComparer.OrdinalIgnoreCase) || LanguageTable.Find(word) is not null;

    private static IEnumerable<string> Sentences(Exercise exercise) => exercise.Passages
        .SelectMany(passage => passage.Prose.Split('.'))
        .Select(Squeezed)
        .Where(sentence => sentence.Length >= 4 * LeastTelling);

    private static string Squeezed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
}
