using Kleene.Core;
using Kleene.Temporal;
using Kleene.Temporal.Engines.Ltl;
using static Kleene.Translations.WithinTemporal.Folding;

namespace Kleene.Translations.WithinTemporal;

/// <summary>
/// Says in the mu-calculus that an automaton accepts some path. A run that puts off no until for ever has a lowest
/// state to which it returns again and again. So it is a finite walk to that state, which is a least fixpoint, and then
/// an endless sequence of rounds, which is a greatest one.
/// </summary>
internal sealed class AcceptedPaths(LabelledAutomaton automaton, FreshNames variables, Budget budget)
{
    private const int StepsPerEquation = 200;
    private const int NoUntil = -1;

    private readonly Components components = Components.Of(automaton.Graph);
    private readonly Dictionary<int, Formula> accepted = [];
    private readonly Dictionary<int, Formula> rounds = [];
    private int equations;
    private int depth;

    public Formula FromStart() => From(PathAutomaton.Start);

    private Formula From(int state) => accepted.GetValueOrDefault(state) ?? (accepted[state] = Runs(state));

    private Formula Runs(int start)
    {
        if (automaton.IsSettled(start))
        {
            return new Truth(true);
        }

        if (automaton.MovesFrom(start).All(move => move.Target == start))
        {
            return Rounds(start);
        }

        // Where nothing is put off, every run that stays in the component is accepted.
        bool mayStay = MovesWithin(components, start).All(move => move.Postponed.Length == 0);
        return Solve(mayStay ? Extremum.Greatest : Extremum.Least, start, (state, solution) => Any(
            mayStay ? new Truth(false) : Rounds(state),
            Step(
                automaton.MovesFrom(state),
                move => move.Target,
                target => components[target] == components[start] ? solution(target) : From(target))));
    }

    /// <summary>Some accepted run from a state returns to it again and again, and meets no lower state.</summary>
    private Formula Rounds(int home)
    {
        if (rounds.TryGetValue(home, out var known))
        {
            return known;
        }

        var higher = Components.Of(automaton.Graph, state => state >= home);
        var inner = MovesWithin(higher, home);

        // An until that no move to the home state puts off is met by the last move of every round.
        var homewards = inner.Where(move => move.Target == home);
        int[] untils = [.. homewards.SelectMany(move => move.Postponed).Distinct().DefaultIfEmpty(NoUntil)];
        return rounds[home] = untils.Any(until => inner.All(move => move.Postponed.Contains(until)))
            ? new Truth(false)
            : Solve(Extremum.Greatest, home, (_, again) => All(untils.Select(until => Round(until, again))));

        // One round, in which at least one move does not put this until off.
        Formula Round(int until, Func<int, Formula> again) =>
            Solve(Extremum.Least, (State: home, IsMet: false), (place, solution) => Step(
                automaton.MovesFrom(place.State).Where(move => higher[move.Target] == higher[home]),
                move => (move.Target, place.IsMet || !move.Postponed.Contains(until)),
                next => next == (home, true) ? again(home) : solution(next)));
    }

    /// <summary>The moves between the states of the component that has this state.</summary>
    private Move[] MovesWithin(Components parts, int member)
    {
        budget.Spend(automaton.Graph.NodeCount + automaton.Graph.EdgeCount);
        return
        [
            .. from state in Enumerable.Range(0, automaton.Graph.NodeCount)
               where parts[state] == parts[member]
               from move in automaton.MovesFrom(state)
               where parts[move.Target] == parts[member]
               select move,
        ];
    }

    /// <summary>The present state fits one of the moves, and some successor satisfies what must follow it.</summary>
    private Formula Step<TPlace>(IEnumerable<Move> moves, Func<Move, TPlace> placeAfter, Func<TPlace, Formula> then) =>
        Any(moves.GroupBy(placeAfter).Select(alike => All(automaton.Label(alike), Next(then(alike.Key)))));

    /// <summary>
    /// Solves a system of equations for one unknown, by Bekić's principle: within its own equation an unknown is a
    /// variable, and any other is a further fixpoint. A binder whose variable does not occur is left out.
    /// </summary>
    private Formula Solve<TUnknown>(
        Extremum extremum, TUnknown wanted, Func<TUnknown, Func<TUnknown, Formula>, Formula> equation)
        where TUnknown : notnull
    {
        Dictionary<TUnknown, string?> bound = [];
        return Solution(wanted);

        Formula Solution(TUnknown unknown)
        {
            if (!bound.TryAdd(unknown, null))
            {
                return new FixpointVariable(bound[unknown] ??= variables.Next("Z"));
            }

            budget.Spend(StepsPerEquation);
            FormulaSize.Check(++equations, ++depth, budget.Limits);
            var body = equation(unknown, Solution);
            depth--;
            bound.Remove(unknown, out string? variable);
            return variable is null || body is Truth ? body : new Fixpoint(extremum, variable, body);
        }
    }
}
