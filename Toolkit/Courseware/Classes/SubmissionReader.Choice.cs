using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Classes;

// Finds the files that may count for an exercise. Whether they would get one mark is for Doubts to tell.
internal sealed partial class SubmissionReader
{
    /// <summary>Of the files that may answer one exercise, only so many are read.</summary>
    private const int MostRivals = 8;

    private static readonly string[] Discarded = ["OLD", "OLDER", "BACKUP", "BAK", "DRAFT", "DRAFTS"];
    private static readonly string[] Archives = [".ZIP", ".RAR", ".7Z", ".TAR", ".GZ", ".TGZ", ".BZ2", ".XZ", ".ZST"];

    /// <summary>Of a student's PDFs, pictures and other files without a text, only so many are hashed.</summary>
    private const int MostHashed = 64;

    private readonly HashSet<(string Download, long Upload)> uploads = [];
    private readonly Dictionary<DownloadedFile, Attachment> attachments = [];

    private static bool HasContent(DownloadedFile file)
    {
        try
        {
            return file.Read(mostBytes: 0) is null;
        }
        catch (Exception fault) when (DownloadedFile.IsDamage(fault))
        {
            return true;
        }
    }

    private static bool IsArchive(DownloadedFile file) =>
        Archives.Contains(Path.GetExtension(file.Name).ToUpperInvariant());

    private static bool IsText(DownloadedFile file, Exercise exercise) => file.IsTypedIn
        || FileMatcher.HasExtensionOf(exercise, file.Name)
        || Path.GetExtension(file.Name).ToUpperInvariant() is ".TXT" or "";

    private static bool IsDiscarded(DownloadedFile file, Exercise exercise) =>
        Names.WordsOf(file.Path).Except(Names.WordsOf(exercise.Id)).Intersect(Discarded).Any();

    /// <summary>It is neither blank nor the starter. A file that gave no text may be work.</summary>
    private static bool IsWork(HandedIn answer, Exercise exercise) =>
        answer.Problem is not null || (answer.Text.Length > 0 && answer.Text.Trim() != exercise.Starter.Trim());

    private static HandedIn Candidate(DownloadedFile file) =>
        ReadAnswer(file) with { IsTypedIn = file.IsTypedIn, IsLate = file.IsLate, Origin = file.Origin };

    private static bool IsAttached(DownloadedFile file, Exercise exercise) =>
        exercise.TakesAttachments && Attachments.IsOne(file.Name);

    private Attachment AttachmentOf(DownloadedFile file) => attachments.GetValueOrDefault(file)
        ?? (attachments.Count < MostHashed ? attachments[file] = Attachment.Of(file) : Attachment.Named(file));

    /// <summary>An answer may have several pages, so one gives way only to a later file of the same name.</summary>
    private Attachment[] AttachmentsOf(List<DownloadedFile> files)
    {
        var byName = files.ToLookup(file => file.Name, StringComparer.OrdinalIgnoreCase);
        List<Attachment> kept = [];
        foreach (var file in files)
        {
            if (!HasContent(file))
            {
                passedOver.Add(new PassedOver(file.Origin, "it is empty"));
            }
            else if (byName[file.Name].FirstOrDefault(other => IsResubmission(other, file) && HasContent(other))
                is { } later)
            {
                passedOver.Add(new PassedOver(file.Origin, $"{later.Origin} replaces it"));
            }
            else
            {
                kept.Add(AttachmentOf(file));
            }
        }

        return [.. kept];
    }

    private HashSet<string> PossibleFor(DownloadedFile file) =>
    [
        .. (file.IsTypedIn || IsArchive(file) ? matcher.Exercises : matcher.Possible(file.Name)).Select(one => one.Id),
    ];

    /// <summary>
    /// With one exercise, a file of its extension answers it, unless work under the right name is no older.
    /// </summary>
    private void Adopt()
    {
        if (matcher.Exercises is not [var only]
            || unmatched.FindAll(file => FileMatcher.IsOfKindFor(only, file.Name)) is not [_, ..] fitting)
        {
            return;
        }

        var named = matched.Select(one => one.File).Take(MostRivals)
            .Where(file => !file.IsTypedIn && !IsDiscarded(file, only) && IsWork(ReadText(file), only)).ToList();
        var adopted = fitting.FindAll(file =>
            IsAttached(file, only) || named.TrueForAll(other => MayBeLater(file, other)));
        unmatched.RemoveAll(adopted.ToHashSet().Contains);
        matched.AddRange(adopted.Select(file =>
            (file, new NameMatch(only, IsExact: Path.GetFileNameWithoutExtension(file.Name) == student.Name))));
    }

    /// <summary>
    /// Canvas numbers its uploads, and a download has only a student's last submission. Moodle tells no order, so there
    /// it is that of the batches.
    /// </summary>
    private bool IsResubmission(DownloadedFile later, DownloadedFile earlier) => IsUploadedLater(later, earlier)
        || (later.Batch > earlier.Batch && !IsUploadedLater(earlier, later));

    private bool IsUploadedLater(DownloadedFile later, DownloadedFile earlier) =>
        (later.IsLate && !earlier.IsLate && earlier.IsTypedIn)
        || (later.Upload > earlier.Upload && earlier.Upload > 0
            && ((later.IsLate && !earlier.IsLate) || !uploads.Contains((later.Download, earlier.Upload))));

    private bool MayBeLater(DownloadedFile one, DownloadedFile other) =>
        IsResubmission(one, other)
        || (one.Batch == other.Batch && one.Download != other.Download && (one.Upload == 0 || other.Upload == 0));

    private bool Replaces(DownloadedFile later, DownloadedFile earlier, Exercise exercise) =>
        IsResubmission(later, earlier)
        || (later.Upload > earlier.Upload && earlier.Upload > 0
            && FileMatcher.IsUploadedAgain(later.Path, earlier.Path))
        || (IsDiscarded(earlier, exercise) && !IsDiscarded(later, exercise)
            && !later.IsTypedIn && later.Upload >= earlier.Upload);

    /// <summary>
    /// Work comes before a blank or a starter, a resubmission before what it replaces, and any file before one that is
    /// marked as old. Of those that remain, the first is shown as the answer and the others are its rivals.
    /// </summary>
    private (HandedIn? Answer, Alternatives Others) Choose(Exercise exercise, List<DownloadedFile> unnamed)
    {
        var isAttached = matched.Where(one => one.Match.Exercise.Id == exercise.Id)
            .ToLookup(one => IsAttached(one.File, exercise));
        var attached = AttachmentsOf([.. isAttached[true].Select(one => one.File)]);
        var ranked = isAttached[false]
            .OrderBy(one => (-one.File.Batch, !one.File.IsLate, one.File.IsTypedIn, -one.File.Upload))
            .ThenBy(one => (one.File.Depth, !one.Match.IsExact))
            .ToList();
        var read = ranked.Take(MostRivals).Select(one => (one.File, one.Match, Answer: Candidate(one.File))).ToList();
        var work = read.FindAll(one => IsWork(one.Answer, exercise));
        var standing = work.FindAll(one =>
            !work.Exists(other => other.Answer.Problem is null && Replaces(other.File, one.File, exercise)));
        var (file, match, chosen) = standing.Concat(read).FirstOrDefault();
        if (match is { IsExact: false })
        {
            notes.Add($"{chosen.File} was read as {exercise.AnswerFileName}.");
        }

        List<HandedIn> rivals = [];
        foreach (var other in read.Where(one => !ReferenceEquals(one.Answer, chosen)))
        {
            if (!work.Contains(other))
            {
                passedOver.Add(new PassedOver(other.File.Origin, "it is blank, or the starter"));
            }
            else if (other.Answer.Problem is null && other.Answer.Text == chosen.Text)
            {
                passedOver.Add(new PassedOver(other.File.Origin, $"it is the same as {file.Origin}"));
            }
            else if (standing.Contains(other))
            {
                rivals.Add(other.Answer);
                string shown = other.File.Path == file.Path ? other.File.Origin : other.File.Path;
                notes.Add($"{shown} was compared with {chosen.File}, which also answers {exercise.Id}.");
            }
            else if (other.File.Batch < file.Batch)
            {
                notes.Add($"{other.File.Path} was replaced by a later answer.");
            }
            else
            {
                notes.Add($"{other.File.Path} was not graded: {chosen.File} also answers {exercise.Id}.");
            }
        }

        var beyond = ranked.Skip(MostRivals).Select(one => one.File).ToList();
        notes.AddRange(
            beyond.Select(one => $"{one.Path} was not graded: {MostRivals} other files answer {exercise.Id}."));
        var current = unnamed.FindAll(one => standing.Count == 0 || !Replaces(file, one, exercise));
        var texts = current.Where(one => IsText(one, exercise)).Take(MostRivals).ToList();
        var later = current.Where(one => standing.Count > 0 && work.TrueForAll(two => MayBeLater(one, two.File)));
        chosen ??= attached is [var only, ..] ? new HandedIn(only.Name, "") { Origin = only.Origin } : null;
        var others = new Alternatives(
            rivals,
            [.. texts.Select(Candidate).Where(guess => IsWork(guess, exercise))],
            PathsOf(current.Except(texts)),
            PathsOf(current.Where(IsArchive).Concat(beyond)),
            PathsOf(later));
        var replaced = work.Except(standing).Where(one => exercise.Parts.Count > 0 && !IsDiscarded(one.File, exercise));
        return (chosen, others with
        {
            Attached = attached,
            Files = [.. current.Except(texts).Select(AttachmentOf)],
            Replaced = [.. replaced.Select(one => one.Answer)],
        });

        static string[] PathsOf(IEnumerable<DownloadedFile> files) => [.. files.Select(one => one.Path)];
    }
}
