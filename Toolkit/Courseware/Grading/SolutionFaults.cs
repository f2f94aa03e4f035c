using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Searching;
using Kleene.Checking.Rll;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;
using Kleene.Rll.Values;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading;

/// <summary>
/// Finds out whether a solution can serve as a standard: it must end, give results, and not always one.
/// </summary>
internal static class SolutionFaults
{
    private const int Probes = 30;

    /// <summary>A shorter name is too easily one slip from another by chance.</summary>
    private const int ShortestMisspelt = 5;

    public static IEnumerable<Problem> Of(Exercise exercise, Query standard, ComparisonOptions options)
    {
        var place = (exercise.Kind == ExerciseKind.Translate ? exercise.Given[0].Text : exercise.Solutions[0]).Line(0);
        string? tried = null;
        try
        {
            var budget = new Budget(options.Limits);
            var fault = ListComparison.Covers(standard)
                ? OfFunction((ListQuery)standard, options, budget, one => tried = one)
                : OfRelation(standard, options, budget, one => tried = one);
            var slip = LostScope(exercise) ?? Misspelling(exercise, standard);
            return (slip ?? fault) is var (message, remedy)
                ? [new Problem(place, message, remedy) { LeavesPasses = fault is null }]
                : [];
        }
        catch (LimitReachedException)
        {
            const string Remedy = "Mend it, rule the case out with 'assume', or raise 'steps' or 'memory'.";
            return [new Problem(place, "this solution does not end within the limits", $"{tried}\n{Remedy}")];
        }
        catch (InputException refusal)
        {
            return [new Problem(place, $"this solution has an error: {refusal.Diagnostics[0].Message}", tried ?? "")];
        }
    }

    /// <summary>A variable that lies outside its quantifier makes a column, of which no student knows.</summary>
    private static (string, string)? LostScope(Exercise exercise)
    {
        var warnings = new DiagnosticBag();
        new AnswerReader(exercise).Read(exercise.Solutions[0], warnings);
        return warnings.FirstOrDefault(Logic.LogicErrors.IsOutOfScope) is { } lost ? (lost.Message, lost.Remedy) : null;
    }

    /// <summary>A slip in the name of a predicate makes it an input, of which no student knows.</summary>
    private static (string, string)? Misspelling(Exercise exercise, Query standard)
    {
        var words = Mentions.WordsIn(exercise, exercise.Primer).Select(Vocabulary.KeyOf).ToHashSet();
        var read = ComparisonTable.SideOf(standard).Inputs.Symbols
            .Where(symbol => Temporal.Notation.IsWord(symbol.Name))
            .Where(symbol => !standard.Formalism.SpeaksOfStates || symbol.Name != KripkeStructure.TransitionRelation)
            .ToList();
        bool namesItsInputs = read.Any(symbol => Mentions.RelationsIn(exercise).Any(one => one.Name == symbol.Name));
        var defined = standard.Definitions.Select(one => one.Symbol).ToList();
        var stray = read.Except(exercise.Inputs).Where(symbol => !words.Contains(Vocabulary.KeyOf(symbol.Name)))
            .FirstOrDefault(symbol => exercise.Inputs.Count > 0 || namesItsInputs || IsNearlyDefined(symbol));
        return stray.Name is null ? null : (
            $"this solution reads {stray}, which the exercise nowhere gives",
            "Check its spelling. If it is an input, name it in the statement, or list it under 'inputs'.");

        bool IsNearlyDefined(RelationSymbol symbol) => symbol.Name.Length >= ShortestMisspelt
            && defined.Exists(own => own.Arity == symbol.Arity && own.Name.Order().SequenceEqual(symbol.Name.Order()));
    }

    private static (string, string)? OfRelation(
        Query standard, ComparisonOptions options, Budget budget, Action<string> trying)
    {
        var side = ComparisonTable.SideOf(standard);
        HashSet<bool> seen = [];
        foreach (var structure in Sampling.Probes(standard, options, budget, Probes))
        {
            trying($"The structure:\n{structure}");
            var answer = side.Evaluate(structure, budget);
            int rows = answer.Tuples.Count + (options.IsThreeValued ? answer.Undefined.Count : 0);
            seen.UnionWith(rows > 0 ? [true] : []);
            seen.UnionWith(answer.Tuples.Count < Math.Pow(structure.Size, standard.Arity) ? [false] : []);
        }

        foreach (bool value in Enumerable.Except([true, false], seen))
        {
            var search = InputException.Require(diagnostics =>
                Satisfiability.Of(standard, value, options, new Budget(options.Limits), diagnostics));
            if (search.Exists != true)
            {
                return (
                    $"this solution is {(value ? "false" : "true")} in every case that was tried",
                    "It would be no test of an answer. Check it and the assumptions. Only finite structures are tried, "
                    + "so a sentence that needs an infinite one cannot be graded.");
            }
        }

        return null;
    }

    /// <summary>A function need have no value on arguments that no assumption speaks of, or on an empty list.</summary>
    private static (string, string)? OfFunction(
        ListQuery function, ComparisonOptions options, Budget budget, Action<string> trying)
    {
        HashSet<string> results = [];
        var comparison =
            InputException.Require(diagnostics => ListComparison.Of(function, function, options, diagnostics));
        foreach (var arguments in comparison.Probes())
        {
            string call = function.GoalFor(arguments.Select(argument => ListPrinter.Print(argument, options.Limits)));
            trying($"The call: {SafeText.Shorten(call, 200)}");
            var result = function.Apply(arguments, budget).Result;
            if (result is Failure && comparison.AssumesAllKinds && !arguments.Any(argument => argument is EmptyList))
            {
                return ($"this solution gives an error on {SafeText.Shorten(call)}", "Mend it, or narrow 'assume'.");
            }

            results.UnionWith(result is Failure ? [] : [$"{result}"]);
        }

        return results.Count > Math.Min(1, function.Holes) ? null : (
            $"this solution gives {(results.Count == 0 ? "an error" : "the same result")} in every case that was tried",
            "It would be no test of an answer. Check it and the assumptions.");
    }
}
