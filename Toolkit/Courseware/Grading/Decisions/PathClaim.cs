using System.Collections;
using Kleene.Core;
using Kleene.ModelChecking;
using Kleene.Temporal;
using Kleene.Temporal.Engines;

namespace Kleene.Courseware.Grading.Decisions;

/// <summary>States in order. In a lasso, the last leads back to the one at <c>LoopStart</c>.</summary>
internal sealed record Walk(IReadOnlyList<int> States, int? LoopStart);

/// <summary>
/// What a path must satisfy to show a formula in negation normal form: the formula without its quantifiers E. Whatever
/// no path can show, such as <c>AG p</c>, becomes an atom, which is true where the model makes it so.
/// </summary>
internal sealed class PathClaim
{
    private readonly ModelChecker checker;
    private readonly KripkeStructure model;
    private readonly Dictionary<string, BitArray> ofStates = [];
    private readonly Dictionary<string, BitArray> ofSteps = [];
    private readonly Formula linear;
    private readonly bool heedsCompassion;

    /// <param name="formula">Negations stand before propositions only.</param>
    /// <param name="checker">That of the model.</param>
    /// <param name="followsAll">Whether the path must also show the quantifiers within the outermost one.</param>
    public PathClaim(Formula formula, ModelChecker checker, bool followsAll)
    {
        this.checker = checker;
        model = checker.Model;
        heedsCompassion = TemporalFragments.Contains(TemporalFragments.Ltl, formula);
        linear = Linear(formula, isOutermost: true);

        // The past begins anew at each quantifier.
        Formula Linear(Formula part, bool isOutermost) => part switch
        {
            PathQuantification(Quantifier.Some, var path)
                when isOutermost || (followsAll && !path.Subtrees().Any(Formulas.IsPast)) => Linear(path, false),
            UnaryTemporal or BinaryTemporal => part.WithChildren([.. part.Children().Select(one => Linear(one, false))]),
            Compound when IsAboutAPath(part) || part.NeedsPath(model) =>
                part.WithChildren([.. part.Children().Select(one => Linear(one, isOutermost))]),
            Truth => part,
            _ => Atom(part),
        };
    }

    /// <summary>Whether a formula in negation normal form says of some path that it is so and so.</summary>
    public static bool IsAboutAPath(Formula formula) => formula.ThroughConnectives()
        .Any(part => part is PathQuantification(Quantifier.Some, _) or UnaryTemporal or BinaryTemporal);

    /// <summary>A path from one of some states that shows the claim, if there is any.</summary>
    public Walk? Witness(IReadOnlyList<int> starts)
    {
        var labelled = model with
        {
            Propositions = model.Propositions.Concat(ofStates).ToDictionary(),
            StepPropositions = model.StepPropositions.Concat(ofSteps).ToDictionary(),
        };
        var (paths, claim) = (CheckerOf(labelled).Paths, new Claim(linear, true));
        int[] sources = [.. starts.Where(paths.Starts(claim).Get)];
        var path = sources.Length == 0 ? null : paths.Witness(claim, sources);
        return path is null ? null : new Walk(path.LoopStart is null ? path.Nodes : path.Nodes[..^1], path.LoopStart);
    }

    /// <summary>
    /// A path that ends must show the claim however it goes on. As no atom is negated, it does so exactly if the claim
    /// is true with all atoms false from there.
    /// </summary>
    public bool IsShownBy(Walk walk) => checker.Fair[walk.States[^1]] && Satisfies(walk, linear);

    public bool IsFair(Walk lasso) => Satisfies(lasso, new Truth(true));

    private ModelChecker CheckerOf(KripkeStructure structure) => new(structure, heedsCompassion, checker.Budget);

    private Proposition Atom(Formula part)
    {
        string name = $"atom {ofStates.Count + ofSteps.Count}";
        if (!part.NeedsPath(model))
        {
            ofStates[name] = checker.StatesOf(part);
        }
        else
        {
            var steps = model.StepPropositions[part.Propositions().Single()];
            ofSteps[name] = part is Not ? steps.Complement() : steps;
        }

        return new Proposition(name);
    }

    /// <summary>Checks a model that has only this path, with every step that the inputs allow between its states.</summary>
    private bool Satisfies(Walk walk, Formula claim)
    {
        var (graph, count) = (model.Transitions, walk.States.Count);
        List<(int From, int To, int Edge)> steps = [];
        for (int at = 0; at < count; at++)
        {
            int next = at + 1 < count ? at + 1 : walk.LoopStart ?? count;
            steps.AddRange(next == count ? [(at, count, -1)] : graph.EdgesFrom(walk.States[at])
                .Where(edge => graph.Target(edge) == walk.States[next]).Select(edge => (at, next, edge)));
        }

        steps.Add((count, count, -1));
        int[] firstEdges = [.. Enumerable.Range(0, count + 2).Select(at => steps.Count(step => step.From < at))];
        var path = new KripkeStructure(Domain.Numbered(count + 1), new Graph(firstEdges, [.. steps.Select(one => one.To)]))
        {
            Initial = [0],
            Propositions = model.Propositions.Concat(ofStates).ToDictionary(
                atom => atom.Key, atom => BitSets.Where(count + 1, at => at < count && atom.Value[walk.States[at]])),
            StepPropositions = model.StepPropositions.Concat(ofSteps).ToDictionary(
                atom => atom.Key,
                atom => BitSets.Where(steps.Count, at => steps[at].Edge >= 0 && atom.Value[steps[at].Edge])),
            Justice = walk.LoopStart is null ? [] : model.Justice,
            Compassion = walk.LoopStart is null ? [] : model.Compassion,
        };
        return CheckerOf(path).StatesOf(new PathQuantification(Quantifier.Some, claim))[0];
    }
}
