using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Platforms;

/// <summary>
/// What students receive: each exercise without a graded solution, and beside it the file to answer in. A seeded
/// exercise has that file only for a named student, so that nobody answers an instance that is not their own.
/// </summary>
internal static class Handout
{
    /// <summary>The source is the file or folder that the exercises were read from.</summary>
    public static IEnumerable<OutputFile> Of(
        IReadOnlyList<Exercise> exercises, string source, FileSource files, DiagnosticBag diagnostics) =>
    [
        OutputFile.OfText("README.md", Contents(exercises)),
        .. exercises.SelectMany(one => FilesOf(one, new Illustrations(one, null, source, files, diagnostics))),
    ];

    private static IEnumerable<OutputFile> FilesOf(Exercise exercise, Illustrations pictures)
    {
        yield return OutputFile.OfText($"{exercise.Id}.md", pictures.Relink(exercise.Handout(), "statements/"));
        if (!LacksName(exercise))
        {
            yield return OutputFile.OfText(exercise.AnswerFileName, exercise.Starter);
            yield return OutputFile.OfText(
                $"statements/{exercise.Id}.md", $"# {exercise.Title}\n\n{pictures.Illustrate(exercise)}");
        }

        foreach (var picture in pictures.Files)
        {
            yield return picture.Under("statements");
        }
    }

    private static bool LacksName(Exercise exercise) => exercise is { IsSeeded: true, Student: "" };

    private static string Contents(IReadOnlyList<Exercise> exercises)
    {
        var lines = exercises.Select(exercise => LacksName(exercise)
            ? $"- {exercise.Title}: differs for each student. To get yours, run "
                + "`kleene exercises start . --student \"YOUR NAME\"` here, with the name that the course has for you."
            : $"- [{exercise.Title}](statements/{exercise.Id}.md): answer in `{exercise.AnswerFileName}`"
                + (exercise.TakesAttachments ? $", and hand in any PDF or picture as `{exercise.Id}.pdf` or the like." : "."));
        return $"""
            # Exercises

            {Statements.HowToHandIn}

            {string.Join('\n', lines)}

            To have your answers checked before you hand in, first run `kleene exercises start .` here. It copies
            them to the folder `kleene-exercises`. From then on write them there, and run `kleene exercises check`.
            """;
    }
}
