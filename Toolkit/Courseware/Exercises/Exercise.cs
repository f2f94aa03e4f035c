using Kleene.Core;
using Kleene.Courseware.Markdown;
using Kleene.Languages;

namespace Kleene.Courseware.Exercises;

internal enum ExerciseKind
{
    Write,
    Translate,
    Repair,
    Satisfy,
    Separate,
    Predict,
}

/// <summary>What a prediction is of.</summary>
internal enum Subject
{
    Answer,
    Stages,
    Run,
    Parameters,
}

/// <summary>
/// An answer that the author foresaw. <c>Credit</c> is a share of the points that overrides the rule.
/// </summary>
internal sealed record WrongAnswer(SourceText Text, string Feedback, double? Credit);

/// <summary>
/// One exercise, as its Markdown file describes it. It holds texts and no parsed queries: those keep caches, which
/// would tie the steps that one answer takes to the answers before it, and could not be shared between threads.
/// </summary>
internal sealed record Exercise(string Id, Language Language, SourceText Source)
{
    /// <summary>The version of the file format that this release writes, and the latest that it reads.</summary>
    public const int Format = 1;

    public string Title { get; init; } = Id;

    /// <summary>Markdown, without the title and without the blocks that are not for the student to read.</summary>
    public string Statement => Statements.Of(this);

    /// <summary>The README in the exercise's folder, which has the syntax and definitions of its topic.</summary>
    public string? Primer { get; init; }

    public ExerciseKind Kind { get; init; }

    public double Points { get; init; } = 1;

    /// <summary>Whether the solution is kept out of everything that a student receives.</summary>
    public bool IsGraded { get; init; }

    /// <summary>Whether this is the student's copy of a graded exercise, by which only form can be judged.</summary>
    public bool IsHandout { get; init; }

    /// <summary>What the answer's file holds at first.</summary>
    public string Starter => Statements.StarterOf(this);

    /// <summary>Markdown, in the order in which they are given.</summary>
    public IReadOnlyList<string> Hints { get; init; } = [];

    /// <summary>Empty in a handout, and in the instance that a seeded exercise has for a student.</summary>
    public IReadOnlyList<SourceText> Solutions { get; init; } = [];

    /// <summary>
    /// The exercise again for each further reading that it accepts, with the solutions of that reading.
    /// </summary>
    public IReadOnlyList<Exercise> OtherReadings { get; init; } = [];

    /// <summary>In a handout, what <see cref="Grading.SealedVocabulary"/> keeps of the solution's names.</summary>
    public IReadOnlyList<string>? Sealed { get; init; }

    /// <summary>In a handout, the number of arguments that an answer must have.</summary>
    public int? Columns { get; init; }

    public IReadOnlyList<WrongAnswer> WrongAnswers { get; init; } = [];

    public bool IsSeeded { get; init; }

    /// <summary>Whose instance of a seeded exercise this is; empty for the instance as it is written.</summary>
    public string Student { get; init; } = "";

    public string AnswerFileName => Id + (Kind == ExerciseKind.Predict ? ".txt"
        : IsSmv ? ".smv"
        : AsksForModel ? ".dl"
        : Language.Extension);

    /// <summary>Whether the answer is a structure or an SMV model, and not a text that speaks of one.</summary>
    public bool AsksForModel =>
        Kind is ExerciseKind.Satisfy or ExerciseKind.Separate || (Kind == ExerciseKind.Repair && Given.Count > 0);

    public bool IsSmv { get; init; }

    /// <summary>The statement as the author wrote it.</summary>
    public IReadOnlyList<Passage> Passages { get; init; } = [];

    public SourceText? WrittenStarter { get; init; }

    public SourceText? Goal { get; init; }

    /// <summary>The texts that the exercise is about. A seeded one may have more than an instance needs.</summary>
    public IReadOnlyList<GivenText> Given { get; init; } = [];

    public SourceText? Data { get; init; }

    public SourceText? Prelude { get; init; }

    public IReadOnlyList<RelationSymbol> Inputs { get; init; } = [];

    public Conditions Conditions { get; init; } = new();

    public FormLimits Form { get; init; } = new();

    public CreditRule Credit { get; init; } = new();

    public CallRules Calls { get; init; } = new();

    public Subject Subject { get; init; }

    public int StageCount { get; init; } = 3;

    public IReadOnlyList<string> Parameters { get; init; } = ["N", "L", "M", "p"];

    /// <summary>The front matter of a handout, with no comments in it.</summary>
    public string FrontMatter { get; init; } = "";

    /// <summary>The instance of a seeded exercise that depends on this name alone; any other exercise itself.</summary>
    public Exercise ForStudent(string student) => !IsSeeded || Seeding.KeyOf(student) == Seeding.KeyOf(Student)
        ? this
        : DeepStack.Run(() => Seeding.InstanceOf(Written ?? this, student));

    /// <summary>For a student's instance, the exercise that it was drawn from.</summary>
    public Exercise? Written { get; init; }

    /// <summary>The file as a student may receive it.</summary>
    public string Handout() => IsGraded ? Statements.HandoutOf(Written ?? this) : Comments.Removed(Source.Text);
}
