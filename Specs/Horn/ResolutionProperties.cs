using Kleene.Checking.Properties;
using Kleene.Horn.Clauses;
using Kleene.Horn.Resolution;
using Kleene.Languages;

namespace Kleene.Specs.Horn;

/// <summary>
/// Sections 3 to 5 of van Emden and Kowalski. SLD trees are infinite, so proofs are bounded in height, which makes both
/// sides of each comparison finite and exact.
/// </summary>
internal static class ResolutionProperties
{
    private const int Height = 2;

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["horn/same-answers-under-any-selection"] = OfPrograms(sample =>
            Selections(sample, answers => answers.Order(StringComparer.Ordinal))),
        ["horn/same-order-under-any-selection"] = OfPrograms(sample => Selections(sample, answers => answers)),
        ["horn/breadth-first-is-complete"] = OfPrograms(sample => Complete(sample, SearchOrder.BreadthFirst)),
        ["horn/iterative-deepening-is-complete"] = OfPrograms(sample =>
            Complete(sample, SearchOrder.IterativeDeepening)),
        ["horn/depth-first-is-complete"] = OfPrograms(sample => Complete(sample, SearchOrder.DepthFirst)),
        ["horn/d1-is-d2"] = OfPrograms(D1IsD2),
        ["horn/open-goals"] = OfPrograms(sample => OpenGoals(sample, countsInstances: true)),
        ["horn/open-goals-without-instances"] = OfPrograms(sample => OpenGoals(sample, countsInstances: false)),
        ["horn/ends-without-tables"] = OfPrograms(EndsWithoutTables),
    };

    private static Func<Property> OfPrograms(Func<Sample, Trial> test) => Sample.Over("pure-horn", test);

    /// <summary>The atoms that the most general goals compute, in order, by proofs within the height.</summary>
    private static List<Compound> Computed(Sample sample, Strategy strategy) =>
    [
        .. from symbol in sample.Predicates
           from node in sample.Walk(Sample.MostGeneral(symbol), strategy with { MostHeight = Height })
           where node.IsRefutation
           select new Compound(symbol.Name, node.Answer!.Values),
    ];

    private static Trial Selections(Sample sample, Func<IEnumerable<string>, IEnumerable<string>> arrange)
    {
        Strategy[] rules =
        [
            Strategy.Prolog,
            new(Selection.Rightmost),
            new(Selection.Random, Seed: (ulong)sample.Program.Clauses.Count),
        ];
        string[] results = Array.ConvertAll(
            rules, rule => string.Join(", ", arrange(Computed(sample, rule).Select(atom => $"{atom}"))));
        return results.Distinct().Count() == 1
            ? Trial.Passed(results[0] != "" && sample.Program.Clauses.Any(clause => clause.Body.Count > 1))
            : sample.Failed(("leftmost", results[0]), ("rightmost", results[1]), ("random", results[2]));
    }

    /// <summary>
    /// An atom in stage 2 of T has a refutation of at most 1 + b steps, where no body has more than b calls. A fair
    /// search finds one before it has seen more nodes than a tree of that depth can have.
    /// </summary>
    private static Trial Complete(Sample sample, SearchOrder order)
    {
        var clauses = sample.Program.Clauses;
        int steps = 1 + clauses.Max(clause => clause.Body.Count);
        int nodes = (int)Enumerable.Range(0, steps + 1).Sum(level => Math.Pow(clauses.Count, level));
        var early = sample.Ground.Stages().Take(3).Last();
        foreach (var atom in early)
        {
            if (!sample.Walk(atom, new Strategy(Order: order)).Take(nodes).Any(node => node.IsRefutation))
            {
                return sample.Failed(
                    ("true in every model", atom), ("goal statements seen without a refutation", nodes));
            }
        }

        return sample.Passed(early);
    }

    /// <summary>
    /// Without function symbols, tables make the search end, so both directions can be checked in full.
    /// </summary>
    private static Trial D1IsD2(Sample sample)
    {
        if (sample.HasFunctions)
        {
            return Trial.Trivial;
        }

        var tabled = (GoalQuery)Language.Horn.QueryOf(sample.Program with { Tabled = sample.Predicates });
        var d1 = sample.Ground.InterpretationOf(sample.Ground.Base.Where(atom =>
            tabled.WithGoal(atom).Answers(engine: Query.ReferenceEngine, budget: sample.Budget).Any()));
        return d1.Equals(sample.D2) ? sample.Passed(d1) : sample.Failed(("D1", d1), ("D2", sample.D2));
    }

    private static Trial OpenGoals(Sample sample, bool countsInstances)
    {
        var computed = Computed(sample, Strategy.Prolog);
        var stage = sample.Text.OpenStages(budget: sample.Budget).Take(Height).SelectMany(news => news).ToList();
        if (!computed.ToHashSet().SetEquals(stage))
        {
            return sample.Failed(("computed", string.Join(", ", computed)), ("by T", string.Join(", ", stage)));
        }

        foreach (var atom in sample.Ground.Base)
        {
            bool succeeds = sample.Walk(atom, new Strategy { MostHeight = Height }).Any(node => node.IsRefutation);
            bool isComputed = computed.Exists(answer =>
                answer.Name == atom.Name && (countsInstances ? answer.Subsumes(atom, sample.Budget) : answer == atom));
            if (succeeds != isComputed)
            {
                return sample.Failed(
                    (succeeds ? "succeeds" : "fails", atom),
                    ("computed for the open goals", string.Join(", ", computed)));
            }
        }

        return Trial.Passed(computed.Count > 0);
    }

    /// <summary>
    /// A derivation that comes back to its goal, but for the names of the variables, can go on for ever.
    /// </summary>
    private static Trial EndsWithoutTables(Sample sample)
    {
        const int MostSteps = 4;
        var loops =
            from goal in sample.Predicates.Select(Sample.MostGeneral)
            from derivation in sample.Walk(goal, new Strategy { MostSteps = MostSteps })
            where derivation.Steps() is [.., { Resolvent: [var first, ..] }] && first.Subsumes(goal, sample.Budget)
            select goal;
        return !sample.HasFunctions && loops.FirstOrDefault() is { } loop
            ? sample.Failed(("a goal that leads to itself again", loop))
            : Trial.NonTrivial;
    }
}
