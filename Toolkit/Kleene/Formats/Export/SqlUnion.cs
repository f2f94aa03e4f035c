using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Formats.Export;

/// <summary>The selects whose union is the table of one stratum.</summary>
/// <param name="stratum">The rules.</param>
/// <param name="width">The number of columns besides the tag. Shorter rows are filled up with zeros.</param>
/// <param name="sourceOf">Where the rows of each predicate are.</param>
/// <param name="budget">Pays for the text.</param>
internal sealed class SqlUnion(Stratum stratum, int width, Func<string, SqlSource> sourceOf, Budget budget)
{
    private const int FactsPerLine = 6;

    /// <summary>SQLite wants the selects that do not recurse first, and at least one of them.</summary>
    public IEnumerable<string> Selects(IEnumerable<RelationSymbol> inputs)
    {
        List<Rule> recursive = [.. stratum.RecursiveRules()];
        var isFact = stratum.Rules.Except(recursive).ToLookup(rule => rule.IsFact);
        string nothing = $"SELECT {Row(stratum.Predicates.Order(StringComparer.Ordinal).First(), [])} WHERE 1 = 0";
        return inputs.Where(input => stratum.Predicates.Contains(input.Name)).Select(Read)
            .Concat(isFact.Contains(true) ? [Values(isFact[true])] : [])
            .Concat(isFact[false].Select(Select))
            .DefaultIfEmpty(nothing)
            .Concat(recursive.Select(Select));
    }

    private string Read(RelationSymbol input)
    {
        string row = input.Arity == 0 ? Row(input.Name, []) : Row(input.Name, ["*"], input.Arity);
        return $"SELECT {row} FROM {SqlText.Name(input.Name)}";
    }

    /// <summary>A union may have 500 terms, but a list of values any number of rows.</summary>
    private string Values(IEnumerable<Rule> facts)
    {
        var constants = new SqlSelect([], sourceOf, budget);
        var rows = facts.Select(fact => $"({Row(fact.Head, constants)})");
        var lines = rows.Chunk(FactsPerLine).Select(line => string.Join(", ", line));
        return $"SELECT * FROM (VALUES\n  {string.Join(",\n  ", lines)}) AS facts";
    }

    private string Select(Rule rule)
    {
        var select = new SqlSelect(rule.Body, sourceOf, budget);
        string keyword = stratum is { Rules.Count: 1, IsRecursive: false } ? "SELECT DISTINCT" : "SELECT";
        string row = Row(rule.Head, select);
        string comment = rule.Comment is null ? "" : ExportedText.Comment("--", rule.Comment);
        return $"{comment}{keyword} {row}{select.Clauses("\n  ")}";
    }

    private string Row(Atom head, SqlSelect select) => Row(head.Predicate, [.. head.Arguments.Select(select.ValueOf)]);

    private string Row(string predicate, string[] cells, int? filled = null)
    {
        var row = cells.Concat(Enumerable.Repeat("0", width - (filled ?? cells.Length)));
        return string.Join(", ", sourceOf(predicate).Tag is { } tag ? row.Prepend(tag) : row);
    }
}
