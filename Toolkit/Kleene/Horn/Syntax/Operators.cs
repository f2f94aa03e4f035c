using System.Collections.Immutable;

namespace Kleene.Horn;

internal enum Fixity
{
    Prefix,
    Infix,
    Postfix,
}

/// <summary>
/// What <c>op(Priority, Type, Name)</c> declares. In a type such as <c>yfx</c>, f is the operator, x an operand of
/// lower priority, and y one of lower or equal priority.
/// </summary>
internal sealed record Operator(int Priority, string Type, string Name)
{
    public const int Highest = 1200;

    public static IReadOnlyList<string> Types { get; } = ["xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"];

    public Fixity Fixity => Type.Length == 3 ? Fixity.Infix : Type[0] == 'f' ? Fixity.Prefix : Fixity.Postfix;

    public int Left => Type[0] == 'y' ? Priority : Priority - 1;

    public int Right => Type[^1] == 'y' ? Priority : Priority - 1;
}

/// <summary>The operators in force: the standard ones, as changed by a program's own declarations.</summary>
internal sealed class Operators
{
    private readonly ImmutableDictionary<(string, Fixity), Operator> table;

    private Operators(ImmutableDictionary<(string, Fixity), Operator> table, ImmutableList<Operator> declared)
    {
        this.table = table;
        Declared = declared;
    }

    public static Operators Standard { get; } = Of(
        (1200, "xfx", ":- -->"),
        (1200, "fx", ":- ?-"),
        (1150, "fx", "dynamic discontiguous initialization multifile table"),
        (1100, "xfy", ";"),
        (1050, "xfy", "-> *->"),
        (1000, "xfy", ","),
        (900, "fy", @"\+"),
        (700, "xfx", @"= \= == \== =@= \=@= @< @> @=< @>= =.. is =:= =\= < > =< >="),
        (600, "xfy", ":"),
        (500, "yfx", @"+ - /\ \/"),
        (400, "yfx", "* / // mod rem div xor << >>"),
        (200, "xfx", "**"),
        (200, "xfy", "^"),
        (200, "fy", @"- + \"));

    public static Operators None { get; } = Of();

    public IEnumerable<Operator> All => table.Values
        .OrderBy(entry => entry.Name, StringComparer.Ordinal)
        .ThenBy(entry => entry.Fixity);

    public ImmutableList<Operator> Declared { get; }

    /// <summary>The operators that are written in letters.</summary>
    public IEnumerable<string> Words =>
        table.Values.Select(entry => entry.Name).Where(name => char.IsLetter(name[0])).Order(StringComparer.Ordinal);

    public Operator? Find(string name, Fixity fixity) => table.GetValueOrDefault((name, fixity));

    public bool IsOperator(string name) =>
        (Find(name, Fixity.Infix) ?? Find(name, Fixity.Prefix) ?? Find(name, Fixity.Postfix)) is not null;

    /// <summary>Priority 0 takes an operator away.</summary>
    public Operators With(Operator declared) => new(
        declared.Priority == 0
            ? table.Remove((declared.Name, declared.Fixity))
            : table.SetItem((declared.Name, declared.Fixity), declared),
        Declared.Add(declared));

    private static Operators Of(params (int Priority, string Type, string Names)[] rows) => new(
        rows.SelectMany(row => row.Names.Split(' ').Select(name => new Operator(row.Priority, row.Type, name)))
            .ToImmutableDictionary(entry => (entry.Name, entry.Fixity)),
        []);
}
