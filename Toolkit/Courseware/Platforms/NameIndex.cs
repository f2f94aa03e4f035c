using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Platforms;

/// <summary>Finds rows by a person's name, login or address, in time that does not grow with the class.</summary>
internal sealed class NameIndex(IEnumerable<Cell[]> rows, Func<Cell[], IEnumerable<string>> namesOf)
{
    private readonly ILookup<string, (string Name, Cell[] Row)> byKey = rows
        .SelectMany(row => namesOf(row).SelectMany(Forms).Select(name => (name, row)))
        .ToLookup(entry => Names.KeyOf(entry.name));

    public List<Cell[]> RowsNamed(string name) =>
        [.. byKey[Names.KeyOf(name)].Where(one => Names.AreSame(one.Name, name)).Select(one => one.Row).Distinct()];

    /// <summary>An address counts up to its @ too, and "Family, Given" counts the other way round.</summary>
    private static string[] Forms(string name) =>
        name.Split('@') is [var local, _] ? [name, local]
        : name.Split(',') is [var family, var given] ? [name, $"{given} {family}"]
        : [name];
}
