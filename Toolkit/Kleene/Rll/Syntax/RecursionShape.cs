using System.Collections.Immutable;
using Kleene.Core;

namespace Kleene.Rll;

/// <summary>
/// Recognises a recursion that is written out in the shape of Definition 3.5, and finds its g and h:
/// <c>f(y, x) = if null?(x) then g(y) else h(rest(x), y, first(x), f(y, rest(x)))</c>.
/// The parameter x may stand anywhere, and lets may come before the test.
/// </summary>
internal sealed class RecursionShape
{
    private readonly Name function;
    private readonly Lambda written;
    private readonly Name list;
    private readonly DiagnosticBag diagnostics;

    // The parameters of h are named as they were written, so no variable can clash and messages can quote them.
    private readonly Name first;
    private readonly Name rest;
    private readonly Name result;

    private RecursionShape(Name function, Lambda written, Name list, DiagnosticBag diagnostics)
    {
        this.function = function;
        this.written = written;
        this.list = list;
        this.diagnostics = diagnostics;
        first = new Name($"first({list.Text})");
        rest = new Name($"rest({list.Text})");
        result = new Name(RllPrinter.Print(new Call(function, WithList(rest))));
    }

    private ValueList<Name> Others => [.. written.Parameters.Where(parameter => parameter != list)];

    /// <summary>
    /// The function of a definition, with RS in place of any calls to itself; null if they do not fit.
    /// </summary>
    public static Expression? Resolve(Definition definition, DiagnosticBag diagnostics)
    {
        if (definition.Function is not Lambda lambda || SelfCall(definition.Name, lambda) is not { } call)
        {
            return definition.Function;
        }

        if (Cases(lambda.Body) is not var (list, whenEmpty, otherwise) || !lambda.Parameters.Contains(list))
        {
            diagnostics.RecursionWithoutTest(call.Span, definition.Name.Text, ExpectedShape(definition.Name, lambda));
            return null;
        }

        int errorsBefore = diagnostics.ErrorCount;
        var scheme = new RecursionShape(definition.Name, lambda, list, diagnostics).Build(whenEmpty, otherwise);
        return diagnostics.ErrorCount == errorsBefore ? scheme : null;
    }

    private static Call? SelfCall(Name function, Expression within) =>
        within.Subtrees().OfType<Call>().FirstOrDefault(call => call.Callee == function);

    /// <summary>The variable that a body tests for emptiness, and the body in each of the two cases.</summary>
    private static (Name List, Expression WhenEmpty, Expression Otherwise)? Cases(Expression body) => body switch
    {
        Let let when Cases(let.Body) is var (list, whenEmpty, otherwise) =>
            (list, let with { Body = whenEmpty }, let with { Body = otherwise }),
        Cond { Cases: [var (condition, then), ..] cases } cond =>
            Cases(new If(condition, then, cond with { Cases = cases.Without(0) })),
        Infix(_, "&" or "|", _) infix => Cases(Binding.Macros.Connective(infix)),
        If(Infix(Infix(var a, var inner, var b), var outer, var c), _, _) test when inner == outer =>
            Cases(test with { Condition = new Infix(a, outer, new Infix(b, outer, c)) }),
        If(Infix(not Infix and var left, "|", var right), var then, var otherwise) =>
            Cases(new If(left, then, new If(right, then, otherwise))),
        If(Infix(not Infix and var left, "&", var right), var then, var otherwise) =>
            Cases(new If(left, new If(right, then, otherwise), otherwise)),
        If(Call(Name("not"), [var negated]), var then, var otherwise) => Cases(new If(negated, otherwise, then)),
        If(Call(Name("null?"), [Name list]), var then, var otherwise) => (list, then, otherwise),
        If(Call(Name("equal?"), [Name list, ListOf([])]), var then, var otherwise) => (list, then, otherwise),
        If(Name list, var then, var otherwise) => (list, otherwise, then),
        _ => null,
    };

    private static string ExpectedShape(Name function, Lambda lambda, Name? list = null)
    {
        var parameters = lambda.Parameters.Count > 0 ? lambda.Parameters : [new Name("x")];
        list ??= parameters[^1];
        var head = new Call(function, [.. parameters]);
        var call = head.Map(part => part == list ? Call.Of("rest", list) : part);
        return $"{RllPrinter.Print(head)} = if null?({list.Text}) then … else … {RllPrinter.Print(call)} …";
    }

    private ValueList<Expression> WithList(Expression replacement) =>
        [.. written.Parameters.Select(parameter => parameter == list ? replacement : parameter)];

    private Lambda Build(Expression whenEmpty, Expression otherwise)
    {
        if (SelfCall(function, whenEmpty) is { } call)
        {
            diagnostics.RecursionInBase(call.Span, list.Text, ExpectedShape(function, written, list));
        }

        var whole = new Lambda(written.Parameters, whenEmpty) { Span = whenEmpty.Span };
        var g = new Lambda(Others, new Call(whole, WithList(new ListOf([])))) { Span = whenEmpty.Span };
        var h = new Lambda([rest, .. Others, first, result], Step(otherwise, ImmutableDictionary<Name, Name>.Empty))
        {
            Span = otherwise.Span,
        };
        var scheme = new Scheme(SchemeKind.RS, [g, h]) { Span = function.Span };
        return written with { Body = new Call(scheme, [.. Others, list]) { Span = written.Body.Span } };
    }

    /// <summary>Rewrites the case of a non-empty list in terms of the parameters of h.</summary>
    private Expression Step(Expression expression, ImmutableDictionary<Name, Name> pieces)
    {
        var span = expression.Span;
        return expression switch
        {
            Name name when name == list =>
                Call.Of("cons", first with { Span = span }, rest with { Span = span }) with { Span = span },
            Name name => Renamed(name),
            Call(Name("first"), [var argument]) when argument == list => first with { Span = span },
            Call(Name("rest"), [var argument]) when argument == list => rest with { Span = span },
            Call call => Recur(call with { Arguments = [.. call.Arguments.Select(part => Step(part, pieces))] }),
            Let let when Clash(let) is { } name => Refuse(name),
            Let let when let.Whole == list => Step(let.Body, pieces.SetItem(let.First, first).SetItem(let.Rest, rest)),
            Let let => let with { Whole = Renamed(let.Whole), Body = Step(let.Body, pieces) },
            _ => expression.Map(part => Step(part, pieces)),
        };

        Name Renamed(Name name) => pieces.GetValueOrDefault(name, name) with { Span = name.Span };

        // The binder cannot see these, because the list and its pieces have no names of their own in h.
        Name? Clash(Let let) => let.First == let.Rest && let.Rest.Text != Notation.Hole
            ? let.Rest
            : new[] { let.First, let.Rest }.FirstOrDefault(name =>
                name.Text != Notation.Hole && (written.Parameters.Contains(name) || pieces.ContainsKey(name)));
    }

    private Name Refuse(Name variable)
    {
        diagnostics.VariableDefinedTwice(variable.Span, variable.Text);
        return variable;
    }

    private Expression Recur(Call call)
    {
        if (call.Callee != function)
        {
            return call;
        }

        var expected = WithList(rest);
        if (!call.Arguments.Equals(expected))
        {
            var (changed, _) = call.Arguments.Zip(expected).FirstOrDefault(pair => pair.First != pair.Second);
            diagnostics.RecursionOnOtherArguments(
                changed?.Span ?? call.Span, result.Text, ExpectedShape(function, written, list));
        }

        return result with { Span = call.Span };
    }
}
