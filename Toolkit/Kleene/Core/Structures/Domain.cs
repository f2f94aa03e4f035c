namespace Kleene.Core;

/// <summary>
/// The elements of a structure. Engines know them by the numbers 0 to Count − 1, users by name.
/// An element whose name is a numeral, such as <c>42</c> or <c>-7</c>, is that integer.
/// </summary>
internal sealed class Domain
{
    private readonly Func<int, string> nameOf;

    // The first elements may be in a table, which finds them. The dictionary has the others.
    private readonly NameTable? table;
    private Dictionary<string, int>? numbers;

    /// <summary>Takes over a list of names; the caller must not change it afterwards.</summary>
    public Domain(IReadOnlyList<string> names)
        : this(names.Count, element => names[element])
    {
    }

    /// <summary>Takes over a table of names; the caller must not change it afterwards.</summary>
    public Domain(NameTable table)
        : this(table.Count, table.NameOf, table)
    {
    }

    /// <summary>Names elements on demand, so that ten million states cost no strings.</summary>
    public Domain(int count, Func<int, string> nameOf)
    {
        Count = count;
        this.nameOf = nameOf;
    }

    private Domain(int count, Func<int, string> nameOf, NameTable? table)
        : this(count, nameOf)
    {
        this.table = table;
    }

    public int Count { get; }

    /// <summary>The elements below this number are found, and read as integers, without being spelt.</summary>
    public int CodedCount => table?.Count ?? 0;

    public IEnumerable<string> Names => Enumerable.Range(0, Count).Select(nameOf);

    public string this[int element] => nameOf(element);

    /// <summary>The elements s0, s1, and so on.</summary>
    public static Domain Numbered(int count) => new(count, element => $"s{element}");

    /// <summary>A larger domain. The function must give the present elements their present names.</summary>
    public Domain Extended(int count, Func<int, string> names) => new(count, names, table);

    public int? Find(string name)
    {
        numbers ??= Enumerable.Range(CodedCount, Count - CodedCount).ToDictionary(nameOf, element => element);
        return table?.Find(name) ?? (numbers.TryGetValue(name, out int element) ? element : null);
    }

    /// <summary>Finds an integer among the coded elements.</summary>
    public int? FindCoded(long integer) =>
        integer is >= 0 and <= int.MaxValue ? table?.Find(integer) : table?.Find(Elements.NameOf(integer));

    /// <summary>The integer that an element is, if it is one.</summary>
    public long? IntegerOf(int element) =>
        table is not null && element < table.Count ? table.IntegerOf(element) : Elements.AsInteger(nameOf(element));
}
