using System.Text.RegularExpressions;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Horn.Calls;
using Kleene.Checking.Horn.Types;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Horn;
using Kleene.Horn.Builtins;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Prolog;

/// <summary>
/// Turns an exercise into the calls that its answers are judged on. That is done once for each exercise.
/// </summary>
internal static partial class PrologStandard
{
    private const int ShortestMisspelt = 3;

    private static readonly PerExercise<CallPlan?> Plans = new(exercise =>
        DeepStack.Run(() => Attempt.Of(() => new CallPlanner(SpecificationOf(exercise)).Plan)));

    private static readonly PerExercise<CallSuite> Suites = new(exercise =>
        new SuiteBuilder(new CallPlanner(SpecificationOf(exercise))).Build(
            [.. Programs(exercise, exercise.WrongAnswers.Select(wrong => wrong.Text))],
            () => new PrologJudge(exercise).MutantPrograms()));

    /// <summary>Null if the exercise has a mistake.</summary>
    public static CallPlan? PlanOf(Exercise exercise) => Plans[exercise];

    public static CallSuite SuiteOf(Exercise exercise) => Suites[exercise];

    /// <exception cref="InputException">The solution cannot be run, or a key does not fit it.</exception>
    public static CallSpecification SpecificationOf(Exercise exercise)
    {
        var reader = new AnswerReader(exercise);
        var solution = (HornQuery)reader.Solution!;
        var rules = exercise.Calls;
        var options = exercise.Conditions.Options();
        var types = GoalTypes.Of(
            [(new Procedures(solution.Program), new TypedGoal(solution.Question))], [], new(
                new Budget(Limits.Default)));
        var unknown = types.Columns.Where(input => IsUnknown(input.Key, input.Value, exercise, solution)).ToList();
        bool readsData = types.Columns.Count > unknown.Count;
        return InputException.Require(diagnostics =>
        {
            if (rules.Modes.Any(mode => mode.Signs.Length != solution.Arity))
            {
                diagnostics.WrongValue(
                    rules.PlaceOfModes,
                        $"{Plural.Of(solution.Arity, "sign")} in each mode, one for each variable of the query");
            }

            var specification = new CallSpecification(solution, options.Limits)
            {
                Alternatives = [.. Programs(exercise, exercise.Solutions.Skip(1))],
                Inputs = readsData
                    ? [.. Vocabulary.Of(exercise).Relations.Except(unknown.Select(input => input.Key))]
                    : [],
                Setting = readsData && options.Classes.Count + options.Constraints.Count > 0
                    ? Setting.Of(solution, solution, options, diagnostics)
                    : null,
                Barred = exercise.Form.Forbidden,
                Modes = rules.Modes,
                Precondition = PreconditionOf(rules, solution, options.Limits, diagnostics),
                CountsOrder = rules.CountsOrder,
                CountsRepeats = rules.CountsRepeats,
                CountsOutput = rules.CountsOutput,
                Examples = [.. ExamplesIn(exercise, solution)],
                MentionsNonEmpty = NonEmpty().IsMatch(exercise.Prose),
                Bound = options.Bound,
                EmptyTree = EmptyTree().Match(exercise.Prose) is { Success: true } named
                    ? named.Groups[1].Value
                    : GoalTypes.UsualEmptyTree,
            };
            return solution.IsRunnable(diagnostics) && !diagnostics.HasErrors ? specification : null;
        });
    }

    private static IEnumerable<HornQuery> Programs(Exercise exercise, IEnumerable<SourceText> texts)
    {
        var reader = new AnswerReader(exercise);
        return texts.Select(text => Attempt.Within(() => reader.Read(text, new DiagnosticBag()))).OfType<HornQuery>();
    }

    private static Term? PreconditionOf(CallRules rules, HornQuery solution, Limits limits, DiagnosticBag diagnostics)
    {
        if (rules.Precondition is not { } item)
        {
            return null;
        }

        var text = new SourceText(item.Span.Source!.Name, item.Text, item.Span.Line);
        var goal = HornParser.ParseQuestion(text, solution.Program.Operators, diagnostics, limits);
        var names = solution.Question.Variables.Select(variable => variable.Name);
        if (goal is not null && solution.Inputs.Symbols.Count == 0
            && !goal.Variables(meter: null).Any(variable => names.Contains(variable.Name)))
        {
            diagnostics.WrongValue(item.Span, "a goal about variables that the query names, as in 'query: fact(N,F)'");
        }

        return goal;
    }

    /// <summary>
    /// A predicate without clauses is an input relation, unless no student could know of it and it looks like a slip:
    /// other inputs are listed, or it takes lists or only numbers, or its name is nearly that of one that exists.
    /// </summary>
    private static bool IsUnknown(RelationSymbol symbol, Sort[] columns, Exercise exercise, HornQuery solution)
    {
        var defined = solution.Program.Defined().ToList();
        bool isNamed = Word().Matches(exercise.Prose).Any(word => word.Value == symbol.Name);
        if (exercise.Inputs.Contains(symbol) || defined.Contains(symbol) || exercise.Kind == ExerciseKind.Translate)
        {
            return false;
        }

        var names = defined.Concat(Library.CommonSymbols).Where(other => other.Arity == symbol.Arity)
            .Select(other => other.Name);
        return defined.Exists(own => own.Name == symbol.Name) || (!isNamed
            && (exercise.Inputs.Count > 0
                || columns.Any(column => column.Representative is { Element: not null } or { Functors.Count: > 0 })
                || (columns.Length > 1 && columns.All(column => column.IsNumber))
                || (symbol.Name.Length >= ShortestMisspelt
                    && Spelling.Closest(symbol.Name, names) is { } near
                    && near[0] == symbol.Name[0])));
    }

    private static IEnumerable<Term> ExamplesIn(Exercise exercise, HornQuery solution) =>
        from span in CodeSpan().Matches(exercise.Prose)
        let text = new SourceText("example", span.Groups[1].Value)
        let goal = Attempt.Within(() =>
            HornParser.ParseQuestion(text, solution.Program.Operators, new DiagnosticBag(), exercise.Conditions.Limits))
        where goal is Compound example && example.Arguments.Any(argument => argument.IsGround)
            && !goal.Subterms(meter: null).Skip(TestCall.MostNodes).Any()
        select goal;

    [GeneratedRegex("`(nil|void|empty|null|none|leaf)`")]
    private static partial Regex EmptyTree();

    [GeneratedRegex(@"\bnon-?empty\b", RegexOptions.IgnoreCase)]
    private static partial Regex NonEmpty();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?:\?- *|`)(\p{Ll}\w*\([^`\n]*?\))(?:\.?`|\.\s)")]
    private static partial Regex CodeSpan();
}
