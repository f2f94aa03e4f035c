using Kleene.Checking.Horn.Types;
using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Checking.Horn.Calls;

/// <summary>
/// A program may treat a large number specially, as one does that takes 1000 for infinity. So it is also called with
/// the numbers around those that it names. These calls can only refute it.
/// </summary>
internal static class OwnNumbers
{
    private const int MostNumbers = 6;
    private const int CallsPerNumber = 6;

    public static IEnumerable<ExpectedCall> CallsFor(HornQuery program, CallSuite suite)
    {
        var numbers = program.Program.Clauses
            .SelectMany(clause => clause.Head.Subterms(meter: null).Concat(clause.Body.Subterms(meter: null)))
            .Select(part => (part.Term as Integer)?.Small ?? 0)
            .Where(number => number is > Candidates.DeepSize and < long.MaxValue)
            .Distinct()
            .Take(MostNumbers);
        var oracle = new Oracle(suite.Specification, suite.Plan.Types);
        var models = suite.Calls.Where(one => one.Call.Magnitude > 0).Take(CallsPerNumber * CallsPerNumber)
            .Where((_, at) => at % CallsPerNumber == 0);
        return
            from number in numbers
            from model in models
            from value in new[] { number, number + 1 }
            let call = With(model.Call, new Integer(value), suite.Plan.Types)
            where oracle.Admits(call)
            let result = oracle.Aside(call)
            where result is not null
            select new ExpectedCall(call, result, Standing.Extra);
    }

    private static TestCall With(TestCall call, Integer number, GoalTypes types) => new(
        call.Values.Zip(types.Arguments, (value, sort) => value is null
            ? null
            : sort.Rewrite(
                value, (part, inner) => part is Integer { Small: > 0 } && inner.HasNaturals ? number : null)),
        call.Data);
}
