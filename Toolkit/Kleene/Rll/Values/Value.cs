using Kleene.Core;

namespace Kleene.Rll.Values;

/// <summary>
/// A list, an atom or the error value (section 2 of Robertson, Saxton and Van Gucht). Values are immutable and share
/// their parts, so a few cells can stand for a very large list. Two are equal when they are written alike.
/// </summary>
public abstract class Value : IEquatable<Value>
{
    private const int SymbolsHashed = 32;

    private protected Value(long size) => Size = size;

    /// <summary>The list ε, which is also false.</summary>
    public static Value Empty { get; } = new EmptyList();

    /// <summary>The paper's t, which is also the opening bracket ◁ of a flattened list.</summary>
    public static Value True { get; } = new Cell(Empty, Empty);

    /// <summary>The closing bracket ▷ of a flattened list.</summary>
    public static Value Close { get; } = new Cell(Empty, True);

    /// <summary>The error value ⊥.</summary>
    public static Value Error { get; } = new Failure(default, "the input is the error value");

    /// <summary>Definition 2.2: the leaves of the tree of cells, the closing ε of each list included.</summary>
    public long Size { get; }

    /// <summary>False for an atom and for the error value.</summary>
    public bool IsList => this is Cell or EmptyList;

    /// <summary>The number of <see cref="Elements"/>.</summary>
    public int Length => Suffixes.Count();

    /// <summary>What stands between the outermost brackets; nothing if this is no list.</summary>
    public IEnumerable<Value> Elements => Suffixes.Select(cell => cell.First);

    /// <summary>The list itself, its rest, the rest of that, and so on while there are elements.</summary>
    internal IEnumerable<Cell> Suffixes
    {
        get
        {
            for (var cell = this as Cell; cell is not null; cell = cell.Rest as Cell)
            {
                yield return cell;
            }
        }
    }

    /// <inheritdoc cref="Equals(Value)"/>
    public static bool operator ==(Value? left, Value? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether two values are written differently.</summary>
    public static bool operator !=(Value? left, Value? right) => !(left == right);

    /// <summary>The list of some elements; the error value if that is among them.</summary>
    public static Value List(params IEnumerable<Value> elements) => elements.Reverse().Aggregate(
        Empty, (rest, first) => first is Failure ? first : rest is Failure ? rest : new Cell(first, rest));

    /// <summary>Notation 5.4: the number n is a list of n empty lists.</summary>
    public static Value Numeral(int number) => List(Enumerable.Repeat(Empty, number));

    /// <summary>Reads a value such as <c>[a, [b, c], #2]</c>.</summary>
    /// <exception cref="InputException">The text has mistakes.</exception>
    public static Value Parse(string text, Limits? limits = null) => InputException.Require(diagnostics =>
        ListParser.Parse(new SourceText("list", text), new Budget(limits ?? Limits.Default), diagnostics));

    /// <summary>The names of the atoms at any depth, in order of first appearance.</summary>
    public IEnumerable<string> Atoms() =>
        ListWalk.Of(this).Select(mark => mark.Part).OfType<Atom>().Select(atom => atom.Name).Distinct();

    /// <summary>The value with another name for each atom.</summary>
    /// <exception cref="LimitReachedException">The budget ran out.</exception>
    public Value Rename(Func<string, string> rename, Budget? budget = null) =>
        Lists.Rename(this, atom => new Atom(rename(atom.Name)), budget ?? new Budget());

    /// <summary>Whether two values are written alike. All error values are.</summary>
    /// <exception cref="LimitReachedException">They are too large to compare within the default limits.</exception>
    public bool Equals(Value? other) => other is not null && Lists.AreEqual(this, other, new Budget());

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Value);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => ListWalk.Of(this).Take(SymbolsHashed)
        .Aggregate(0, (hash, mark) => HashCode.Combine(hash, mark.Part.Size, (mark.Part as Atom)?.Name));

    /// <summary>The whole text, which <see cref="Parse"/> reads back.</summary>
    /// <exception cref="LimitReachedException">It is larger than a file may be.</exception>
    public string Print(Limits? limits = null) => ListPrinter.Print(this, limits ?? Limits.Default);

    /// <summary>The first 200 characters of the text, for a message.</summary>
    public sealed override string ToString() => ListPrinter.Abridge(this);

    internal static Value Of(bool truth) => truth ? True : Empty;
}

/// <summary>The type of <see cref="Value.Empty"/>, for patterns.</summary>
public sealed class EmptyList : Value
{
    internal EmptyList()
        : base(1)
    {
    }
}

/// <summary>A value without parts. A program can compare atoms, and can do nothing else with them.</summary>
public sealed class Atom(string name) : Value(1)
{
    /// <summary>Any text; it is quoted where it has to be.</summary>
    public string Name => name;

    /// <summary>For the pattern <c>Atom("a")</c>.</summary>
    public void Deconstruct(out string name) => name = Name;
}

/// <summary>A list with at least one element. Neither part is the error value.</summary>
public sealed class Cell : Value
{
    internal Cell(Value first, Value rest)
        : base(SizeOf(first, rest))
    {
        First = first;
        Rest = rest;
    }

    /// <summary>The element at the front.</summary>
    public Value First { get; }

    /// <summary>The list of the other elements.</summary>
    public Value Rest { get; }

    /// <summary>For the pattern <c>Cell(var first, var rest)</c>.</summary>
    public void Deconstruct(out Value first, out Value rest) => (first, rest) = (First, Rest);

    // A size that wrapped round or saturated would make min choose wrongly.
    private static long SizeOf(Value first, Value rest) =>
        first.Size <= long.MaxValue - rest.Size ? first.Size + rest.Size : throw RllErrors.ListTooLarge();
}

/// <summary>The error value ⊥. It remembers where it arose, which no program can observe.</summary>
public sealed class Failure : Value
{
    internal Failure(SourceSpan span, string reason)
        : base(0)
    {
        Span = span;
        Reason = reason;
    }

    /// <summary>The part of the program that was undefined on its arguments.</summary>
    public SourceSpan Span { get; }

    /// <summary>What went wrong there, as in "the empty list has no first and no rest".</summary>
    public string Reason { get; }
}
