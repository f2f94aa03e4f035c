using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Rll;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll.Values;
using static Kleene.Checking.Rll.ListSpace;

namespace Kleene.Specs.Rll;

/// <summary>
/// The paper's examples, each against a few lines of C# that say what it is meant to compute. A claim can put another
/// text, such as the printed one, in the place of the library's.
/// </summary>
internal static class LibraryProperties
{
    private static readonly Space<Value[]> AnyValue = Of(size: 6, longest: 8, ListKind.Any);
    private static readonly Space<Value[]> TwoNumbers = Of(size: 12, longest: 20, ListKind.Number, ListKind.Number);
    private static readonly Space<Value[]> Graphs = Of(size: 10, longest: 6, ListKind.Graph);

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["rll/flatten-size"] = () => FlattenSize(size => (5 * size) - 4),
        ["rll/flatten-size-as-printed"] = () => FlattenSize(size => 3 * size),
        ["rll/power-of-two"] = () => Computes(
            "I",
            Of(size: 13, longest: 0, ListKind.Number) with { Random = null },
            x => Value.Numeral(1 << x[0].Length)),
        ["rll/add"] = () => Computes("add", TwoNumbers, x => Value.Numeral(x[0].Length + x[1].Length)),
        ["rll/mult"] = () => Computes("mult", TwoNumbers, x => Value.Numeral(x[0].Length * x[1].Length)),
        ["rll/size"] = () => Computes("size", AnyValue, x => Value.Numeral((int)Size(x[0]))),
        ["rll/max-list"] = () => Computes(
            "max_list", Of(size: 6, longest: 8, ListKind.List), x => x[0].Elements.MaxBy(Size) ?? Value.Empty),
        ["rll/pairs"] = () => Computes("pairs", Of(size: 7, longest: 5, ListKind.List, ListKind.List), Pairs),
        ["rll/closure"] = () => new Property<ListCall>(Calls(Ask("closure"), Graphs), Closes),
        ["rll/flatten"] = () => Computes("flatten_by_grs", AnyValue, x => Flatten(x[0])),
        ["rll/round-trip"] = () => Computes("unflatten . flatten", AnyValue, x => x[0]),
        ["rll/balance"] = () => Computes("unflatten", Strings(), x => Parse(x[0])),
        ["rll/min"] = () => Computes(
            "min", Of(size: 6, longest: 5, ListKind.Any, ListKind.Any), x => Size(x[0]) <= Size(x[1]) ? x[0] : x[1]),
        ["rll/search"] = () => Computes("search", Documents(ListKind.Atom), x => Value.List(Nodes(x[0], x[1]))),
        ["rll/path"] = () => Computes("path", Documents(ListKind.Flat with { Length = 2 }), Follow),
    };

    /// <summary>A query that needs no program but the library.</summary>
    private static ListQuery Ask(string goal) => (ListQuery)Language.Rll.Parse("", goal);

    private static Property<ListCall> Computes(string goal, Space<Value[]> arguments, Func<Value[], Value> meaning)
    {
        var function = Ask(goal);
        return new(Calls(function, arguments), (call, budget) => call.Arguments.Count == function.ArgumentCount
            ? call.Gives(meaning([.. call.Arguments]), budget)
            : call.Unfit(function.ArgumentCount == 1 ? "a function of 1 argument" : "a function of 2 arguments"));
    }

    private static Property<ListCall> FlattenSize(Func<long, long> bound) =>
        new(Calls(Ask("flatten"), AnyValue), (call, budget) =>
        {
            var (flat, most) = (call.Run(budget).Result, bound(Size(call.Arguments[0])));
            return Size(flat) <= most
                ? Trial.Passed(Size(flat) > Size(call.Arguments[0]))
                : call.Failed($"size at most {most}", $"size {Size(flat)}: {flat}");
        });

    private static long Size(Value value) => 1 + value.Elements.Sum(Size);

    private static Value Pairs(Value[] lists) =>
        Value.List(from left in lists[0].Elements from right in lists[1].Elements select Value.List(left, right));

    private static Value Flatten(Value value) => value is Atom ? value : Value.List(value.Elements.SelectMany(Symbols));

    private static IEnumerable<Value> Symbols(Value value) =>
        value is Atom ? [value] : [Value.True, .. value.Elements.SelectMany(Symbols), Value.Close];

    /// <summary>The list that a string of brackets and atoms spells, or the error value.</summary>
    private static Value Parse(Value symbols)
    {
        Stack<List<Value>> open = new([[]]);
        foreach (var symbol in symbols.Elements.TakeWhile(_ => open.Count > 0))
        {
            if (symbol == Value.True)
            {
                open.Push([]);
            }
            else if ((symbol is Atom ? symbol : Value.List(open.Pop())) is var element && open.Count > 0)
            {
                open.Peek().Add(element);
            }
        }

        return open.Count == 1 ? Value.List(open.Pop()) : Value.Error;
    }

    private static Space<Value[]> Strings()
    {
        const int Longest = 7;
        Value[] alphabet = [Value.True, Value.Close, new Atom("a")];
        List<Value> strings = [Value.Empty];
        for (int next = 0; strings[next].Length < Longest; next++)
        {
            strings.AddRange(alphabet.Select(symbol => Value.List([symbol, .. strings[next].Elements])));
        }

        return new(
            $"all strings of up to {Longest} brackets and atoms", strings.Select(s => new[] { s }), null, _ => []);
    }

    /// <summary>The edges of the result, in any order but each once, are the pairs that a search finds.</summary>
    private static Trial Closes(ListCall call, Budget budget)
    {
        if (call.Arguments is not [var graph] || !ListKind.Graph.Contains(graph))
        {
            return call.Unfit("a function of one graph");
        }

        var edges = graph.Elements.Select(Ends).ToHashSet();
        List<(string From, string To)> paths = [.. edges];
        for (int next = 0; next < paths.Count; next++)
        {
            var (start, end) = paths[next];
            paths.AddRange(
                edges.Where(edge => edge.From == end).Select(edge => (start, edge.To)).Except(paths).ToList());
        }

        var result = call.Run(budget).Result;
        return ListKind.Graph.Contains(result) && result.Elements.Select(Ends).Order().SequenceEqual(paths.Order())
            ? Trial.Passed(paths.Count > edges.Count)
            : call.Failed(string.Join(", ", paths.Select(path => $"[{path.From}, {path.To}]")), $"{result}");

        static (string From, string To) Ends(Value edge) =>
            (((Atom)edge.Elements.First()).Name, ((Atom)edge.Elements.Last()).Name);
    }

    /// <summary>Something to look for, and a value to look in. The random ones are documents with two names.</summary>
    private static Space<Value[]> Documents(ListKind wanted) => Of(size: 7, longest: 0, wanted, ListKind.Any) with
    {
        Random = Gen.Select(Of(size: 0, longest: 0, wanted).Random!, Node(3), Value[] (key, tree) => [key[0], tree]),
    };

    private static Gen<Value> Node(int depth) =>
        from name in Generators.Among<Value>(new Atom("a"), new Atom("b"))
        from children in depth == 0
            ? Gen.Const<Value[]>([])
            : Gen.Frequency((1, Gen.Const(name)), (4, Node(depth - 1))).Array[0, depth]
        select Value.List([name, .. children]);

    private static bool IsNode(Value name, Value value) => value is Cell(var first, _) && first == name;

    private static IEnumerable<Value> Nodes(Value name, Value within) =>
        within.Elements.SelectMany(element => Nodes(name, element)).Prepend(within).Skip(IsNode(name, within) ? 0 : 1);

    private static Value Follow(Value[] arguments) => Value.List(arguments[0].Elements.Aggregate(
        (IEnumerable<Value>)[Value.List(Value.Empty, arguments[1])],
        (nodes, name) => nodes.SelectMany(node => node.Elements.Skip(1)).Where(child => IsNode(name, child))));
}
