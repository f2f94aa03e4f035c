using System.Text;

namespace Kleene.Horn.Builtins;

/// <summary>The built-in predicates that join texts and take them apart.</summary>
internal static class Substrings
{
    /// <summary><c>atom_concat</c> and <c>string_concat</c>.</summary>
    public static Enumerating Concatenating(TextForm form) => (goal, meter) =>
    {
        var (front, back) = (Known(goal, 0, meter), Known(goal, 1, meter));
        if (front is not null && back is not null)
        {
            Known(goal, 2, meter);
            return [unifier => TextPredicates.Give(goal[2], form, front + back, unifier)];
        }

        string whole = Texts.OfConstant(goal, goal[2], meter);
        IEnumerable<int> cuts = front is not null ? [front.Length]
            : back is not null ? [whole.Length - back.Length]
            : Starts(whole, meter);
        return cuts.Where(cut => cut >= 0 && cut <= whole.Length).Select(Attempt (cut) => unifier =>
            TextPredicates.Give(goal[0], form, whole[..cut], unifier)
            && TextPredicates.Give(goal[1], form, whole[cut..], unifier));
    };

    /// <summary><c>sub_atom(Whole, Before, Length, After, Part)</c>, and <c>sub_string</c>.</summary>
    public static Enumerating Parts(TextForm form) => (goal, meter) =>
    {
        string whole = Texts.OfConstant(goal, goal[0], meter);
        var (before, length, after) = (Count(goal, 1), Count(goal, 2), Count(goal, 3));
        string? part = Known(goal, 4, meter);
        var starts = Starts(whole, meter);
        int size = starts.Count - 1;
        length ??= part is null ? size - before - after : Texts.Length(part);
        before ??= size - length - after;
        return
            from start in Between(before, size)
            from count in Between(length ?? size - start - after, size - start)
            where part is null || IsAt(starts[start]..starts[start + count])
            select (Attempt)(unifier => unifier.Unify(goal[1], new Integer(start))
                && unifier.Unify(goal[2], new Integer(count))
                && unifier.Unify(goal[3], new Integer(size - start - count))
                && TextPredicates.Give(goal[4], form, whole[starts[start]..starts[start + count]], unifier));

        bool IsAt(Range range)
        {
            meter.Visit(10 + (part.Length / 16));
            return whole.AsSpan(range).SequenceEqual(part);
        }

        static IEnumerable<int> Between(long? only, int most) =>
            only is null ? Enumerable.Range(0, most + 1) : only >= 0 && only <= most ? [(int)only] : [];
    };

    /// <summary><c>atomic_list_concat</c>, which splits at the separator if it cannot join.</summary>
    public static bool Join(Compound goal, IUnifier unifier)
    {
        var (meter, whole) = (unifier.Meter, goal[goal.Arity - 1]);
        string separator = goal.Arity == 2 ? "" : Texts.OfConstant(goal, goal[1], meter);
        var (items, tail) = Lists.Split(goal[0], meter);
        if (goal.Arity == 3 && whole is not Variable && (tail is Variable || items.Exists(item => item is Variable)))
        {
            var pieces = separator == ""
                ? throw GoalErrors.Outside(goal, "non_empty_atom", goal[1])
                : Texts.OfConstant(goal, whole, meter).Split(separator);
            return unifier.Unify(
                goal[0], Lists.Of([.. pieces.Select(one => Texts.As(TextForm.Atom, one, meter))], meter));
        }

        var parts = TermPredicates.Items(goal, goal[0], meter).ConvertAll(item => Texts.OfConstant(goal, item, meter));
        meter.Make(2 * parts.Sum(part => (long)part.Length + separator.Length));
        return unifier.Unify(whole, Texts.As(TextForm.Atom, string.Join(separator, parts), meter));
    }

    /// <summary><c>split_string(Text, Separators, Padding, Fields)</c>.</summary>
    public static bool Split(Compound goal, IUnifier unifier)
    {
        var meter = unifier.Meter;
        Rune[] text = [.. Texts.Of(goal, goal[0], meter).EnumerateRunes()];
        HashSet<Rune> separators = [.. Texts.Of(goal, goal[1], meter).EnumerateRunes()];
        HashSet<Rune> padding = [.. Texts.Of(goal, goal[2], meter).EnumerateRunes()];
        meter.Make(8L * text.Length);
        bool merges = padding.IsSupersetOf(separators);
        List<Term> fields = [];
        int last = Array.FindLastIndex(text, letter => !padding.Contains(letter)) + 1;
        for (int start = 0; start <= last;)
        {
            // If all separators are padding too, a run of them counts as one.
            start += start == 0 || merges ? text.Take(start..last).TakeWhile(padding.Contains).Count() : 0;
            int end = start + text.Take(start..last).TakeWhile(letter => !separators.Contains(letter)).Count();
            start += text.Take(start..end).TakeWhile(padding.Contains).Count();
            int length = Array.FindLastIndex(text[start..end], letter => !padding.Contains(letter)) + 1;
            fields.Add(Texts.As(TextForm.String, string.Concat(text[start..(start + length)]), meter));
            start = end + 1;
        }

        return unifier.Unify(goal[3], Lists.Of(fields, meter));
    }

    private static string? Known(Compound goal, int place, Meter meter) =>
        goal[place] is Variable ? null : Texts.OfConstant(goal, goal[place], meter);

    private static long? Count(Compound goal, int place) => goal[place] switch
    {
        Variable => null,
        Integer { Value.Sign: < 0 } count => throw GoalErrors.Outside(goal, "not_less_than_zero", count),
        Integer count => (long)System.Numerics.BigInteger.Min(count.Value, int.MaxValue),
        var other => throw GoalErrors.WrongType(goal, "integer", other),
    };

    /// <summary>Where each character begins, and where the text ends.</summary>
    private static List<int> Starts(string text, Meter meter)
    {
        meter.Make(4L * text.Length);
        return [.. Enumerable.Range(0, text.Length + 1)
            .Where(at => at == text.Length || !char.IsLowSurrogate(text[at]))];
    }
}
