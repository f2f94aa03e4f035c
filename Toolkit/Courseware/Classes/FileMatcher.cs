using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Classes;

/// <summary>The exercise that a file answers.</summary>
internal sealed record NameMatch(Exercise Exercise, bool IsExact);

/// <summary>
/// Finds the exercise that a file is named for. It forgives what editors, browsers and platforms do to a name: case,
/// spaces or underscores for hyphens, the mark of a copy, and an extension that is doubled, lost or followed by .txt.
/// A misspelt id or another language's extension is never guessed at.
/// </summary>
internal sealed partial class FileMatcher
{
    private readonly Dictionary<string, Exercise> byId = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> extensions = new(StringComparer.OrdinalIgnoreCase) { ".txt" };
    private readonly HashSet<string> handedOut = new(StringComparer.OrdinalIgnoreCase) { "README.md" };

    public FileMatcher(IReadOnlyList<Exercise> exercises)
    {
        Exercises = exercises;
        foreach (var exercise in exercises)
        {
            byId[exercise.Id] = exercise;
            byId.TryAdd(Hyphenated(exercise.Id), exercise);
            extensions.UnionWith(exercise.TakesAttachments ? [".md", .. Attachments.Extensions] : []);
            extensions.Add(ExtensionOf(exercise));
            handedOut.UnionWith([$"{exercise.Id}.md", $"{exercise.Id}.svg", Path.GetFileName(exercise.Source.Name)]);
        }
    }

    public IReadOnlyList<Exercise> Exercises { get; }

    public static string ExtensionOf(Exercise exercise) => Path.GetExtension(exercise.AnswerFileName);

    public NameMatch? Match(string fileName)
    {
        List<string> peeled = [];
        fileName = Typography.Tidy(fileName);
        for (string stem = fileName; ; stem = stem.TrimEnd())
        {
            string extension = Path.GetExtension(stem);
            if ((byId.GetValueOrDefault(stem) ?? byId.GetValueOrDefault(Hyphenated(stem))) is { } exercise)
            {
                bool fits = peeled.All(one =>
                    Same(one, ".txt") || IsOfKindFor(exercise, one) || (exercise.TakesAttachments && Same(one, ".md")));
                return fits ? new NameMatch(exercise, fileName == exercise.AnswerFileName) : null;
            }
            else if (extensions.Contains(extension))
            {
                peeled.Add(extension);
                stem = stem[..^extension.Length];
            }
            else if (CopyMark().Match(stem) is { Success: true } mark)
            {
                stem = stem[..mark.Index];
            }
            else
            {
                return null;
            }
        }
    }

    /// <summary>Whether a file came with the exercises, so that it is no news if it comes back.</summary>
    public bool WasHandedOut(string fileName) => handedOut.Contains(Typography.Tidy(fileName));

    /// <summary>The right name of an unmatched file, if one is close.</summary>
    public string? Likely(string fileName) =>
        byId.GetValueOrDefault(fileName.Split('.')[0])?.AnswerFileName
        ?? Spelling.Closest(fileName, Exercises.Select(exercise => exercise.AnswerFileName));

    /// <summary>The only exercise whose id is among the words of a name, as in <c>reset_final.ctl</c>.</summary>
    public Exercise? Mentioned(string fileName)
    {
        string words = Spaced(Path.GetFileNameWithoutExtension(fileName));
        var found = Exercises.Where(one => words.Contains(Spaced(one.Id), StringComparison.Ordinal)).ToList();
        var longest = found.MaxBy(exercise => exercise.Id.Length);
        return found.TrueForAll(one => Spaced(longest!.Id).Contains(Spaced(one.Id), StringComparison.Ordinal))
            ? longest
            : null;

        static string Spaced(string name) => $" {string.Join(' ', Names.WordsOf(name))} ";
    }

    /// <summary>The exercises that an unmatched file may be meant for, by its name or else by its extension.</summary>
    public IReadOnlyList<Exercise> Possible(string fileName)
    {
        string? likely = Mentioned(fileName)?.AnswerFileName ?? Likely(fileName);
        var fitting = Exercises
            .Where(exercise => exercise.AnswerFileName == likely || HasExtensionOf(exercise, fileName)).ToList();

        // A file such as answers.txt may gather the answers in any language.
        bool isPlainText = likely is null && Same(Path.GetExtension(fileName), ".txt");
        return fitting.Count > 0 && !isPlainText ? fitting : Exercises;
    }

    /// <summary>Whether a name is another with the mark that Canvas adds when it is uploaded again.</summary>
    public static bool IsUploadedAgain(string later, string earlier) =>
        Same(UploadMark().Replace(later, ""), UploadMark().Replace(earlier, ""));

    public static bool HasExtensionOf(Exercise exercise, string fileName) =>
        Same(Path.GetExtension(fileName), ExtensionOf(exercise));

    /// <summary>It has the exercise's extension, or is a PDF or a picture and the exercise takes those.</summary>
    public static bool IsOfKindFor(Exercise exercise, string fileName) =>
        HasExtensionOf(exercise, fileName) || (exercise.TakesAttachments && Attachments.IsOne(fileName));

    private static bool Same(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static string Hyphenated(string name) => name.Trim().Replace('_', '-').Replace(' ', '-');

    [GeneratedRegex(@"-([0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|[0-9])(?=\.[^.]*$)")]
    private static partial Regex UploadMark();

    // Canvas counts the uploads of one name up to 7, and from then on appends a UUID.
    [GeneratedRegex(
        @"(-[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}"
        + @"|[-_ ][0-9]{1,3}| ?\([0-9]{1,3}\)|( - |[-_ ])copy)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex CopyMark();
}
