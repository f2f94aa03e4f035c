using Kleene.Core;

namespace Kleene.Rll.Values;

/// <summary>Operations on whole lists. None recurses, so length and depth are bounded by the budget alone.</summary>
internal static class Lists
{
    /// <summary>What a new cell of 40 bytes costs, so that the default budget ends before the memory does.</summary>
    public const int StepsPerCell = 100;

    /// <summary>One call of append can make any number of cells, so it is the usual way to run out of memory.</summary>
    private const int StepsPerCopiedCell = 250;

    private const int StepsPerComparison = 4;

    public static Cell Cons(Value first, Value rest, Budget budget)
    {
        budget.Spend(StepsPerCell);
        return new Cell(first, rest);
    }

    public static Value Of(IEnumerable<Value> elements, Budget budget) =>
        Prepend(elements, Value.Empty, StepsPerCell, budget);

    /// <summary>Notation 5.4: the number n is a list of n empty lists.</summary>
    public static Value Numeral(int number, Budget budget) => Of(Enumerable.Repeat(Value.Empty, number), budget);

    /// <summary>Copies the cells of the front, and shares its elements and the whole of the back.</summary>
    public static Value Append(Value front, Value back, Budget budget) =>
        back is EmptyList ? front : Prepend(front.Elements, back, StepsPerCopiedCell, budget);

    /// <summary>Definition 3.2. The outermost brackets are left out, and an atom stays as it is.</summary>
    public static Value Flatten(Value value, Budget budget)
    {
        if (value is Atom)
        {
            return value;
        }

        var flat = new ListBuilder(budget);
        flat.Open();
        foreach (var (kind, part) in value.Elements.SelectMany(ListWalk.Of))
        {
            flat.Add(kind switch
            {
                MarkKind.Open => Value.True,
                MarkKind.Close => Value.Close,
                _ => part,
            });
        }

        flat.Close();
        return flat.Result;
    }

    /// <summary>The value with each atom replaced.</summary>
    public static Value Rename(Value value, Func<Atom, Value> replace, Budget budget)
    {
        var renamed = new ListBuilder(budget);
        foreach (var (kind, part) in ListWalk.Of(value))
        {
            switch (kind)
            {
                case MarkKind.Open:
                    renamed.Open();
                    break;
                case MarkKind.Close:
                    renamed.Close();
                    break;
                default:
                    renamed.Add(part is Atom atom ? replace(atom) : part);
                    break;
            }
        }

        return renamed.Result;
    }

    /// <summary>All errors are equal here; the base function equal? never sees one.</summary>
    public static bool AreEqual(Value left, Value right, Budget budget)
    {
        Stack<(Value Left, Value Right)>? waiting = null;
        while (left.Size == right.Size)
        {
            budget.Spend(StepsPerComparison);
            if (!ReferenceEquals(left, right) && left is Cell one && right is Cell other)
            {
                if (!ReferenceEquals(one.First, other.First))
                {
                    (waiting ??= new()).Push((one.Rest, other.Rest));
                    (left, right) = (one.First, other.First);
                }
                else
                {
                    (left, right) = (one.Rest, other.Rest);
                }
            }
            else if ((left as Atom)?.Name != (right as Atom)?.Name)
            {
                return false;
            }
            else if (waiting is { Count: > 0 })
            {
                (left, right) = waiting.Pop();
            }
            else
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Pays for all the cells first, so that a copy which cannot be finished takes no memory.</summary>
    private static Value Prepend(IEnumerable<Value> elements, Value list, long stepsEach, Budget budget)
    {
        Value[] front = [.. elements];
        budget.Spend(stepsEach * front.Length);
        for (int index = front.Length - 1; index >= 0; index--)
        {
            list = new Cell(front[index], list);
        }

        return list;
    }
}
