using CsCheck;
using Kleene.Checking.Horn.Types;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Checking.Horn.Calls;

/// <summary>
/// A program may treat a constant specially that the solution does not name, as one does that takes 1000 for infinity,
/// or y for a vowel. So it is also called with its own constants, and on terms of their size. These calls can only
/// refute it.
/// </summary>
internal static class OwnConstants
{
    private const int MostConstants = 12;
    private const int CallsPerConstant = 6;
    private const int LargestCommon = 6;
    private const int LargestSize = 80;

    public static IEnumerable<ExpectedCall> CallsFor(HornQuery program, CallSuite suite)
    {
        var known = ConstantsIn(suite.Specification.Solution).Select(constant => constant.Key).ToHashSet();
        var own = ConstantsIn(program).Where(constant => known.Add(constant.Key)).Take(MostConstants)
            .SelectMany(
                IEnumerable<Term> (one) => one is Integer number ? [one, new Integer(number.Value + 1)] : [one]);
        var oracle = new Oracle(suite.Specification, suite.Plan.Types);
        var calls =
            from constant in own
            from call in suite.Calls.TakeWhile(model => model.Standing == Standing.Needed)
                .Select(model => With(model.Call, constant, suite.Plan.Types))
                .OfType<TestCall>()
                .Distinct()
                .Take(CallsPerConstant)
                .Concat(OfSize(constant, suite))
            select call;
        return
            from call in calls.Concat(OnPatterns(program, suite))
            where oracle.Admits(call)
            let result = oracle.Aside(call)
            where result is not null
            select new ExpectedCall(call, result, Standing.Extra);
    }

    /// <summary>A number may be a limit on a length or a depth.</summary>
    private static IEnumerable<TestCall> OfSize(Term constant, CallSuite suite)
    {
        if (constant is not Integer { Small: > 0 and <= LargestSize } number || suite.Specification.Inputs.Count > 0)
        {
            return [];
        }

        var (size, types, mode) = ((int)number.Value, suite.Plan.Types, suite.Plan.Modes[0]);
        var random = NewRandom();
        var derivations = new RandomDerivations(new Procedures(suite.Specification.Solution.Program), types, random);
        var derived = Enumerable.Range(0, CallsPerConstant)
            .Select(count => derivations.Derive(suite.Plan.Goal.Question, count % 2 == 0 ? size : 2 * size)?.Values)
            .OfType<Term[]>()
            .Select(values => random.Filled(types.Arguments, values, size: 0));
        return new[] { Leaves.Alike, Leaves.Rising }.Select(leaves => random.Tuple(types.Arguments, size, leaves))
            .Concat(derived)
            .Where(values => values.All(value => value.IsGround))
            .Select(values => new TestCall(mode.Opened(values), Database.None))
            .Concat(suite.Calls.Where(one => one is { Expected.Answers.Count: > 0, Call.Size: > 0 }).Take(2)
                .SelectMany(one => Candidates.Stretched(one.Call, size)));
    }

    /// <summary>A long list or a large term that a program spells out is a case that it treats specially.</summary>
    private static IEnumerable<TestCall> OnPatterns(HornQuery program, CallSuite suite)
    {
        var (sorts, random) = (suite.Plan.Types.Arguments, NewRandom());
        var patterns = GoalsIn(program).SelectMany(goal => goal.Arguments)
            .Where(term => term.Subterms(meter: null).Take(TestCall.MostNodes).Count() is > 8 and < TestCall.MostNodes);
        return
            from pattern in patterns.Take(suite.Specification.Inputs.Count > 0 ? 0 : MostConstants)
            from place in Enumerable.Range(0, sorts.Length)
            from leaves in new[] { Leaves.Rising, Leaves.Alike, Leaves.Few }
            let values = random.Tuple(sorts, size: 1, leaves)
            let filled = random.Filled(sorts, [.. values[..place], pattern, .. values[(place + 1)..]], size: 0)
            where filled.All(value => value.IsGround)
            from mode in suite.Plan.Modes.Where(mode => mode.Gives(place)).Take(1)
            select new TestCall(mode.Opened(filled), Database.None);
    }

    private static RandomTerms NewRandom() =>
        new(new Meter(new Budget(Limits.Default with { Steps = long.MaxValue / 2 })), new PCG(1, 1));

    private static IEnumerable<Compound> GoalsIn(HornQuery program) =>
        program.Program.Clauses.SelectMany(clause => clause.Body.Goals().Prepend(clause.Head))
            .OfType<Compound>()
            .Where(goal => goal.ControlOf() is Control.None or Control.Unify or Control.NotUnifiable);

    /// <summary>The atoms and the larger integers in the arguments of heads and goals.</summary>
    private static IEnumerable<Term> ConstantsIn(HornQuery program) =>
        GoalsIn(program).SelectMany(goal => goal.Subterms(meter: null).Skip(1), (_, part) => part.Term)
            .Where(term => term is Integer { Small: > LargestCommon } or Compound && term.IsLeaf());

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
