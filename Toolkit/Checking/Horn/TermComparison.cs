using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Horn.Types;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Checking.Horn;

/// <summary>
/// Asks two programs the same ground goals: all those of the right types up to a size, and then larger ones at random.
/// Few ground goals are true, so the programs also propose some: each fills in an argument that is left open.
/// </summary>
internal sealed class TermComparison
{
    /// <summary>Without a bound, sizes are exhausted while there are at most this many tuples in all.</summary>
    private const int UsualTuples = 4_000;

    private const int UsualSize = 12;
    private const int LargestDrawn = 20;
    private const int LargestDerived = 12;
    private const int MostEndless = 100;
    private const long QuickSteps = 100_000;
    private const long PatientSteps = 50_000_000;

    private readonly ComparedProgram[] sides;
    private readonly ComparisonOptions options;
    private readonly Budget budget;
    private readonly GroundTerms terms;
    private readonly HashSet<Term> asked;
    private readonly List<Counterexample> differences = [];
    private (string Goal, bool IsFirst)? endless;
    private long steps = QuickSteps;
    private int endlessCases;
    private int answered;
    private int trueCases;
    private int exhausted = -1;
    private bool isFinished;

    public TermComparison(HornQuery first, HornQuery second, ComparisonOptions options, Budget budget)
    {
        var effort = new Effort(budget);
        (this.options, this.budget) = (options, budget);
        sides = [new ComparedProgram(first, effort), new ComparedProgram(second, effort)];
        terms = new GroundTerms(new Meter(budget));
        asked = new HashSet<Term>(new StandardOrder(new Meter(budget)));
    }

    // With few steps left, a goal that does not end says nothing about its program.
    private bool IsOver =>
        differences.Count == (options.FindsDirection ? 2 : 1) || endlessCases >= MostEndless || budget.Left < 4 * steps;

    public EquivalenceVerdict? Run(DiagnosticBag diagnostics)
    {
        try
        {
            var types = GoalTypes.Of([.. sides.Select(side => (side.Procedures, side.Goal))], [], new Meter(budget));
            Sort[] sorts = types.Arguments;

            Exhaust(sorts);
            var larger = Further(sorts).Concat(WithManyNumbers(sorts)).Concat(Derived(types));
            foreach (var tuple in larger.OrderBy(GroundTerms.SizeOf).TakeWhile(_ => !IsOver))
            {
                Test(tuple);
            }

            isFinished = !IsOver;
        }
        catch (InputException refusal)
        {
            diagnostics.AddRange(refusal.Diagnostics);
            return null;
        }
        catch (LimitReachedException)
        {
            // What was found so far stands.
        }

        if (answered == 0
            && differences.Count == 0
            && sides.Select(side => side.Fault).OfType<Diagnostic>().ToList() is [_, ..] faults)
        {
            diagnostics.AddRange(faults);
            return null;
        }

        return Verdict();
    }

    private void Exhaust(Sort[] sorts)
    {
        int lastSize = Math.Min(options.Bound ?? UsualSize, GroundTerms.MostSize);
        foreach (var level in terms.Levels(sorts, lastSize, quota: options.Bound is null ? UsualTuples : null))
        {
            foreach (var tuple in level.TakeWhile(_ => !IsOver))
            {
                Test(tuple);
            }

            if (IsOver)
            {
                return;
            }

            exhausted++;
        }
    }

    /// <summary>Tuples with one argument left open and filled in by the programs, and tuples drawn at random.</summary>
    private IEnumerable<Term[]> Further(Sort[] sorts)
    {
        var random = new PCG(1, options.Seed);
        for (int open = 0; open < sorts.Length; open++)
        {
            Sort[] others = [.. sorts[..open], .. sorts[(open + 1)..]];
            var small = terms.Levels(others, UsualSize, UsualTuples / (2 * sorts.Length)).SelectMany(level => level);
            int slowRuns = 0;

            // A program that was not written to run in this direction soon stops being asked to.
            var inputs = small.Concat(Drawn(others, options.Samples / sorts.Length));
            foreach (var given in inputs.TakeWhile(_ => !IsOver && slowRuns < MostEndless))
            {
                long before = budget.Spent;
                List<Term> values =
                [
                    .. sides.SelectMany(side => side.Propose([.. given[..open], null, .. given[open..]], QuickSteps)),
                ];
                slowRuns += budget.Spent - before >= QuickSteps ? 1 : 0;
                foreach (var value in values)
                {
                    yield return [.. given[..open], value, .. given[open..]];
                }
            }
        }

        foreach (var tuple in Drawn(sorts, options.Samples))
        {
            yield return tuple;
        }

        IEnumerable<Term[]> Drawn(Sort[] parts, int count) => Enumerable.Range(0, count)
            .Select(sample => terms.Draw(parts, LargestDrawn * (sample + 1) / count, random))
            .OfType<Term[]>();
    }

    /// <summary>
    /// A number uses up size, so the other tuples have few numbers but 0. These have many, as [3,3,2,2,2] does.
    /// </summary>
    private IEnumerable<Term[]> WithManyNumbers(Sort[] sorts) =>
        from level in new GroundTerms(new Meter(budget), hasFewNumbers: true).Levels(sorts, UsualSize, UsualTuples / 4)
        from tuple in level.TakeWhile(_ => !IsOver)
        where tuple.SelectMany(term => term.Subterms(meter: null)).Any(part => part.Term is Integer { Small: > 0 })
        select tuple;

    /// <summary>Large goals from derivations of either program, and slight changes of them.</summary>
    private IEnumerable<Term[]> Derived(GoalTypes types)
    {
        var random = new RandomTerms(new Meter(budget), new PCG(2, options.Seed));
        var derivations = Array.ConvertAll(sides, side => new RandomDerivations(side.Procedures, types, random));
        Sort[] sorts = types.Arguments;
        for (int sample = 0; sample < options.Samples && sorts.Length > 0 && !IsOver; sample++)
        {
            random.Use();
            int size = 2 + (LargestDerived * sample / options.Samples);
            if (derivations[sample % 2].Derive(sides[sample % 2].Goal.Question, size) is var (open, _)
                && random.Filled(sorts, open, size: 2) is var values
                && Fits(values))
            {
                yield return values;
                int place = random.Below(sorts.Length);
                Term[] near =
                    [.. values[..place], random.Changed(sorts[place], values[place]), .. values[(place + 1)..]];
                yield return Fits(near) ? near : values;
            }
        }

        bool Fits(Term[] values) =>
            sorts.Zip(values).All(pair => pair.Second.IsGround && pair.First.Contains(pair.Second));
    }

    private void Test(Term[] values)
    {
        if (!asked.Add(Compound.Of("case", values)))
        {
            return;
        }

        Reply[] replies = Array.ConvertAll(sides, side => Patiently(side, values));
        if (replies.Contains(Reply.Endless))
        {
            endlessCases++;
            bool isFirst = replies[0] == Reply.Endless;
            var side = sides[isFirst ? 0 : 1];
            endless ??=
                replies[0] == replies[1] || GroundTerms.SizeOf(values) > UsualSize
                    ? null
                    : (side.Print(side.Instance(values).Goal), isFirst);
            return;
        }

        answered += replies.Contains(Reply.Error) ? 0 : 1;
        trueCases += replies.Contains(Reply.True) ? 1 : 0;
        int order = WeightOf(replies[0]) - WeightOf(replies[1]);
        if (order != 0 && differences.All(known => known.FirstSaysMore != (order > 0)))
        {
            differences.Add(Difference(values, replies) with { FirstSaysMore = order > 0 });
        }

        // A goal that raises an error is no answer.
        static int WeightOf(Reply reply) => reply == Reply.Error ? 0 : (int)reply;
    }

    /// <summary>
    /// Until one goal has been seen not to end, a slow one gets many more steps, and so do those after it.
    /// </summary>
    private Reply Patiently(ComparedProgram side, Term[] values)
    {
        var reply = side.Ask(values, steps);
        if (reply == Reply.Endless && endless is null && endlessCases < 4)
        {
            reply = side.Ask(values, PatientSteps);
            steps = reply == Reply.Endless ? steps : Math.Min(4 * steps, PatientSteps / 10);
        }

        return reply;
    }

    private Counterexample Difference(Term[] values, Reply[] replies)
    {
        int size = GroundTerms.SizeOf(values);
        return new Counterexample(size, Array.ConvertAll(values, sides[0].Print), Word(0), Word(1))
        {
            Minimality = size <= exhausted + 1 ? Minimality.Smallest : Minimality.Sampled,
            IsOfGoal = true,
            Goal = sides[0].Print(sides[0].Instance(values).Goal),
            FirstRaises = replies[0] == Reply.Error,
            IsUndefined = (replies[0] == Reply.Undefined, replies[1] == Reply.Undefined),
            FirstReason = sides[0].Confirm(values, replies[0]),
            SecondReason = sides[1].Confirm(values, replies[1]),
        };

        string Word(int side) => replies[side] == Reply.Error
            ? $"with an error: {sides[side].Fault!.Message}"
            : replies[side].ToString().ToLowerInvariant();
    }

    private EquivalenceVerdict Verdict()
    {
        string unended = endlessCases == 0 ? "" : $"; {endlessCases:N0} did not end";
        string searched = (exhausted < 0 ? "" : $"all ground goals up to size {exhausted}; ")
            + $"{Plural.Of(asked.Count, "goal")} in all, {trueCases:N0} of them true{unended}";

        // Two programs that were never seen to succeed may differ on every true goal.
        bool isOpen = !isFinished || endless is not null || exhausted < 0 || answered == 0 || trueCases == 0;
        var kind = differences.Count > 0 ? VerdictKind.Different : isOpen ? VerdictKind.Undecided : VerdictKind.Agree;
        var smallest = differences.FirstOrDefault();
        return new EquivalenceVerdict(kind, searched)
        {
            Scope = "ground goals of the types that were inferred or stated",
            Bound = Math.Max(0, smallest is null ? exhausted : Math.Min(exhausted, smallest.Size - 1)),
            DirectionBound = Math.Max(0, exhausted),
            Counterexample = smallest,
            Converse = differences.ElementAtOrDefault(1),
            Endless = endless,
            Sampled = (asked.Count, 2 * Math.Min(trueCases, asked.Count - trueCases)),
        };
    }
}
