using Kleene.Core;
using Kleene.ModelChecking.Smv.Syntax;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Flattening;

// Expressions whose parts must share one type: cases, sets and arrays.
internal sealed partial class Binder
{
    private Meaning? BindCase(
        IReadOnlyList<Expression> conditions, IReadOnlyList<Expression> values, SourceSpan span, ModuleInstance scope)
    {
        var guards = All(conditions.Select(condition => BindCondition(condition, scope)));
        var options = All(values.Select(value => Bind(value, scope)));
        if (guards is null || options is null)
        {
            return null;
        }

        // For sets and arrays the case may be copied, once for each member or element.
        if (options.Any(option => option is not Value { Term.IsSet: false }))
        {
            guards = Array.ConvertAll(guards, terms.Share);
        }

        return SelectAmong(options, Case, index => values[index]);

        Term Case(Term[] chosen)
        {
            var term = TermFactory.Case(guards, chosen, span);
            terms.Cases.AddRange(term is CaseTerm made && made.Span == span ? [made] : []);
            return term;
        }
    }

    private Meaning? BindUnion(IReadOnlyList<Expression> parts, ModuleInstance scope) =>
        All(parts.Select(part => BindValue(part, scope))) is { } members
            ? SelectAmong([.. members], all => all is [var only] ? only : new UnionTerm(all), index => parts[index])
            : null;

    /// <summary>Each element takes the type that they have in common.</summary>
    private ArrayValue? BindArray(ArrayLiteral array, ModuleInstance scope)
    {
        var elements = All(array.Elements.Select(element => Bind(element, scope)));
        if (elements is null || SelectAmong(elements, all => all[0], index => array.Elements[index]) is not { } common)
        {
            return null;
        }

        while (common is ArrayValue inner)
        {
            common = inner.Elements[0];
        }

        var result = new ArrayValue(0, elements);
        return common is Value { Sort: var sort }
            ? (ArrayValue)Map(result, value => value with { Sort = sort })
            : result;
    }

    /// <summary>A selection among arrays is an array of selections.</summary>
    /// <param name="options">Meanings that must be of one type.</param>
    /// <param name="select">Makes the term that selects among values.</param>
    /// <param name="sourceOf">The expression to blame for the option with a given number.</param>
    private Meaning? SelectAmong(Meaning[] options, Func<Term[], Term> select, Func<int, Expression> sourceOf)
    {
        terms.Grow(options.Length);
        int misfit = Array.FindIndex(options, option => !HaveOneShape(options[0], option));
        if (misfit >= 0)
        {
            return Refuse(() => diagnostics.WrongShape(sourceOf(misfit).Span, options[0], options[misfit]));
        }

        switch (options[0])
        {
            case Value:
                Value[] values = [.. options.Cast<Value>()];
                return CommonSort(values, sourceOf) is { } sort
                    ? new Value(select(Array.ConvertAll(values, value => value.Term)), sort)
                    : null;
            case ArrayValue first:
                var columns = Enumerable.Range(0, first.Elements.Length)
                    .Select(position => Array.ConvertAll(options, array => ((ArrayValue)array).Elements[position]));
                var elements = All(columns.Select(column => SelectAmong(column, select, sourceOf)));
                return elements is null ? null : first with { Elements = elements };
            default:
                return new InstanceSelection(options, select);
        }
    }

    private static bool HaveOneShape(Meaning left, Meaning right) => (left, right) switch
    {
        (ArrayValue one, ArrayValue other) => one.HasIndicesOf(other),
        (Value, Value) or (Instance or InstanceSelection, Instance or InstanceSelection) => true,
        _ => false,
    };

    private Sort? CommonSort(Value[] values, Func<int, Expression> sourceOf)
    {
        // Where booleans meet other values, the others are the likelier mistake: a 1 that should be TRUE.
        var sort = values.Any(value => value.Sort == Sort.Boolean) ? Sort.Boolean : values[0].Sort;
        foreach (var (index, value) in values.Index())
        {
            if (Sorts.Join(sort, value.Sort) is not { } joined)
            {
                diagnostics.WrongSort(sourceOf(index), sort, value.Sort);
                return null;
            }

            sort = joined;
        }

        return sort;
    }
}
