using Kleene.Core;
using Kleene.ModelChecking.Aldebaran;
using Kleene.ModelChecking.Smv;
using Kleene.Temporal;

namespace Kleene.ModelChecking;

/// <summary>Model checking with traces, as <c>kleene verify --witness</c> does it.</summary>
public static class Verification
{
    /// <summary>
    /// Checks a formula of CTL, LTL, CTL* or the mu-calculus on a structure. Its transitions are <c>e</c>, its other
    /// binary relations actions, and its unary ones propositions. The initial states are <c>init</c>, or else all.
    /// </summary>
    /// <exception cref="InputException">The formula has mistakes, or mixes paths with modalities.</exception>
    /// <exception cref="LimitReachedException">A limit came before the verdict.</exception>
    public static ModelVerdict Check(Structure model, Formula formula, Limits? limits = null) =>
        Check(_ => KripkeStructures.From(model), formula, limits ?? Limits.Default);

    /// <summary>Checks a formula on a labelled transition system, given as the text of an Aldebaran file.</summary>
    /// <exception cref="InputException">The text or the formula has mistakes.</exception>
    /// <exception cref="LimitReachedException">A limit came before the verdict.</exception>
    public static ModelVerdict CheckAldebaran(string model, Formula formula, Limits? limits = null) => Check(
        diagnostics => AldebaranReader.Read(new SourceText("model", model), diagnostics, limits ?? Limits.Default),
        formula,
        limits ?? Limits.Default);

    /// <summary>
    /// Checks the text of an SMV model: against its own specifications, or else against some formulas. These are read
    /// in the scope of <c>main</c>, as <c>AG (request -> AF state = busy)</c> is.
    /// </summary>
    /// <exception cref="InputException">The text or a formula has mistakes.</exception>
    /// <exception cref="LimitReachedException">A limit came before the verdicts.</exception>
    public static IReadOnlyList<ModelVerdict> CheckSmv(
        string model, IEnumerable<string>? formulas = null, Limits? limits = null)
    {
        SourceText[] texts = [.. (formulas ?? []).Select(text => new SourceText("formula", text))];
        var budget = new Budget(limits ?? Limits.Default);
        return Decide(bag => SmvReader.Read(new SourceText("model", model), texts, budget, bag), budget.Limits);
    }

    private static ModelVerdict Check(
        Func<DiagnosticBag, KripkeStructure?> read, Formula tree, Limits limits) => Decide(
        diagnostics => TemporalChecks.Check(tree, limits, diagnostics) is { } formula
            && Specification.Of(formula, diagnostics) is { } specification
            && read(diagnostics) is { } model
                ? new VerificationTask(model, [specification])
                : null,
        limits)[0];

    private static ModelVerdict[] Decide(Func<DiagnosticBag, VerificationTask?> read, Limits limits) =>
        DeepStack.Run(() => InputException.Require(diagnostics =>
        {
            if (read(diagnostics) is not { } task)
            {
                return null;
            }

            // Each verdict gets the warnings about the model, and those that came up while it was reached.
            var verdicts = new Verifier(task, limits, diagnostics) { WantsWitnesses = true }.Verdicts();
            Diagnostic[] aboutModel = [.. diagnostics];
            int seen = aboutModel.Length;
            List<ModelVerdict> results = [];
            foreach (var verdict in verdicts)
            {
                results.Add(new ModelVerdict(task.Model, verdict, [.. aboutModel, .. diagnostics.Skip(seen)]));
                seen = diagnostics.Count;
            }

            return results.ToArray();
        }));
}
