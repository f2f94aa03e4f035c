using System.Security.Cryptography;
using System.Text;
using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Drawing;

namespace Kleene.Courseware.Workspaces;

/// <summary>
/// A folder with a student's answers. All else lies in folders below it, so that it can be handed in as it is. Kleene
/// creates the file of an answer, and never writes to it again.
/// </summary>
/// <remarks>A method that writes may throw what the file system throws.</remarks>
internal sealed class StudentWorkspace
{
    public const string UsualName = "kleene-exercises";

    private const string OwnFolder = ".kleene";
    private const string StatementManifest = $"{OwnFolder}/statements.json";

    private readonly Limits limits;
    private readonly FileSource files;

    private StudentWorkspace(
        string root, IReadOnlyList<Exercise> exercises, Progress progress, Limits limits, FileSource files)
    {
        Root = root;
        Exercises = [.. exercises.Select(exercise => exercise.ForStudent(progress.Student))];
        Progress = progress;
        this.limits = limits;
        this.files = files;
    }

    public string Root { get; }

    public IReadOnlyList<Exercise> Exercises { get; }

    public Progress Progress { get; private set; }

    /// <summary>
    /// The first that is still to be done, counting from the one last worked on, so that one can skip.
    /// </summary>
    public Exercise? Current => Exercises.SkipWhile(exercise => exercise.Id != Progress.Last)
        .Concat(Exercises)
        .FirstOrDefault(exercise => !IsDone(exercise));

    public static bool IsAt(string folder) => Directory.Exists(CopiesIn(folder));

    /// <summary>The workspace that a folder is, lies in, or holds under the usual name.</summary>
    public static string? Around(string folder)
    {
        string usual = Path.Combine(folder, UsualName);
        string? found = IsAt(usual) && !IsAt(folder) ? Path.GetFullPath(usual) : Path.GetFullPath(folder);
        while (found is not null && !IsAt(found))
        {
            found = Path.GetDirectoryName(found);
        }

        return found;
    }

    public static StudentWorkspace? Open(string root, Limits limits, DiagnosticBag diagnostics, FileSource files)
    {
        if (!IsAt(root))
        {
            diagnostics.NoWorkspace(root);
            return null;
        }

        return ReadProgress(root, limits, diagnostics) is { } progress
            && ExerciseSet.Load(CopiesIn(root), limits, diagnostics) is { } exercises
            ? new StudentWorkspace(root, exercises, progress, limits, files)
            : null;
    }

    /// <summary>Makes a workspace, or adds to one and brings its copies of these exercises up to date.</summary>
    public static (StudentWorkspace Workspace, int Created)? Start(
        string root,
        IReadOnlyList<Exercise> exercises,
        string source,
        string? student,
        Limits limits,
        DiagnosticBag diagnostics,
        FileSource files)
    {
        if (ReadProgress(root, limits, diagnostics) is not { } progress)
        {
            return null;
        }

        if (student is not null
            && progress.Student != ""
            && SeedKeys.KeyOf(student) != SeedKeys.KeyOf(progress.Student))
        {
            diagnostics.OtherStudent(progress.Student);
            return null;
        }

        student ??= progress.Student;
        if (SeedKeys.KeyOf(student) == ""
            && exercises.FirstOrDefault(one => one.IsSeeded && one.IsGraded) is { } seeded)
        {
            diagnostics.NeedsStudent(seeded.Id);
            return null;
        }

        // Release 0.1.0 kept no manifest of its statements.
        bool isUnlisted = IsAt(root) && !File.Exists(Path.Combine(root, StatementManifest));
        WriteCopies(root, exercises, one => new Illustrations(one, PrimerOf(one), source, files, diagnostics));
        WriteWhole(ProgressIn(root), (progress with { Student = student }).ToJson());
        if (Open(root, limits, diagnostics, files) is not { } workspace)
        {
            return null;
        }

        return workspace.WriteStatements(isUnlisted, diagnostics)
            ? (workspace, workspace.Exercises.Count(exercise => workspace.Prepare(exercise, source)))
            : null;
    }

    /// <summary>
    /// What a teacher grades is done when its answer has the right form, which is all that can be told here.
    /// </summary>
    public bool IsDone(Exercise exercise) => Progress[exercise.Id].Outcome
        == (exercise.IsHandout || exercise.TakesAttachments ? Outcome.Undecided : Outcome.Correct);

    public string AnswerOf(Exercise exercise) => Path.Combine(Root, exercise.AnswerFileName);

    public string StatementOf(Exercise exercise) => Path.Combine(Root, "statements", $"{exercise.Id}.md");

    public string PictureOf(Exercise exercise) => Path.Combine(Root, "counterexamples", $"{exercise.Id}.svg");

    /// <summary>Whether the answer or the exercise is not the one that was last graded.</summary>
    public bool HasChanged(Exercise exercise) =>
        DigestOf(exercise, ReadAnswer(exercise, new DiagnosticBag())) != Progress[exercise.Id].Digest;

    /// <summary>Grades an answer, draws its counterexample, and records the outcome.</summary>
    public Grade Check(Exercise exercise)
    {
        var diagnostics = new DiagnosticBag();
        var answer = ReadAnswer(exercise, diagnostics);
        if (answer is not null && Undecodable.In(exercise, new(exercise.AnswerFileName, answer.Text)) is { } problem)
        {
            diagnostics.Add(problem);
        }

        var grade = diagnostics.HasErrors ? Grade.Unreadable(exercise, diagnostics)
            : IsAttached(exercise) ? Grader.Grade(exercise, answer ?? new SourceText("", ""), isAttached: true)
            : answer is not null ? Grader.Grade(exercise, answer)
            : Grade.Missing(exercise);
        grade = SelfCheck.Of(exercise, grade);
        if (grade.Diagram is { } diagram)
        {
            WriteWhole(PictureOf(exercise), Encoding.UTF8.GetBytes(SvgWriter.Write(diagram)));
        }
        else if (File.Exists(PictureOf(exercise)))
        {
            File.Delete(PictureOf(exercise));
        }

        string digest = DigestOf(exercise, answer);
        Update(
            exercise,
            standing => standing with { Outcome = grade.Outcome, Score = grade.Score, Digest = digest },
            isWorkedOn: grade.Outcome != Outcome.Missing);
        return grade;
    }

    /// <summary>The hints so far, and one more if there is one.</summary>
    public IReadOnlyList<string> TakeHint(Exercise exercise)
    {
        Update(exercise, standing => standing with { Hints = Math.Min(standing.Hints, exercise.Hints.Count - 1) + 1 });
        return [.. exercise.Hints.Take(Progress[exercise.Id].Hints)];
    }

    private static string CopiesIn(string root) => Path.Combine(root, OwnFolder, "exercises");

    private static string ProgressIn(string root) => Path.Combine(root, OwnFolder, "progress.json");

    private static Progress? ReadProgress(string root, Limits limits, DiagnosticBag diagnostics) =>
        !File.Exists(ProgressIn(root)) ? Progress.Empty
        : new DiskFiles().Read(ProgressIn(root), diagnostics, limits) is { } source
            ? Progress.Read(source, diagnostics)
        : null;

    /// <summary>
    /// Each copy has a numbered folder, which keeps the order, and its id for a name, which it may need.
    /// </summary>
    private static void WriteCopies(string root, IEnumerable<Exercise> exercises, Func<Exercise, Illustrations> find)
    {
        string folder = Directory.CreateDirectory(CopiesIn(root)).FullName;
        List<string> copies =
        [
            .. Directory.EnumerateFiles(folder, "*.md", SearchOption.AllDirectories)
                .Where(path => Path.GetFileName(path) != ExerciseSet.PrimerName),
        ];
        foreach (var exercise in exercises)
        {
            string name = $"{exercise.Id}.md";
            string? path = copies.Find(copy => Path.GetFileName(copy).Equals(name, StringComparison.OrdinalIgnoreCase));
            if (path is null)
            {
                copies.Add(path = Path.Combine(folder, $"{copies.Count + 1:00000}", name));
            }

            var pictures = find(exercise);
            pictures.Files.ForEach(picture => AtomicFile.Write(
                Path.Combine(Path.GetDirectoryName(path)!, picture.Path), picture.Write, durable: false));
            string primer = Path.Combine(Path.GetDirectoryName(path)!, ExerciseSet.PrimerName);
            if (PrimerOf(exercise) is { } text)
            {
                WriteWhole(primer, Encoding.UTF8.GetBytes(pictures.Relink(text)));
            }
            else if (File.Exists(primer))
            {
                File.Delete(primer);
            }

            WriteWhole(path, Encoding.UTF8.GetBytes(pictures.Relink(exercise.Handout())));
        }
    }

    /// <summary>Beside a graded exercise, a README may be the teacher's notes on its solution.</summary>
    private static string? PrimerOf(Exercise exercise) =>
        exercise is { IsGraded: false, Primer: { } text }
        && !text.Contains(Statements.HowToHandIn, StringComparison.Ordinal)
            ? text
            : null;

    /// <summary>
    /// A reader finds the old contents or the new, whenever the writer is stopped: a rename is atomic.
    /// </summary>
    private static void WriteWhole(string path, byte[] contents) =>
        AtomicFile.Write(path, stream => stream.Write(contents), durable: false);

    private static string DigestOfText(Exercise exercise, SourceText? answer) => answer?.Text == exercise.Starter
        ? ""
        : Convert.ToHexStringLower(SHA256.HashData(
            Encoding.UTF8.GetBytes($"{exercise.Source.Text}\0{exercise.Student}\0{answer?.Text}")), 0, 8);

    /// <summary>
    /// A statement that Kleene did not write, or in which the student has taken notes, stays. So does a handout's.
    /// </summary>
    private bool WriteStatements(bool isUnlisted, DiagnosticBag diagnostics)
    {
        var statements = Exercises.SelectMany(exercise =>
        {
            // What is lacking here was reported when the copies were made.
            var pictures = new Illustrations(exercise, exercise.Primer, CopiesIn(Root), files, new DiagnosticBag());
            string primer = exercise.Primer is null ? "" : $"\n---\n\n{pictures.Relink(exercise.Primer)}";
            byte[] statement = Encoding.UTF8.GetBytes(
                $"# {exercise.Title}\n\n{pictures.Illustrate(exercise)}\nAnswer in `{exercise.AnswerFileName}`.\n{primer}");
            return pictures.Files.Prepend(OutputFile.OfBytes($"{exercise.Id}.md", statement));
        }).Select(file => file.Under("statements")).ToList();
        var folder = new OutputFolder(Root, files, diagnostics)
        {
            ManifestName = StatementManifest,
            Adopted = isUnlisted ? statements.ConvertAll(file => file.Path) : [],
            Supersedes = _ => false,
            KeepsOthers = true,
        };
        return folder.Write(statements);
    }

    /// <summary>
    /// Writes the starter if there is no answer yet, and tells whether it did. A handout has a file for each answer,
    /// and what the student typed there is taken over.
    /// </summary>
    private bool Prepare(Exercise exercise, string source)
    {
        string typed = Path.Combine(source, exercise.AnswerFileName);
        bool isInHandout =
            source != "" && File.Exists(typed) && File.Exists(Path.Combine(source, "statements", $"{exercise.Id}.md"));
        return AtomicFile.Create(
            AnswerOf(exercise),
            file => file.Write(isInHandout ? File.ReadAllBytes(typed) : Encoding.UTF8.GetBytes(exercise.Starter)));
    }

    private bool IsAttached(Exercise exercise) => Attachments.In(Root, exercise).Any();

    private string DigestOf(Exercise exercise, SourceText? answer) =>
        (IsAttached(exercise) ? "attached " : "") + DigestOfText(exercise, answer);

    private SourceText? ReadAnswer(Exercise exercise, DiagnosticBag diagnostics)
    {
        try
        {
            return Path.Exists(AnswerOf(exercise))
                ? files.Read(AnswerOf(exercise), diagnostics, exercise.Conditions.Limits)
                : null;
        }
        catch (LimitReachedException limit)
        {
            diagnostics.Add(limit.Diagnostic);
            return null;
        }
    }

    /// <summary>
    /// The file is read again first, as <c>hint</c> may have written it while <c>watch</c> was running.
    /// </summary>
    private void Update(Exercise exercise, Func<Standing, Standing> change, bool isWorkedOn = false)
    {
        var latest = ReadProgress(Root, limits, new DiagnosticBag()) ?? Progress;
        Progress = latest.With(exercise.Id, change(latest[exercise.Id])) with
        {
            Student = Progress.Student,
            Last = isWorkedOn ? exercise.Id : latest.Last,
        };
        WriteWhole(ProgressIn(Root), Progress.ToJson());
    }
}
