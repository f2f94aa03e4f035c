using System.Text;
using Kleene.Core;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Classes;

/// <summary>Reads one student's files. Whatever is wrong with a file costs that file alone.</summary>
internal sealed class SubmissionReader(FileMatcher matcher, Student student)
{
    public const int MostAnswerBytes = 256 << 10;

    /// <summary>Of the files that are named for one exercise, only so many are read.</summary>
    private const int MostRivals = 8;

    private readonly List<string> notes = [];
    private readonly List<(Entry File, NameMatch Match)> matched = [];
    private readonly List<Entry> unmatched = [];
    private readonly List<PassedOver> passedOver = [];

    public Submission Read(IEnumerable<Entry> entries)
    {
        foreach (var entry in entries.SelectMany(entry =>
            entry is { IsZip: true, IsLitter: false } ? Unpack(entry) : [entry]))
        {
            Sort(entry);
        }

        if (matched.Count == 0 && matcher.Exercises is [var only]
            && unmatched.FindAll(entry => FileMatcher.HasExtensionOf(only, entry.Name)) is [var sole])
        {
            unmatched.Remove(sole);
            bool isNamedForStudent = Path.GetFileNameWithoutExtension(sole.Name) == student.Name;
            matched.Add((sole, new NameMatch(only, IsExact: isNamedForStudent)));
        }

        var answers = matched.GroupBy(one => one.Match.Exercise.Id).ToDictionary(rivals => rivals.Key, Choose);
        return new Submission(student, answers, notes)
        {
            Unmatched = [.. unmatched.Select(entry => entry.Path)],
            PassedOver = passedOver,
        };
    }

    public static PassedOver AsLitter(Entry entry) => new(entry.Origin, "it is hidden, or is a system's own");

    public static HandedIn ReadAnswer(Entry file)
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
        catch (Exception fault) when (Entry.IsDamage(fault))
        {
            return new HandedIn(file.Path, "", ClassErrors.AnswerUnreadable(file.Name, fault.Message))
            {
                NeedsReview = true,
            };
        }
    }

    private void Sort(Entry entry)
    {
        if (entry.IsLitter)
        {
            passedOver.Add(AsLitter(entry));
        }
        else if (entry.IsTypedIn)
        {
            SortTyped(entry);
        }
        else if (matcher.Match(entry.Name) is { } match)
        {
            matched.Add((entry, match));
        }
        else if (matcher.WasHandedOut(entry.Name))
        {
            passedOver.Add(new PassedOver(entry.Origin, "it has the name of a file that was handed out"));
        }
        else if (!entry.IsFolder)
        {
            unmatched.Add(entry);
            if (matcher.Likely(entry.Name) is { } likely)
            {
                notes.Add($"{entry.Path} was not graded. Was it meant to be {likely}?");
            }
        }
    }

    /// <summary>Typed text answers the exercises that its lines name, or else the only one that there is.</summary>
    private void SortTyped(Entry entry)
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
            var part = entry with { Open = () => new MemoryStream(Encoding.UTF8.GetBytes(section.Trim('\n'))) };
            matched.Add((part, new NameMatch(matcher.Exercises.First(exercise => exercise.Id == id), IsExact: true)));
        }

        if (sections.Count == 0 && text.Length == 0 && page.Problem is null)
        {
            passedOver.Add(new PassedOver(entry.Origin, "nothing was typed"));
        }
        else if (sections.Count == 0)
        {
            unmatched.Add(entry);
            notes.Add($"{entry.Path} was not graded: {page.Problem?.Message ?? "no line of it names an exercise"}.");
        }
    }

    /// <summary>
    /// Work comes before a blank or a starter. Then come a file before typed text, the later upload, the outer folder,
    /// the exact name and the later copy. If none of this tells two answers apart, a teacher must.
    /// </summary>
    private HandedIn Choose(IEnumerable<(Entry File, NameMatch Match)> rivals)
    {
        var ranked = rivals.OrderBy(RankOf).ToList();
        var read = ranked.Take(MostRivals)
            .Select(one => (one.File, one.Match, Rank: RankOf(one), Answer: ReadAnswer(one.File)))
            .OrderBy(one => (!IsWork(one.Answer, one.Match.Exercise), one.Answer.Problem is null))
            .ToList();
        var (file, match, rank, chosen) = read[0];
        string id = match.Exercise.Id;
        if (!match.IsExact)
        {
            notes.Add($"{chosen.File} was read as {match.Exercise.AnswerFileName}.");
        }

        foreach (var other in read.Skip(1))
        {
            bool isWork = IsWork(other.Answer, match.Exercise);
            if (other.Answer.Problem is null && (!isWork || other.Answer.Text == chosen.Text))
            {
                string reason = isWork ? $"it is the same as {file.Origin}" : "it is blank, or the starter";
                passedOver.Add(new PassedOver(other.File.Origin, reason));
            }
            else if (isWork && other.Rank == rank && chosen.Problem is null)
            {
                var tie = ClassErrors.TwoAnswers(file.Origin, other.File.Origin);
                chosen = chosen with { Problem = tie, NeedsReview = true };
                notes.Add($"{other.File.Origin} was not graded: {file.Origin} also answers {id}.");
            }
            else
            {
                notes.Add($"{other.Answer.File} was not graded: {chosen.File} also answers {id}.");
            }
        }

        notes.AddRange(ranked.Skip(MostRivals).Select(other =>
            $"{other.File.Path} was not graded: {MostRivals} other files answer {id}."));
        return chosen;
    }

    private static (bool, long, int, bool, int) RankOf((Entry File, NameMatch Match) one) =>
        (one.File.IsTypedIn, -one.File.Upload, one.File.Depth, !one.Match.IsExact, -one.Match.Copy);

    private static bool IsWork(HandedIn answer, Exercise exercise) =>
        answer.Text.Length > 0 && answer.Text.Trim() != exercise.Starter.Trim();

    /// <summary>A student's own zip is opened in memory. A zip inside it is not.</summary>
    private List<Entry> Unpack(Entry archive)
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
        catch (Exception fault) when (Entry.IsDamage(fault))
        {
            reason = "it is damaged, or is no zip";
        }

        notes.Add($"{archive.Path} was not opened: {reason}.");
        return [archive];
    }
}
