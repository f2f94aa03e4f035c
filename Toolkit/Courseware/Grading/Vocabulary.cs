using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;

namespace Kleene.Courseware.Grading;

/// <summary>
/// The names that an exercise knows: those that its texts use, and those that its statement introduces. They settle how
/// an answer is to be read, and any other name makes it invalid.
/// </summary>
/// <param name="Inputs">The relations that the exercise's texts read, and that an answer may not define.</param>
/// <param name="Defined">The predicates that a solution defines.</param>
/// <param name="Constants">The elements that the texts name.</param>
internal sealed partial record Vocabulary(
    IReadOnlyList<RelationSymbol> Inputs, IReadOnlyList<string> Defined, IReadOnlyList<string> Constants)
{
    private static readonly PerExercise<Vocabulary> Known = new(Collect);

    /// <summary>The number of arguments that an answer must have; null if that is not known.</summary>
    public int? Columns { get; init; }

    /// <summary>False for a handout that does not list its names, so that nothing can be called unknown.</summary>
    public bool IsComplete { get; init; } = true;

    /// <summary>
    /// The relations that an answer may read. A solution need not read all that the statement offers.
    /// </summary>
    public IReadOnlyList<RelationSymbol> Relations { get; private init; } = Inputs;

    /// <summary>The words of the statement, any of which may be the name of an element.</summary>
    private IReadOnlySet<string> Words { get; init; } = new HashSet<string>();

    /// <summary>
    /// The vocabulary, of which a handout knows only as much as the statement and the answer spell out.
    /// </summary>
    public static Vocabulary Of(Exercise exercise, SourceText answer) =>
        exercise.IsHandout && !exercise.AsksForModel
            ? SealedVocabulary.Open(exercise, answer).For(exercise)
            : Of(exercise);

    public static Vocabulary Of(Exercise exercise) => Known[exercise];

    /// <summary>
    /// What stays the same when a name is typed with other capitals, or other marks between its words.
    /// </summary>
    public static string KeyOf(string name) => string.Concat(Joints().Replace(name, "").ToLowerInvariant()
        .Select(letter => letter is >= '₀' and <= '₉' ? (char)(letter - '₀' + '0') : letter));

    /// <summary>The name itself if it is among some names; or else the only one with its key.</summary>
    public static string? Meant(string written, IEnumerable<string> names) => names.Contains(written)
        ? written
        : names.Distinct().Where(name => KeyOf(name) == KeyOf(written)).ToList() is [var only] ? only : null;

    public string? RelationMeant(string written) => Meant(written, Relations.Select(symbol => symbol.Name));

    public int? ArityOf(string relation) =>
        new Signature(Inputs).ArityOf(relation) ?? new Signature(Relations).ArityOf(relation);

    public bool KnowsElement(string name) =>
        Elements.AsInteger(name) is not null || Constants.Contains(name) || Words.Contains(KeyOf(name));

    private static Vocabulary Collect(Exercise exercise)
    {
        var limits = exercise.Conditions.Limits;
        Query[] solutions = exercise.AsksForModel ? [] : [.. AnswerReader.SolutionsOf(exercise)];
        var given = exercise.IsSmv ? [] : exercise.Given.Select(text => text.Read(limits));
        Query[] texts = [.. solutions, .. given, .. exercise.Conditions.Options().Constraints];
        var defined = solutions.Take(1).SelectMany(solution => solution.Definitions, (_, one) => one.Symbol.Name);
        return new Vocabulary(
            [.. exercise.Inputs.Union(texts.SelectMany(text => text.Inputs.Symbols))],
            [.. defined.Distinct()],
            [.. texts.SelectMany(text => Checking.Equivalence.ComparisonTable.SideOf(text).Constants).Distinct()])
        {
            Columns = solutions.Length == 0 ? null : solutions[0].Width,
        }.For(exercise);
    }

    private Vocabulary For(Exercise exercise)
    {
        var offered = exercise.Inputs.Count > 0 ? [] : Mentions.RelationsIn(exercise);
        return this with
        {
            Relations =
            [
                .. Inputs.Concat(offered.Where(symbol =>
                    Meant(symbol.Name, [.. Defined, .. Inputs.Select(input => input.Name)]) is null).Distinct()),
            ],
            Words = Mentions.WordsIn(exercise).Select(KeyOf).ToHashSet(),
        };
    }

    [GeneratedRegex(@"[\s_]+|(?<=\w)-(?=\w)")]
    private static partial Regex Joints();
}
