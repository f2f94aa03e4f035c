using Kleene.Checking.Properties;
using Kleene.Horn.Clauses;

namespace Kleene.Specs.Horn;

/// <summary>Sections 5 to 8 of van Emden and Kowalski, on all the interpretations of a small base.</summary>
internal static class HerbrandProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["horn/implication-is-truth-in-all-herbrand-models"] = Sample.Over("clauses", Implication),
        ["horn/implication-is-truth-in-a-minimal-model"] = Sample.Over("clauses", SomeMinimalModel),
        ["horn/models-intersect"] = Sample.Over("horn-sentences", ModelsIntersect),
        ["horn/monotone"] = OfPrograms(Monotone),
        ["horn/inflationary"] = OfPrograms(sample =>
            Each(sample, "T(I) lacks part of I", set => set.IsSubsetOf(sample.Ground.T(set)))),
        ["horn/least-closed-set-is-least-fixpoint"] = OfPrograms(LeastFixpoint),
        ["horn/models-are-closed-sets"] = OfPrograms(sample => ModelsAre(sample, "closed", sample.IsClosed)),
        ["horn/models-are-fixpoints"] = OfPrograms(sample => ModelsAre(sample, "a fixpoint", sample.IsFixpoint)),
        ["horn/intersection-is-closed"] = OfPrograms(IntersectionIsClosed),
        ["horn/unions-are-closed"] = OfPrograms(UnionsAreClosed),
        ["horn/hyperresolution"] = OfPrograms(Hyperresolve),
        ["horn/hyperresolution-on-numerals"] = Sample.Over(() => TermPrograms.Numerals, OnNumerals),
        ["horn/exact-truncation"] = OfPrograms(sample =>
            sample.Ground.IsExact ? Truncation(sample) : Trial.Trivial),
        ["horn/any-truncation"] = OfPrograms(Truncation),
    };

    private static Func<Property> OfPrograms(Func<Sample, Trial> test) => Sample.Over("pure-horn", test);

    private static Trial Each(Sample sample, string fault, Func<HerbrandInterpretation, bool> holds) =>
        sample.Ground.Interpretations().FirstOrDefault(set => !holds(set)) is { } culprit
            ? sample.Failed((fault, culprit))
            : sample.Passed(sample.Ground.LeastModel());

    private static Trial ModelsAre(Sample sample, string kind, Func<HerbrandInterpretation, bool> isOfKind) =>
        Each(sample, $"a model or {kind}, but not both", set => sample.Ground.IsModel(set) == isOfKind(set));

    private static HerbrandInterpretation D3(Sample sample) => sample.Intersection(sample.IsClosed);

    /// <summary>
    /// What a model makes true of the base is a Herbrand model, so it has all that is in every Herbrand model.
    /// Conversely, without function symbols a Herbrand model is one of the finite structures that are tried.
    /// </summary>
    private static Trial Implication(Sample sample)
    {
        const int MostElements = 3;
        var ground = sample.Ground;
        var sizes = Enumerable.Range(1, MostElements)
            .Select(size => new FiniteModels(sample, size))
            .TakeWhile(models => models.AreFew)
            .ToList();
        var implied = ground.InterpretationOf(ground.Base);
        foreach (var atoms in sizes.SelectMany(models => models.TrueAmong(ground.Base)))
        {
            var truths = ground.InterpretationOf(atoms);
            if (!ground.IsModel(truths))
            {
                return sample.Failed(("true in a finite model, but no Herbrand model", truths));
            }

            implied = implied.Intersect(truths);
        }

        bool triedHerbrandModels = !sample.HasFunctions && ground.Universe.Count <= sizes.Count;
        if (triedHerbrandModels ? !implied.Equals(sample.D2) : !sample.D2.IsSubsetOf(implied))
        {
            return sample.Failed(("true in all small models", implied), ("true in all Herbrand models", sample.D2));
        }

        var refuted = ground.Consequences() ?? ground.InterpretationOf(ground.Base);
        return refuted.Equals(sample.D2)
            ? sample.Passed(sample.D2)
            : sample.Failed(("found by refutation", refuted), ("true in all Herbrand models", sample.D2));
    }

    private static Trial SomeMinimalModel(Sample sample)
    {
        var models = sample.Ground.Interpretations().Where(sample.Ground.IsModel).ToList();
        return models.MinBy(model => model.Count) is { } minimal && !minimal.Equals(sample.D2)
            ? sample.Failed(("a minimal model", minimal), ("implied", sample.D2))
            : sample.Passed(sample.D2);
    }

    /// <summary>In a finite base, closure under pairs gives closure under every family that is not empty.</summary>
    private static Trial ModelsIntersect(Sample sample)
    {
        HerbrandInterpretation[] all = [.. sample.Ground.Interpretations()];
        bool[] isModel = Array.ConvertAll(all, sample.Ground.IsModel);
        return FirstPair(isModel, (one, other) => !isModel[one & other]) is var (left, right)
            ? sample.Failed(
                ("a model", all[left]), ("another", all[right]), ("their intersection, no model", all[left & right]))
            : Trial.Passed(
                FirstPair(isModel, (one, other) => (one & other) != one && (one & other) != other) is not null);
    }

    private static Trial UnionsAreClosed(Sample sample)
    {
        HerbrandInterpretation[] all = [.. sample.Ground.Interpretations()];
        bool[] isClosed = Array.ConvertAll(all, sample.IsClosed);
        return FirstPair(isClosed, (one, other) => !isClosed[one | other]) is var (left, right)
            ? sample.Failed(
                ("a closed set", all[left]), ("another", all[right]), ("their union, not closed", all[left | right]))
            : Trial.NonTrivial;
    }

    /// <summary>The place of an interpretation among all of them has a binary digit for each atom.</summary>
    private static (int, int)? FirstPair(bool[] belongs, Func<int, int, bool> isWanted)
    {
        for (int one = 0; one < belongs.Length; one++)
        {
            for (int other = 0; belongs[one] && other < one; other++)
            {
                if (belongs[other] && isWanted(one, other))
                {
                    return (other, one);
                }
            }
        }

        return null;
    }

    /// <summary>A larger set is reached one atom at a time, so it is enough to add one.</summary>
    private static Trial Monotone(Sample sample)
    {
        HerbrandInterpretation[] all = [.. sample.Ground.Interpretations()];
        var images = Array.ConvertAll(all, sample.Ground.T);
        foreach (int set in Enumerable.Range(0, all.Length))
        {
            foreach (int larger in Enumerable.Range(0, sample.Ground.Base.Count).Select(atom => set | (1 << atom)))
            {
                if (!images[set].IsSubsetOf(images[larger]))
                {
                    return sample.Failed(
                        ("I", all[set]), ("J", all[larger]), ("T(I)", images[set]), ("T(J)", images[larger]));
                }
            }
        }

        return Trial.Passed(!images[0].Equals(images[^1]));
    }

    private static Trial LeastFixpoint(Sample sample)
    {
        var least = D3(sample);
        var ofFixpoints = sample.Intersection(sample.IsFixpoint);
        return least.Equals(ofFixpoints) && sample.IsFixpoint(least)
            ? sample.Passed(least)
            : sample.Failed(("in all closed sets", least), ("in all fixpoints", ofFixpoints));
    }

    private static Trial IntersectionIsClosed(Sample sample) => D3(sample) is var least && sample.IsClosed(least)
        ? sample.Passed(least)
        : sample.Failed(("in all closed sets", least), ("T of that", sample.Ground.T(least)));

    private static Trial Hyperresolve(Sample sample)
    {
        var derived = sample.Ground.InterpretationOf(sample.Ground.Hyperresolve().Select(step => step.Head));
        var union = sample.Ground.InterpretationOf(sample.Ground.Stages().SelectMany(stage => stage));
        return derived.Equals(union) && union.Equals(sample.D2) && sample.Ground.IsModel(union)
            ? sample.Passed(union)
            : sample.Failed(
                ("by hyperresolution", derived), ("the union of the stages", union), ("in all models", sample.D2));
    }

    /// <summary>
    /// As the depth grows, each step of hyperresolution has its premises, and each stage has only what a proof tree of
    /// its height proves. Where the truncation is exact, it has all of that.
    /// </summary>
    private static Trial OnNumerals(Sample sample)
    {
        int stageCount = 0;
        foreach (int depth in (int[])[2, 4])
        {
            var ground = sample.Text.Ground(depth, budget: sample.Budget);
            HashSet<Term> derived = [];
            foreach (var step in ground.Hyperresolve())
            {
                if (!derived.IsSupersetOf(step.Body))
                {
                    return sample.Failed(("a step without its premises", step));
                }

                derived.Add(step.Head);
            }

            var stages = ground.Stages().ToList();
            if (!derived.SetEquals(stages[^1]) || !stages[^1].Equals(ground.Consequences()))
            {
                return sample.Failed(
                    ($"by hyperresolution to depth {depth}", string.Join(", ", derived)),
                    ("the union of the stages", stages[^1]),
                    ("in all models", $"{ground.Consequences()}"));
            }

            HashSet<Compound> met = [];
            List<Compound> proved = [];
            foreach (var (height, trees) in sample.Proofs.Index())
            {
                var stage = stages[Math.Min(height, stages.Count - 1)];
                Compound[] news = [.. trees.Select(tree => tree.Conclusion).Where(met.Add)];
                proved.AddRange((ground.IsExact ? ground.Base.AsEnumerable() : stages[^1])
                    .Where(atom => news.Any(general => Terms.Matches(general, atom))));
                var expected = ground.InterpretationOf(proved);
                if (ground.IsExact ? !stage.Equals(expected) : !stage.IsSubsetOf(expected))
                {
                    return sample.Failed(($"stage {height} to depth {depth}", stage), ("with a proof tree", expected));
                }
            }

            stageCount = stages.Count - 1;
        }

        return Trial.Passed(stageCount >= Sample.TellingHeight);
    }

    /// <summary>
    /// Each of the first stages inside the base is that of T on atoms with variables, where no depth is cut.
    /// </summary>
    private static Trial Truncation(Sample sample)
    {
        const int Stages = 3;
        var open = sample.Text.OpenStages(budget: sample.Budget).Take(Stages).SelectMany(news => news).ToList();
        var whole = sample.Ground.InterpretationOf(sample.Ground.Base.Where(atom =>
            open.Exists(general => general.Name == atom.Name && general.Subsumes(atom, sample.Budget))));
        var truncated = sample.Ground.Stages().Take(Stages + 1).Last();
        return whole.Equals(truncated)
            ? sample.Passed(whole)
            : sample.Failed(("stage 3, within depth 1", whole), ("stage 3 of the instances within depth 1", truncated));
    }
}
