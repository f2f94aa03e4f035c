using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Languages;

/// <summary>Turns a text into a checked formula, and narrows it to what <c>--query</c> asks.</summary>
internal static class LogicReader
{
    public static Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics)
    {
        var formula = LogicParser.Parse(source, diagnostics, options.Limits);
        if (formula is not null && options.Goal is { } goal && !IsOnlyAName(goal.Text))
        {
            var question = Datalog.DatalogParser.ParseQuestion(goal, diagnostics, options.Limits);
            formula = question is null ? null : Narrow(formula, question, diagnostics);
        }

        return formula is null ? null : new LogicQuery(language, formula);
    }

    /// <summary>Whether a goal is only a name, and none that the whole answer goes by.</summary>
    public static bool IsIdleName(string goal, string? header) =>
        IsOnlyAName(goal) && goal.Split('/')[0].Trim().TrimEnd('.') is [var first, ..] name && char.IsLetter(first)
        && name is not ("query" or "goal") && name != header;

    /// <summary>A predicate's name, with or without its arity, asks for the whole answer.</summary>
    private static bool IsOnlyAName(string goal) =>
        goal.Trim().TrimEnd('.').All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '/');

    /// <summary>
    /// A question is written as in Datalog, so that one serves both sides of a comparison, and its name plays no part.
    /// A column's own name counts as a variable too.
    /// </summary>
    private static OpenFormula? Narrow(OpenFormula formula, Datalog.Atom question, DiagnosticBag diagnostics)
    {
        if (question.Arguments.Count != formula.Columns.Count
            || question.Arguments.Any(term => term is Datalog.Operation))
        {
            diagnostics.GoalDoesNotFit(question.Span, formula);
            return null;
        }

        Dictionary<string, Constant> values = [];
        Dictionary<Datalog.Term, Variable> kept = [];
        List<Variable> hidden = [];
        List<Formula> equations = [];
        foreach (var (column, asked) in formula.Columns.Zip(question.Arguments))
        {
            if (asked is Datalog.Constant(var name) && asked.Span.Text != column.Name)
            {
                values[column.Name] = new Constant(name) { Span = asked.Span };
            }
            else if (asked is Datalog.Wildcard)
            {
                hidden.Add(column);
            }
            else if (!kept.TryAdd(asked, column))
            {
                hidden.Add(column);
                equations.Add(new Equality(column, kept[asked]));
            }
        }

        var body = Formulas.All([.. equations, formula.Body.Instantiate(values)]);
        return new OpenFormula([.. kept.Values], Formulas.Quantify(Quantifier.Exists, [.. hidden], body));
    }
}
