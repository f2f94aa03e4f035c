using Kleene.Core;
using Kleene.Formats.Export;
using Kleene.ModelChecking;
using Kleene.ModelChecking.Smv;
using Kleene.Temporal;

namespace Kleene.Languages;

/// <summary>The languages that are only targets. A text reaches one by way of Datalog or of CTL.</summary>
internal static class Exports
{
    public const string Sql = "sql";
    public const string Souffle = "souffle";
    public const string Smv = "smv";

    public static IReadOnlyList<string> Names { get; } = [Sql, Souffle, Smv];

    public static string? Find(string? name) =>
        Names.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The language that a text is translated to before it is written out.</summary>
    public static Language Gateway(string target) => Language.Named(target == Smv ? "ctl" : "datalog");

    public static ExportedText? ToSmv(
        KripkeStructure model, IEnumerable<Formula> formulas, Budget budget, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var specifications = formulas.Select(formula => Specification.Of(formula, diagnostics)).OfType<Specification>();
        var task = new VerificationTask(model, [.. specifications]);
        return diagnostics.ErrorCount > errorsBefore ? null : SmvWriter.Write(task, budget, diagnostics);
    }
}
