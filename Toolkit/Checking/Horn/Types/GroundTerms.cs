using CsCheck;
using Kleene.Core;
using Kleene.Horn;

namespace Kleene.Checking.Horn.Types;

/// <summary>
/// Lists and draws the ground terms of a type by size. A list cell or a functor counts 1, a number its absolute value,
/// and any other constant nothing. With <c>hasFewNumbers</c>, the numbers are 1, 2 and 3, and count nothing either.
/// </summary>
internal sealed class GroundTerms(Meter meter, bool hasFewNumbers = false)
{
    /// <summary>The largest size that is ever asked for. It bounds the recursion here.</summary>
    public const int MostSize = 40;

    /// <summary>Up to so many terms of one type and size are kept, to be parts of larger ones.</summary>
    private const int MostListed = 1_000;

    private static readonly Term[][] OnlyEmptyTuple = [[]];

    private readonly Dictionary<Sort, List<Term>> constants = [];
    private readonly Dictionary<(Sort, int Size, bool IsTail), bool> inhabited = [];
    private readonly Dictionary<(Sort, int Size, bool IsTail), Term[]?> listed = [];

    public static int SizeOf(IEnumerable<Term> terms)
    {
        double size = terms.SelectMany(term => term.Subterms(meter: null)).Sum(part => part.Term switch
        {
            Integer number => Math.Abs((double)number.Value),
            Compound { Arity: > 0 } => 1,
            _ => 0,
        });
        return (int)Math.Min(size, int.MaxValue);
    }

    /// <summary>
    /// The tuples whose sizes add up to 0, to 1, and so on, while they keep to a quota if there is one.
    /// </summary>
    public IEnumerable<IEnumerable<Term[]>> Levels(Sort[] sorts, int lastSize, int? quota = null)
    {
        for (int size = 0; size <= lastSize; size++)
        {
            var level = Tuples([.. sorts.Select(sort => new Part(sort))], size);
            if (quota is { } room)
            {
                level = level.Take(room + 1).ToList();
                if ((quota -= level.Count()) < 0)
                {
                    yield break;
                }
            }

            yield return level;
        }
    }

    /// <summary>One tuple of a size at random, if there is any.</summary>
    public Term[]? Draw(Sort[] sorts, int size, PCG random) =>
        Draw([.. sorts.Select(sort => new Part(sort))], size, random);

    private Term[]? Draw(ReadOnlySpan<Part> parts, int size, PCG random)
    {
        if (parts.IsEmpty)
        {
            return size == 0 ? [] : null;
        }

        // Each share of the size that the first part can have draws a lot, and the lowest wins.
        var (chosen, lowest) = (-1, long.MaxValue);
        for (int share = 0; share <= size; share++)
        {
            long lot = random.Next();
            if (lot < lowest && CanShare(parts, share, size))
            {
                (chosen, lowest) = (share, lot);
            }
        }

        return chosen < 0 ? null : [Draw(parts[0], chosen, random), .. Draw(parts[1..], size - chosen, random)!];
    }

    /// <summary>The type must have a term of the size. The leaves together are as likely as one functor.</summary>
    private Term Draw(Part part, int size, PCG random)
    {
        meter.Visit(50);
        var shapes = Shuffled([.. Shapes(part, size)], random);
        foreach (int option in Shuffled([.. Enumerable.Range(-1, shapes.Length + 1)], random))
        {
            var term = option < 0 ? Shuffled([.. Leaves(part, size)], random).FirstOrDefault()
                : Draw(shapes[option].Arguments, size - 1, random) is { } arguments
                    ? new Compound(shapes[option].Functor, arguments)
                    : null;
            if (term is not null)
            {
                return term;
            }
        }

        throw new ArgumentException($"The type has no term of size {size}.", nameof(size));
    }

    private static T[] Shuffled<T>(T[] items, PCG random)
    {
        uint[] lots = new uint[items.Length];
        for (int place = 0; place < lots.Length; place++)
        {
            lots[place] = random.Next();
        }

        Array.Sort(lots, items);
        return items;
    }

    private IEnumerable<Term[]> Tuples(Part[] parts, int size)
    {
        if (parts.Length == 0 && size == 0)
        {
            yield return [];
        }

        for (int share = 0; share <= size && parts.Length > 0; share++)
        {
            if (!CanShare(parts, share, size))
            {
                continue;
            }

            foreach (var first in Listed(parts[0], share) ?? Of(parts[0], share))
            {
                foreach (var rest in parts.Length == 1 ? OnlyEmptyTuple : Tuples(parts[1..], size - share))
                {
                    meter.Visit(10);
                    yield return [first, .. rest];
                }
            }
        }
    }

    private Term[]? Listed(Part part, int size)
    {
        var key = (part.Sort.Representative, size, part.IsTail);
        if (!listed.TryGetValue(key, out var terms))
        {
            terms = [.. Of(part, size).Take(MostListed + 1)];
            listed[key] = terms = terms.Length > MostListed ? null : terms;
        }

        return terms;
    }

    private IEnumerable<Term> Of(Part part, int size)
    {
        meter.Visit(50);
        return Leaves(part, size).Concat(
            from shape in Shapes(part, size)
            from arguments in Tuples(shape.Arguments, size - 1)
            select new Compound(shape.Functor, arguments));
    }

    /// <summary>Whether there is a tuple of a size whose first term has a given share of it.</summary>
    private bool CanShare(ReadOnlySpan<Part> parts, int share, int size) =>
        parts.Length == 1
            ? share == size && Has(parts[0], share)
            : Has(parts[0], share) && Has(parts[1..], size - share);

    private bool Has(ReadOnlySpan<Part> parts, int size)
    {
        meter.Visit(10);
        if (parts.Length <= 1)
        {
            return parts is [var only] ? Has(only, size) : size == 0;
        }

        int share = 0;
        while (share <= size && !CanShare(parts, share, size))
        {
            share++;
        }

        return share <= size;
    }

    private bool Has(Part part, int size)
    {
        var key = (part.Sort.Representative, size, part.IsTail);
        return inhabited.TryGetValue(key, out bool known) ? known : inhabited[key] = IsInhabited(part, size);
    }

    private bool IsInhabited(Part part, int size) =>
        Leaves(part, size).Any() || Shapes(part, size).Any(shape => Has(shape.Arguments, size - 1));

    private static IEnumerable<(Functor Functor, Part[] Arguments)> Shapes(Part part, int size)
    {
        var sort = part.Sort.Representative;
        if (size > 0 && sort.Element is { } element)
        {
            yield return (Lists.Cell, [new Part(element), new Part(sort, IsTail: true)]);
        }

        foreach (var (symbol, arguments) in size > 0 && !part.IsTail ? sort.Functors : [])
        {
            yield return (
                new Functor(symbol.Name, symbol.Arity), Array.ConvertAll(arguments, argument => new Part(argument)));
        }
    }

    private IEnumerable<Term> Leaves(Part part, int size)
    {
        var sort = part.Sort.Representative;
        IEnumerable<Term> empty = size == 0 && sort.Element is not null ? [Lists.Empty] : [];
        IEnumerable<int> numbers = !sort.HasNaturals ? []
            : hasFewNumbers ? size == 0 ? [1, 2, 3] : []
            : sort.HasNegatives && size > 0 ? [size, -size]
            : [size];
        return part.IsTail
            ? empty
            : [.. empty, .. numbers.Select(number => new Integer(number)), .. size == 0 ? ConstantsOf(sort) : []];
    }

    /// <summary>Those that the programs mention, and some that they do not.</summary>
    public List<Term> ConstantsOf(Sort sort)
    {
        if (!constants.TryGetValue(sort, out var found))
        {
            var mentioned = sort.HasNaturals ? sort.Constants.SelectMany(WithNeighbours) : sort.Constants;
            var fresh = new FreshNames(sort.Constants.OfType<Compound>().Select(atom => atom.Name));
            var added = Enumerable.Range(0, sort.OtherValues).Select(Term (count) => sort.NamesOnlyIntegers
                ? new Integer(sort.Constants.Max(constant => ((Integer)constant).Value) + count + 1)
                : Compound.Of(fresh.Next($"{(char)('a' + count)}")));
            constants[sort] = found = [.. mentioned.Concat(added).Distinct(new StandardOrder(meter))];
        }

        return found;
    }

    /// <summary>
    /// A small number comes by its size. A larger one may be a threshold, so both its sides are tried.
    /// </summary>
    private static Term[] WithNeighbours(Term constant) => constant switch
    {
        Integer { Small: >= 0 and <= 6 } => [],
        Integer { Value: var value } => [new Integer(value - 1), constant, new Integer(value + 1)],
        _ => [constant],
    };

    /// <summary>A place for a term. The tail of a list is a list, whatever else its type has.</summary>
    private readonly record struct Part(Sort Sort, bool IsTail = false);
}
