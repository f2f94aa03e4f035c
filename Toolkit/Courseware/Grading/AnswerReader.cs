using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Datalog;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading;

/// <summary>
/// Reads a formula or program as the answer to an exercise: by itself, with only the prelude beside it.
/// </summary>
internal sealed class AnswerReader
{
    private readonly Exercise exercise;
    private readonly Limits limits;
    private readonly string[] actions;

    /// <summary>What an answer is asked if the exercise has no query: whatever the solution defines last.</summary>
    private readonly SourceText? usualGoal;

    /// <exception cref="InputException">The solution has a mistake.</exception>
    public AnswerReader(Exercise exercise)
    {
        this.exercise = exercise;
        limits = exercise.Conditions.Limits;
        bool mayHaveActions = exercise.Language.Formalism.SpeaksOfStates && exercise.Kind != ExerciseKind.Translate;
        actions = mayHaveActions ? Mentions.AllActionsIn(exercise) : [];
        if (exercise.Solutions is [var first, ..])
        {
            Solution = InputException.Require(diagnostics => Read(first, diagnostics));
        }

        Standard = exercise.Kind == ExerciseKind.Translate ? exercise.Given[0].Read(limits) : Solution;
        usualGoal = Solution is { Formalism.HasDefinitions: true } ? new SourceText("query", Solution.Goal!) : null;
        var read = new[] { Solution, Standard }.SelectMany(query => query?.Inputs.Symbols ?? []);
        Inputs = [.. exercise.Inputs.Union(read)];
    }

    /// <summary>The first solution; null in a handout.</summary>
    public Query? Solution { get; }

    /// <summary>What an answer is compared with: the text to translate, or else the first solution.</summary>
    public Query? Standard { get; }

    /// <summary>The text in whose order an answer's columns are put, if they have names.</summary>
    public Query? Pattern => Standard?.Schema is null ? Solution : Standard;

    public IReadOnlyList<RelationSymbol> Inputs { get; }

    /// <summary>Those of an exercise's solutions that can be read.</summary>
    public static IEnumerable<Query> SolutionsOf(Exercise exercise)
    {
        var reader = new AnswerReader(exercise);
        return exercise.Solutions.Select(text => Attempt.Within(() => reader.Read(text, new DiagnosticBag())))
            .OfType<Query>();
    }

    /// <summary>Null if it has a mistake, defines what is given, or does not define what is asked.</summary>
    public Query? Read(SourceText answer, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        answer = exercise.Language.Formalism.Conclusion(answer, limits);
        if (exercise.Prelude is not null && !IsWellFormed(answer, diagnostics))
        {
            return null;
        }

        // The space keeps a backslash at the end of the answer from joining the prelude's first line to a comment.
        var whole = exercise.Prelude is { } prelude
            ? new SourceText(answer.Name, $"{answer.Text} \n{prelude.Text}", answer.LineNumberAt(0))
            {
                Typed = answer.Typed,
                AppendedAt = answer.Text.Length,
            }
            : answer;
        int known = diagnostics.Count;
        var query = Parse(whole, answer, diagnostics);
        if (query is null)
        {
            return null;
        }

        var isOwn = query.Definitions.ToLookup(definition => definition.Span.Start < answer.Text.Length);
        var given = isOwn[false].Select(definition => definition.Symbol).Concat(Inputs ?? []).ToHashSet();
        var redefined = isOwn[true].Where(own => given.Contains(own.Symbol)).DistinctBy(own => own.Symbol);
        foreach (var (symbol, span) in redefined)
        {
            diagnostics.Redefines(span, symbol.Name);
        }

        int width = Standard is null ? exercise.Columns ?? query.Width : Standard.Width;
        if (diagnostics.ErrorCount == errorsBefore && query.Width != width)
        {
            // The parser has warned of a variable that slipped out of its quantifier, and knows where.
            if (query.Width > width
                && diagnostics.Skip(known).FirstOrDefault(Logic.LogicErrors.IsOutOfScope) is { } unbound)
            {
                diagnostics.Error(unbound.Code, unbound.Span, unbound.Message, unbound.Remedy);
                return null;
            }

            diagnostics.OtherColumns(answer, query, width);
        }

        query = Pattern is null ? query : query.ArrangedAs(Pattern);
        return diagnostics.ErrorCount > errorsBefore ? null : actions.Length > 0 ? query.Over(actions) : query;
    }

    /// <summary>Reports the names that an answer uses although the exercise does not know them.</summary>
    public void CheckNames(Query answer, TokenizedText words, DiagnosticBag diagnostics)
    {
        var vocabulary = Vocabulary.Of(exercise, words.Source);
        if (!vocabulary.IsComplete)
        {
            return;
        }

        var given = answer.Definitions.Where(one => one.Span.Start < words.Source.Text.Length).ToList();
        foreach (var (symbol, span) in given.Where(own => vocabulary.Inputs.Contains(own.Symbol))
            .DistinctBy(own => own.Symbol))
        {
            diagnostics.Redefines(span, symbol.Name);
        }

        var side = ComparisonTable.SideOf(answer);
        var read = answer is GoalQuery goal ? goal.Called() : side.Inputs.Symbols;
        foreach (var symbol in read.Except(vocabulary.Relations).Where(symbol => !IsOfEveryModel(symbol)))
        {
            diagnostics.NotAnInput(words.PlaceOf(symbol.Name), symbol, vocabulary.Relations, answer);
        }

        // Rules may make up constants of their own, as tags. A formula has no use for one.
        var constants = answer is RelationQuery { Names: not null } ? side.Constants : [];
        foreach (string name in constants.Where(name => !vocabulary.KnowsElement(name)))
        {
            diagnostics.UnknownConstant(words.PlaceOf(name), name, vocabulary.Constants);
        }

        // Paths run along the plain step, and a name that only the statement has may be that of an action.
        bool IsOfEveryModel(RelationSymbol symbol) => answer.Formalism.SpeaksOfStates && symbol.Arity == 2
            && (symbol.Name == KripkeStructure.TransitionRelation ? !TemporalFormalism.HasModalities(exercise.Language)
                : vocabulary.ArityOf(symbol.Name) == 1 && !vocabulary.Inputs.Any(input => input.Name == symbol.Name));
    }

    /// <summary>
    /// Parses an answer without the prelude, so that no mistake of its own is found in the teacher's text.
    /// </summary>
    private bool IsWellFormed(SourceText answer, DiagnosticBag diagnostics)
    {
        var found = new DiagnosticBag();
        bool parses = exercise.Language.Formalism.Parses(answer, exercise.Prelude!, limits, found);
        diagnostics.AddRange(parses ? [] : found);
        return parses;
    }

    private Query? Parse(SourceText whole, SourceText answer, DiagnosticBag diagnostics)
    {
        // A Prolog name may stand for several predicates; the solution has settled which is meant.
        var goal = Solution is GoalQuery ? usualGoal : exercise.Goal ?? usualGoal;
        var found = new DiagnosticBag();
        var options = new ReadOptions(limits) { IsAnswer = true, Schema = exercise.Conditions.Schema };
        var query = exercise.Language.Read(whole, options with { Goal = goal }, found);
        bool lacksGoal = query is null
            ? goal is not null && found.HasErrors && found.All(error => error.Span.Source == goal)
            : !query.DefinesItsGoal;
        if (!lacksGoal)
        {
            diagnostics.AddRange(found);
            return query;
        }

        if (exercise.Goal is null && goal is not null
            && exercise.Language.Read(whole, options, new DiagnosticBag()) is { } own
            && own.DefinesItsGoal)
        {
            return own;
        }

        diagnostics.NotDefined(answer, goal?.Text ?? query!.Goal ?? "");
        return null;
    }
}
