using Kleene.Core;
using Kleene.ModelChecking;

namespace Kleene.Checking.Properties;

/// <summary>
/// "This model has so many reachable states, and its specifications come out so." A mistake in the model is no verdict,
/// unless it is the fault that the author expects, which then refutes the statement.
/// </summary>
internal sealed record ModelCheck(CaseFile Model, IReadOnlyList<SourceText> Formulas) : Check
{
    private const string Method = "explored the reachable states";

    public long? States { get; init; }

    public IReadOnlyList<bool>? Verdicts { get; init; }

    /// <summary>The code of a diagnostic.</summary>
    public string? Fault { get; init; }

    private string Command => $"kleene verify {Model.Name}"
        + string.Concat(Formulas.Select(formula => $" --formula {Finding.ShellWord(formula.Text.Trim())}"));

    private protected override Evidence Gather(CheckSettings settings)
    {
        var diagnostics = new DiagnosticBag();
        var source = new SourceText(Model.Name, Model.Text);
        if (TaskReader.Read(source, Formulas, new Budget(settings.Limits), diagnostics) is not { } task)
        {
            var error =
                diagnostics.FirstOrDefault(found => found.Code == Fault) ?? throw new InputException(diagnostics);
            return Refuted([new Finding("the model is refused", error.Message, Command)]);
        }

        var verifier = new Verifier(task, settings.Limits, diagnostics);
        bool[] verdicts = [.. verifier.Verdicts().Select(verdict => verdict.Holds)];
        int states = verifier.Reachable.Cast<bool>().Count(isReachable => isReachable);
        if ((States ?? states) == states && verdicts.SequenceEqual(Verdicts ?? verdicts))
        {
            return new Evidence(Standing.Holds, Method) { Basis = Basis.Example, Cases = 1, NonTrivial = 1 };
        }

        return Refuted(
        [
            new Finding("claimed", Describe(States, Verdicts)),
            new Finding("found", Describe(states, verdicts), Command),
        ]);
    }

    private static string Describe(long? states, IReadOnlyList<bool>? verdicts)
    {
        string? count = states is null ? null : Plural.Of(states.Value, "reachable state");
        string? values = verdicts is null
            ? null
            : string.Join(", ", verdicts.Select(holds => holds ? "true" : "false"));
        return string.Join("; ", new[] { count, values }.OfType<string>());
    }

    private Evidence Refuted(Finding[] findings) =>
        new(Standing.Refuted, Method) { Cases = 1, NonTrivial = 1, Exhibit = new Exhibit([Model], findings) };
}
