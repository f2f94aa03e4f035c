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
    Decide,
    Specify,
    Model,
    Refute,
    Derive,
    Unify,
    Manual,

    /// <summary>The whole of an exercise whose parts have kinds of their own.</summary>
    Parts,
}

/// <summary>What is to be decided.</summary>
internal enum Question
{
    Valid,
    Satisfiable,
    Equivalent,
    Holds,
}

/// <summary>Which atom of a goal an SLD derivation must resolve.</summary>
internal enum Selection
{
    Any,
    Leftmost,
    Rightmost,
}

/// <summary>What a prediction is of.</summary>
internal enum Subject
{
    Answer,
    Stages,
    Run,
    Parameters,
    Table,
}

/// <summary>
/// An answer that the author foresaw. <c>Credit</c> is a share of the points that overrides the rule.
/// </summary>
internal sealed record WrongAnswer(SourceText Text, string Feedback, double? Credit);

/// <summary>One exercise, as its Markdown file describes it.</summary>
public sealed record Exercise
{
    /// <summary>The latest version of the file format. It adds what a reader of version 1 would take for prose.</summary>
    internal const int Format = 2;

    // It holds texts and no parsed queries: those keep caches, which would tie the steps that one answer takes to the
    // answers before it, and could not be shared between threads.
    internal Exercise(string id, Language language, SourceText source)
    {
        Id = id;
        Title = id;
        Language = language;
        Source = source;
    }

    /// <summary>The name of the exercise, and of the answer's file.</summary>
    public string Id { get; internal init; }

    /// <summary>The language of its answer, or of the texts that it is about; Datalog if it names none.</summary>
    public Language Language { get; }

    /// <summary>Whether the front matter has the key <c>language</c>.</summary>
    internal bool NamesLanguage { get; init; }

    /// <summary>What lists call its language.</summary>
    internal string LanguageName => Kind == ExerciseKind.Model ? "smv"
        : NamesLanguage ? Language.Name
        : Parts.Select(part => part.LanguageName).FirstOrDefault(name => name != "text", "text");

    internal SourceText Source { get; }

    /// <summary>Its heading.</summary>
    public string Title { get; internal init; }

    /// <summary>The README in the exercise's folder, which has the syntax and definitions of its topic.</summary>
    internal string? Primer { get; init; }

    internal ExerciseKind Kind { get; init; }

    /// <summary>What a right answer earns.</summary>
    public double Points { get; internal init; } = 1;

    /// <summary>Whether the solution is kept out of everything that a student receives.</summary>
    public bool IsGraded { get; internal init; }

    /// <summary>Whether this is the student's copy of a graded exercise, by which only form can be judged.</summary>
    internal bool IsHandout { get; init; }

    /// <summary>What the answer's file holds at first.</summary>
    public string Starter => Starters.Of(this);

    /// <summary>Markdown, in the order in which they are given.</summary>
    internal IReadOnlyList<string> Hints { get; init; } = [];

    /// <summary>Empty in a handout, and in the instance that a seeded exercise has for a student.</summary>
    internal IReadOnlyList<SourceText> Solutions { get; init; } = [];

    /// <summary>
    /// The exercise again for each further reading that it accepts, with the solutions of that reading.
    /// </summary>
    internal IReadOnlyList<Exercise> OtherReadings { get; init; } = [];

    /// <summary>In a handout, what is kept of the solution's names.</summary>
    internal IReadOnlyList<string>? Sealed { get; init; }

    /// <summary>In a handout, the number of arguments that an answer must have.</summary>
    internal int? Columns { get; init; }

    internal IReadOnlyList<WrongAnswer> WrongAnswers { get; init; } = [];

    internal bool IsSeeded { get; init; }

    /// <summary>Whose instance of a seeded exercise this is; empty for the instance as it is written.</summary>
    internal string Student { get; init; } = "";

    /// <summary>The name under which an answer is handed in.</summary>
    public string AnswerFileName => Id.Split('/')[0] + (IsAnsweredInText ? ".txt"
        : IsSmv ? ".smv"
        : AsksForModel ? ".dl"
        : Language.Extension);

    /// <summary>Its parts, in order. Each is an exercise with the id <c>ID/PART</c>, and has no parts.</summary>
    internal IReadOnlyList<Exercise> Parts { get; init; } = [];

    /// <summary>The label of a part, such as <c>a</c>; empty for a whole exercise.</summary>
    internal string PartName => Id.Split('/') is [_, var name] ? name : "";

    /// <summary>Markdown that tells the teacher how to mark an answer. No student receives it.</summary>
    internal string Rubric { get; init; } = "";

    /// <summary>Whether a teacher marks it, or a part of it. Only then may a PDF or a picture be handed in.</summary>
    internal bool TakesAttachments => Items.Any(item => item.IsManual);

    internal bool IsManual => Kind == ExerciseKind.Manual;

    /// <summary>What is graded one by one: its parts, or else itself.</summary>
    internal IReadOnlyList<Exercise> Items => Parts.Count > 0 ? Parts : [this];

    /// <summary>The points that no program gives.</summary>
    internal double ManualPoints => Items.Where(item => item.IsManual).Sum(item => item.Points);

    /// <summary>For a part, the earlier one whose answer it builds on.</summary>
    internal Basis? Basis { get; init; }

    private bool IsAnsweredInText => PartName.Length > 0
        || AsksForDerivation
        || AsksForValuation
        || Kind is ExerciseKind.Predict or ExerciseKind.Decide or ExerciseKind.Manual or ExerciseKind.Parts;

    /// <summary>Whether the answer is a structure or an SMV model, and not a text that speaks of one.</summary>
    internal bool AsksForModel => Kind is ExerciseKind.Satisfy or ExerciseKind.Separate or ExerciseKind.Model
        || (Kind == ExerciseKind.Repair && Given.Count > 0);

    /// <summary>Whether that structure is only the truth values of some propositional variables.</summary>
    internal bool AsksForValuation => AsksForModel && IsOfValuations;

    /// <summary>Whether all the texts that it is about are propositional.</summary>
    internal bool IsOfValuations => Given.Concat(Conditions.Constraints).Select(text => text.Language)
        .DefaultIfEmpty(Language).All(language => language.Formalism.SpeaksOfValuations);

    /// <summary>Whether the answer is one formula or program.</summary>
    internal bool AsksForText =>
        Kind is ExerciseKind.Write or ExerciseKind.Translate or ExerciseKind.Repair && !AsksForModel;

    /// <summary>Whether the answer is a resolution refutation, an SLD refutation or a unifier.</summary>
    internal bool AsksForDerivation => Kind is ExerciseKind.Refute or ExerciseKind.Derive or ExerciseKind.Unify;

    /// <summary>Whether a refutation may use unifiers that are not most general.</summary>
    internal bool AdmitsInstances { get; init; }

    internal Selection Selection { get; init; }

    internal bool IsSmv { get; init; }

    /// <summary>The statement as the author wrote it.</summary>
    internal IReadOnlyList<Passage> Passages { get; init; } = [];

    /// <summary>For a part, what the student has read before it.</summary>
    internal IReadOnlyList<Passage> Context { get; init; } = [];

    /// <summary>The context and the statement, without their blocks.</summary>
    internal string Prose => string.Join('\n', Context.Concat(Passages).Select(passage => passage.Prose));

    internal SourceText? WrittenStarter { get; init; }

    internal SourceText? Goal { get; init; }

    /// <summary>The texts that the exercise is about. A seeded one may have more than an instance needs.</summary>
    internal IReadOnlyList<GivenText> Given { get; init; } = [];

    /// <summary>Those of them that one instance is about.</summary>
    internal IReadOnlyList<GivenText> TextsOfInstance => Kind switch
    {
        ExerciseKind.Predict => [.. Given.Take(1)],
        ExerciseKind.Separate => [.. Given.Take(2)],
        _ => Given,
    };

    internal SourceText? Data { get; init; }

    /// <summary>Whether the data is an SMV model, and not facts.</summary>
    internal bool HasSmvData { get; init; }

    /// <summary>The variables on which a model must behave as the solution does.</summary>
    internal IReadOnlyList<string> Observed { get; init; } = [];

    internal Question Question { get; init; }

    internal SourceText? Prelude { get; init; }

    internal IReadOnlyList<RelationSymbol> Inputs { get; init; } = [];

    internal Conditions Conditions { get; init; } = new();

    internal FormLimits Form { get; init; } = new();

    internal CreditRule Credit { get; init; } = new();

    internal CallRules Calls { get; init; } = new();

    internal Subject Subject { get; init; }

    internal int StageCount { get; init; } = 3;

    internal IReadOnlyList<string> Parameters { get; init; } = ["N", "L", "M", "p"];

    internal IEnumerable<string> PartsToPredict => Subject switch
    {
        Subject.Stages => Enumerable.Range(1, StageCount).Select(stage => $"stage {stage}"),
        Subject.Run => ["value", "time"],
        Subject.Parameters => Parameters,
        _ => ["answer"],
    };

    /// <summary>The front matter of a handout, with no comments in it.</summary>
    internal string FrontMatter { get; init; } = "";

    /// <summary>For a student's instance, the exercise that it was drawn from.</summary>
    internal Exercise? Written { get; init; }

    /// <inheritdoc cref="Id"/>
    public override string ToString() => Id;
}
