using Kleene.Checking.Properties;
using Kleene.Horn.Clauses;
using Kleene.Horn.Resolution;
using Kleene.Languages;

namespace Kleene.Specs.Horn;

/// <summary>
/// Sections 3 to 5 of van Emden and Kowalski. SLD trees are infinite, so proofs are bounded in height or in length,
/// which makes both sides of each comparison finite and exact. The bound grows as far as the trees stay small.
/// </summary>
internal static class ResolutionProperties
{
    private const int MostNodes = 200;
    private const int MostGroundGoals = 4;

    private static readonly Strategy[] SelectionRules =
        [Strategy.Prolog, new(Selection.Rightmost), new(Selection.Random)];

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["horn/same-answers-under-any-selection"] = OfPrograms(SameAnswers),
        ["horn/same-order-under-any-selection"] = OfPrograms(SameOrder),
        ["horn/fair-searches-are-complete"] = OfPrograms(sample =>
            Complete(sample, SearchOrder.BreadthFirst, SearchOrder.IterativeDeepening)),
        ["horn/depth-first-is-complete"] = OfPrograms(sample => Complete(sample, SearchOrder.DepthFirst)),
        ["horn/d1-is-d2"] = Sample.Over("pure-horn", D1IsD2),
        ["horn/open-goals"] = OfPrograms(sample => OpenGoals(sample, Terms.Matches)),
        ["horn/open-goals-without-instances"] = OfPrograms(sample =>
            OpenGoals(sample, (answer, goal) => answer == goal)),
        ["horn/ends-without-tables"] = Sample.Over("pure-horn", EndsWithoutTables),
    };

    private static Func<Property> OfPrograms(Func<Sample, Trial> test) =>
        Sample.Over(() => TermPrograms.NumeralsAndLists, test);

    /// <summary>The atoms that the most general goals compute, in order; null if an SLD tree is too large.</summary>
    private static Compound[]? Computed(Sample sample, Strategy strategy)
    {
        List<Compound> atoms = [];
        foreach (var goal in sample.OpenGoals)
        {
            var nodes = sample.Walk(goal, strategy).Take(MostNodes + 1).ToList();
            if (nodes.Count > MostNodes)
            {
                return null;
            }

            atoms.AddRange(Answers(goal, nodes));
        }

        return [.. atoms];
    }

    private static IEnumerable<Compound> Answers(Compound goal, IEnumerable<SldDerivation> nodes) =>
        from node in nodes
        where node.IsRefutation
        select Terms.Renamed(new Compound(goal.Name, node.Answer!.Values));

    private static Compound[] Conclusions(IEnumerable<ProofTree> trees) => [.. trees.Select(tree => tree.Conclusion)];

    private static bool AreEquallyOften(Compound[] some, Compound[] others) =>
        some.CountBy(atom => atom).ToHashSet().SetEquals(others.CountBy(atom => atom));

    private static string Listed(IEnumerable<Compound> atoms) => $"{{{string.Join(", ", atoms)}}}";

    /// <summary>The heights at which there are proof trees to compare with, the greatest first.</summary>
    private static IEnumerable<int> Heights(Sample sample) => Enumerable.Range(1, sample.Proofs.Count - 1).Reverse();

    private static Trial SameAnswers(Sample sample)
    {
        foreach (int height in Heights(sample))
        {
            var proved = Conclusions(sample.Proofs[height]);
            int compared = 0;
            foreach (var rule in SelectionRules)
            {
                if (Computed(sample, rule with { MostHeight = height }) is not { } computed)
                {
                    break;
                }

                if (!AreEquallyOften(computed, proved))
                {
                    return sample.Failed(
                        ($"computed to height {height}, with the rule {rule.Selection}", Listed(computed)),
                        ("proved by trees of that height", Listed(proved)));
                }

                compared++;
            }

            if (compared == SelectionRules.Length)
            {
                return Trial.Passed(
                    sample.GrowsTo(height) && sample.Program.Clauses.Any(clause => clause.Body.Count > 1));
            }
        }

        return Trial.Trivial;
    }

    private static Trial SameOrder(Sample sample)
    {
        int height = sample.Proofs.Count - 1;
        return Computed(sample, Strategy.Prolog with { MostHeight = height }) is { } leftmost
            && Computed(sample, new Strategy(Selection.Rightmost) { MostHeight = height }) is { } rightmost
            && !leftmost.SequenceEqual(rightmost)
                ? sample.Failed(("leftmost", Listed(leftmost)), ("rightmost", Listed(rightmost)))
                : Trial.NonTrivial;
    }

    /// <summary>
    /// A proof tree with n uses of clauses is a refutation of n steps. A search that goes level by level, without any
    /// bound, has found all those once it has seen as many nodes as the SLD tree has down to that level.
    /// </summary>
    private static Trial Complete(Sample sample, params SearchOrder[] orders)
    {
        int longest = 0;
        foreach (var goal in sample.OpenGoals)
        {
            var (steps, nodes) = Heights(sample)
                .Select(most => (most, sample.Walk(goal, new() { MostSteps = most }).Take(MostNodes + 1).Count()))
                .FirstOrDefault(top => top.Item2 <= MostNodes);
            ProofTree[] trees =
                [.. sample.Proofs[steps].Where(tree => tree.Size <= steps && tree.Conclusion.Symbol == goal.Symbol)];
            foreach (var order in orders)
            {
                var seen = sample.Walk(goal, new Strategy(Order: order)).Take(nodes);
                Compound[] found = [.. Answers(goal, seen.Where(node => node.Length <= steps))];
                if (!AreEquallyOften(found, Conclusions(trees)))
                {
                    return sample.Failed(
                        ($"provable in up to {steps} steps", Listed(Conclusions(trees))),
                        ($"found in the first {nodes} goal statements", Listed(found)));
                }
            }

            longest = trees.Select(tree => tree.Size).Append(longest).Max();
        }

        return Trial.Passed(longest >= Sample.TellingHeight);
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

    private static Trial OpenGoals(Sample sample, Func<Compound, Compound, bool> covers)
    {
        foreach (int height in Heights(sample))
        {
            var bounded = new Strategy { MostHeight = height };
            if (Computed(sample, bounded) is not { } computed)
            {
                continue;
            }

            var proved = Conclusions(sample.Proofs[height]);
            var stage = sample.Text.OpenStages(budget: sample.Budget).Take(height).SelectMany(news => news);
            if (!computed.ToHashSet().SetEquals(proved))
            {
                return sample.Failed(($"computed to height {height}", Listed(computed)), ("proved", Listed(proved)));
            }

            if (!stage.Select(atom => Terms.Renamed(atom)).ToHashSet().SetEquals(proved))
            {
                return sample.Failed(($"stage {height} of T", Listed(stage)), ("proved", Listed(proved)));
            }

            foreach (var goal in GroundGoals(proved))
            {
                bool succeeds = sample.Walk(goal, bounded).Any(node => node.IsRefutation);
                if (succeeds != computed.Any(answer => covers(answer, goal)))
                {
                    return sample.Failed(
                        (succeeds ? "succeeds" : "fails", goal), ("computed for the open goals", Listed(computed)));
                }
            }

            return Trial.Passed(sample.GrowsTo(height));
        }

        return Trial.Trivial;
    }

    /// <summary>
    /// Instances of the largest atoms that are proved, and beside each two that may well not be: with the arguments
    /// reversed, and with the first one larger.
    /// </summary>
    private static IEnumerable<Compound> GroundGoals(Compound[] proved) =>
        proved.Distinct().OrderByDescending(Terms.Size).Take(MostGroundGoals)
            .Select(atom => (Compound)Terms.Replace(atom, _ => new Integer(0)))
            .SelectMany(IEnumerable<Compound> (atom) => atom.Arguments is [var first, ..]
                ? [
                    atom,
                    atom with { Arguments = [.. atom.Arguments.Reverse()] },
                    atom with { Arguments = atom.Arguments.Replace(0, Compound.Of("s", first)) },
                ]
                : [atom])
            .Distinct();

    /// <summary>
    /// A derivation that comes back to its goal, but for the names of the variables, can go on for ever.
    /// </summary>
    private static Trial EndsWithoutTables(Sample sample)
    {
        const int MostSteps = 4;
        var loops =
            from goal in sample.OpenGoals
            from derivation in sample.Walk(goal, new Strategy { MostSteps = MostSteps })
            where derivation.Steps() is [.., { Resolvent: [var first, ..] }] && first.Subsumes(goal, sample.Budget)
            select goal;
        return !sample.HasFunctions && loops.FirstOrDefault() is { } loop
            ? sample.Failed(("a goal that leads to itself again", loop))
            : Trial.NonTrivial;
    }
}
