using Kleene.Commands.Temporal;
using Kleene.Commands.Views;
using Kleene.Formats.Export;
using Kleene.Languages;
using Kleene.ModelChecking;
using Kleene.Temporal;

namespace Kleene.Commands;

// The targets that Kleene only writes: SQL, Soufflé and SMV.
internal sealed partial class TranslateCommand
{
    private readonly SmvFormulasOption formulas = new();

    private ExitStatus Export(string target, Invocation invocation)
    {
        string path = invocation.Get(file);
        if (path.Length == 0)
        {
            invocation.Diagnostics.NoText();
        }

        if (invocation.Get(part) is not null)
        {
            invocation.Diagnostics.FlagNotForTarget("--part", "an export has one part");
        }

        if (invocation.Diagnostics.HasErrors)
        {
            return ExitStatus.BadInput;
        }

        bool isRouted = target != Exports.Smv || (HasInputs(invocation) && !TaskReader.IsFormulaFile(path));
        var (text, needsTotalStructure) = isRouted ? ExportQuery(target, invocation) : (ExportModel(invocation), false);
        if (text is null || invocation.Diagnostics.HasErrors)
        {
            return ExitStatus.BadInput;
        }

        ConstructionView.Show(text, target, needsTotalStructure, invocation);
        return ExitStatus.Done;
    }

    /// <summary>Takes a text of any language to the one that the target is written from, and writes it.</summary>
    private (ExportedText? Text, bool NeedsTotalStructure) ExportQuery(string target, Invocation invocation)
    {
        var (budget, diagnostics) = (invocation.Budget, invocation.Diagnostics);
        var first = invocation.Get(by) is { } name ? Construction.Named(name, diagnostics) : Construction.Identity;
        var start = invocation.ReadQuery(invocation.Get(file), invocation.Get(language), invocation.Get(goal));
        var route = first?.Then(Exports.Gateway(target));
        if (route is null || start is null || Build(route, start, null, invocation) is not { Query: { } end } built)
        {
            return default;
        }

        var data = HasInputs(invocation) ? invocation.ReadData(Files(invocation), end) : null;
        var text = diagnostics.HasErrors ? null
            : target == Exports.Smv ? formulas.Export(invocation, data!, end)
            : DatalogExports.To(target, end, data, budget, diagnostics);
        bool needsTotalStructure = start.NeedsTotalStructure != end.NeedsTotalStructure;
        var notes = built.Notes.Concat(Notes(start, end, needsTotalStructure, invocation));
        return (text is null ? null : text with { Notes = [.. notes, .. text.Notes] }, needsTotalStructure);
    }

    /// <summary>The file is a Kripke structure; or it holds formulas, and <c>--input</c> is the structure.</summary>
    private ExportedText? ExportModel(Invocation invocation)
    {
        var diagnostics = invocation.Diagnostics;
        string path = invocation.Get(file);
        if (invocation.Get(by) is not null || invocation.Get(goal) is not null)
        {
            string flag = invocation.Get(by) is null ? "--query" : "--by";
            diagnostics.FlagNotForTarget(flag, "structures and formulas go to SMV as they are");
        }
        else if (path.EndsWith(".smv", StringComparison.OrdinalIgnoreCase))
        {
            diagnostics.AlreadySmv();
        }
        else if (TaskReader.IsFormulaFile(path) && !HasInputs(invocation))
        {
            diagnostics.NoModel();
        }

        if (diagnostics.HasErrors || invocation.Read(path) is not { } source)
        {
            return null;
        }

        if (HasInputs(invocation))
        {
            var own = TaskReader.ReadFormulas([source], invocation.Limits, diagnostics);
            var data = ReadData(Construction.Identity, query: null, invocation);
            return data is null ? null : formulas.Export(invocation, KripkeStructures.From(data), own);
        }

        var model = TaskReader.ReadModel(source, invocation.Budget, diagnostics);
        return model is null ? null : formulas.Export(invocation, model, own: []);
    }

    private bool HasInputs(Invocation invocation) => invocation.Get(inputs) is [_, ..];
}
