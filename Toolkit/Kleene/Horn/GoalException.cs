using Kleene.Core;
using Kleene.Horn.Builtins;

namespace Kleene.Horn;

/// <summary>
/// A goal that cannot be carried out. Unless the program catches it, it ends the search and becomes a diagnostic there.
/// A limit is another kind of exception, which no program can catch.
/// </summary>
internal sealed class GoalException(string code, Compound goal, string cause, Func<string> remedy) : Exception(cause)
{
    /// <summary>What it costs to catch one. The host takes far longer over an exception than over a call.</summary>
    private const int StepsToCatch = 4_000;

    private readonly string shown = goal.ToString();

    public GoalException(string code, Compound goal, string cause, string remedy)
        : this(code, goal, cause, () => remedy)
    {
    }

    public string Code => code;

    /// <summary>The user's call that led to the goal. It takes the blame for one that the user did not write.</summary>
    public SourceSpan Caller { get; set; }

    /// <summary>
    /// What <c>catch</c> gets. Null if the search must end: the goal halts, or SWI-Prolog would have carried it out.
    /// </summary>
    public Term? Ball { get; set; }

    /// <summary>The argument of <c>halt</c>, if that is the goal.</summary>
    public long? HaltStatus { get; init; }

    /// <summary>Does some work, or reports the goal that ended it and gives null.</summary>
    public static T? Report<T>(Func<T> work, DiagnosticBag diagnostics)
        where T : class
    {
        try
        {
            return work();
        }
        catch (GoalException fault)
        {
            diagnostics.Add(fault.ToDiagnostic());
            return null;
        }
    }

    /// <summary>Makes it catchable, as <c>error(Formal, context(Where, _))</c> of the ISO standard.</summary>
    public GoalException As(Term formal)
    {
        var where = Compound.Of(":", Compound.Of("system"), Indicators.Of(goal.Symbol));
        var context = goal.Name.StartsWith('$') ? Open() : Compound.Of("context", where, Open());
        Ball = Compound.Of("error", formal, context);
        return this;

        static Term Open() => new Variable(Variable.Anonymous, 0);
    }

    /// <summary>A copy of the ball, which outlasts the undoing of bindings.</summary>
    public Term CatchBall(Meter meter)
    {
        meter.Budget.Spend(StepsToCatch);
        return Ball = Ball!.Copy(meter);
    }

    public Diagnostic ToDiagnostic()
    {
        bool isInLibrary = Library.Contains(goal.Span) && Caller.Source is not null;
        string culprit = isInLibrary ? SafeText.Shorten(Caller.Text) : shown;
        var place = isInLibrary || goal.Span.Source is null ? Caller : goal.Span;
        return new Diagnostic(Severity.Error, code, place, $"in the goal {culprit}, {Message}", remedy());
    }
}
