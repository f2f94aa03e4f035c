using Kleene.Core;
using Kleene.Datalog.Engines;
using Kleene.Datalog.Engines.Linear;
using Kleene.Datalog.Engines.Monadic;
using Kleene.Datalog.Engines.Storage;
using Kleene.Datalog.Engines.WellFounded;
using Kleene.Datalog.Explaining;

namespace Kleene.Datalog;

/// <summary>
/// An engine that is offered a stratum. It adds the stratum's facts to the database and gives true, or else declines.
/// </summary>
internal delegate bool StratumEngine(Stratum stratum, Database database);

/// <summary>Evaluates a safe program with the engine of a given name. Where two engines apply, they agree.</summary>
internal static class DatalogEngines
{
    public const string Auto = "auto";
    public const string Reference = "reference";
    public const string SemiNaive = "semi-naive";
    public const string Linear = "linear";
    public const string WellFounded = "well-founded";

    public static IReadOnlyList<string> Names { get; } = [Auto, Reference, SemiNaive, Linear, WellFounded];

    /// <exception cref="LimitReachedException">The steps ran out, or there were too many facts.</exception>
    public static Model? Evaluate(
        DatalogProgram program, Structure structure, string engine, Budget budget, DiagnosticBag diagnostics) =>
        Evaluate(new PreparedProgram(program), structure, engine, budget, diagnostics);

    /// <exception cref="LimitReachedException">The steps ran out, or there were too many facts.</exception>
    public static Model? Evaluate(
        PreparedProgram prepared,
        Structure structure,
        string engine,
        Budget budget,
        DiagnosticBag diagnostics,
        StratumEngine? preferred = null)
    {
        var program = prepared.Program;
        bool hasMeaning = HasMeaning(prepared.Graph, engine, diagnostics);
        bool fitsEngine = engine != Linear || prepared.HasLiteRules || LinearEngine.Check(program, diagnostics);
        if (!hasMeaning || !fitsEngine)
        {
            return null;
        }

        budget.Spend(engine == Linear ? prepared.StepsToPrepare : 0);
        var universe = new Universe(program, structure, budget);
        var model = engine switch
        {
            Reference => ByDefinition(prepared, universe, budget),
            WellFounded => ThreeValued(prepared.Graph, universe, budget, diagnostics),
            Linear or Auto => ByStrata(prepared.Normalized),
            _ when engine == SemiNaive || preferred is not null => ByStrata(prepared),
            _ => throw new ArgumentException($"There is no engine '{engine}'.", nameof(engine)),
        };
        if (model is not null && universe.Failed.Count > 0)
        {
            new ArithmeticAudit(model, budget.Limits).Warn(program, diagnostics);
        }

        return model;

        // The predicates that Normalize made up take no facts from the structure, and are no part of the model.
        Model ByStrata(PreparedProgram form)
        {
            var database = new Database(universe, budget);
            foreach (var madeUp in form.Heads.Where(symbol => !prepared.Heads.Contains(symbol)))
            {
                database[madeUp] = new StoredRelation(Relation.Empty(madeUp.Arity));
            }

            foreach (var stratum in form.Graph.Strata)
            {
                EvaluateStratum(stratum, database, form, engine, preferred);
            }

            return new Model(
                universe,
                symbol => prepared.Heads.Contains(symbol)
                    ? database[symbol].ToRelation()
                    : universe.InitialFacts(symbol));
        }
    }

    /// <summary>Reports the cycles to which an engine gives no meaning, and tells whether there was none.</summary>
    public static bool HasMeaning(DependencyGraph graph, string engine, DiagnosticBag diagnostics) =>
        graph.IsStratified || (engine == WellFounded
            ? Stratification.CheckAggregates(graph, diagnostics)
            : Stratification.Check(graph, diagnostics));

    /// <summary>The engines in order of preference. The first that may take a stratum, and can, does.</summary>
    private static void EvaluateStratum(
        Stratum stratum, Database database, PreparedProgram program, string engine, StratumEngine? preferred)
    {
        if (preferred?.Invoke(stratum, database) == true)
        {
            return;
        }

        if (engine == Auto && program.Shapes[stratum] is { } shapes)
        {
            MonadicEngine.Evaluate(stratum, shapes, database);
        }
        else if (engine == Linear || (engine == Auto && program.LinearStrata.Contains(stratum)))
        {
            LinearEngine.Evaluate(stratum, database);
        }
        else
        {
            SemiNaiveEngine.Evaluate(stratum, database);
        }
    }

    private static Model ByDefinition(PreparedProgram prepared, Universe universe, Budget budget)
    {
        var facts = ReferenceSemantics.Evaluate(prepared.InReadingOrder(budget), universe, budget);
        return new Model(universe, symbol => facts[symbol].ToRelation());
    }

    private static Model? ThreeValued(
        DependencyGraph graph, Universe universe, Budget budget, DiagnosticBag diagnostics)
    {
        var engine = new WellFoundedEngine(universe, budget);
        if (!graph.Strata.All(stratum => engine.Evaluate(stratum, diagnostics)))
        {
            return null;
        }

        return new Model(
            universe, symbol => engine.Certain[symbol].ToRelation(), symbol => engine.Possible[symbol].ToRelation());
    }
}
