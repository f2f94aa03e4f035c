namespace Kleene.Core;

/// <summary>
/// Sorts the rows of a relation by <see cref="Elements.DisplayOrder"/>, column by column. Each element gets a rank, and
/// the rows are then sorted by counting, so no two rows are ever compared.
/// </summary>
internal static class RowOrder
{
    // Integers that leave no more gaps than this between them are their own ranks.
    private const int RanksPerInteger = 4;
    private const int MostDigits = 17;

    public static int[] Of(Relation relation, Domain domain)
    {
        var (rank, rankCount) = Ranks(relation, domain);
        int[]? rows = null;
        for (int column = relation.Arity - 1; column >= 0; column--)
        {
            rows = SortedBy(column, rows, relation, rank, rankCount);
        }

        return rows ?? new int[relation.Count];
    }

    /// <summary>Rows that agree in the column keep their order: the given one, or else the relation's.</summary>
    private static int[] SortedBy(int column, int[]? rows, Relation relation, int[] rank, int rankCount)
    {
        var cells = relation.Cells;
        int[] start = new int[rankCount + 1];
        for (int cell = column; cell < cells.Length; cell += relation.Arity)
        {
            start[rank[cells[cell]] + 1]++;
        }

        for (int place = 0; place < rankCount; place++)
        {
            start[place + 1] += start[place];
        }

        int[] sorted = new int[relation.Count];
        for (int place = 0; place < sorted.Length; place++)
        {
            int row = rows is null ? place : rows[place];
            sorted[start[rank[cells[(row * relation.Arity) + column]]]++] = row;
        }

        return sorted;
    }

    private static (int[] Rank, int Count) Ranks(Relation relation, Domain domain)
    {
        // Until an element has its rank, 1 marks it as one that occurs.
        int[] rank = new int[domain.Count];
        foreach (int element in relation.Cells)
        {
            rank[element] = 1;
        }

        List<int> named = [];
        var (least, greatest, integers) = (long.MaxValue, long.MinValue, 0);
        for (int element = 0; element < rank.Length; element++)
        {
            if (rank[element] == 1 && domain.IntegerOf(element) is { } integer)
            {
                (least, greatest, integers) = (Math.Min(least, integer), Math.Max(greatest, integer), integers + 1);
            }
            else if (rank[element] == 1)
            {
                named.Add(element);
                rank[element] = 0;
            }
        }

        bool isCompact = integers > 0 && (Int128)greatest - least < (long)RanksPerInteger * integers;
        int count = isCompact ? (int)(greatest - least) + 1 : 0;
        List<(long Key, int Element)> scattered = [];
        for (int element = 0; element < rank.Length; element++)
        {
            if (rank[element] == 1 && isCompact)
            {
                rank[element] = (int)(domain.IntegerOf(element).GetValueOrDefault() - least);
            }
            else if (rank[element] == 1)
            {
                scattered.Add((domain.IntegerOf(element).GetValueOrDefault(), element));
            }
        }

        foreach (int element in ByKey(scattered).Concat(ByName(named, domain)))
        {
            rank[element] = count++;
        }

        return (rank, count);
    }

    /// <summary>By their stems, then by the digits that follow: the shorter first, as s2 is before s10.</summary>
    private static IEnumerable<int> ByName(List<int> elements, Domain domain)
    {
        Dictionary<string, List<(long Key, int Element)>> ofStem = [];
        var lookup = ofStem.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (int element in elements)
        {
            string name = domain[element];
            var stem = Elements.Stem(name);
            if (name.Length - stem.Length > MostDigits)
            {
                return elements.OrderBy(other => domain[other], Elements.DisplayOrder);
            }

            long key = 1;
            foreach (char digit in name.AsSpan(stem.Length))
            {
                key = (10 * key) + (digit - '0');
            }

            if (!lookup.TryGetValue(stem, out var group))
            {
                lookup[stem] = group = [];
            }

            group.Add((key, element));
        }

        return ofStem.Keys.Order(StringComparer.Ordinal).SelectMany(stem => ByKey(ofStem[stem]));
    }

    private static int[] ByKey(List<(long Key, int Element)> entries)
    {
        long[] keys = new long[entries.Count];
        int[] elements = new int[entries.Count];
        for (int place = 0; place < keys.Length; place++)
        {
            (keys[place], elements[place]) = entries[place];
        }

        Array.Sort(keys, elements);
        return elements;
    }
}
