using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Horn;
using Kleene.Horn.Models;
using Kleene.Horn.Resolution;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>The predictions whose items are terms.</summary>
internal static class ClausePredictions
{
    public static Prediction? OfAnswers(GoalQuery goal, Structure data, Budget budget, DiagnosticBag diagnostics)
    {
        var reader = new TermRowReader((HornQuery)goal, data, budget.Limits);
        var listing = goal.List(
            data, Query.AutoEngine, Strategy.Prolog, new ListingRequest(), new Budget(budget.Limits), diagnostics);
        var items = listing?.Rows.Select(reader.ItemOf).Distinct();
        return items is null ? null : new([new("answer", [.. items])], IsInstructive: true) { Reader = reader };
    }

    /// <summary>The first stages of van Emden and Kowalski's operator, which need not come to a fixpoint.</summary>
    public static Prediction? OfStages(
        Exercise exercise, Query query, Structure data, Budget budget, DiagnosticBag diagnostics)
    {
        var whole = new SourceText(exercise.Source.Name, $"{query.Print()}\n{data}");
        if (Language.Named("pure-horn").Read(whole, new ReadOptions(budget.Limits), diagnostics) is not HornQuery horn)
        {
            return null;
        }

        var meter = new Meter(budget);
        List<LogicClause> clauses = [.. horn.Program.Clauses.SelectMany(clause => ClauseForm.Of(clause, meter))];
        var stages = OpenStages.Of(clauses, meter).Take(exercise.StageCount).ToList();
        if (stages.Any(stage => stage.Any(atom => !atom.IsGround)))
        {
            return null;
        }

        var reader = new AtomReader(horn, budget.Limits);
        List<string> known = [.. reader.Read(data.ToString())];
        List<Expectation> parts = [];
        foreach (var (at, name) in exercise.PartsToPredict.Index())
        {
            string[] news =
                [.. stages.ElementAtOrDefault(at)?.Select(reader.Print).Except(known) ?? []];
            parts.Add(new Expectation(name, news) { Optional = [.. known] });
            known.AddRange(news);
        }

        return new(parts, IsInstructive: parts[^1].Items.Count > 0) { Reader = reader };
    }
}
