using System.Diagnostics.CodeAnalysis;
using Kleene.Core;
using Kleene.Rll.Values;

namespace Kleene.Rll.Binding;

/// <summary>
/// Turns syntax into the core: resolves names, expands macros and checks the number of arguments. A query, unlike a
/// program, may hold atoms and sees the whole library.
/// </summary>
internal sealed class Binder(Module module, bool isQuery, Budget budget, DiagnosticBag diagnostics)
{
    private int depth;

    /// <summary>The atoms that have been met.</summary>
    public List<string> Atoms { get; } = [];

    /// <summary>Null if a mistake has been reported.</summary>
    public Function? Function(Expression expression) => Nested(expression.Span, () => expression switch
    {
        Name name => Named(name),
        Lambda lambda => Lambda(lambda, new Frame()),
        Scheme scheme => Recursion(scheme),
        Infix { Symbol: "." } composition => Composition(composition),
        _ => NotAFunction(expression),
    });

    public Abstraction Lambda(Lambda lambda, Frame frame)
    {
        var body = Term(lambda.Body, VariableScope.Of(lambda.Parameters, frame, diagnostics));
        return new Abstraction([.. lambda.Parameters.Select(name => name.Text)], body, frame.Splits, lambda.Span);
    }

    /// <summary>Stands in for a term with a mistake, so that the rest can still be checked.</summary>
    private static Constant Mistaken(SourceSpan span) => new(Value.Empty, span);

    private Function? NotAFunction(Expression expression)
    {
        diagnostics.ListForFunction(expression.Span);
        return null;
    }

    private Function? Named(Name name)
    {
        if (BaseFunctions.ByName.TryGetValue(name.Text, out var operation))
        {
            return new Primitive(operation, name.Span);
        }

        if (module.Has(name.Text))
        {
            return module.Resolve(name, this, diagnostics);
        }

        if (Macros.Function(name) is { } macro)
        {
            return Function(macro);
        }

        var offered = Library.Module.Find(name.Text);
        if (offered is null)
        {
            var known = module.Names.Concat(BaseFunctions.ByName.Keys).Concat(Macros.ExampleNames);
            diagnostics.UnknownFunction(name.Span, name.Text, isQuery ? known.Union(Library.Module.Names) : known);
        }
        else if (!isQuery)
        {
            diagnostics.NotImported(name.Span, name.Text);
        }

        return offered;
    }

    private Abstraction? Composition(Infix composition)
    {
        var outer = Function(composition.Left);
        var inner = Function(composition.Right);
        return Takes(outer, 1, composition.Left, "the left side of a composition") && inner is not null
            ? Macros.Compose(outer, inner, composition.Span)
            : null;
    }

    /// <summary>The first base takes the parameters y, and so fixes what the other parts must take.</summary>
    private Recursion? Recursion(Scheme scheme)
    {
        Function?[] parts = [.. scheme.Functions.Select(Function)];
        if (parts[0] is not { } g)
        {
            return null;
        }

        var (others, h, step) = (g.Arity, parts[^1], scheme.Functions[^1]);
        string y = others switch { 0 => "", 1 => "y, ", _ => $"y1 … y{others}, " };
        return scheme.Kind switch
        {
            SchemeKind.RS when Takes(h, others + 3, step, $"the step h(rest, {y}first, result) of this RS") =>
                new ListRecursion(g, h, scheme.Span),
            SchemeKind.CRS when Takes(h, others + 2, step, $"the step h(rest, {y}first) of this CRS") =>
                new ListRecursion(g, Macros.ConstrainedStep(h, step.Span), scheme.Span),
            SchemeKind.GRS when parts[1] is var g2
                && Takes(g2, 1, scheme.Functions[1], "the base g2(atom) of GRS")
                && Takes(h, others + 3, step, $"the step h({y}x, of_first, of_rest) of this GRS") =>
                new TreeRecursion(g, g2, h, scheme.Span),
            _ => null,
        };
    }

    private bool Takes([NotNullWhen(true)] Function? function, int count, Expression written, string role)
    {
        if (function is not null && function.Arity != count)
        {
            diagnostics.WrongParameterCount(written.Span, role, count, function.Arity);
        }

        return function?.Arity == count;
    }

    private Term Term(Expression expression, VariableScope scope)
    {
        var span = expression.Span;
        var term = Nested(span, () => expression switch
        {
            Name name => Word(name, scope),
            Quotation atom => Atom(atom.Text, span),
            Numeral numeral => new Constant(Lists.Numeral(numeral.Number, budget), span),
            ListOf list => List([.. list.Elements.Select(element => Term(element, scope))], span),
            Call call => Call(call, scope),
            If(var condition, var then, var otherwise) =>
                new Conditional(Term(condition, scope), Term(then, scope), Term(otherwise, scope), span),
            Cond cond => Cases(cond, scope),
            Infix { Symbol: not "." } connective => Term(Macros.Connective(connective), scope),
            Let let => Let(let, scope),
            _ => NotAList(expression),
        });
        RequireDepth(term.Depth, span);
        return term;
    }

    private Constant NotAList(Expression expression)
    {
        if (expression is Rows)
        {
            diagnostics.MisplacedRelation(expression.Span);
        }
        else
        {
            diagnostics.FunctionForList(expression.Span);
        }

        return Mistaken(expression.Span);
    }

    private Term Word(Name name, VariableScope scope)
    {
        if (scope.Variables.TryGetValue(name.Text, out var variable))
        {
            return new Use(variable, name.Span);
        }

        var value = name.Text == Notation.Error
            ? new Failure(name.Span, "the program asks for it here")
            : Notation.Constant(name.Text);
        if (value is not null || scope.Frame.TakesWordsForAtoms)
        {
            return value is null ? Atom(name.Text, name.Span) : new Constant(value, name.Span);
        }

        if (module.Has(name.Text) || BaseFunctions.ByName.ContainsKey(name.Text))
        {
            return NotAList(name);
        }

        diagnostics.UnknownVariable(name.Span, name.Text, scope.Variables.Keys);
        return Mistaken(name.Span);
    }

    private Constant Atom(string name, SourceSpan span)
    {
        if (!isQuery)
        {
            diagnostics.AtomInProgram(span, name);
        }

        Atoms.Add(name);
        return new Constant(new Atom(name), span);
    }

    private Term List(Term[] elements, SourceSpan span)
    {
        Value[] values = [.. elements.OfType<Constant>().Select(constant => constant.Value)];
        return values.Length == elements.Length && !values.Any(value => value is Failure)
            ? new Constant(Lists.Of(values, budget), span)
            : Chain(new Primitive(Operation.Cons, span), [.. elements, new Constant(Value.Empty, span)], span);
    }

    /// <summary><c>f(a, f(b, c))</c> for the terms a, b and c.</summary>
    private static Term Chain(Function function, Term[] terms, SourceSpan span) =>
        terms.Reverse().Aggregate((rest, term) => new Application(function, [term, rest], span));

    private Term Call(Call call, VariableScope scope)
    {
        var function = Function(call.Callee);
        Term[] arguments = [.. call.Arguments.Select(argument => Term(argument, scope))];
        if (function is Primitive { Operation: Operation.Append } && arguments.Length > 0)
        {
            return Chain(function, arguments, call.Span);
        }

        if (function is not null && function.Arity != arguments.Length)
        {
            diagnostics.WrongArgumentCount(call.Span, function.Parameters, arguments.Length);
        }

        return function?.Arity == arguments.Length
            ? new Application(function, arguments, call.Span)
            : Mistaken(call.Span);
    }

    private Term Cases(Cond cond, VariableScope scope)
    {
        Term none = new Constant(new Failure(cond.Span, "no condition of this cond holds"), cond.Span);
        return cond.Cases
            .Select(entry => (Condition: Term(entry.Condition, scope), Result: Term(entry.Result, scope)))
            .Reverse()
            .Aggregate(none, (later, entry) => new Conditional(entry.Condition, entry.Result, later, cond.Span));
    }

    private Term Let(Let let, VariableScope scope)
    {
        if (!scope.Variables.TryGetValue(let.Whole.Text, out var whole))
        {
            diagnostics.UnknownVariable(let.Whole.Span, let.Whole.Text, scope.Variables.Keys);
            return Mistaken(let.Span);
        }

        var first = new Variable(let.First.Text, scope.Frame.NextSlot(), whole.Parameter, whole.Path + "f");
        var rest = new Variable(let.Rest.Text, scope.Frame.NextSlot(), whole.Parameter, whole.Path + "r");
        var inner = scope.With(first, let.First.Span, diagnostics).With(rest, let.Rest.Span, diagnostics);
        var split = new Split(new Use(whole, let.Whole.Span), first, rest, Term(let.Body, inner), let.Span);
        scope.Frame.Splits.Add(split);
        return split;
    }

    /// <summary>The parser bounds the depth of one definition. Here we bound that of a chain of them.</summary>
    private T Nested<T>(SourceSpan span, Func<T> bind)
    {
        budget.Spend();
        RequireDepth(++depth, span);
        var result = bind();
        depth--;
        RequireDepth((result as Function)?.Depth ?? 0, span);
        return result;
    }

    private void RequireDepth(int reached, SourceSpan span)
    {
        int most = Math.Min(budget.Limits.Nesting, DeepStack.MostNesting);
        if (reached > most)
        {
            throw CoreErrors.NestedTooDeeply(span, most);
        }
    }
}
