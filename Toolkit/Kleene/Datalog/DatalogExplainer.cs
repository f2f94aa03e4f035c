using Kleene.Core;
using Kleene.Datalog.Explaining;

namespace Kleene.Datalog;

/// <summary>
/// Says why a fact holds, by a proof tree of least height; or why not, by where each rule for it fails.
/// </summary>
internal static class DatalogExplainer
{
    /// <summary>
    /// The program must be safe. One that is not stratified is explained under the well-founded semantics.
    /// </summary>
    public static Explanation? Explain(
        DatalogProgram program, Structure structure, Atom groundFact, Budget budget, DiagnosticBag diagnostics)
    {
        if (!groundFact.Arguments.All(term => term is Constant))
        {
            diagnostics.NotGround(groundFact, program.Dialect);
            return null;
        }

        var prepared = new PreparedProgram(program);
        string engine = prepared.Graph.IsStratified ? DatalogEngines.Auto : DatalogEngines.WellFounded;
        if (DatalogEngines.Evaluate(prepared, structure, engine, budget, diagnostics) is not { } model)
        {
            return null;
        }

        if (model.IsThreeValued)
        {
            diagnostics.ExplainedAsWellFounded();
        }

        var constants = groundFact.Arguments.Cast<Constant>();
        if (constants.FirstOrDefault(constant => model.Universe.Find(constant) is null) is { } stranger)
        {
            string statement = $"{DatalogPrinter.Print(groundFact, program.Dialect)} does not hold";
            string note = $"{DatalogPrinter.Print(stranger, program.Dialect)} is in neither the data nor the program";
            return new Explanation(false, new Reason(statement, note, default, []));
        }

        var relevant = prepared.Graph.Below([groundFact.Predicate]);
        return Explain(
            groundFact.Symbol,
            [.. constants.Select(model.Universe.Find).OfType<int>()],
            [.. program.Rules.Where(rule => relevant.Contains(rule.Head.Predicate))],
            new ModelReader(model, budget),
            budget);
    }

    private static Explanation Explain(
        RelationSymbol symbol, int[] tuple, Rule[] rules, ModelReader model, Budget budget)
    {
        var proofs = new Lazy<Proofs>(() => new Proofs(rules, model, budget));
        if (model.Certain[symbol].Contains(tuple))
        {
            return new Explanation(true, proofs.Value.Of(symbol, tuple).Finish(budget));
        }

        bool isUndefined = model.Possible[symbol].Contains(tuple);
        var failure = new Failures(rules, model, proofs, budget).Of(symbol, tuple, isUndefined);
        return new Explanation(isUndefined ? null : false, failure.Finish(budget));
    }
}
