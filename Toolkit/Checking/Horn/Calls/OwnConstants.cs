using Kleene.Checking.Horn.Types;
using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Checking.Horn.Calls;

/// <summary>
/// A program may treat a constant specially that the solution does not name, as one does that takes 1000 for infinity,
/// or y for a vowel. So it is also called with its own constants. These calls can only refute it.
/// </summary>
internal static class OwnConstants
{
    private const int MostConstants = 12;
    private const int CallsPerConstant = 6;

    public static IEnumerable<ExpectedCall> CallsFor(HornQuery program, CallSuite suite)
    {
        var known = ConstantsIn(suite.Specification.Solution).Select(constant => constant.Key).ToHashSet();
        var own = ConstantsIn(program).Where(constant => known.Add(constant.Key)).Take(MostConstants)
            .SelectMany(
                IEnumerable<Term> (one) => one is Integer number ? [one, new Integer(number.Value + 1)] : [one]);
        var oracle = new Oracle(suite.Specification, suite.Plan.Types);
        return
            from constant in own
            from call in suite.Calls.TakeWhile(model => model.Standing == Standing.Needed)
                .Select(model => With(model.Call, constant, suite.Plan.Types))
                .OfType<TestCall>()
                .Distinct()
                .Take(CallsPerConstant)
            where oracle.Admits(call)
            let result = oracle.Aside(call)
            where result is not null
            select new ExpectedCall(call, result, Standing.Extra);
    }

    /// <summary>The atoms and the larger integers in the arguments of heads and goals.</summary>
    private static IEnumerable<Term> ConstantsIn(HornQuery program) =>
        program.Program.Clauses.SelectMany(clause => clause.Body.Goals().Prepend(clause.Head))
            .OfType<Compound>()
            .Where(goal => goal.ControlOf() is Control.None or Control.Unify or Control.NotUnifiable)
            .SelectMany(goal => goal.Subterms(meter: null).Skip(1), (_, part) => part.Term)
            .Where(term => term is Integer { Small: > Candidates.DeepSize } or Compound && term.IsLeaf());

    /// <summary>
    /// The call with a number for each positive one, or an atom for each that the solution treats as "any other". Null
    /// if it has none such.
    /// </summary>
    private static TestCall? With(TestCall call, Term constant, GoalTypes types)
    {
        int replaced = 0;
        Term?[] values =
        [
            .. call.Values.Zip(types.Arguments, (value, sort) =>
                value is null
                    ? null : sort.Rewrite(value, (part, at) => Fits(part, at) && ++replaced > 0 ? constant : null)),
        ];
        return replaced == 0 ? null : new TestCall(values, call.Data);

        bool Fits(Term part, Sort sort) => constant is Integer
            ? part is Integer { Small: > 0 } && sort.HasNaturals
            : part is Compound && part.IsLeaf() && sort is { Constants.Count: > 0, Functors.Count: 0 }
                && !sort.Names(part);
    }
}
