using Kleene.Core;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Classes;

/// <summary>Reads what was handed in: one answer file, a student's folder or zip, or those of a class.</summary>
internal sealed class ClassReader(IReadOnlyList<Exercise> exercises, FileSource files, DiagnosticBag diagnostics)
{
    private readonly FileMatcher matcher = new(exercises);

    /// <summary>If this is given, everything is the work of one student of this name.</summary>
    public string? StudentName { get; init; }

    public Enrolment Enrolment { get; init; } = Enrolment.Unknown;

    /// <summary>The full paths of the reports in a folder. Those inside a class must not become a student.</summary>
    public Func<string, IEnumerable<string>> ReportsIn { get; init; } = _ => [];

    public Roster? Read(string path)
    {
        string name = Path.Exists(path) ? new DirectoryInfo(path).Name : path;
        try
        {
            if (files.IsFolder(path))
            {
                return ReadListing(Entries.OfFolder(path, files, ReportsIn), name);
            }

            if (!files.IsFile(path))
            {
                diagnostics.NoSubmission(path);
                return null;
            }

            var file = new DownloadedFile(name, () => files.Open(path)) { Encoding = files.EncodingOf(path) };
            if (!file.IsZip)
            {
                return ReadFile(file);
            }

            using var stream = file.Open();
            using var zip = Entries.OpenZip(stream, file.Encoding);
            return ReadListing(Entries.OfZip(zip, file.Encoding), Path.GetFileNameWithoutExtension(name));
        }
        catch (InvalidDataException)
        {
            diagnostics.DamagedZip(path);
        }
        catch (Exception fault) when (DownloadedFile.IsDamage(fault))
        {
            diagnostics.FileUnreadable(path, fault.Message);
        }

        return null;
    }

    /// <summary>One file answers one exercise, and the others are not held against it.</summary>
    private Roster? ReadFile(DownloadedFile file)
    {
        if ((exercises is [var only] ? only : matcher.Match(file.Name)?.Exercise) is not { } exercise)
        {
            diagnostics.AnswersNoExercise(file.Name, matcher.Likely(file.Name));
            return null;
        }

        // The file's name is no student's, so a seeded answer is taken at its word about whose it is.
        var answer = SubmissionReader.ReadAnswer(file);
        string? owner = StudentName is null ? Starters.OwnerNamedIn(answer.Text) : Typography.Tidy(StudentName);
        var student = new Student(owner ?? Path.GetFileNameWithoutExtension(file.Name)) { Seed = owner ?? "" };
        var answers = new Dictionary<string, HandedIn> { [exercise.Id] = answer };
        return new Roster([exercise], [new Submission(student, answers, [])], []);
    }

    private Roster? ReadListing(List<DownloadedFile> entries, string name)
    {
        var owned = StudentName is null
            ? new ClassLayout(matcher, Enrolment).Assign(entries, name)
            : ClassLayout.OfOne(entries, StudentName);

        // Names that differ only in such bytes would be taken for one.
        if (owned.Find(one => one.Student?.Label.Contains(TextDecoder.Undecoded) == true) is { } garbled)
        {
            diagnostics.NameUndecodable(garbled.File.Origin);
            return null;
        }

        // Two downloads may be graded together, of which the later has the same student as late.
        var students = owned.ToLookup(entry => entry.Student is { } one ? one with { IsLate = false } : null);
        Submission[] submissions =
        [
            .. students.Select(own => own.Key).OfType<Student>()
                .DefaultIfEmpty(new Student(StudentName ?? name))
                .OrderBy(student => student.Name, Elements.DisplayOrder)
                .ThenBy(student => student.Id + student.Folder, Elements.DisplayOrder)
                .Select(student => Read(student, students[student])),
        ];
        if (submissions.All(submission => submission.IsEmpty))
        {
            diagnostics.NoAnswers(name, exercises[0].AnswerFileName);
        }

        var isLitter = students[null].Select(stray => stray.File).ToLookup(file => file.IsLitter);
        var strays = isLitter[false].Where(file => !file.IsFolder).Select(file => file.Origin);
        return new Roster(exercises, submissions, [.. strays])
        {
            PassedOver =
            [
                .. submissions.SelectMany(submission => submission.PassedOver),
                .. isLitter[true].Select(SubmissionReader.AsLitter),
            ],
        };
    }

    private Submission Read(Student student, IEnumerable<OwnedEntry> own) =>
        new SubmissionReader(matcher, student with { IsLate = own.Any(entry => entry.Student is { IsLate: true }) })
            .Read(own.Select(entry => entry.File));
}
