using Kleene.Core;
using Kleene.Rll.Values;

namespace Kleene.Rll;

/// <summary>
/// Watches an evaluation, and tells it as a tree of calls: those of defined functions, and the steps of recursions.
/// A run makes millions of calls, so only the first few, near the top, are kept.
/// </summary>
internal sealed class RllExplainer(Budget budget) : ReferenceSemantics(budget)
{
    private const int DeepestShown = 3;
    private const int MostShown = 8;
    private const int LongestValue = 40;

    /// <summary>For a base or a step of a recursion, the list that a call of it deals with.</summary>
    private readonly Dictionary<Function, Func<Value[], Value>> parts = [];

    private readonly Stack<Calls> open = new();
    private readonly Budget shown = new(Limits.Default);
    private bool isHidden;

    public Explanation Explain(Function function, Value[] arguments)
    {
        open.Push(new Calls());
        var result = Apply(function, arguments);
        var calls = open.Pop().Reasons();
        if (result is Failure failure)
        {
            calls.Add(new Reason("the error arises", failure.Reason, failure.Span, []));
        }

        return new Explanation(
            result is Failure ? null : result is not EmptyList,
            new Reason($"{result}", $"size {result.Size:N0}, cost {Cost:N0}", default, calls));
    }

    public override Value Apply(Function function, Value[] arguments)
    {
        if (function is Recursion recursion)
        {
            parts[recursion.WhenEmpty] = _ => Value.Empty;
            parts[recursion.Step] =
                step => recursion is TreeRecursion ? step[^3] : Lists.Cons(step[^2], step[0], shown);
        }

        if (function is TreeRecursion tree)
        {
            parts[tree.WhenAtom] = atom => atom[0];
        }

        if ((function is not Defined && !parts.ContainsKey(function)) || isHidden)
        {
            return base.Apply(function, arguments);
        }

        if (open.Count <= DeepestShown && open.Peek().Shown.Count < MostShown)
        {
            return Watch(function, arguments);
        }

        open.Peek().Hidden += open.Count <= DeepestShown ? 1 : 0;
        isHidden = true;
        var result = base.Apply(function, arguments);
        isHidden = false;
        return result;
    }

    private static string Show(Value value) => ListPrinter.Abridge(value, LongestValue);

    private Value Watch(Function function, Value[] arguments)
    {
        long costBefore = Cost;
        open.Push(new Calls());
        var result = base.Apply(function, arguments);
        var premises = open.Pop().Reasons();
        string? name = (function as Defined)?.Name;
        open.Peek().Shown.Add(new Reason(
            name is null
                ? $"on {Show(parts[function](arguments))} the recursion gives {Show(result)}"
                : $"{name}({string.Join(", ", arguments.Select(Show))}) = {Show(result)}",
            $"cost {Cost - costBefore:N0}" + (Library.Module.Find(name ?? "") == function ? ", in the library" : ""),
            function is Defined ? function.Span : default,
            premises));
        return result;
    }

    private sealed class Calls
    {
        public List<Reason> Shown { get; } = [];

        public long Hidden { get; set; }

        public List<Reason> Reasons() =>
            Hidden == 0 ? Shown : [.. Shown, new Reason("…", Plural.Of(Hidden, "more call"), default, [])];
    }
}
