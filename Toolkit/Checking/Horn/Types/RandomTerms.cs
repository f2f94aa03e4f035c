using CsCheck;
using Kleene.Horn;

namespace Kleene.Checking.Horn.Types;

/// <summary>How the leaves of some terms are chosen. Programs often hold only of sorted or distinct items.</summary>
internal enum Leaves
{
    Few,
    Many,
    Rising,
    Falling,
    Alike,
}

/// <summary>Draws ground terms of given types, and changes them slightly.</summary>
internal sealed class RandomTerms(Meter meter, PCG random)
{
    private const string Letters = "abcdefghijklmnopqrstuvwxyz";

    private readonly GroundTerms shapes = new(meter, hasFewNumbers: true);
    private Leaves style;
    private int count;

    public int Below(int bound) => (int)random.Next((uint)bound);

    public T OneOf<T>(IReadOnlyList<T> items) => items[Below(items.Count)];

    /// <summary>Begins a new tuple, whose leaves are all chosen in one way.</summary>
    public void Use(Leaves? leaves = null) =>
        (style, count) = (leaves ?? (Leaves)Math.Max(0, Below(6) - 1), 0);

    /// <summary>A term for each type, of the size or less. For a number, the size is a likely value.</summary>
    public Term[] Tuple(Sort[] sorts, int size, Leaves? leaves = null)
    {
        Use(leaves);
        bool isEven = leaves is not null || Below(3) == 0;
        int largest = Below(Math.Max(1, sorts.Length));
        return [.. sorts.Select((sort, place) => Argument(sort, isEven || place == largest ? size : Below(size + 1)))];

        Term Argument(Sort sort, int share)
        {
            count = Below(2) == 0 ? 0 : Below(size + 1);
            return sort.IsNumber && (isEven || Below(2) == 0) ? new Integer(share) : Draw(sort, share);
        }
    }

    /// <summary>A term with as many functors as the type allows, up to the size.</summary>
    public Term Draw(Sort sort, int size)
    {
        for (int tried = 0; tried <= GroundTerms.MostSize; tried++)
        {
            if (shapes.Draw([sort], tried <= size ? size - tried : tried, random) is [var shape])
            {
                return sort.Rewrite(shape, (part, inner) => part.IsLeaf() ? Leaf(inner) : null);
            }
        }

        return Compound.Of("a");
    }

    /// <summary>Gives each variable of some terms a value of its type.</summary>
    public Term[] Filled(Sort[] sorts, Term[] terms, int size, Dictionary<Variable, Term>? values = null)
    {
        values ??= [];
        return [.. sorts.Zip(terms, (sort, term) => sort.Rewrite(term, Fill))];

        Term? Fill(Term part, Sort sort) => part is not Variable open ? null
            : values.TryGetValue(open, out var value) ? value
            : values[open] = Draw(sort, Below(size + 1));
    }

    /// <summary>
    /// The term with one leaf changed, or with one part dropped, doubled or swapped with its neighbour.
    /// </summary>
    public Term Changed(Sort sort, Term term)
    {
        Use(Below(2) == 0 ? Leaves.Few : Leaves.Many);
        int place = Below(sort.Parts(term).Count);
        return sort.Rewrite(term, (part, inner) => place-- == 0 ? Change(part, inner) : null);
    }

    private Term Change(Term part, Sort sort) => (part, Below(4)) switch
    {
        (Compound cell, 0) when cell.IsCell() => new Compound(Lists.Cell, cell[0], cell),
        (Compound cell, 1) when cell.IsCell() && cell[1] is Compound next && next.IsCell() =>
            new Compound(Lists.Cell, next[0], new Compound(Lists.Cell, cell[0], next[1])),
        (Compound cell, _) when cell.IsCell() => cell[1],
        (Compound { Arity: > 1 } node, 0) => new Compound(node.Functor, [.. Enumerable.Reverse(node.Arguments)]),
        (Compound { Arity: > 0 } node, 1 or 2) => OneOf(node.Arguments),
        (Integer number, < 3 and var way) when sort.HasNaturals => new Integer(number.Value + (way == 0 ? -1 : 1)),
        _ => Draw(sort, part.IsLeaf() ? Below(2) : 1),
    };

    private Term Leaf(Sort sort)
    {
        int rank = style switch
        {
            Leaves.Few => Below(3),
            Leaves.Many => Below(12),
            Leaves.Rising => count++,
            Leaves.Falling => Math.Max(0, 14 - count++),
            _ => 0,
        };
        var named = shapes.ConstantsOf(sort);
        if (sort.HasNaturals && (named.Count == 0 || Below(3) > 0))
        {
            int value = style == Leaves.Many ? rank : rank + 1;
            return new Integer(sort.HasNegatives && style <= Leaves.Many && Below(2) == 0 ? -value : value);
        }

        return sort.Constants.Count > 0 ? named[style == Leaves.Alike ? 0 : Below(named.Count)]
            : Compound.Of($"{Letters[rank % Letters.Length]}");
    }
}
