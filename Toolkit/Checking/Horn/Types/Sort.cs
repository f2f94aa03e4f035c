using Kleene.Core;
using Kleene.Horn;

namespace Kleene.Checking.Horn.Types;

/// <summary>
/// A type of ground terms, as a tree grammar: some constants, perhaps numbers, perhaps lists, and functors whose
/// arguments have types in turn. Inference merges types, so each has one representative.
/// </summary>
internal sealed class Sort : Mergeable<Sort>
{
    public List<Term> Constants { get; } = [];

    public Dictionary<RelationSymbol, Sort[]> Functors { get; } = [];

    /// <summary>The type of the elements, if the type has lists.</summary>
    public Sort? Element { get; set; }

    public bool HasNaturals { get; set; }

    public bool HasNegatives { get; set; }

    /// <summary>Whether it is known to have atoms, although none may be named.</summary>
    public bool HasAtoms { get; set; }

    /// <summary>Whether the library sorts its terms. Those are then most likely numbers.</summary>
    public bool IsSorted { get; set; }

    /// <summary>Whether a program compares its numbers with 0, and so may be meant for negative ones.</summary>
    public bool IsComparedWithZero { get; set; }

    /// <summary>Whether nothing is known of it, as of the items that a program only passes on.</summary>
    public bool IsOpen => this is { Constants.Count: 0, Functors.Count: 0, Element: null, HasNaturals: false };

    public bool IsNumber => Representative is { Functors.Count: 0, Element: null, HasNaturals: true };

    public bool NamesOnlyIntegers =>
        Functors.Count == 0 && Constants.Count > 0 && Constants.TrueForAll(constant => constant is Integer);

    /// <summary>Whether nothing is known to end its terms, as when a search of a tree has no clause for nil.</summary>
    public bool LacksLeaves =>
        this is { Constants.Count: 0, Functors.Count: > 0, Element: null, HasNaturals: false, HasAtoms: false }
        && Functors.Values.All(row => row.Any(part => part.Representative == this));

    /// <summary>How many constants it is given besides those that the programs name.</summary>
    public int OtherValues => this switch
    {
        { IsStated: true } => 0,
        { IsOpen: true } => 3,
        { HasAtoms: true } => 2,
        { HasNaturals: true } => 0,

        // Nested lists need leaves.
        { Element: { } element } => element.Representative == this ? 2 : 0,
        { Functors.Count: 0 } => NamesOnlyIntegers ? 2 : 1,
        _ => 0,
    };

    /// <summary>Whether the user gave the type, so that nothing is added to it.</summary>
    public bool IsStated { get; init; }

    public static void Merge(Sort left, Sort right)
    {
        var waiting = new Stack<(Sort Kept, Sort Gone)>([(left, right)]);
        while (waiting.TryPop(out var pair))
        {
            var (kept, gone) = (pair.Kept.Representative, pair.Gone.Representative);
            if (kept == gone)
            {
                continue;
            }

            gone.MergeInto(kept);
            kept.Constants.AddRange(gone.Constants);
            kept.HasNaturals |= gone.HasNaturals;
            kept.HasNegatives |= gone.HasNegatives;
            kept.HasAtoms |= gone.HasAtoms;
            kept.IsSorted |= gone.IsSorted;
            kept.IsComparedWithZero |= gone.IsComparedWithZero;
            if (gone.Element is { } element)
            {
                waiting.Push((kept.Element ??= element, element));
            }

            var shared = gone.Functors.Where(entry => !kept.Functors.TryAdd(entry.Key, entry.Value));
            foreach (var (symbol, arguments) in shared)
            {
                kept.Functors[symbol].Zip(arguments).ToList().ForEach(waiting.Push);
            }
        }
    }

    /// <summary>The types, and all types of their parts.</summary>
    public static IEnumerable<Sort> Reachable(IEnumerable<Sort> sorts)
    {
        HashSet<Sort> seen = [];
        var waiting = new Queue<Sort?>(sorts);
        while (waiting.TryDequeue(out var next))
        {
            if (next?.Representative is { } sort && seen.Add(sort))
            {
                yield return sort;
                sort.Functors.Values.SelectMany(row => row).Append(sort.Element).ToList().ForEach(waiting.Enqueue);
            }
        }
    }

    public bool Names(Term constant) => Constants.Exists(own => StandardOrder.SameSymbol(own, constant));

    /// <summary>The types of a term's arguments; null if the type has no such term.</summary>
    public Sort[]? ArgumentsOf(Compound term) =>
        term.IsCell() ? Element is null ? null : [Element, this] : Functors.GetValueOrDefault(term.Symbol);

    /// <summary>
    /// The type of an argument. One that is a nested list is a list, although its parts may be leaves; and the sum of
    /// such a list, which shares their type, is a number. The patterns are what the heads have in its place.
    /// </summary>
    public Sort AsArgument(IReadOnlyList<Term> patterns) =>
        Element is null || Functors.Count > 0 || (Constants.Count > 0 && !HasNaturals) ? this
        : HasNaturals && patterns.Any(pattern => pattern is Integer) && patterns.All(pattern => pattern is not Compound)
            ? new Sort { HasNaturals = true, HasNegatives = HasNegatives }
        : new Sort { Element = Element };

    /// <summary>
    /// The type as one would state it. One that has no name is "term", and no constant is given away.
    /// </summary>
    public string Name(int depth = 0) => Representative switch
    {
        { Functors.Count: 0, Element: { } element } when depth < 2 && element.Representative != Representative =>
            element.Name(depth + 1) is not "term" and var items ? $"list({items})" : "list",
        { Functors.Count: 0, Element: not null } when depth == 0 => "list",
        { IsNumber: true, HasAtoms: false } numbers => numbers.HasNegatives ? "int" : "nat",
        { NamesOnlyIntegers: true, Element: null } => "int",
        { Functors.Count: 0, Element: null, HasNaturals: false } => "atom",
        { Functors.Count: 1, Constants: [Integer, ..] } one when one.Functors.Keys.First().Arity == 1 => "numeral",
        _ => "term",
    };

    /// <summary>
    /// The type that a term names, as in <c>list(nat)</c>; null if it names none. A bare <c>list</c> keeps the type of
    /// the elements that was inferred.
    /// </summary>
    public static Sort? Named(Term name, string successor, Meter meter, Sort? elements = null)
    {
        var sort = new Sort { IsStated = true };
        switch (name)
        {
            case Compound { Name: "atom", Arity: 0 }:
                return new Sort { HasAtoms = true };
            case Compound { Name: "nat" or "int", Arity: 0 } numbers:
                (sort.HasNaturals, sort.HasNegatives) = (true, numbers.Name == "int");
                return sort;
            case Compound { Name: "numeral", Arity: 0 }:
                sort.Constants.Add(new Integer(0));
                sort.Functors[new RelationSymbol(successor, 1)] = [sort];
                return sort;
            case Compound { Name: "list", Arity: 0 or 1 } list:
                sort.Element = list.Arity == 0 ? elements ?? new Sort() : Named(list[0], successor, meter);
                return sort.Element is null ? null : sort;
            default:
                var (items, tail) = Lists.Split(name, meter);
                sort.Constants.AddRange(items);
                return items.Count > 0 && tail.IsEmptyList() && name.IsGround ? sort : null;
        }
    }
}
