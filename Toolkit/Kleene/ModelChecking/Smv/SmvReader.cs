using Kleene.Core;
using Kleene.ModelChecking.Smv.Exploration;
using Kleene.ModelChecking.Smv.Flattening;
using Kleene.ModelChecking.Smv.Syntax;

namespace Kleene.ModelChecking.Smv;

/// <summary>
/// Reads a model in the language of NuSMV 2.7. Syntax/ parses it; Flattening/ instantiates its modules and turns its
/// expressions into the Terms/; Exploration/ solves those, state by state, for the reachable Kripke structure.
/// </summary>
internal static class SmvReader
{
    /// <summary>
    /// The specifications are the given formulas, read in the scope of main, or with none the model's own.
    /// A revision gives what is to stand in place of each declaration of the model, and of each given formula.
    /// </summary>
    public static VerificationTask? Read(
        SourceText model,
        IReadOnlyList<SourceText> formulas,
        Budget budget,
        DiagnosticBag diagnostics,
        Func<Declaration, IEnumerable<Declaration>>? revision = null) =>
        DeepStack.Run(() =>
        {
            int errorsBefore = diagnostics.ErrorCount;
            var modules = new ModelParser(model, diagnostics, budget.Limits).ParseAll();
            var given = formulas
                .SelectMany(text => new GivenFormulaParser(text, diagnostics, budget.Limits).ParseAll() ?? [])
                .ToList();
            if (revision is not null)
            {
                modules = modules?.ConvertAll(module => module with { Body = [.. module.Body.SelectMany(revision)] });
                given = [.. given.SelectMany(revision).OfType<SpecificationSyntax>()];
            }

            if (modules is null || ModuleTable.Of(modules, diagnostics, budget) is not { } table)
            {
                return null;
            }

            var flattener = new Flattener(table, diagnostics, budget);
            var specifications = formulas.Count == 0 ? flattener.BindOwnSpecifications() : flattener.BindInMain(given);
            var flat = flattener.ToModel();
            if (diagnostics.ErrorCount > errorsBefore
                || Explorer.Explore(flat, budget, diagnostics) is not { } structure)
            {
                return null;
            }

            OpenCases.Warn(flat, diagnostics);
            var fair = structure with { Justice = flattener.Justice, Compassion = flattener.Compassion };
            return new VerificationTask(fair, specifications);
        });
}
