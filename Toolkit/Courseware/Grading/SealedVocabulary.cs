using Kleene.Core;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Grading;

/// <summary>
/// The vocabulary as the student's copy of a graded exercise has it. With it the student's own check reads an answer as
/// the teacher's will. Each name is stored as a hash, so that the copy confirms a name that is typed, and lists none.
/// </summary>
internal static class SealedVocabulary
{
    public const string NamesKey = "vocabulary";
    public const string ColumnsKey = "columns";

    private const string AsDefined = "defined";
    private const string AsConstant = "element";
    private const int LongestName = 60;

    /// <summary>The lines that a handout's front matter has for it.</summary>
    public static string KeysFor(Exercise exercise)
    {
        if (!exercise.AsksForText || exercise is { IsHandout: true, Sealed: null })
        {
            return "";
        }

        var readings = exercise.OtherReadings.Prepend(exercise);
        var entries = exercise.Sealed ?? [.. readings.SelectMany(Entries).Distinct().Order(StringComparer.Ordinal)];
        int? columns = exercise.IsHandout ? exercise.Columns : Vocabulary.Of(exercise).Columns;
        return $"{NamesKey}: [{string.Join(", ", entries)}]\n" + (columns is null ? "" : $"{ColumnsKey}: {columns}\n");
    }

    /// <summary>The names that the statement spells, as it spells them; and the others that an answer has.</summary>
    public static Vocabulary Open(Exercise handout, SourceText answer)
    {
        var roles =
            (handout.Sealed ?? []).Select(entry => entry.Split('/', 2)).ToLookup(entry => entry[0], entry => entry[^1]);
        var words = Grader.WordsOf(handout, answer);
        var heads = Enumerable.Range(0, words.Count).Where(at => words[at - 1] is "" or ".").Select(at => words[at])
            .ToHashSet();
        var typed = words.All.Select(word => word.Text).Where(word => !word.Any(char.IsUpper)).OrderBy(heads.Contains);
        var written = Mentions.RelationsIn(handout).Select(symbol => symbol.Name)
            .Concat(typed)
            .Concat(Mentions.WordsIn(handout).Select(Logic.Notation.InData))
            .Concat(Stretches(Vocabulary.KeyOf(answer.Text).Replace("!=", "=").Replace('≠', '=')))
            .Where(name => roles.Contains(Hash(handout, name)))
            .DistinctBy(Vocabulary.KeyOf);
        var named = written.SelectMany(name => roles[Hash(handout, name)], (name, role) => (name, role)).ToList();
        var relations =
            from entry in named
            let arity = Elements.AsInteger(entry.role)
            where arity is not null
            select new RelationSymbol(entry.name, (int)arity.Value);
        return new Vocabulary([.. handout.Inputs.Union(relations)], [.. Having(AsDefined)], [.. Having(AsConstant)])
        {
            Columns = handout.Columns,
            IsComplete = handout.Sealed is not null,
        };

        IEnumerable<string> Having(string role) => named.Where(entry => entry.role == role).Select(entry => entry.name);
    }

    /// <summary>Of a solution's own predicates, only those count that the statement names.</summary>
    private static IEnumerable<string> Entries(Exercise exercise)
    {
        var vocabulary = Vocabulary.Of(exercise);
        return vocabulary.Inputs.Select(symbol => $"{Hash(exercise, symbol.Name)}/{symbol.Arity}")
            .Concat(vocabulary.Defined.Intersect(Mentions.WordsIn(exercise))
                .Select(name => $"{Hash(exercise, name)}/{AsDefined}"))
            .Concat(vocabulary.Constants.Select(name => $"{Hash(exercise, name)}/{AsConstant}"));
    }

    /// <summary>
    /// A name may be run together with its neighbours, so any stretch of an answer's beginning may be one.
    /// </summary>
    private static IEnumerable<string> Stretches(string text) =>
        from start in Enumerable.Range(0, Math.Min(text.Length, 2_000))
        where char.IsLetter(text[start])
        from length in Enumerable.Range(1, Math.Min(LongestName, text.Length - start))
        select text.Substring(start, length);

    private static string Hash(Exercise exercise, string name) =>
        $"{SeedKeys.HashOf($"{exercise.Id}/{Vocabulary.KeyOf(name)}"):x16}";
}
