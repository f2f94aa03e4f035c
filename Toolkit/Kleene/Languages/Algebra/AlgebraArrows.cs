using Kleene.Algebra;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Logic;
using Kleene.Translations.AlgebraAndDatalog;
using Kleene.Translations.DatalogAndLogic;

namespace Kleene.Languages;

/// <summary>Codd's theorem as arrows. Those to and from logic go by way of rules.</summary>
internal static class AlgebraArrows
{
    private const string FirstOrder = "first-order";

    public static IReadOnlyList<Translation> All { get; } =
    [
        new Translation<AlgebraProgram, DatalogProgram>(
            "ra-to-datalog", AlgebraFragments.Whole, "stratified", (query, budget, _) => RulesOf(query, budget))
        {
            Summary = "Safe rules, which recurse only for a closure",
        },
        new Translation<AlgebraProgram, OpenFormula>("ra-to-first-order", AlgebraFragments.Basic, FirstOrder, ToLogic)
        {
            Summary = "A safe-range formula",
        },
        new Translation<DatalogProgram, AlgebraProgram>(
            "datalog-to-ra", "stratified", AlgebraFragments.Whole, FromRules)
        {
            Summary = "For safe rules whose only recursion is transitive closure",
            LeadsOnwards = false,
        },
        new Translation<OpenFormula, AlgebraProgram>("first-order-to-ra", FirstOrder, AlgebraFragments.Basic, FromLogic)
        {
            Summary = "For safe-range formulas",
            LeadsOnwards = false,
        },
    ];

    private static DatalogQuery RulesOf(Query query, Budget budget) => ((AlgebraQuery)query).AsDatalog(budget);

    private static LogicQuery ToLogic(Query query, Budget budget, DiagnosticBag diagnostics)
    {
        var rules = RulesOf(query, budget);
        return new(Language.FirstOrder, DatalogToLogic.Translate(rules.Program, rules.Question.Symbol, budget));
    }

    private static Query? FromRules(Query query, Budget budget, DiagnosticBag diagnostics)
    {
        if (TemporalArrows.WithPlainInputs((DatalogQuery)query, diagnostics) is not { } datalog)
        {
            return null;
        }

        var needed = datalog.Program.Below([datalog.Question.Predicate]);
        if (needed.Rules.FirstOrDefault(IsBeyondAlgebra) is { } rule)
        {
            diagnostics.BeyondAlgebra(rule.Span);
            return null;
        }

        return IsSafe(new DatalogFragments(needed).MembershipOf("safe"), diagnostics)
            ? Written(datalog, AlgebraFragments.Whole, budget, diagnostics)
            : null;

        static bool IsBeyondAlgebra(Rule rule) => rule.Computes || rule.Body.Any(literal =>
            literal is Datalog.Comparison(not (Datalog.Comparator.Equal or Datalog.Comparator.NotEqual), _, _)
            { AsText: true });
    }

    /// <summary>
    /// The rules may range over the domain, but to a safe-range formula the active domain is as good.
    /// </summary>
    private static Query? FromLogic(Query query, Budget budget, DiagnosticBag diagnostics) =>
        IsSafe(query.MembershipOf(SafeRange.Name), diagnostics)
            ? Written(((LogicQuery)query).AsDatalog(budget)!, AlgebraFragments.Basic, budget, diagnostics)
            : null;

    private static bool IsSafe(Membership? safety, DiagnosticBag diagnostics)
    {
        if (safety?.Obstacle is { } obstacle)
        {
            diagnostics.NotSafe(obstacle);
        }

        return safety?.Obstacle is null;
    }

    private static Query? Written(DatalogQuery rules, string language, Budget budget, DiagnosticBag diagnostics)
    {
        var (program, answer) = LogicArrows.AskingForAll(rules);
        return DatalogToAlgebra.Translate(program, answer, budget, diagnostics) is { } result
            ? Language.Named<AlgebraProgram>(language).Check(result, budget.Limits, diagnostics)
            : null;
    }
}
