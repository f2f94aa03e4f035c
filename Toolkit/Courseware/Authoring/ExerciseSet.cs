using System.Collections;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Markdown;

namespace Kleene.Courseware.Authoring;

/// <summary>Exercises in the order of their files. No two ids are alike, even if case is ignored.</summary>
internal sealed class ExerciseSet : IReadOnlyList<Exercise>
{
    public const string PrimerName = "README.md";

    private readonly List<Exercise> exercises;

    private ExerciseSet(List<Exercise> exercises) => this.exercises = exercises;

    public int Count => exercises.Count;

    public Exercise this[int index] => exercises[index];

    /// <summary>Reads one file, or every exercise under a folder.</summary>
    public static ExerciseSet? Load(
        string path, Limits limits, DiagnosticBag diagnostics, FileSource? files = null, Catalogue? known = null)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var set = ReadableAt(path, limits, diagnostics, files ?? new DiskFiles(), known);
        return diagnostics.ErrorCount > errorsBefore ? null : set;
    }

    /// <summary>The same, but an exercise that cannot be read is only reported and left out.</summary>
    public static ExerciseSet ReadableAt(
        string path, Limits limits, DiagnosticBag diagnostics, FileSource files, Catalogue? known = null)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var sources = MarkdownFiles.At(path, files).Select(file => files.Read(file, diagnostics, limits));
        var set = Readable(sources.OfType<SourceText>(), limits, diagnostics, known);
        if (set.Count == 0 && diagnostics.ErrorCount == errorsBefore)
        {
            diagnostics.NoExercises(path);
        }

        return set;
    }

    /// <summary>Texts without front matter are passed over, but a README is the primer of its folder.</summary>
    public static ExerciseSet? Of(IEnumerable<SourceText> sources, Limits limits, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var set = Readable(sources, limits, diagnostics);
        return diagnostics.ErrorCount > errorsBefore ? null : set;
    }

    public Exercise? Find(string id) => exercises.Find(one => one.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

    public IEnumerator<Exercise> GetEnumerator() => exercises.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static ExerciseSet Readable(
        IEnumerable<SourceText> sources, Limits limits, DiagnosticBag diagnostics, Catalogue? known = null)
    {
        var isExercise = sources.ToLookup(ExerciseReader.IsExercise);
        var primers = isExercise[false].Where(source => Path.GetFileName(source.Name) == PrimerName)
            .ToLookup(FolderOf, source => source.Text);
        List<Exercise> exercises =
        [
            .. isExercise[true].Where(source => Comments.HoldAllUndecoded(source, diagnostics))
                .Select(source => ExerciseReader.Read(source, limits, diagnostics, known))
                .OfType<Exercise>()
                .Select(exercise => WithPrimer(exercise, primers[FolderOf(exercise.Source)].FirstOrDefault())),
        ];
        foreach (var alike in exercises.GroupBy(exercise => exercise.Id, StringComparer.OrdinalIgnoreCase))
        {
            foreach (var later in alike.Skip(1))
            {
                diagnostics.RepeatedId(later, alike.First());
            }
        }

        return new ExerciseSet(exercises);
    }

    private static Exercise WithPrimer(Exercise exercise, string? primer) =>
        exercise with { Primer = primer, Parts = [.. exercise.Parts.Select(part => WithPrimer(part, primer))] };

    private static string FolderOf(SourceText source) => Path.GetDirectoryName(source.Name) ?? "";
}
