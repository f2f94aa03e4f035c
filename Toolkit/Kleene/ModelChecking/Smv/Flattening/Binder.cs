using Kleene.Core;
using Kleene.ModelChecking.Smv.Syntax;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>Finds the meaning of an expression in a scope, and checks its type on the way.</summary>
internal sealed partial class Binder(
    TermFactory terms, SymbolicConstants constants, DiagnosticBag diagnostics, Limits limits)
{
    // The parser bounds each expression, but one DEFINE uses another, so together they go deeper.
    private readonly int deepest = (int)Math.Min(10L * limits.Nesting, DeepStack.MostNesting);
    private int depth;

    public Meaning? Bind(Expression expression, ModuleInstance scope)
    {
        terms.Grow(1);
        var meaning = ++depth > deepest ? throw TooDeep() : expression switch
        {
            BooleanLiteral truth => Truth(truth.Value),
            IntegerLiteral number => new Value(new ConstantTerm(number.Value), Sort.Integer),
            Identifier identifier => BindIdentifier(identifier, scope),
            MemberAccess access => BindCompoundName(access, scope) ?? BindMember(access, scope),
            Subscript subscript => BindCompoundName(subscript, scope) ?? BindSubscript(subscript, scope),
            Parenthesized group => Bind(group.Inner, scope),
            Operation operation => BindOperation(operation, scope),
            Application application => BindApplication(application, scope),
            SetLiteral set => BindUnion(set.Members, scope),
            ArrayLiteral array => BindArray(array, scope),
            CaseExpression choice => BindCase(choice.Conditions, choice.Values, choice.Span with { Length = 4 }, scope),
            _ => Refuse(() => diagnostics.TemporalInsideExpression(expression.Span)),
        };
        depth--;
        return meaning is Value value && value.Term.Depth > deepest ? throw TooDeep() : meaning;

        LimitReachedException TooDeep() => CoreErrors.NestedTooDeeply(expression.Span, deepest);
    }

    public Term? BindCondition(Expression expression, ModuleInstance scope) =>
        BindSingle(expression, scope, Sort.Boolean);

    /// <summary>A bound of a range or an array. It may use parameters and DEFINEs, but no variable.</summary>
    public Interval? BindRange(Expression low, Expression high, ModuleInstance scope)
    {
        if ((BindBound(low), BindBound(high)) is not ({ } first, { } last))
        {
            return null;
        }

        if (first > last)
        {
            diagnostics.EmptyRange(low.Span.Through(high.Span), first, last);
            return null;
        }

        return new Interval(first, last);

        long? BindBound(Expression bound)
        {
            var term = BindSingle(bound, scope, Sort.Integer);
            if (term is not (null or ConstantTerm))
            {
                diagnostics.BoundNotConstant(bound.Span);
            }

            return (term as ConstantTerm)?.Value;
        }
    }

    /// <summary>The meaning of a DEFINE or a parameter: it is evaluated once however often it is used.</summary>
    public Meaning? BindShared(Expression expression, ModuleInstance scope, bool isDefined) =>
        Bind(expression, scope) is { } meaning
            ? Map(meaning, old => old with { Term = terms.Share(old.Term), IsDefined = old.IsDefined || isDefined })
            : null;

    /// <summary>Reports a term that looks at the next state or at an input where it may not.</summary>
    public bool StaysWithin(Term term, Uses allowed, string place, SourceSpan span)
    {
        if ((term.Uses & ~allowed) == Uses.None)
        {
            return true;
        }

        var variable = term.Variables().First(occurrence => (occurrence.Uses & ~allowed) != Uses.None).Variable;
        if (variable.IsInput)
        {
            diagnostics.InputNotAllowed(span, place, variable.Name);
        }
        else
        {
            diagnostics.NextNotAllowed(span, place);
        }

        return false;
    }

    private static Value Truth(bool truth) => new(truth ? ConstantTerm.True : ConstantTerm.False, Sort.Boolean);

    private static Meaning? Refuse(Action report)
    {
        report();
        return null;
    }

    /// <summary>Binds all, so that each mistake is reported, and gives null if there was one.</summary>
    private static T[]? All<T>(IEnumerable<T?> results)
        where T : class
    {
        List<T?> all = [.. results];
        return all.Contains(null) ? null : [.. all.OfType<T>()];
    }

    private Meaning Map(Meaning meaning, Func<Value, Value> change)
    {
        terms.Grow(1);
        return meaning switch
        {
            Value value => change(value),
            ArrayValue array =>
                array with { Elements = Array.ConvertAll(array.Elements, element => Map(element, change)) },
            _ => meaning,
        };
    }

    private Value? BindValue(Expression expression, ModuleInstance scope)
    {
        var meaning = Bind(expression, scope);
        if (meaning is not (null or Value))
        {
            diagnostics.NotAValue(expression, meaning);
        }

        return meaning as Value;
    }

    /// <summary>A value that is not a set.</summary>
    private Value? BindSingle(Expression expression, ModuleInstance scope)
    {
        var value = BindValue(expression, scope);
        if (value is { Term.IsSet: true })
        {
            diagnostics.SetNotAllowed(expression.Span);
            return null;
        }

        return value;
    }

    private Term? BindSingle(Expression expression, ModuleInstance scope, Sort wanted)
    {
        var value = BindSingle(expression, scope);
        if (value is not null && value.Sort != wanted)
        {
            diagnostics.WrongSort(expression, wanted, value.Sort);
            return null;
        }

        return value?.Term;
    }
}
