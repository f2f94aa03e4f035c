using Kleene.Core;

namespace Kleene.Languages;

/// <summary>
/// Every arrow of <see cref="TranslationTable"/>, and then what is more than a map from text to text.
/// </summary>
internal static class ConstructionTable
{
    public static IReadOnlyList<Construction> All { get; } =
    [
        .. TranslationTable.All.Select(OfArrow),

        // Datalog LITE
        new("ground", "lite", "The ground Horn program of each stratum", LiteConstructions.Ground) { TakesData = true },
        new("gaifman", "stratified", "The Gaifman graph of the data and all that is derived", LiteConstructions.Gaifman)
        {
            TakesData = true,
            NeedsText = false,
        },
        new("circuit", "datalog", "A monotone circuit as the data of a fixed LIT program", LiteConstructions.Circuit),
        new("unfold", "stratified", "The first N stages of each recursion", LiteConstructions.Unfold)
        {
            UsualBound = 3,
        },
        new("fooling-pair", "stratified", "A path and a path with a loop that look alike", LiteConstructions.Fool)
        {
            UsualBound = 24,
        },

        // Propositional logic
        PropArrows.TseitinClauses,

        // IND
        .. IndConstructions.All,
    ];

    private static Construction OfArrow(Translation arrow)
    {
        string where = arrow.NeedsTotalStructure ? ", on total structures" : "";
        return new(arrow.Name, arrow.From.Name, arrow.Summary ?? $"The same query in {arrow.To}{where}", Build);

        ConstructionResult? Build(Material material, Budget budget, DiagnosticBag diagnostics) =>
            arrow.Apply(material.Text!, budget, diagnostics) is { } result
                ? new(result, arrow.Caveats?.Invoke(result) ?? [])
                : null;
    }
}
