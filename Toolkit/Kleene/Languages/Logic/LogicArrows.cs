using Kleene.Core;
using Kleene.Datalog;
using Kleene.Logic;
using Kleene.Translations.DatalogAndLogic;

namespace Kleene.Languages;

/// <summary>Turns the translations to and from first-order and fixpoint logic into arrows between queries.</summary>
internal static class LogicArrows
{
    public static Translation<Temporal.Formula, OpenFormula> FromTemporal(
        string name, string from, string to, Func<Temporal.Formula, Budget, OpenFormula> translate) =>
        new(name, from, to, (query, budget, diagnostics) =>
            TemporalArrows.WithNamedActions(query, diagnostics) is { } formula
                ? new LogicQuery(Language.Named(to), translate(formula, budget))
                : null);

    public static Translation<OpenFormula, DatalogProgram> ToDatalog(string name, string from, string to) =>
        new(name, from, to, (query, budget, diagnostics) =>
        {
            var formula = ((LogicQuery)query).Formula;
            var result = AsDatalog(formula, to, budget);
            if (!result.Language.Contains(result))
            {
                diagnostics.UnguardedColumns(formula);
                return null;
            }

            return result;
        });

    public static DatalogQuery AsDatalog(OpenFormula formula, string language, Budget budget) =>
        TemporalArrows.AsQuery(language, LogicToDatalog.Translate(formula, budget));

    public static Translation<DatalogProgram, OpenFormula> FromDatalog(
        string name, string from, string to, Func<DatalogProgram, RelationSymbol, Budget, OpenFormula> translate) =>
        new(name, from, to, (query, budget, diagnostics) =>
            AsRelational(query, diagnostics) is var (program, answer)
                ? new LogicQuery(Language.Named(to), translate(program, answer, budget))
                : null);

    /// <summary>
    /// A Datalog query as a program and a whole predicate, unless it says something that logic cannot.
    /// </summary>
    public static (DatalogProgram Program, RelationSymbol Answer)? AsRelational(Query query, DiagnosticBag diagnostics)
    {
        if (TemporalArrows.WithPlainInputs((DatalogQuery)query, diagnostics) is not { } datalog)
        {
            return null;
        }

        if (datalog.Program.Rules.FirstOrDefault(UsesNumbers) is { } rule)
        {
            diagnostics.NumbersInRule(rule.Span);
            return null;
        }

        return AskingForAll(datalog);
    }

    /// <summary>A question that selects a part of a predicate becomes one more rule.</summary>
    public static (DatalogProgram Program, RelationSymbol Answer) AskingForAll(DatalogQuery query)
    {
        var (program, question) = (query.Program, query.Question);
        if (question.AsksForAll())
        {
            return (program, question.Symbol);
        }

        var names = new FreshNames(program.Predicates().Symbols.Select(symbol => symbol.Name));
        var head = new Datalog.Atom(names.Next(DatalogProgram.Goal), [.. question.FreeVariables().Distinct()]);
        return (program with { Rules = [.. program.Rules, new Rule(head, [question])] }, head.Symbol);
    }

    private static bool UsesNumbers(Rule rule) =>
        rule.Terms().Any(term => term is Operation)
        || rule.Body.Any(literal =>
            literal is Aggregate or Comparison(not (Comparator.Equal or Comparator.NotEqual), _, _));
}
