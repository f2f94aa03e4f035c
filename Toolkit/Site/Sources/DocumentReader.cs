using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Platforms;
using Kleene.Site.Writing;
using Kleene.Specs;

namespace Kleene.Site.Sources;

/// <summary>Reads the Markdown of a site, and gives each file the address of its page.</summary>
internal static partial class DocumentReader
{
    public static List<Document> Read(SiteDraft site)
    {
        List<Document> documents = [.. site.Source.Pages.Select(path => Read(site, path)).OfType<Document>()];

        // A browser saves an answer under its exercise's id, so two of one id would overwrite each other's.
        var exercises = documents.Select(document => document.Exercise).OfType<Exercise>();
        foreach (var alike in exercises.GroupBy(exercise => exercise.Id, StringComparer.OrdinalIgnoreCase))
        {
            alike.Skip(1).ToList().ForEach(later => site.Diagnostics.RepeatedId(later, alike.First()));
        }

        return documents;
    }

    /// <summary>A chapter may have front matter too, but not the keys or blocks of an exercise.</summary>
    public static bool IsExercise(SourceText source) =>
        ExerciseReader.IsExercise(source) && ExerciseMark().IsMatch(source.Text);

    /// <summary>A page draws a block of facts.</summary>
    public static string StatementOf(Exercise exercise) =>
        exercise.StatementWith(facts => Statements.Fence("facts", facts));

    public static Document OfExercise(string path, string address, SourceText source, Exercise exercise) =>
        new(path, address, DocumentKind.Exercise, source, new Prose(source, StatementOf(exercise)))
        {
            Exercise = exercise,
            Hints = [.. exercise.Hints.Select(hint => new Prose(source, hint))],
        };

    private static Document? Read(SiteDraft site, string path)
    {
        if (site.Source.Read(path, site.Limits, site.Diagnostics) is not { } source)
        {
            return null;
        }

        string wanted = site.Source.AddressOf(path);
        if (!IsExercise(source))
        {
            bool isChapter = !site.IsBuiltIn || Addresses.IsWithin(BuiltInSource.BookFolder, path);
            string page = SiteSource.IsIndex(path)
                ? $"{Addresses.FolderOf(wanted)}/{Addresses.Front}".TrimStart('/')
                : Path.ChangeExtension(wanted, "html");
            var kind = isChapter ? DocumentKind.Chapter : DocumentKind.Guide;
            return new Document(path, site.Reserve(page), kind, source, new Prose(source));
        }

        if (ExerciseReader.Read(source, site.Limits, site.Diagnostics) is not { } exercise
            || !Secrets.AreKept(exercise, site.Diagnostics))
        {
            return null;
        }

        Secrets.WarnIfKnown(exercise, Course.Sources(), site.Diagnostics);

        // The front page is never an exercise, whatever its file is called.
        wanted = Path.ChangeExtension(wanted, "html");
        string address = site.Reserve(wanted == Addresses.Front ? "exercise.html" : wanted);
        return OfExercise(path, address, source, exercise);
    }

    [GeneratedRegex(
        @"\A\s*---.*\n(?:(?!---).*\n)*?\W*(?:language|graded|kind\W+manual)\b"
        + @"|(?:```|~~~)[ \t]*(?:solution|rubric|parts?\b)",
        RegexOptions.IgnoreCase)]
    private static partial Regex ExerciseMark();
}
