using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;

namespace Kleene.Languages;

/// <summary>Turns translations of syntax trees into arrows between queries.</summary>
internal static class TemporalArrows
{
    public static Translation<Formula, DatalogProgram> ToDatalog(
        string name, string from, string to, Func<Formula, Budget, DatalogProgram> translate) =>
        new(name, from, to, (query, budget, diagnostics) =>
            WithNamedActions(query, diagnostics) is { } formula ? AsQuery(to, translate(formula, budget)) : null);

    public static Translation<DatalogProgram, Formula> FromDatalog(
        string name, string from, string to, Func<DatalogProgram, string, Budget, Formula> translate) =>
        new(name, from, to, (query, budget, diagnostics) => AsSetOfStates(query, diagnostics) is { } datalog
            ? new TemporalQuery(Language.Named(to), translate(datalog.Program, datalog.Question.Predicate, budget))
            : null);

    public static Translation<Formula, Formula> Among(
        string name, string from, string to, Func<Formula, Budget, Formula> translate) =>
        new(name, from, to, (query, budget, _) =>
            new TemporalQuery(Language.Named(to), translate(((TemporalQuery)query).Formula, budget)));

    public static Translation<DatalogProgram, DatalogProgram> WithinModalDatalog(
        string name, Func<DatalogProgram, string, DatalogProgram> translate) =>
        new(name, "modal-datalog", "modal-datalog", (query, _, bag) => AsSetOfStates(query, bag) is { } datalog
            ? AsQuery("modal-datalog", translate(datalog.Program, datalog.Question.Predicate))
            : null);

    /// <summary>The query's formula, if it names every action that it admits.</summary>
    public static Formula? WithNamedActions(Query query, DiagnosticBag diagnostics)
    {
        var formula = ((TemporalQuery)query).Formula;
        if (formula.OpenLabels().FirstOrDefault() is { } open)
        {
            diagnostics.UnnamedActions(open.Span, ActionPrinter.Print(open));
            return null;
        }

        return formula;
    }

    /// <summary>The query, if no relation is both read and derived.</summary>
    public static DatalogQuery? WithPlainInputs(DatalogQuery datalog, DiagnosticBag diagnostics)
    {
        var inputs = datalog.Inputs.Symbols.ToHashSet();
        if (datalog.Program.Rules.FirstOrDefault(rule => inputs.Contains(rule.Head.Symbol)) is { } both)
        {
            diagnostics.DerivedInput(both.Head.Span, both.Head.Predicate);
            return null;
        }

        return datalog;
    }

    public static DatalogQuery AsQuery(string language, DatalogProgram program) =>
        new(Language.Named(language), program, program.Question?.Predicate ?? DatalogProgram.Goal);

    /// <summary>The query, if it asks for a whole unary predicate, and no relation is both read and derived.</summary>
    private static DatalogQuery? AsSetOfStates(Query query, DiagnosticBag diagnostics)
    {
        var datalog = (DatalogQuery)query;
        if (datalog.Question.Arguments is not [Variable])
        {
            diagnostics.NotASetOfStates(datalog.Question.Span, DatalogPrinter.Print(datalog.Question));
            return null;
        }

        return WithPlainInputs(datalog, diagnostics);
    }
}
