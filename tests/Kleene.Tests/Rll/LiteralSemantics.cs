using Kleene.Rll;

namespace Kleene.Tests.Rll;

/// <summary>
/// An oracle for generated programs. It works on syntax, unfolds each scheme as the paper writes it, and counts every
/// base function as it calls it. A list is an array, an atom a string, and the error value null.
/// </summary>
internal sealed class LiteralSemantics(RllProgram program)
{
    private static readonly object[] Nil = [];
    private static readonly object[] True = [Nil];

    public long Cost { get; private set; }

    public static string Print(object value) =>
        value is object[] list ? $"[{string.Join(", ", list.Select(Print))}]" : (string)value ?? "error";

    public object Apply(Expression function, object[] arguments)
    {
        var defined = program.Definitions.FirstOrDefault(definition => definition.Name == function);
        return function switch
        {
            Name name when defined is null => Primitive(name.Text, arguments),
            _ when arguments.Contains(null) => null,
            Name => Apply(defined.Function, arguments),
            Lambda lambda => Evaluate(lambda.Body, lambda.Parameters.Zip(arguments).ToDictionary()),
            _ => Unfold((Scheme)function, arguments[..^1], arguments[^1]),
        };
    }

    private static long Size(object value) => 1 + (value as object[] ?? Nil).Sum(Size);

    private static IEnumerable<object> Symbols(object value) =>
        value is object[] list ? [True, .. list.SelectMany(Symbols), new object[] { Nil, Nil }] : [value];

    private object Unfold(Scheme scheme, object[] y, object x)
    {
        var parts = scheme.Functions;
        return If(Base("null?", x), () => Apply(parts[0], y), () => scheme.Kind switch
        {
            SchemeKind.RS => Apply(parts[1], [Base("rest", x), .. y, Base("first", x), Recur("rest")]),
            SchemeKind.CRS => Constrained([Base("rest", x), .. y, Base("first", x)], Recur("rest")),
            _ => If(
                Base("atom?", x),
                () => Apply(parts[1], [x]),
                () => Apply(parts[2], [.. y, x, Recur("first"), Recur("rest")])),
        });

        object Recur(string part) => Apply(scheme, [.. y, Base(part, x)]);

        object Constrained(object[] arguments, object z) =>
            z is null ? null : Base("cons", Apply(parts[1], arguments), z);
    }

    private object If(object condition, Func<object> then, Func<object> otherwise)
    {
        Cost++;
        return condition is null ? null : condition is object[] { Length: 0 } ? otherwise() : then();
    }

    private object Evaluate(Expression expression, Dictionary<Name, object> variables) => expression switch
    {
        ListOf => Nil,
        Name("t") => Base("cons", Nil, Nil),
        Name name => variables[name],
        Call call => Apply(call.Callee, [.. call.Arguments.Select(argument => Evaluate(argument, variables))]),
        Let let => Evaluate(let.Body, new(variables)
        {
            [let.First] = Base("first", variables[let.Whole]),
            [let.Rest] = Base("rest", variables[let.Whole]),
        }),
        _ => If(
            Evaluate(expression.Children()[0], variables),
            () => Evaluate(expression.Children()[1], variables),
            () => Evaluate(expression.Children()[2], variables)),
    };

    private object Base(string name, object x) => Primitive(name, [x]);

    private object Base(string name, object x, object y) => Primitive(name, [x, y]);

    private object Primitive(string name, object[] arguments)
    {
        Cost++;
        return arguments.Contains(null) ? null : (name, arguments[0], arguments[^1]) switch
        {
            ("cons", var x, object[] y) => y.Prepend(x).ToArray(),
            ("append", object[] x, object[] y) => x.Concat(y).ToArray(),
            ("first", object[] and [var first, ..], _) => first,
            ("rest", object[] { Length: > 0 } x, _) => x[1..],
            ("atom?", var x, _) => x is string ? True : Nil,
            ("null?", var x, _) => x is object[] { Length: 0 } ? True : Nil,
            ("equal?", var x, var y) => Print(x) == Print(y) ? True : Nil,
            ("min", var x, var y) => Size(x) <= Size(y) ? x : y,
            ("flatten", object[] x, _) => x.SelectMany(Symbols).ToArray(),
            ("I" or "flatten", var x, _) => x,
            _ => null,
        };
    }
}
