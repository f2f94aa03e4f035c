using Kleene.Core;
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

    /// <summary>The README in the exercise's folder, which has the syntax and definitions of its topic.</summary>
    public string? Primer { get; init; }

    public ExerciseKind Kind { get; init; }

    public double Points { get; init; } = 1;

    /// <summary>Whether the solution is kept out of everything that a student receives.</summary>
    public bool IsGraded { get; init; }

    /// <summary>Whether this is the student's copy of a graded exercise, by which only form can be judged.</summary>
    public bool IsHandout { get; init; }

    /// <summary>What the answer's file holds at first.</summary>
    public string Starter => Starters.Of(this);

    /// <summary>Markdown, in the order in which they are given.</summary>
    public IReadOnlyList<string> Hints { get; init; } = [];

    /// <summary>Empty in a handout, and in the instance that a seeded exercise has for a student.</summary>
    public IReadOnlyList<SourceText> Solutions { get; init; } = [];

    /// <summary>
    /// The exercise again for each further reading that it accepts, with the solutions of that reading.
    /// </summary>
    public IReadOnlyList<Exercise> OtherReadings { get; init; } = [];

    /// <summary>In a handout, what is kept of the solution's names.</summary>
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

    /// <summary>The same without its blocks.</summary>
    public string Prose => string.Join('\n', Passages.Select(passage => passage.Prose));

    public SourceText? WrittenStarter { get; init; }

    public SourceText? Goal { get; init; }

    /// <summary>The texts that the exercise is about. A seeded one may have more than an instance needs.</summary>
    public IReadOnlyList<GivenText> Given { get; init; } = [];

    /// <summary>Those of them that one instance is about.</summary>
    public IReadOnlyList<GivenText> TextsOfInstance => Kind switch
    {
        ExerciseKind.Predict => [Given[0]],
        ExerciseKind.Separate => [Given[0], Given[1]],
        _ => Given,
    };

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

    public IEnumerable<string> PartsToPredict => Subject switch
    {
        Subject.Stages => Enumerable.Range(1, StageCount).Select(stage => $"stage {stage}"),
        Subject.Run => ["value", "time"],
        Subject.Parameters => Parameters,
        _ => ["answer"],
    };

    /// <summary>The front matter of a handout, with no comments in it.</summary>
    public string FrontMatter { get; init; } = "";

    /// <summary>For a student's instance, the exercise that it was drawn from.</summary>
    public Exercise? Written { get; init; }
}
