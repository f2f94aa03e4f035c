using Kleene.Core;
using Kleene.Formats;
using Kleene.Formats.Plain;
using Kleene.ModelChecking.Aldebaran;
using Kleene.ModelChecking.Smv;
using Kleene.Temporal;

namespace Kleene.ModelChecking;

/// <summary>Reads a model, in the format that its name tells, with the formulas to check on it.</summary>
internal static class TaskReader
{
    private static readonly string[] FormulaExtensions = [".ctl", ".ltl", ".ctlstar", ".mu", ".mcf"];

    public static bool IsFormulaFile(string path) => FormulaExtensions.Any(extension => Has(path, extension));

    /// <summary>Each formula text may hold several formulas.</summary>
    public static VerificationTask? Read(
        SourceText model, IReadOnlyList<SourceText> formulas, Budget budget, DiagnosticBag diagnostics)
    {
        if (Has(model.Name, ".smv"))
        {
            return SmvReader.Read(model, formulas, budget, diagnostics);
        }

        int errorsBefore = diagnostics.ErrorCount;
        var kripke = ReadModel(model, budget, diagnostics);
        var specifications = ReadSpecifications(formulas, budget.Limits, diagnostics);
        return kripke is null || diagnostics.ErrorCount > errorsBefore
            ? null
            : new VerificationTask(kripke, specifications);
    }

    /// <summary>Reads a large file of plain facts without holding its text. Null for any other file.</summary>
    public static KripkeStructure? ReadPlainModel(FileSource files, string path, Limits limits)
    {
        var builder = new StructureBuilder();
        bool holdsFacts = !Has(path, ".smv") && !Has(path, ".aut");
        return holdsFacts && new PlainFiles(files, builder, limits).TryRead(path, header: false, expected: null)
            ? KripkeStructures.From(StructureReader.Finish(builder, limits))
            : null;
    }

    public static List<Specification> ReadSpecifications(
        IEnumerable<SourceText> texts, Limits limits, DiagnosticBag diagnostics) =>
    [
        .. ReadFormulas(texts, limits, diagnostics)
            .Select(formula => Specification.Of(formula, diagnostics))
            .OfType<Specification>(),
    ];

    public static List<Formula> ReadFormulas(IEnumerable<SourceText> texts, Limits limits, DiagnosticBag diagnostics) =>
        [.. texts.SelectMany(text => FormulaParser.ParseAll(text, diagnostics, limits, Has(text.Name, ".ltl")) ?? [])];

    /// <summary>Reads an Aldebaran file or a file of facts.</summary>
    public static KripkeStructure? ReadModel(SourceText model, Budget budget, DiagnosticBag diagnostics)
    {
        if (Has(model.Name, ".aut"))
        {
            return AldebaranReader.Read(model, diagnostics, budget.Limits);
        }

        var structure = StructureReader.Read([model], header: false, diagnostics, budget.Limits);
        return structure is null ? null : KripkeStructures.From(structure);
    }

    private static bool Has(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
