using Kleene.Rll.Values;

namespace Kleene.Checking.Rll;

/// <summary>A class of values that an argument can be assumed to lie in.</summary>
public sealed record ListKind
{
    private ListKind()
    {
    }

    /// <summary>All lists and atoms.</summary>
    public static ListKind Any { get; } = new();

    /// <summary>No list at all.</summary>
    public static ListKind Atom { get; } = new() { Name = "atom", Length = -1 };

    /// <summary>Lists of any values.</summary>
    public static ListKind List { get; } = new() { Name = "list", HasAtoms = false };

    /// <summary>Lists of atoms.</summary>
    public static ListKind Flat { get; } = List with { Name = "flat", Elements = Atom };

    /// <summary>Lists of empty lists.</summary>
    public static ListKind Number { get; } = List with { Name = "number", Elements = List with { Length = 0 } };

    /// <summary>Lists of pairs of atoms.</summary>
    public static ListKind Graph { get; } = List with { Name = "graph", Elements = Flat with { Length = 2 } };

    /// <summary>The length of its lists: null for any, and −1 if it has no lists.</summary>
    public int? Length { get; init; }

    /// <summary>The class of the elements of its lists; null for any values.</summary>
    public ListKind? Elements { get; init; }

    internal static IReadOnlyList<ListKind> All { get; } = [Any, Atom, List, Flat, Number, Graph];

    /// <summary>As <c>--assume</c> spells it.</summary>
    internal string Name { get; private init; } = "any";

    /// <summary>Whether the atoms are in it.</summary>
    internal bool HasAtoms { get; private init; } = true;

    internal ListKind First => Elements ?? Any;

    internal ListKind Rest => this with { HasAtoms = false, Length = Length - 1 };

    /// <summary>Whether a value is of this class.</summary>
    public bool Contains(Value value) => value.IsList
        ? (Length ?? value.Length) == value.Length && (Elements is null || value.Elements.All(Elements.Contains))
        : HasAtoms;
}
