using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Logic;
using Kleene.Logic.Engines;

namespace Kleene.Checking.Proving.Induction;

/// <summary>
/// A few small structures, with the defined predicates worked out on them. A sentence that fails in one is not worth an
/// attempt to prove it. They only steer the search, and no proof rests on them.
/// </summary>
internal sealed class Samples(Theory theory, Formula vocabulary, IEnumerable<Structure> structures, Budget budget)
{
    private const int StepsPerTest = 100;

    private readonly List<Interpretation> worlds = [.. structures
        .Select(structure => Expand(structure, theory, vocabulary, budget))
        .OfType<Interpretation>()];

    public bool Satisfy(Formula sentence)
    {
        int failed = worlds.FindIndex(world =>
        {
            budget.Spend(StepsPerTest);
            return !new GuidedSearch(world, budget).Holds(sentence, Assignment.Empty);
        });

        // A structure that refutes one guess is likely to refute the next.
        if (failed > 0)
        {
            (worlds[0], worlds[failed]) = (worlds[failed], worlds[0]);
        }

        return failed < 0;
    }

    private static Interpretation? Expand(Structure structure, Theory theory, Formula vocabulary, Budget budget)
    {
        var world = Interpretation.Of(vocabulary, structure, new DiagnosticBag());
        foreach (var stratum in world is null ? [] : theory.Strata)
        {
            for (int facts = -1; facts < world!.Structure.FactCount;)
            {
                facts = world.Structure.FactCount;
                foreach (var (relation, variables, body) in stratum)
                {
                    var stage = new GuidedSearch(world, budget).Answer(new OpenFormula(variables, body));
                    world = world.With(relation, stage);
                }
            }
        }

        return world;
    }
}
