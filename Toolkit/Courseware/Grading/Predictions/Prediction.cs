using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;
using Kleene.Rll.Values;
using Kleene.Traversal;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>One line of a prediction: a set of items, each in its one spelling.</summary>
internal sealed record Expectation(string Name, IReadOnlyList<string> Items)
{
    /// <summary>What may be listed or left out: the data, and what earlier stages have.</summary>
    public IReadOnlyList<string> Optional { get; init; } = [];

    public bool IsMetBy(IEnumerable<string> items) => items.Except(Optional).ToHashSet().SetEquals(Items);
}

/// <summary>The result that a student is to work out, as Kleene computes it.</summary>
/// <param name="Parts">In the order of their lines.</param>
/// <param name="IsInstructive">
/// False if the result is one that a guess would hit, such as nothing or everything.
/// </param>
internal sealed record Prediction(IReadOnlyList<Expectation> Parts, bool IsInstructive)
{
    private const int MostItems = 200;
    private const string WellFounded = Datalog.DatalogEngines.WellFounded;

    /// <summary>Why an item is in the result or is not; null if that cannot be said.</summary>
    public Func<string, Explanation?> Explain { get; init; } = _ => null;

    /// <summary>How much there is to work out: the rows, the stages or the time.</summary>
    public int Length { get; init; }

    /// <summary>How the items of a part are read. It knows the texts and the data, and nothing of the result.</summary>
    public required ItemReader Reader { get; init; }

    /// <summary>How many items a set could have; 0 if there is no end of them.</summary>
    public double Possible { get; init; }

    /// <summary>Whether the result is the set of states that satisfy a formula.</summary>
    public bool IsOfStates { get; init; }

    /// <exception cref="InputException">The exercise asks for what its text does not have.</exception>
    public static Prediction Of(Exercise exercise) => InputException.Require(diagnostics =>
    {
        var (text, budget) = (exercise.Given[0], new Budget(exercise.Conditions.Limits));
        var query = text.Read(budget.Limits);
        var data = exercise.Data is null ? Structure.Empty
            : InputException.Require(bag => query.ReadData(exercise.Data, budget.Limits, bag));
        var prediction = (exercise.Subject, query) switch
        {
            (Subject.Answer, ListQuery { Head: null } call) => OfValue(call, data, budget, diagnostics),
            (Subject.Answer, _) => OfAnswer(query, data, exercise.Conditions.IsThreeValued, budget, diagnostics),
            (Subject.Stages, { Formalism.HasFreeVariables: true }) =>
                OfFixpoint(exercise, query, data, query.Stages(data, budget, diagnostics)?.Iterations),
            (Subject.Stages, { Formalism.HasRules: true }) =>
                ClausePredictions.OfStages(exercise, query, data, budget, diagnostics),
            (Subject.Table, _) => Prop.TableJudge.PredictionOf(query, budget),
            (Subject.Run, { Arity: 0 }) => OfRun(query.Evaluate(data, Query.AutoEngine, budget, diagnostics)),
            (Subject.Parameters, RelationQuery { Formalism.HasRules: true } rules) =>
                OfParameters(exercise, rules.AsRules(budget)!, budget),
            _ => null,
        };
        if (prediction is null && !diagnostics.HasErrors)
        {
            diagnostics.CannotPredict(text.Text, "the text does not suit the key 'predict'", exercise.Subject switch
            {
                Subject.Table => "Give a propositional formula with 1 to 6 variables.",
                Subject.Run => "Give an IND program, and a 'query' with an element for each input, such as x=a.",
                Subject.Stages => "Give a formula with a fixpoint, or pure clauses whose stages have no variables.",
                _ => "Give a linear recursive rule, and 'parameters' that 'kleene classify' lists for it.",
            });
        }
        else if (prediction?.Parts.Sum(part => part.Items.Count) > MostItems)
        {
            diagnostics.CannotPredict(text.Text, $"the result has more than {MostItems} items", "Give less data.");
        }

        return prediction;
    });

    /// <summary>The result as an answer.</summary>
    public override string ToString() => string.Concat(Parts.Select(part =>
        Reader.ReadsSets ? $"{part.Name}: {{{string.Join(", ", part.Items)}}}\n" : $"{part.Name}: {part.Items[0]}\n"));

    private static Prediction? OfValue(ListQuery call, Structure data, Budget budget, DiagnosticBag diagnostics) =>
        call.Apply(data, budget, diagnostics) is { Result: var value }
            ? new([new("answer", [ListPrinter.Print(value, budget.Limits)])], value is Rll.Values.Cell)
            {
                Reader = new ValueReader(budget.Limits),
            }
            : null;

    private static Prediction? OfAnswer(
        Query query, Structure data, bool isThreeValued, Budget budget, DiagnosticBag diagnostics)
    {
        string engine = isThreeValued && query is RelationQuery && query.Engines.Contains(WellFounded) ? WellFounded
            : Query.AutoEngine;
        if (query.Evaluate(data, engine, budget, diagnostics) is not { Tuples: var table })
        {
            return null;
        }

        if (table.Arity == 0)
        {
            return new([new("answer", [table.ToString()])], IsInstructive: true)
            {
                Reader = new TruthReader(),
                Explain = _ => Why([]),
            };
        }

        double possible = Math.Pow(data.Size, table.Arity);
        bool isInstructive = table.Count > 0 && table.Count != possible;
        if (query is GoalQuery goal)
        {
            return ClausePredictions.OfAnswers(goal, data, budget, diagnostics) is { } answers
                ? answers with { IsInstructive = isInstructive, Length = table.Count }
                : null;
        }

        var elements =
            data.Domain.Names.Union(ComparisonTable.SideOf(query).Constants).Union(table.Rows.SelectMany(row => row));
        string? predicate = query.Formalism.HasRules ? query.Goal?.Split('(')[0] : null;
        var rows = new ElementRowReader(ColumnsOf(query), [.. elements], predicate);
        return new([new("answer", [.. table.Rows.Select(Table.Print)])], isInstructive)
        {
            Reader = rows,
            Length = table.Count,
            Possible = possible,
            IsOfStates = query.Formalism.SpeaksOfStates,
            Explain = item =>
                rows.RowOf(item) is var row && row.All(name => data.Domain.Find(name) is not null) ? Why(row) : null,
        };

        Explanation? Why(string[] row) => Attempt.Of(() => ComparisonTable.SideOf(query).Explain(data, row, budget));
    }

    private static string[] ColumnsOf(Query query) =>
        [.. query.ColumnNames ?? Enumerable.Range(1, query.Arity).Select(column => $"X{column}")];

    private static Prediction? OfRun(Answer? run)
    {
        if (run?.Rejected is null)
        {
            return null;
        }

        string value = run.Tuples.Count > 0 ? "accept" : run.Undefined.Count > 0 ? "undefined" : "reject";
        int? time = run.TimeOf();
        Expectation[] parts = [new("value", [value]), new("time", [time is null ? "none" : $"{time}"])];
        return new(parts, IsInstructive: time > 2) { Length = time ?? 0, Reader = new WordReader() };
    }

    private static Prediction? OfParameters(Exercise exercise, Datalog.DatalogProgram program, Budget budget)
    {
        var recursion = RecursionReport.Of(program, null, budget).OfType<AnalysedRecursion>().LastOrDefault();
        var values = recursion?.Analysis.Parameters.ToDictionary() ?? [];
        return exercise.Parameters.All(values.ContainsKey)
            ? new([.. exercise.Parameters.Select(name => new Expectation(name, [$"{values[name]}"]))], true)
            {
                Reader = new WordReader(),
            }
            : null;
    }

    /// <summary>A greatest fixpoint shrinks, so each stage of a formula is asked for whole.</summary>
    private static Prediction? OfFixpoint(
        Exercise exercise, Query query, Structure data, IReadOnlyList<Iteration>? iterations)
    {
        if (iterations is not [{ Stages: var stages, Relations: var relations }, ..])
        {
            return null;
        }

        string[][] atoms =
        [
            .. stages.Select(stage => stage.Zip(relations)
                .SelectMany(pair => pair.First.Rows.Select(row =>
                    relations.Count == 1 ? Table.Print(row) : pair.Second + StageReader.Arguments(row)))
                .ToArray()),
        ];
        var parts = exercise.PartsToPredict.Select((name, at) =>
        {
            var (before, now) = (atoms[Math.Min(at, atoms.Length - 1)], atoms[Math.Min(at + 1, atoms.Length - 1)]);
            string[] optional = atoms[0].Length == 0 ? before : [];
            return new Expectation(name, [.. now.Except(optional)]) { Optional = optional };
        });
        return new([.. parts], IsInstructive: stages.Count > 2)
        {
            Length = stages.Count,
            Reader = new StageReader(
                [.. relations.Zip(stages[0], (name, table) => (name, RowsOf(name, table.Arity)))],
                atoms[0].Length == 0),
        };

        ElementRowReader RowsOf(string relation, int width) => new(
            [.. Enumerable.Range(1, width).Select(column => $"X{column}")],
            [.. data.Domain.Names.Union(ComparisonTable.SideOf(query).Constants)],
            relation);
    }
}
