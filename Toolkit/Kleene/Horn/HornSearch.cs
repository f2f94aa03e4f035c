using Kleene.Core;
using Kleene.Horn.Engines;
using Kleene.Horn.Models;
using Kleene.Horn.Resolution;

namespace Kleene.Horn;

/// <summary>One run of one question on a program and its data, by the engine of a given name.</summary>
internal sealed class HornSearch
{
    public const string Auto = "auto";
    public const string Reference = "reference";

    /// <summary>The machine, as if every predicate with a rule were tabled.</summary>
    public const string Tabled = "tabled";

    /// <summary>The stages of T on atoms with variables, until nothing new follows.</summary>
    public const string Fixpoint = "fixpoint";

    private readonly Procedures procedures;
    private readonly Question question;
    private readonly Machine? machine;

    public HornSearch(
        HornProgram program, Structure data, Question question, string engine, Strategy strategy, Meter meter)
    {
        this.question = question;
        var derived = program.Clauses.Where(clause => !clause.IsFact).Select(clause => clause.Head.Symbol);
        procedures = new Procedures(
            engine == Tabled ? program with { Tabled = [.. program.Tabled, .. derived] } : program, data);
        if (engine == Fixpoint)
        {
            Solutions = OpenStages.Solve(procedures, question, meter);
        }
        else if (engine == Reference || !strategy.IsPrologs)
        {
            Solutions = new SldTree(procedures, meter).Solve(question, strategy).Select(end => end.AsSolution());
        }
        else
        {
            machine = new Machine(procedures, meter);
            Solutions = machine.Solve(question);
        }
    }

    public static IReadOnlyList<string> Engines { get; } = [Auto, Reference, Tabled, Fixpoint];

    /// <summary>To be read once. Reading may throw a <see cref="GoalException"/>, or reach a limit.</summary>
    public IEnumerable<Solution> Solutions { get; }

    /// <summary>Adds to a limit that ended the search the goal that is most likely at fault.</summary>
    public LimitReachedException Blame(LimitReachedException limit, Limits limits)
    {
        if (machine?.Tables.Growing is { } call)
        {
            return HornErrors.Stopped(limit, limits, Runaway.Of(call, Repetition.Table, procedures));
        }

        var sample = Runaway.Find(procedures, question, limits);
        var busiest = sample is { Kind: Repetition.Loop } ? null : machine?.BusiestCall;
        return HornErrors.Stopped(limit, limits, busiest is null ? sample : Runaway.At(busiest));
    }
}
