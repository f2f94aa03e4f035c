using Kleene.Core;
using Kleene.Horn;
using Kleene.Horn.Builtins;
using Kleene.Horn.Engines;

namespace Kleene.Checking.Horn.Types;

/// <summary>
/// Finds large goals that are likely to be true, by resolving an open goal with clauses that are chosen at random.
/// It also lists the short derivations in order.
/// Cuts and negations are passed over and unknown numbers are guessed, so a result must still be run to be known.
/// </summary>
internal sealed class RandomDerivations(Procedures procedures, GoalTypes types, RandomTerms random)
{
    private const long StepsPerDerivation = 150_000;
    private const int MostOverdraft = 14;
    private const int GuessesOfNumbers = 3;
    private const long StepsToList = 1_500_000;
    private const int LongestListed = 40;

    private readonly Purity purity = new(procedures);
    private readonly Dictionary<Clause, int> callCounts = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Procedure, Clause> favourites = [];
    private Bindings bindings = null!;
    private bool keepsToFavourites;

    /// <summary>1 to try the choices in the written order, −1 in the opposite one, and 0 at random.</summary>
    private int direction;

    /// <summary>
    /// The values of the goal's variables after about so many uses of rules, and the facts of input relations that the
    /// derivation needs. Both may have variables. Null if no derivation was found quickly.
    /// </summary>
    public (Term[] Values, Compound[] Facts)? Derive(Question question, int size)
    {
        (direction, keepsToFavourites) = (0, random.Below(2) == 0);
        favourites.Clear();
        return Collect(question, size, [null], StepsPerDerivation, each: 1, most: 1) is [var found] ? found : null;
    }

    /// <summary>The values from all derivations, the shortest first, as far as a brief search gets.</summary>
    public IEnumerable<Term[]> Shortest(Question question, int most) => List(question, 1, each: most, most);

    /// <summary>The first and the last derivation of each length. They are the deepest and the widest.</summary>
    public IEnumerable<Term[]> Extremes(Question question) =>
        [.. List(question, 1, each: 1, LongestListed / 2), .. List(question, -1, each: 1, LongestListed / 2)];

    private IEnumerable<Term[]> List(Question question, int order, int each, int most)
    {
        (direction, keepsToFavourites) = (order, true);
        var lengths = Enumerable.Range(1, LongestListed).Select(length => (int?)length);
        long steps = each == 1 ? StepsPerDerivation : StepsToList;
        return Collect(question, int.MaxValue, lengths, steps, each, most).Select(found => found.Values);
    }

    /// <summary>What is found before the steps run out, with so many derivations for each length.</summary>
    private List<(Term[] Values, Compound[] Facts)> Collect(
        Question question, int size, IEnumerable<int?> lengths, long steps, int each, int most)
    {
        var meter = new Meter(new Budget(Limits.Default with { Steps = steps }));
        List<(Term[], Compound[])> all = [];
        try
        {
            foreach (int? length in lengths.TakeWhile(_ => all.Count < most))
            {
                bindings = new Bindings(meter) { Boundary = long.MaxValue };
                var asked = question.AsClause.RenamedApart(meter);
                var start = new Pending(asked.Body, size, null, []);
                foreach (var facts in Search(start, length).Take(Math.Min(each, most - all.Count)))
                {
                    if (Compound.Of("found", [asked.Head, .. facts]).Copy(meter) is Compound found
                        && !found.Subterms(meter).Skip(Calls.TestCall.MostNodes).Any())
                    {
                        all.Add((((Compound)found[0]).Arguments, [.. found.Arguments.Skip(1).Cast<Compound>()]));
                    }
                }
            }

            return all;
        }
        catch (Exception stop) when (stop is LimitReachedException or GoalException)
        {
            return all;
        }
    }

    /// <summary>The facts that each derivation needs. With a length, only derivations of so many steps count.</summary>
    private IEnumerable<Compound[]> Search(Pending start, int? length)
    {
        var choices = new Stack<(IEnumerator<Pending> Ways, int Trail)>([(Ways(start).GetEnumerator(), 0)]);
        while (choices.TryPeek(out var choice))
        {
            bindings.Meter.Visit(20);
            bindings.UndoTo(choice.Trail);
            if (!choice.Ways.MoveNext())
            {
                choices.Pop();
            }
            else if (choice.Ways.Current is { Goal: not null } next)
            {
                if (length is null || choices.Count + next.Count <= length)
                {
                    choices.Push((Ways(next).GetEnumerator(), bindings.TrailLength));
                }
            }
            else if (length is null || choices.Count == length)
            {
                yield return choice.Ways.Current.Facts;
            }
        }
    }

    /// <summary>What may be left to prove after one step. The caller undoes the bindings of each.</summary>
    private IEnumerable<Pending> Ways(Pending state)
    {
        var done = (state.Rest ?? new Pending(null, 0, null, [])) with { Facts = state.Facts };
        if (state.Goal!.Resolved is not Compound goal)
        {
            return [done];
        }

        return goal.ControlOf() switch
        {
            Control.Fail => [],
            Control.Unify => Equated(goal, done),
            Control.And => [Then(goal.Operands(","), state.Size, done)],
            Control.Or => Shuffled(goal.Arguments).Select(branch => Then([branch], state.Size, done)),
            Control.Conditional when goal.Branches() is var (condition, then, otherwise) =>
                Shuffled<Term[]>([[condition, then], [otherwise]]).Select(branch => Then(branch, state.Size, done)),
            Control.None when types.Columns.ContainsKey(goal.Symbol) => [done with { Facts = [.. done.Facts, goal] }],
            Control.None when IsFollowed(goal) => Resolvents(goal, procedures.Find(goal.Functor)!, state.Size, done),
            Control.None when IsArithmetic(goal) => WithNumbers(goal, done),
            Control.None when goal is { Name: "phrase" or "once" } =>
                [Then(goal.AllGoals(_ => false).Skip(1).Take(1).ToList<Term>(), state.Size, done)],
            _ => [done],
        };
    }

    private static bool IsArithmetic(Compound goal) =>
        goal is { Name: "is" or "<" or ">" or "=<" or ">=" or "=:=" or "=\\=", Arity: 2 };

    private IEnumerable<Pending> Equated(Compound equation, Pending done)
    {
        if (bindings.Unify(equation[0], equation[1]))
        {
            yield return done;
        }
    }

    private bool IsFollowed(Compound goal) =>
        procedures.Find(goal.Functor) is { } procedure && (!procedure.IsLibrary || purity.IsPure(procedure));

    private IEnumerable<Pending> Resolvents(Compound goal, Procedure procedure, int size, Pending done)
    {
        // While there is size left the rules come first, and after that the clauses with fewest calls.
        var clauses = Shuffled([.. procedure.Clauses]);
        var favourite = keepsToFavourites && random.Below(12) > 0 ? favourites.GetValueOrDefault(procedure) : null;
        var ordered = direction != 0 ? clauses.AsEnumerable()
            : size > 0
                ? clauses.OrderBy(clause => CallsIn(clause) == 0).ThenBy(clause => !ReferenceEquals(clause, favourite))
            : clauses.OrderBy(CallsIn);
        int trail = bindings.TrailLength;
        foreach (var clause in ordered.Where(clause => size > -MostOverdraft || CallsIn(clause) == 0))
        {
            bindings.UndoTo(trail);
            var variant = clause.RenamedApart(bindings.Meter);
            if (bindings.Unify(goal, variant.Head))
            {
                favourites[procedure] = clause;
                yield return Then(variant.Calls, size - 1, done);
            }
        }
    }

    private IEnumerable<Pending> WithNumbers(Compound goal, Pending done)
    {
        Variable[] unknown = [.. (goal.Name == "is" ? goal[1] : goal).Variables(bindings.Meter).Distinct()];
        int trail = bindings.TrailLength;
        for (int guess = 0; guess < (unknown.Length == 0 ? 1 : GuessesOfNumbers); guess++)
        {
            bindings.UndoTo(trail);
            Array.ForEach(unknown, variable => bindings.Bind(variable, new Integer(random.Below(10))));
            if (BuiltinTable.Find(goal.Symbol)!(goal, bindings))
            {
                yield return done;
            }
        }
    }

    /// <summary>Some goals before the rest. Those that call clauses share the size, often very unevenly.</summary>
    private Pending Then(IReadOnlyList<Term> goals, int size, Pending rest)
    {
        int[] takers = direction != 0 ? []
            : Shuffled([.. Enumerable.Range(0, goals.Count).Where(at => CallsIn(goals[at]) > 0)]);
        int[] shares = [.. goals.Select(_ => direction != 0 ? size : Math.Min(size, 0))];
        foreach (int at in size > 0 ? takers : [])
        {
            int share = at == takers[^1] || keepsToFavourites ? size : random.Below(size + 1);
            (shares[at], size) = (share, size - share);
        }

        for (int at = goals.Count - 1; at >= 0; at--)
        {
            rest = new Pending(goals[at], shares[at], rest, rest.Facts);
        }

        return rest;
    }

    private int CallsIn(Clause clause) =>
        callCounts.TryGetValue(clause, out int known) ? known : callCounts[clause] = CallsIn(clause.Body);

    private int CallsIn(Term body) => body.Goals().OfType<Compound>()
        .Count(goal => goal.Name == "phrase" || (IsFollowed(goal) && procedures.Find(goal.Functor)!.Rules.Any()));

    private T[] Shuffled<T>(T[] items)
    {
        if (direction != 0)
        {
            return direction > 0 ? items : [.. Enumerable.Reverse(items)];
        }

        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = random.Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }

        return items;
    }

    /// <summary>
    /// The goals that are left, each with its share of the size. The list ends in one without a goal.
    /// </summary>
    private sealed record Pending(Term? Goal, int Size, Pending? Rest, Compound[] Facts)
    {
        public int Count { get; } = Goal is null ? 0 : 1 + (Rest?.Count ?? 0);
    }
}
