using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Rll.Binding;

/// <summary>The language extensions of section 3 and the scheme CRS, each in terms of simpler syntax.</summary>
internal static partial class Macros
{
    private static readonly Name True = new("t");
    private static readonly ListOf Empty = new([]);

    public static IEnumerable<string> ExampleNames => ["not", "nil_1", "pi_1_2"];

    /// <summary>The function <c>not</c>, <c>nil_i</c> or <c>pi_i_n</c> of this name, if it is one.</summary>
    public static Lambda? Function(Name name)
    {
        var match = Family().Match(name.Text);
        int[] numbers =
        [
            .. match.Groups["n"].Captures.Select(capture => (int)(Elements.AsInteger(capture.Value) ?? 0)),
        ];
        var parameters = Variables(numbers.LastOrDefault(1), name.Span);
        Expression? body = numbers switch
        {
            [] when name.Text == "not" => Call.Of("equal?", parameters[0], Empty),
            [_] => Empty,
            [>= 1 and var chosen, var count] when chosen <= count => parameters[chosen - 1],
            _ => null,
        };
        return body is null ? null : new Lambda(parameters, body) { Span = name.Span };
    }

    /// <summary>As macros, the connectives look at their second operand only if the first leaves it open.</summary>
    public static If Connective(Infix infix)
    {
        var second = new If(infix.Right, True, Empty);
        return infix.Symbol == "&" ? new If(infix.Left, second, Empty) : new If(infix.Left, True, second);
    }

    /// <summary><c>f . g</c>, with the parameters of g.</summary>
    public static Abstraction Compose(Function outer, Function inner, SourceSpan span) =>
        new(inner.Parameters, new Application(outer, [Forward(inner, span)], span), [], span);

    /// <summary>Definition 5.2: the step of CRS[g, h] is <c>\r, y, e, z: cons(h(r, y, e), z)</c>.</summary>
    public static Abstraction ConstrainedStep(Function h, SourceSpan span)
    {
        var result = new Use(new Variable("z", h.Arity, h.Arity, ""), span);
        var body = new Application(new Primitive(Operation.Cons, span), [Forward(h, span), result], span);
        return new Abstraction([.. h.Parameters, result.Variable.Name], body, [], span);
    }

    /// <summary>A call of a function on the first parameters of its caller.</summary>
    private static Application Forward(Function function, SourceSpan span) => new(
        function,
        [.. function.Parameters.Select((name, index) => new Use(new Variable(name, index, index, ""), span))],
        span);

    private static ValueList<Name> Variables(int count, SourceSpan span) =>
        [.. Enumerable.Range(1, count).Select(number => new Name($"v{number}") { Span = span })];

    [GeneratedRegex("^(?:nil_(?<n>[0-9]{1,2})|(?:pi|π)_(?<n>[0-9]{1,2})_(?<n>[0-9]{1,2}))$")]
    private static partial Regex Family();
}
