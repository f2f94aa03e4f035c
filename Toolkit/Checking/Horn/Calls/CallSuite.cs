using Kleene.Checking.Horn.Types;
using Kleene.Horn;

namespace Kleene.Checking.Horn.Calls;

/// <summary>What a call's result is good for.</summary>
internal enum Standing
{
    /// <summary>No program passes without finishing it.</summary>
    Needed,

    /// <summary>A wrong result counts, but a slow program is let off.</summary>
    Extra,

    /// <summary>The exercise may not be meant for it, so another result is for the teacher to judge.</summary>
    Doubtful,
}

/// <summary>A call, and what the solution gives on it.</summary>
internal sealed record ExpectedCall(TestCall Call, CallResult Expected, Standing Standing)
{
    /// <summary>Whether a program may stop after one right answer.</summary>
    public bool IsOneAnswerEnough { get; init; }

    /// <summary>Whether all that is asked of a program is not to prove the call.</summary>
    public bool IsFalseGround => Call.IsGround && Expected is { Answers.Count: 0, Output: "" };

    /// <summary>Whether it counts against a program that it does not finish the call.</summary>
    public bool MustEnd => Standing == Standing.Needed && !IsFalseGround;

    public bool HasOpenAnswers { get; } = Expected.Answers.Any(answer => answer.Values is { IsGround: false });

    public IReadOnlySet<string> Keys { get; } = Expected.Answers.Select(answer => answer.Key).ToHashSet();
}

/// <summary>The kinds of call that an exercise makes. It is all that a statement tells.</summary>
internal sealed record CallPlan(TypedGoal Goal, GoalTypes Types, IReadOnlyList<Mode> Modes, bool AvoidsCycles)
{
    public bool Computes => Modes.Any(mode => !mode.IsGround);
}

/// <summary>
/// The calls that programs are judged on, in the order in which they are made: the needed ones first, and small before
/// large. It depends on the exercise alone and never changes, so threads share it.
/// </summary>
internal sealed record CallSuite(CallSpecification Specification, CallPlan Plan, IReadOnlyList<ExpectedCall> Calls)
{
    /// <summary>What is wrong with the solution.</summary>
    public IReadOnlyList<SolutionFault> Faults { get; init; } = [];

    /// <summary>
    /// The extra calls that alone tell some wrong program from the solution, and so are needed too. They are worked out
    /// when a program first leaves an extra call unfinished.
    /// </summary>
    public Lazy<IReadOnlySet<TestCall>> Separating { get; init; } = new(new HashSet<TestCall>());

    /// <summary>The call as it is typed at Prolog's prompt, and the names of its open variables.</summary>
    public (Term Goal, string[] Names) Shown(TestCall call)
    {
        Term[] values = Plan.Goal.Named(call.Values);
        return (Plan.Goal.With(values), [.. values.OfType<Variable>().Select(variable => variable.Name)]);
    }
}
