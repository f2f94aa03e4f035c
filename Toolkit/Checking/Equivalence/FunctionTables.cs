using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Equivalence;

/// <summary>Prints functions as an algebra book does. A first argument names a row, and the last a column.</summary>
internal static class FunctionTables
{
    private const int LeastSize = 3;
    private const int MostSize = 16;

    /// <summary>On fewer elements the facts are as easy to read, and on more a table is too wide.</summary>
    public static RelationSymbol[] WorthShowing(Setting setting, Structure structure) =>
    [
        .. from function in setting.Assumptions.OfType<FunctionAssumption>()
        where function.Graph.Arity is 2 or 3 && structure.Size is >= LeastSize and <= MostSize
        where setting.Texts.Concat(setting.Options.Constraints).All(text => text is RelationQuery { Names: not null })
        select function.Graph,
    ];

    /// <summary>The other relations, on just the elements that they mention, since the tables list all.</summary>
    public static Structure Without(Structure structure, IEnumerable<RelationSymbol> functions)
    {
        var others = structure.Relations.ExceptBy(functions.Select(function => function.Name), pair => pair.Key);
        var mentioned = others.SelectMany(pair => pair.Value.Tuples).SelectMany(tuple => tuple);
        return new Structure(structure.Domain, others.ToDictionary()).Induced(mentioned.Distinct().Order());
    }

    /// <summary>The tables, with an empty line between two.</summary>
    public static IEnumerable<string> Lines(Structure structure, IEnumerable<RelationSymbol> functions) =>
        functions.SelectMany(function => Lines(structure, function).Prepend("")).Skip(1);

    private static IEnumerable<string> Lines(Structure structure, RelationSymbol function)
    {
        int[] elements = [.. Enumerable.Range(0, structure.Size).OrderBy(NameOf, Elements.DisplayOrder)];
        var values = structure.Relations[function.Name].Tuples
            .ToDictionary(tuple => (Row: function.Arity == 2 ? 0 : tuple[0], Column: tuple[^2]), tuple => tuple[^1]);
        string name = FactPrinter.Name(function.Name);
        (string Label, IEnumerable<int> Cells)[] rows = function.Arity == 2
            ? [("x", elements), ($"{name}(x)", ValuesIn(0))]
            : [(name, elements), .. elements.Select(row => (NameOf(row), ValuesIn(row)))];
        int labelWidth = rows.Max(row => row.Label.Length);
        int width = elements.Max(element => NameOf(element).Length);
        string[] lines = Array.ConvertAll(rows, row =>
            $"{row.Label.PadRight(labelWidth)} | {string.Join(' ', row.Cells.Select(x => NameOf(x).PadRight(width)))}");
        string rule = $"{new string('-', labelWidth)}-+{new string('-', (width + 1) * elements.Length)}";
        return lines[1..].Prepend(rule).Prepend(lines[0]).Select(line => line.TrimEnd());

        string NameOf(int element) => FactPrinter.Element(structure.Domain[element]);

        IEnumerable<int> ValuesIn(int row) => elements.Select(column => values[(row, column)]);
    }
}
