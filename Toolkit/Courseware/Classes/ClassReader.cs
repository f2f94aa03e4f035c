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

    /// <summary>Of several batches, each is later than those before it.</summary>
    public Roster? Read(params IReadOnlyList<string> paths)
    {
        List<Batch> batches = [];
        string path = paths[0];
        try
        {
            foreach (string next in paths)
            {
                path = next;
                if (!files.IsFolder(path) && !files.IsFile(path))
                {
                    diagnostics.NoSubmission(path);
                    return null;
                }

                batches.Add(new Batch(path, batches.Count, files, ReportsIn));
            }

            if (batches.Find(batch => batch.IsOneFile) is not { } single)
            {
                return ReadListings(batches);
            }

            if (batches.Count == 1)
            {
                return ReadFile(single.Files[0]);
            }

            diagnostics.NotABatch(single.Name);
        }
        catch (InvalidDataException)
        {
            diagnostics.DamagedZip(path);
        }
        catch (Exception fault) when (DownloadedFile.IsDamage(fault))
        {
            diagnostics.FileUnreadable(path, fault.Message);
        }
        finally
        {
            batches.ForEach(batch => batch.Dispose());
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
        bool isAttached = exercise.TakesAttachments && Attachments.IsOne(file.Name);
        var answer = isAttached ? new HandedIn(file.Name, "") : SubmissionReader.ReadAnswer(file);
        string? owner = StudentName is null ? Starters.OwnerNamedIn(answer.Text) : Typography.Tidy(StudentName);
        var student = new Student(owner ?? Path.GetFileNameWithoutExtension(file.Name)) { Seed = owner ?? "" };
        var answers = new Dictionary<string, HandedIn> { [exercise.Id] = answer };
        var others = Alternatives.None with { Attached = isAttached ? [Attachment.Of(file)] : [] };
        var submission = new Submission(student, answers, [])
        {
            Alternatives = new Dictionary<string, Alternatives> { [exercise.Id] = others },
        };
        return new Roster([exercise], [submission], []);
    }

    /// <summary>
    /// A student of a later batch is one of an earlier batch if the platform's id is the same. Work that came by
    /// another way has no id, and is that of the only student of its name.
    /// </summary>
    private static List<OwnedEntry> Merged(List<OwnedEntry> earlier, List<OwnedEntry> later)
    {
        var known = earlier.Select(entry => entry.Student).OfType<Student>()
            .Select(student => student with { IsLate = false }).Distinct().ToList();
        var byId = known.ToLookup(student => (student.Platform, student.Id));
        var byName = known.ToLookup(student => Names.KeyOf(student.Name));
        return
        [
            .. earlier,
            .. later.Select(entry => entry.Student is { } student && Same(student) is [var same]
                ? entry with { Student = same with { IsLate = student.IsLate } }
                : entry),
        ];

        List<Student> Same(Student student) => student switch
        {
            { Id.Length: > 0 } => [.. byId[(student.Platform, student.Id)]
                .Where(one => Names.Agree(one.Name, student.Name))],
            { Folder: "" } => [.. byName[Names.KeyOf(student.Name)]
                .Where(one => Names.AreSame(one.Name, student.Name))],
            _ => [],
        };
    }

    private Roster? ReadListings(List<Batch> batches)
    {
        string name = batches[0].Name;
        var owned = batches
            .Select(batch => StudentName is null
                ? new ClassLayout(matcher, Enrolment).Assign(batch.Files, batch.Name)
                : ClassLayout.OfOne(batch.Files, StudentName))
            .Aggregate(Merged);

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
