namespace Kleene.Core;

/// <summary>
/// The elements of a structure. A relation knows them by the numbers 0 to Count − 1, a table by name. An element whose
/// name is a numeral, such as <c>42</c> or <c>-7</c>, is that integer.
/// </summary>
public sealed class Domain
{
    private readonly Func<int, string> nameOf;

    // The first elements may be in a table, which finds them. The dictionary has the others.
    private readonly NameTable? table;
    private Dictionary<string, int>? numbers;

    /// <summary>Takes over a list of names; the caller must not change it afterwards.</summary>
    internal Domain(IReadOnlyList<string> names)
        : this(names.Count, element => names[element])
    {
    }

    /// <summary>Takes over a table of names; the caller must not change it afterwards.</summary>
    internal Domain(NameTable table)
        : this(table.Count, table.NameOf, table)
    {
    }

    /// <summary>Names elements on demand, so that ten million states cost no strings.</summary>
    internal Domain(int count, Func<int, string> nameOf)
    {
        Count = count;
        this.nameOf = nameOf;
    }

    private Domain(int count, Func<int, string> nameOf, NameTable? table)
        : this(count, nameOf)
    {
        this.table = table;
    }

    /// <summary>The number of elements.</summary>
    public int Count { get; }

    /// <summary>The elements below this number are found, and read as integers, without being spelt.</summary>
    internal int CodedCount => table?.Count ?? 0;

    /// <summary>The names, in the order of the numbers.</summary>
    public IEnumerable<string> Names => Enumerable.Range(0, Count).Select(nameOf);

    /// <summary>The name of an element.</summary>
    public string this[int element] => nameOf(element);

    /// <summary>The elements s0, s1, and so on.</summary>
    internal static Domain Numbered(int count) => new(count, element => $"s{element}");

    /// <summary>A larger domain. The function must give the present elements their present names.</summary>
    internal Domain Extended(int count, Func<int, string> names) => new(count, names, table);

    /// <summary>The number of an element; null if there is none of this name.</summary>
    public int? Find(string name)
    {
        numbers ??= Enumerable.Range(CodedCount, Count - CodedCount).ToDictionary(nameOf, element => element);
        return table?.Find(name) ?? (numbers.TryGetValue(name, out int element) ? element : null);
    }

    /// <summary>Finds an integer among the coded elements.</summary>
    internal int? FindCoded(long integer) =>
        integer is >= 0 and <= int.MaxValue ? table?.Find(integer) : table?.Find(Elements.NameOf(integer));

    /// <summary>The integer that an element is, if it is one.</summary>
    internal long? IntegerOf(int element) =>
        table is not null && element < table.Count ? table.IntegerOf(element) : Elements.AsInteger(nameOf(element));
}
