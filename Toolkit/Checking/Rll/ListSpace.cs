using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Languages;
using Kleene.Rll.Values;

namespace Kleene.Checking.Rll;

/// <summary>Arguments for list functions, and calls that are made of them.</summary>
public static class ListSpace
{
    /// <summary>Arguments are small, so the code here recurses on them.</summary>
    private const int Deepest = 4;

    /// <summary>All arguments of some kinds up to a total size, and random ones up to a length.</summary>
    public static Space<Value[]> Of(int size, int longest, params ListKind[] kinds) => new(
        $"all arguments ({string.Join(", ", kinds.Select(kind => kind.Name))}) of total size up to {size}, "
            + "up to renaming of atoms",
        ListEnumerator.Generic.UpTo(size, kinds),
        RandomChoices.Generator(
            choices => Array.ConvertAll(kinds, kind => Draw(choices, kind, ListEnumerator.Generic, longest))),
        arguments => Shrink(arguments, kinds));

    /// <summary>The calls of one function.</summary>
    public static Space<ListCall> Calls(ListQuery text, Space<Value[]> arguments) => new(
        arguments.SmallCases,
        arguments.Small.Select(values => new ListCall(text, [.. values])),
        arguments.Random?.Select(values => new ListCall(text, [.. values])),
        call => arguments.Shrink([.. call.Arguments]).Select(values => call with { Arguments = [.. values] }));

    /// <summary>Where any list will do, it is often of a kind that programs are written for.</summary>
    internal static Value Draw(RandomChoices choices, ListKind kind, ListEnumerator names, int longest)
    {
        int atoms = choices.Between(1, Math.Max(2, longest * 2 / 3));
        bool isFree = kind is { Length: null, Elements: null };
        return Any(
            isFree && choices.Chance(50) ? choices.Among(ListKind.Number, ListKind.Flat, ListKind.Graph) : kind, 0);

        Value Any(ListKind wanted, int depth)
        {
            if (wanted.Length < 0 || (wanted.HasAtoms && choices.Chance(depth == 0 ? 5 : 50)))
            {
                return names.AtomNumbered(choices.Between(0, atoms - 1));
            }

            int length = wanted.Length ?? choices.Between(0, depth == 0 ? longest : Deepest - depth);
            return Value.List(choices.Several(length, length, () => Any(wanted.First, depth + 1)));
        }
    }

    internal static IEnumerable<Value[]> Shrink(Value[] arguments, ListKind[] kinds) =>
        Shrink(arguments).Where(smaller => kinds.Zip(smaller).All(pair => pair.First.Contains(pair.Second)));

    internal static IEnumerable<Value[]> Shrink(Value[] arguments) =>
        from position in Enumerable.Range(0, arguments.Length)
        from smaller in Shrink(arguments[position])
        select (Value[])[.. arguments[..position], smaller, .. arguments[(position + 1)..]];

    internal static IEnumerable<ListCall> WithSmallerArguments(ListCall call) =>
        Shrink([.. call.Arguments]).Select(smaller => call with { Arguments = [.. smaller] });

    /// <summary>A list's first or rest alone, or the list with one of the two made smaller.</summary>
    private static IEnumerable<Value> Shrink(Value value) => value is Cell(var first, var rest)
        ? new[] { Value.Empty, rest, first }
            .Concat(Shrink(rest).Where(smaller => smaller.IsList).Select(smaller => new Cell(first, smaller)))
            .Concat(Shrink(first).Select(smaller => new Cell(smaller, rest)))
        : [];
}
