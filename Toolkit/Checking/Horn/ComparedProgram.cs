using Kleene.Checking.Equivalence;
using Kleene.Checking.Horn.Types;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Horn.Engines;
using Kleene.Horn.Resolution;
using Kleene.Languages;

namespace Kleene.Checking.Horn;

/// <summary>What comes of a ground goal. The first three are in the order of how much they say.</summary>
internal enum Reply
{
    False,
    Undefined,
    True,
    Error,

    /// <summary>There was no answer within the steps. That is not "false".</summary>
    Endless,
}

/// <summary>One of two programs under comparison, which is asked many instances of its goal.</summary>
internal sealed class ComparedProgram
{
    private const int MostProposals = 12;
    private const int MostProposedNodes = 400;
    private const long ReferenceSteps = 20_000_000;

    private readonly Effort effort;
    private Machine? machine;

    public ComparedProgram(HornQuery query, Effort effort)
    {
        this.effort = effort;
        Procedures = new Procedures(query.Program);
        Goal = new TypedGoal(query.Question);
    }

    public Procedures Procedures { get; }

    public TypedGoal Goal { get; }

    /// <summary>The last goal that could not be carried out.</summary>
    public Diagnostic? Fault { get; private set; }

    public string Print(Term term) =>
        new TermPrinter(Procedures.Program.Operators).Print(term, TermPrinter.Argument, most: 1_000);

    public Question Instance(IReadOnlyList<Term?> values) => new(Goal.With(values));

    public Reply Ask(Term[] values, long steps)
    {
        var reply = Reply.False;
        return Run(steps, running => reply = Best(running.Solve(Instance(values)).Select(answer => answer.IsUndefined)))
            ?? reply;
    }

    /// <summary>The ground terms that the program finds for the one missing value, within the steps.</summary>
    public List<Term> Propose(Term?[] values, long steps)
    {
        List<Term> found = [];
        Run(steps, running => found.AddRange(running.Solve(Instance(values)).Take(MostProposals)
            .Select(answer => answer.Values[0].Copy(running.Meter))
            .Where(value => value.IsGround && !value.Subterms(running.Meter).Skip(MostProposedNodes).Any())));
        return found;
    }

    /// <summary>Has the reference semantics confirm a reply, if it can within its steps, and say why.</summary>
    public Explanation? Confirm(Term[] values, Reply reply)
    {
        Explanation? explanation = null;
        effort.Try(reply == Reply.Error ? 0 : ReferenceSteps, () =>
        {
            var explainer = new HornExplainer(Procedures, Instance(values), Strategy.Prolog, effort.Budget);
            var found = GoalException.Report(() => explainer.Explain(wantsTree: false), new DiagnosticBag());
            explanation = explainer.Limit is null ? found : null;
        });
        return explanation is null || explanation.Holds == (reply == Reply.Undefined ? null : reply == Reply.True)
            ? explanation
            : throw new InvalidOperationException($"The machine and the reference differ on {Instance(values).Goal}.");
    }

    private static Reply Best(IEnumerable<bool> areUndefined)
    {
        var reply = Reply.False;
        foreach (bool isUndefined in areUndefined)
        {
            if (!isUndefined)
            {
                return Reply.True;
            }

            reply = Reply.Undefined;
        }

        return reply;
    }

    /// <summary>Gives what stopped the work, if anything did. A machine that was stopped is not used again.</summary>
    private Reply? Run(long steps, Action<Machine> work)
    {
        Reply? stop = null;
        bool hasEnded = effort.Try(steps, () =>
        {
            machine ??= new Machine(Procedures, new Meter(effort.Budget));
            machine.Meter.Budget = effort.Budget;

            // The machine would keep each of thousands of goals, for a warning that is never given here.
            machine.Linker.WrittenCalls.Clear();
            try
            {
                work(machine);
            }
            catch (GoalException fault)
            {
                (Fault, stop) = (fault.ToDiagnostic(), Reply.Error);
            }
        });
        stop = hasEnded ? stop : Reply.Endless;
        machine = stop is null ? machine : null;
        return stop;
    }
}
