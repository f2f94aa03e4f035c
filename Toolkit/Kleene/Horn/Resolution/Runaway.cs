using Kleene.Core;
using Kleene.Horn.Builtins;

namespace Kleene.Horn.Resolution;

internal enum Repetition
{
    /// <summary>The goal was seen to call a variant of itself.</summary>
    Loop,

    /// <summary>It is only the call that is made most often.</summary>
    Frequent,

    /// <summary>It keeps giving answers, and for each a later call is made again.</summary>
    Generator,

    /// <summary>It is tabled, and keeps getting new answers or making new calls.</summary>
    Table,
}

/// <summary>The goal that keeps a search from ending.</summary>
internal sealed record Runaway(string Goal, RelationSymbol Predicate, SourceSpan Span, Repetition Kind)
{
    private const int MostNodes = 3_000;
    private const int MostAncestors = 20;
    private const long MostSteps = 10_000_000;

    public static Runaway At(Functor call) =>
        new(SafeText.Shorten(call.Span.Text), call.Symbol, call.Span, Repetition.Frequent);

    public static Runaway Of(Compound goal, Repetition kind, Procedures procedures) =>
        new(new TermPrinter(procedures.Program.Operators, keepsNames: false).Quote(goal), goal.Symbol, goal.Span, kind);

    /// <summary>Replays the start of Prolog's search, and compares each call with those that it stands under.</summary>
    public static Runaway? Find(Procedures procedures, Question question, Limits limits)
    {
        var meter = new Meter(new Budget(limits with { Steps = Math.Min(limits.Steps, MostSteps) }));
        var variants = new StandardOrder(meter);
        List<GoalStatement> calls = [];
        try
        {
            foreach (var node in new SldTree(procedures, meter).Walk(question, Strategy.Prolog).Take(MostNodes))
            {
                if (node.Goals is not [var goal, ..] || !IsUsersCall(goal.Atom, procedures))
                {
                    continue;
                }

                calls.Add(node);
                var above = Ancestors(goal).Take(MostAncestors).Where(other => other.Functor.SameAs(goal.Atom.Functor));

                // A goal that comes back may yet end, if it finds another database.
                if (!meter.HasState
                    && above.Any(other => variants.Equals(other.Canonical(meter), goal.Atom.Canonical(meter))))
                {
                    return Of(goal.Atom, Repetition.Loop, procedures);
                }
            }
        }
        catch (Exception stop) when (stop is LimitReachedException or GoalException)
        {
            // The calls so far are the sample.
        }

        var frequent = calls.GroupBy(node => node.Goals[0].Atom.Functor).MaxBy(same => same.Count());
        return frequent is null || frequent.Count() < 2 ? null
            : GeneratorBefore(frequent.First(), frequent.Last()) ?? At(frequent.Key);
    }

    /// <summary>
    /// A call that is repeated without being recursive is not at fault. An earlier one is, under which the derivation
    /// has grown between the first repetition and the last.
    /// </summary>
    private static Runaway? GeneratorBefore(GoalStatement first, GoalStatement last)
    {
        var repeated = last.Goals[0];
        if (Ancestors(repeated).Any(above => above.Functor == repeated.Atom.Functor)
            || repeated.Height > first.Goals[0].Height)
        {
            return null;
        }

        var before = StepsByCall(first).ToDictionary();
        var grown = StepsByCall(last)
            .Select(pair => (Call: pair.Key, By: pair.Value - before.GetValueOrDefault(pair.Key)))
            .Where(one => one.By > 1 && one.Call != repeated.Atom.Functor).OrderByDescending(one => one.By);
        return grown.Select(one => At(one.Call) with { Kind = Repetition.Generator }).FirstOrDefault();

        static IEnumerable<KeyValuePair<Functor, int>> StepsByCall(GoalStatement end) => end.Derivation()
            .SelectMany(node => node.Goals.Take(1))
            .SelectMany(goal => Ancestors(goal).Prepend(goal.Atom).Where(one => Library.IsUsers(one.Span)).Take(1))
            .CountBy(call => call.Functor);
    }

    private static bool IsUsersCall(Compound atom, Procedures procedures) =>
        Library.IsUsers(atom.Span) && procedures.Find(atom.Functor) is { IsTabled: false };

    private static IEnumerable<Compound> Ancestors(Goal goal)
    {
        for (var caller = goal.Caller; caller is not null; caller = caller.Caller)
        {
            yield return caller.Atom;
        }
    }
}
