using Kleene.Core;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Classes;

internal enum Platform
{
    None,
    Moodle,
    Canvas,
}

/// <summary>The id is Moodle's participant id or Canvas's user id. Without a platform it is empty.</summary>
internal sealed record Student(string Name, Platform Platform = Platform.None, string Id = "")
{
    public bool IsLate { get; init; }

    /// <summary>The name that seeds their exercises. An empty one gets them as they are written.</summary>
    public string Seed { get; init; } = Name;

    /// <summary>In a class that is sorted into folders, the one in which this student's own lies.</summary>
    public string Folder { get; init; } = "";

    /// <summary>Tells namesakes apart.</summary>
    public string Label => Id.Length > 0 ? $"{Name} ({Id})" : Folder.Length > 0 ? $"{Name} ({Folder})" : Name;
}

/// <summary>What was handed in for one exercise: a text, or else the reason why the file gave none.</summary>
internal sealed record HandedIn(string File, string Text, Diagnostic? Problem = null)
{
    /// <summary>The problem is none of the student's making, or may not be, so a teacher must look.</summary>
    public bool NeedsReview { get; init; }

    /// <summary>It was read in a named encoding, and would be another text in UTF-8.</summary>
    public bool HasTwoReadings { get; init; }

    /// <summary>It was typed into the platform's editor, and so may be a mere note to the teacher.</summary>
    public bool IsTypedIn { get; init; }

    public bool IsLate { get; init; }

    /// <summary>The path in all that was handed in.</summary>
    public string Origin { get; init; } = File;

    /// <summary>The file itself, if it gave no text.</summary>
    public Attachment? Content { get; init; }
}

/// <summary>What else a student handed in that bears on the mark for one exercise.</summary>
/// <param name="Rivals">Other answers, with as good a claim to count.</param>
/// <param name="Guesses">Texts that are not named for the exercise, but may be meant for it.</param>
/// <param name="Unread">Files that may hold the answer if no other does, such as a PDF.</param>
/// <param name="Unopened">Archives and the like, which may hold a better answer.</param>
/// <param name="Later">Files that were not read, of a submission that may be later than the answer's.</param>
internal sealed record Alternatives(
    IReadOnlyList<HandedIn> Rivals,
    IReadOnlyList<HandedIn> Guesses,
    IReadOnlyList<string> Unread,
    IReadOnlyList<string> Unopened,
    IReadOnlyList<string> Later)
{
    public static Alternatives None { get; } = new([], [], [], [], []);

    /// <summary>The PDFs and pictures that are named for an exercise which a teacher marks.</summary>
    public IReadOnlyList<Attachment> Attached { get; init; } = [];

    /// <summary>The files of <see cref="Unread"/> themselves.</summary>
    public IReadOnlyList<Attachment> Files { get; init; } = [];

    /// <summary>For an exercise with parts, the answers that a later one replaced.</summary>
    public IReadOnlyList<HandedIn> Replaced { get; init; } = [];

    /// <summary>Whether there is more to look at than the answer's text.</summary>
    public bool IsAny => Rivals.Count + Guesses.Count + Attached.Count + Files.Count > 0;
}

/// <summary>A file that is no answer and needs nobody's attention, and why.</summary>
internal sealed record PassedOver(string File, string Reason);

/// <summary>What a gradebook knows of a class. It settles what the names of files and folders leave open.</summary>
internal sealed record Enrolment(Func<string, bool> HasName, Func<string, bool>? HasCanvasId = null)
{
    public static Enrolment Unknown { get; } = new(_ => false);

    /// <summary>The name of the Canvas user with an id, if a download would keep no letter of it.</summary>
    public Func<string, string?>? NameLeftOut { get; init; }
}

/// <summary>One student's answers by exercise id, and what the teacher should know about the files.</summary>
internal sealed record Submission(
    Student Student, IReadOnlyDictionary<string, HandedIn> Answers, IReadOnlyList<string> Notes)
{
    /// <summary>By exercise id.</summary>
    public IReadOnlyDictionary<string, Alternatives> Alternatives { get; init; } =
        new Dictionary<string, Alternatives>();

    /// <summary>The files that answer no exercise.</summary>
    public IReadOnlyList<string> Unmatched { get; init; } = [];

    public IReadOnlyList<PassedOver> PassedOver { get; init; } = [];

    /// <summary>Canvas's number for the student's latest file; 0 if there is none.</summary>
    public long LastUpload { get; init; }

    public bool IsEmpty => Answers.Count == 0;
}

/// <summary>What there is to grade. The strays are files of a class that belong to no student.</summary>
internal sealed record Roster(
    IReadOnlyList<Exercise> Exercises, IReadOnlyList<Submission> Submissions, IReadOnlyList<string> Strays)
{
    /// <summary>Those of the students too.</summary>
    public IReadOnlyList<PassedOver> PassedOver { get; init; } = [];
}
