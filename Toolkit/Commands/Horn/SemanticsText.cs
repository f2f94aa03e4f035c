using Kleene.Core;
using Kleene.Horn.Builtins;
using Kleene.Horn.Models;

namespace Kleene.Commands.Horn;

/// <summary>Shows D₁, D₂ and D₃ as a table with a row for each ground atom, and what is known of the models.</summary>
internal sealed class SemanticsText(Invocation invocation, SemanticsReport report)
{
    /// <summary>Of a base with more atoms than this, only those that are derived get a row.</summary>
    private const int FewAtoms = 24;

    private const int MostListed = 12;

    private readonly Denotations denotations = report.Denotations;

    public static string Word(Finding finding) => finding switch
    {
        Finding.Yes => "yes",
        Finding.No => "no",
        _ => "not derived within the bound",
    };

    public void Show()
    {
        var universe = denotations.Herbrand.Universe(denotations.Depth);
        string bound = denotations.UsesTables ? "" : $" to depth {denotations.Depth}";
        invocation.WriteLine($"Herbrand universe{bound}: {Some(universe.Select(report.Print), universe.Count)}");
        invocation.WriteLine($"Herbrand base{bound}: {Plural.Of(denotations.Ground.Base.Count, "atom")}\n");
        ShowTable();
        invocation.WriteLine();
        ShowMethods();
        ShowModels(denotations.UsesTables ? "" : " of the instances inside this base");
        ShowStages();
        ShowDerivation();
    }

    private static string Some(IEnumerable<string> items, int count) =>
        string.Join(", ", items.Take(MostListed)) + (count > MostListed ? $", and {count - MostListed:N0} more" : "");

    private static string[] Cells(Denotation row) => row.Operational is { } operational && row.Fixpoint is { } fixpoint
        ?
        [
            Word(operational) + (row.Steps is { } steps ? $", {Plural.Of(steps, "step")}" : ""),
            Word(row.ModelTheoretic),
            Word(fixpoint) + (row.Stage is { } stage ? $", stage {stage}" : ""),
        ]
        : [Word(row.ModelTheoretic)];

    private void ShowTable()
    {
        var isShown = report.Rows.ToLookup(row => row.IsDerived || report.Rows.Count <= FewAtoms);
        List<string[]> lines =
        [
            denotations.IsProgram
                ? ["atom", "D1 operational", "D2 model theory", "D3 fixpoint"]
                : ["atom", "D2 model theory"],
            .. isShown[true].Select(string[] (row) => [report.Print(row.Atom), .. Cells(row)]),
            .. isShown[false]
                .GroupBy(row => (row.Operational, row.ModelTheoretic))
                .Select(string[] (group) => [Plural.Of(group.Count(), "other"), .. Cells(group.First())]),
        ];
        invocation.WriteColumns(lines);
    }

    private void ShowMethods()
    {
        invocation.WriteLine(
            !denotations.IsProgram ? "D1 and D3 are defined only if each clause has one head."
            : denotations.UsesTables ? "D1: SLD resolution with tables, which always ends here."
            : $"D1: breadth-first SLD resolution, for up to {Denotations.MostStatements} goal statements an atom.");
        if (!denotations.UsesTables)
        {
            invocation.WriteLine($"{(denotations.IsProgram ? "D2, D3" : "D2")}: the ground instances inside this base. "
                + (denotations.Ground.IsExact ? "No proof of its atoms leaves it." : "A proof may need deeper terms."));
        }
    }

    private void ShowModels(string scope)
    {
        if (denotations.Implied is not { } implied)
        {
            invocation.WriteLine("The clauses have no model, and so imply every atom.");
        }
        else if (denotations.Models is { } models && report.Minimal is { } minimal)
        {
            string fixpoints = report.FixpointCount is { } count ? $" Fixpoints of T: {count:N0}." : "";
            int all = 1 << denotations.Ground.Base.Count;
            string heading = minimal.Count == 1 ? "Least model" : "Minimal models";
            invocation.WriteLine($"Models{scope}: {models.Count:N0} of {all:N0} interpretations.{fixpoints}");
            invocation.WriteLine($"{heading}: {Some(minimal.Select(SetOf), minimal.Count)}");
            invocation.Write(minimal.Count == 1 ? "" : $"Their intersection {SetOf(implied)} is not a model.\n");
        }
    }

    private void ShowStages()
    {
        if (report.Stages is { } stages)
        {
            invocation.WriteLine("\nStages of T, on atoms with variables:");
            foreach (var (index, news) in stages.Index())
            {
                invocation.WriteLine($"  stage {index + 1} adds {Some(news.Select(report.Print), news.Count)}");
            }

            if (report.AreStagesComplete)
            {
                invocation.WriteLine($"  stage {stages.Count + 1} adds nothing: this is the least fixpoint");
            }
        }
    }

    private void ShowDerivation()
    {
        invocation.Write(report.Derivation is null ? "" : "\nHyperresolution:\n");
        foreach (var (heads, body, span) in report.Derivation ?? [])
        {
            string premises = body.Length == 0 ? "asserted" : $"from {string.Join(", ", report.Print(body))}";
            string place = span.Source is null || Library.Contains(span) ? "" : $" (line {span.Line})";
            invocation.WriteLine($"  {report.Print(heads).First()}  % {premises}{place}");
        }
    }

    private string SetOf(Interpretation interpretation) =>
        $"{{{string.Join(", ", report.Print(interpretation.Atoms))}}}";
}
