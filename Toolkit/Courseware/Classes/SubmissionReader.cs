using System.Text;
using Kleene.Core;
using Kleene.Courseware.Authoring;

namespace Kleene.Courseware.Classes;

/// <summary>Reads one student's files. Whatever is wrong with a file costs that file alone.</summary>
internal sealed partial class SubmissionReader(FileMatcher matcher, Student student)
{
    public const int MostAnswerBytes = 256 << 10;

    private readonly List<string> notes = [];
    private readonly List<(DownloadedFile File, NameMatch Match)> matched = [];
    private readonly List<DownloadedFile> unmatched = [];
    private readonly List<PassedOver> passedOver = [];

    public Submission Read(IEnumerable<DownloadedFile> entries)
    {
        foreach (var entry in entries.SelectMany(entry =>
            entry is { IsZip: true, IsLitter: false } ? Unpack(entry) : [entry]))
        {
            Sort(entry);
        }

        Adopt();
        Dictionary<string, HandedIn> answers = [];
        Dictionary<string, Alternatives> alternatives = [];
        var others = unmatched.FindAll(HasContent).ConvertAll(file => (File: file, For: PossibleFor(file)));
        foreach (var exercise in matcher.Exercises)
        {
            var (answer, rest) = Choose(
                exercise, [.. others.Where(one => one.For.Contains(exercise.Id)).Select(one => one.File)]);
            alternatives[exercise.Id] = rest;
            if (answer is not null)
            {
                answers[exercise.Id] = answer;
            }
        }

        notes.AddRange(
            from file in unmatched
            let likely = file.IsTypedIn ? null : matcher.Likely(file.Name)
            where likely is not null
            select $"{file.Path} was not graded. Was it meant to be {likely}?");
        return new Submission(student, answers, notes)
        {
            Alternatives = alternatives,
            Unmatched = [.. unmatched.Select(entry => entry.Path)],
            PassedOver = passedOver,
            LastUpload = uploads.Select(one => one.Upload).DefaultIfEmpty().Max(),
        };
    }

    public static PassedOver AsLitter(DownloadedFile entry) => new(entry.Origin, "it is hidden, or is a system's own");

    public static HandedIn ReadAnswer(DownloadedFile file)
    {
        var answer = ReadText(file);
        return answer.Problem is null ? answer : answer with { Content = Attachment.Of(file) };
    }

    private static HandedIn ReadText(DownloadedFile file)
    {
        try
        {
            if (file.Read(MostAnswerBytes) is not { } bytes)
            {
                return new HandedIn(file.Path, "", ClassErrors.AnswerTooLarge(file.Name));
            }

            string text = Typography.Tidy(TextDecoder.Decode(bytes, file.Encoding)).TrimEnd();
            if (SourceReader.OtherFormat(text) is { } format)
            {
                return new HandedIn(file.Path, "", ClassErrors.AnswerNotText(file.Name, format));
            }

            return text.Contains('\0')
                ? new HandedIn(file.Path, "", ClassErrors.AnswerNotText(file.Name, null)) { NeedsReview = true }
                : new HandedIn(file.Path, text) { HasTwoReadings = TextDecoder.HasTwoReadings(bytes, file.Encoding) };
        }
        catch (Exception fault) when (DownloadedFile.IsDamage(fault))
        {
            return new HandedIn(file.Path, "", ClassErrors.AnswerUnreadable(file.Name, fault.Message))
            {
                NeedsReview = true,
            };
        }
    }

    private void Sort(DownloadedFile entry)
    {
        uploads.Add((entry.Download, entry.Upload));
        if (entry.IsLitter)
        {
            passedOver.Add(AsLitter(entry));
        }
        else if (Illustrations.IsCopy(entry.Path))
        {
            passedOver.Add(AsHandedOut(entry));
        }
        else if (entry.IsTypedIn)
        {
            SortTyped(entry);
        }
        else if (matcher.Match(entry.Name) is { } match)
        {
            SortNamed(entry, match);
        }
        else if (matcher.Mentioned(entry.Name) is { } exercise && FileMatcher.IsOfKindFor(exercise, entry.Name))
        {
            matched.Add((entry, new NameMatch(exercise, IsExact: false)));
        }
        else if (matcher.WasHandedOut(entry.Name))
        {
            passedOver.Add(AsHandedOut(entry));
        }
        else if (!entry.IsFolder)
        {
            unmatched.Add(entry);
        }
    }

    private static PassedOver AsHandedOut(DownloadedFile entry) =>
        new(entry.Origin, "it has the name of a file that was handed out");

    /// <summary>
    /// An answer in Markdown has the name of the exercise's own file. If the student has written into that, it may hold
    /// the answer.
    /// </summary>
    private void SortNamed(DownloadedFile entry, NameMatch match)
    {
        string text = entry.Name.EndsWith(".md", StringComparison.OrdinalIgnoreCase) ? ReadText(entry).Text : "";
        bool isStatement = text.Length > 0 && $"/{entry.Path}".Contains("/statements/", StringComparison.Ordinal);
        if (!isStatement && !text.StartsWith("---\n", StringComparison.Ordinal))
        {
            matched.Add((entry, match));
        }
        else if (isStatement || BodyOf(text) == BodyOf(Typography.Tidy(match.Exercise.Handout())))
        {
            passedOver.Add(AsHandedOut(entry));
        }
        else
        {
            unmatched.Add(entry);
        }

        static string BodyOf(string exercise) => exercise.Split("\n---\n", 2)[^1].Trim();
    }

    /// <summary>Typed text answers the exercises that its lines name, or else the only one that there is.</summary>
    private void SortTyped(DownloadedFile entry)
    {
        // The platform wrote this page, so it is UTF-8 whatever the students' own files are.
        entry = entry with { Encoding = null };
        var page = ReadAnswer(entry);
        string text = TypedText.FromHtml(page.Text, dropHeading: student.Platform == Platform.Canvas);
        var sections = TypedText.Sections(text, line => matcher.Match(line)?.Exercise.Id).ToList();
        if (matcher.Exercises is [var only] && text.Length > 0 && sections.All(one => one.Text.Trim().Length == 0))
        {
            sections = [(only.Id, text)];
        }

        foreach (var (id, section) in sections)
        {
            var part = Holding(section.Trim('\n'));
            matched.Add((part, new NameMatch(matcher.Exercises.First(exercise => exercise.Id == id), IsExact: true)));
        }

        if (sections.Count == 0 && text.Length == 0 && page.Problem is null)
        {
            passedOver.Add(new PassedOver(entry.Origin, "nothing was typed"));
        }
        else if (sections.Count == 0)
        {
            unmatched.Add(page.Problem is null ? Holding(text) : entry);
            notes.Add($"{entry.Path} was not graded: {page.Problem?.Message ?? "no line of it names an exercise"}.");
        }

        DownloadedFile Holding(string typed) =>
            entry with { Open = () => new MemoryStream(Encoding.UTF8.GetBytes(typed)) };
    }

    /// <summary>A student's own zip is opened in memory. A zip inside it is not.</summary>
    private List<DownloadedFile> Unpack(DownloadedFile archive)
    {
        string reason = $"it has more than {Entries.MostZipBytes >> 20} MB or {Entries.MostZipEntries:N0} files";
        try
        {
            if (Entries.Unpack(archive) is { } inside)
            {
                passedOver.AddRange(inside.Count == 0 ? [new PassedOver(archive.Origin, "it is empty")] : []);
                return inside;
            }
        }
        catch (Exception fault) when (DownloadedFile.IsDamage(fault))
        {
            reason = "it is damaged, or is no zip";
        }

        notes.Add($"{archive.Path} was not opened: {reason}.");
        return [archive];
    }
}
