using System.Collections;
using System.Runtime.CompilerServices;

namespace Kleene.Core;

/// <summary>An immutable list that is compared item by item, so that records which hold one are too.</summary>
[CollectionBuilder(typeof(ValueList), nameof(ValueList.Create))]
public sealed class ValueList<T> : IReadOnlyList<T>, IEquatable<ValueList<T>>
{
    private readonly T[] items;

    /// <summary>Takes over an array, which must not change afterwards.</summary>
    internal ValueList(T[] items) => this.items = items;

    /// <inheritdoc/>
    public int Count => items.Length;

    /// <summary>Syntax nests through its lists, and a caller may compare it on a small stack.</summary>
    private static bool HasStack => RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <inheritdoc/>
    public T this[int index] => items[index];

    /// <summary>The list with another item at one place.</summary>
    public ValueList<T> Replace(int index, T item) => [.. items[..index], item, .. items[(index + 1)..]];

    /// <summary>The list without the item at one place.</summary>
    public ValueList<T> Without(int index) => [.. items[..index], .. items[(index + 1)..]];

    /// <inheritdoc/>
    public bool Equals(ValueList<T>? other) =>
        other is not null && (HasStack ? this.SequenceEqual(other) : EqualsDeeply(other));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ValueList<T>);

    /// <inheritdoc/>
    public override int GetHashCode() => HasStack ? Hash() : DeepStack.Run(Hash);

    /// <inheritdoc/>
    public override string ToString() => $"[{string.Join(", ", items)}]";

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int Hash() => items.Aggregate(Count, HashCode.Combine);

    private bool EqualsDeeply(ValueList<T> other) => DeepStack.Run(() => this.SequenceEqual(other));
}

/// <summary>Lets a collection expression, such as <c>[a, b]</c>, stand for a <see cref="ValueList{T}"/>.</summary>
public static class ValueList
{
    /// <summary>The list of some items.</summary>
    public static ValueList<T> Create<T>(ReadOnlySpan<T> items) => new(items.ToArray());
}
