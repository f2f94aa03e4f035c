using Kleene.Core;
using Kleene.ModelChecking.Smv.Flattening;

namespace Kleene.ModelChecking.Smv.Terms;

/// <summary>
/// Builds terms, working out what is constant. It numbers the shared terms, and bounds their total size.
/// </summary>
internal sealed class TermFactory(Budget budget)
{
    /// <summary>A term stays in memory, so it costs far more than one step of evaluation.</summary>
    public const int StepsPerTerm = 100;

    private const int BytesPerTerm = 48;

    private readonly Frame noVariables = new(0, 0);
    private readonly Dictionary<Term, Term> shifted = [];
    private long reserved;

    public int SharedCount { get; private set; }

    /// <summary>The cases that were written in the model.</summary>
    public List<CaseTerm> Cases { get; } = [];

    /// <summary>How many terms were asked for, roughly.</summary>
    public long Size { get; private set; }

    public void Grow(long terms)
    {
        Size += terms;
        budget.Spend(StepsPerTerm * terms);
        Reserve(BytesPerTerm * terms);
    }

    /// <summary>Counts what the flat model is about to hold, at fixed prices.</summary>
    public void Reserve(long bytes)
    {
        reserved += bytes;
        if (!budget.HasRoomFor(reserved))
        {
            throw FlatteningErrors.TooLarge(budget.Limits.MemoryMegabytes);
        }
    }

    public Term Share(Term term) =>
        term is ConstantTerm or VariableTerm or SharedTerm or RangeTerm ? term : new SharedTerm(term, SharedCount++);

    public Term Not(Term operand) => operand is NotTerm not ? not.Operand : Fold(new NotTerm(operand));

    public static Term And(params IEnumerable<Term> operands) => Junction(decisive: false, operands);

    public static Term Or(params IEnumerable<Term> operands) => Junction(decisive: true, operands);

    public Term Iff(Term left, Term right) => Fold(new IffTerm(left, right));

    public Term Equal(Term left, Term right) => Fold(new ComparisonTerm(isEquality: true, left, right));

    public Term Less(Term left, Term right) => Fold(new ComparisonTerm(isEquality: false, left, right));

    public Term Calculate(Arithmetic operation, Term left, Term right, SourceSpan span) =>
        Fold(new ArithmeticTerm(operation, left, right) { Span = span });

    /// <summary>A balanced tree, so that a long sum is not a deep one.</summary>
    public Term Sum(ReadOnlySpan<Term> terms, SourceSpan span)
    {
        int half = terms.Length / 2;
        return half == 0
            ? terms[0]
            : Calculate(Arithmetic.Add, Sum(terms[..half], span), Sum(terms[half..], span), span);
    }

    public static Term Case(Term[] conditions, Term[] values, SourceSpan span)
    {
        int first = Array.FindIndex(conditions, condition => condition is not ConstantTerm { Value: 0 });
        return first >= 0 && conditions[first] is ConstantTerm
            ? values[first]
            : new CaseTerm(conditions, values) { Span = span };
    }

    /// <summary>SMV's <c>next</c>: the same term about the next state.</summary>
    public Term Shift(Term term)
    {
        if (term is SharedTerm shared)
        {
            return shifted.GetValueOrDefault(shared) ?? (shifted[shared] = Share(Shift(shared.Body)));
        }

        Grow(1);
        Term[] parts = Array.ConvertAll(term.Operands, Shift);
        return term switch
        {
            VariableTerm occurrence => new VariableTerm(occurrence.Variable, isNext: true),
            NotTerm => new NotTerm(parts[0]),
            JunctionTerm junction => new JunctionTerm(junction.Decisive, parts),
            IffTerm => new IffTerm(parts[0], parts[1]),
            ComparisonTerm comparison => new ComparisonTerm(comparison.IsEquality, parts[0], parts[1]),
            ArithmeticTerm arithmetic => Calculate(arithmetic.Operation, parts[0], parts[1], term.Span),
            CaseTerm => Case(parts[..(parts.Length / 2)], parts[(parts.Length / 2)..], term.Span),
            ElementTerm element => new ElementTerm(parts[0], element.Indices.Low, parts[1..]) { Span = term.Span },
            UnionTerm => new UnionTerm(parts),
            _ => term,
        };
    }

    /// <summary>SMV's <c>in</c>: every member of one set is in the other. A single value counts as a set.</summary>
    public Term Subset(Term subset, Term set)
    {
        set = Share(set);
        return OverMembers(subset, parts => And(parts), [], member => member switch
        {
            RangeTerm { Members: var (low, high) } when set is RangeTerm =>
                And(Contains(set, new ConstantTerm(low)), Contains(set, new ConstantTerm(high))),
            RangeTerm range => And(Listed(range.Members).Select(value => Contains(set, value))),
            _ => Contains(set, Share(member)),
        });
    }

    private Term Contains(Term set, Term value) => OverMembers(set, parts => Or(parts), [], member =>
        member is RangeTerm { Members: var (low, high) }
            ? And(Not(Less(value, new ConstantTerm(low))), Not(Less(new ConstantTerm(high), value)))
            : Equal(value, member));

    /// <summary>Replaces each value and range of a set by a test, and each union by a junction.</summary>
    private Term OverMembers(Term set, Func<Term[], Term> join, Dictionary<Term, Term> done, Func<Term, Term> test)
    {
        Grow(1);
        return set switch
        {
            { IsSet: false } => test(set),
            UnionTerm union => join([.. union.Operands.Select(Convert)]),
            SelectionTerm selection => selection.Among([.. selection.Options.Select(Convert)]),
            SharedTerm shared => done.GetValueOrDefault(shared) ?? (done[shared] = Share(Convert(shared.Body))),
            _ => test(set),
        };

        Term Convert(Term part) => OverMembers(part, join, done, test);
    }

    private static IEnumerable<Term> Listed(Interval values)
    {
        for (long value = values.Low; value <= values.High; value++)
        {
            yield return new ConstantTerm(value);
        }
    }

    private static Term Junction(bool decisive, IEnumerable<Term> operands)
    {
        List<Term> kept = [];
        foreach (var operand in operands)
        {
            if (operand is not ConstantTerm constant)
            {
                kept.AddRange(operand is JunctionTerm inner && inner.Decisive == decisive ? inner.Operands : [operand]);
            }
            else if (constant.Value == (decisive ? 1 : 0))
            {
                return constant;
            }
        }

        return kept switch
        {
            [] => decisive ? ConstantTerm.False : ConstantTerm.True,
            [var only] => only,
            _ => new JunctionTerm(decisive, [.. kept]),
        };
    }

    private Term Fold(Term term) =>
        term.Operands.All(operand => operand is ConstantTerm) && term.Evaluate(noVariables) is { IsExact: true } value
            ? new ConstantTerm(value.Low)
            : term;
}
