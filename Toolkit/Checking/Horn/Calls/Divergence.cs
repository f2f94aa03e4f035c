using Kleene.Core;
using Kleene.Horn;
using Kleene.Horn.Builtins;

namespace Kleene.Checking.Horn.Calls;

/// <summary>
/// Tells a search that loops from one that is slow. Each node of an SLD tree has finitely many children, so an endless
/// search goes ever deeper (König's lemma), while a slow one goes back and forth at a modest depth. This is evidence
/// and no proof: it holds if the recursion still deepens, and is deeper than any number or term in sight accounts for.
/// </summary>
internal static class Divergence
{
    public const long Steps = 4_000_000;

    private const int LeastDepth = 30;

    /// <summary>
    /// The call must be one that the program did not finish. The answers are those that it should give.
    /// </summary>
    public static bool IsEvident(Caller program, TestCall call, IEnumerable<ComputedAnswer> answers, long steps = Steps)
    {
        var caller = program.MeasuringDepth();
        var late = caller.Run(call, steps, _ => true);
        double reach = call.Values.Concat(call.Data.Facts).OfType<Term>().Sum(Extent)
            + answers.Select(answer => answer.Values).OfType<Term>().Select(Extent).DefaultIfEmpty().Max()
            + program.Program.Clauses.Select(LargestNumber).DefaultIfEmpty().Max();
        return late.Ending == CallEnding.Unfinished
            && late.Depth > LeastDepth + (2 * reach)
            && late.Depth > 1.25 * caller.Run(call, steps / 8, _ => true).Depth;
    }

    private static double Extent(Term term) =>
        term.Subterms(meter: null).Sum(part => part.Term is Compound { Arity: > 0 } ? 1 : Magnitude(part.Term));

    private static double Magnitude(Term? term) => term switch
    {
        Integer number => Math.Abs((double)number.Value),
        Float number => Math.Abs(number.Value),
        _ => 0,
    };

    /// <summary>A counter may run to a number that is written out, or to one such as <c>10^9</c>.</summary>
    private static double LargestNumber(Clause clause) => Compound.Of(":-", clause.Head, clause.Body)
        .Subterms(meter: null)
        .Max(part => Magnitude(part.Term is Compound { Name: "*" or "^" or "**" or "<<", IsGround: true } product
            ? ValueOf(product)
            : part.Term));

    private static Term? ValueOf(Compound expression)
    {
        try
        {
            return new Arithmetic(expression, new Meter(new Budget(new Limits { Steps = 2_000 }))).Evaluate(expression);
        }
        catch (GoalException)
        {
            return null;
        }
        catch (LimitReachedException)
        {
            return new Float(double.MaxValue);
        }
    }
}
