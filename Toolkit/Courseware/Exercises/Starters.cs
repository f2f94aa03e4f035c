using Kleene.Languages;

namespace Kleene.Courseware.Exercises;

/// <summary>What an answer's file holds at first.</summary>
internal static class Starters
{
    /// <summary>Begins the line of a seeded exercise's starter that says whose instance it answers.</summary>
    public const string OwnerMark = "% The instance of: ";

    public static string Of(Exercise exercise)
    {
        string owner = exercise.Student.Length == 0 ? "" : $"{OwnerMark}{exercise.Student}\n";
        return owner + (exercise.Parts.Count > 0 ? OfParts(exercise.Parts)
            : exercise.WrittenStarter is { } written ? Margins.Strip(written.Text) + "\n"
            : exercise is { Subject: Subject.Table, Given: [var formula, ..] } ? BlankTable(formula, exercise)
            : exercise.Kind == ExerciseKind.Predict ? string.Concat(exercise.PartsToPredict.Select(n => $"{n}:\n"))
            : "");
    }

    /// <summary>Each label on a line of its own, and below it the part's starter, unless that only says "answer".</summary>
    public static string OfParts(IEnumerable<Exercise> parts) => string.Concat(
        parts.Select(part => $"({part.PartName})\n{(Of(part) is not "answer:\n" and var starter ? starter : "")}\n"));

    /// <summary>The rest of the first line of an answer that begins with <see cref="OwnerMark"/>.</summary>
    public static string? OwnerNamedIn(string answer) => answer.Split('\n')
        .FirstOrDefault(line => line.StartsWith(OwnerMark, StringComparison.Ordinal))?[OwnerMark.Length..];

    private static string BlankTable(GivenText text, Exercise exercise) =>
        new Prop.TruthTable(Language.Prop.SyntaxOf(text.Read(exercise.Conditions.Limits))).Blank();
}
