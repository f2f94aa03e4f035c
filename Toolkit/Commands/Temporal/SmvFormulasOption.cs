using System.CommandLine;
using Kleene.Core;
using Kleene.Formats.Export;
using Kleene.Languages;
using Kleene.ModelChecking;
using Kleene.Temporal;

namespace Kleene.Commands.Temporal;

/// <summary>The formulas that <c>translate --to smv</c> adds to a model.</summary>
internal sealed class SmvFormulasOption : Option<string[]>
{
    public SmvFormulasOption()
        : base("--formula")
    {
        Description = "With --to smv, a formula of CTL or LTL, or a file of them. May be repeated.";
        HelpName = "F";
    }

    /// <summary>For a text that was translated to CTL.</summary>
    public ExportedText? Export(Invocation invocation, Structure data, Query formula) =>
        Export(invocation, KripkeStructures.From(data), [((TemporalQuery)formula).Formula]);

    public ExportedText? Export(Invocation invocation, KripkeStructure model, IEnumerable<Formula> own)
    {
        var texts = (invocation.Get(this) ?? []).Select(text => VerifyCommand.FileOrFormula(text, invocation));
        var given = TaskReader.ReadFormulas(texts.OfType<SourceText>(), invocation.Limits, invocation.Diagnostics);
        return Exports.ToSmv(model, [.. own, .. given], invocation.Budget, invocation.Diagnostics);
    }
}
