using System.Collections;
using Kleene.Core;

namespace Kleene.Temporal.Engines.Ltl;

/// <summary>
/// The product of a model and the automaton of a path formula (Vardi and Wolper). A state has a fair path that
/// satisfies the formula exactly if its node has a path that is fair to both. Node s pairs state s with the start.
/// </summary>
internal sealed class Product
{
    // Priced by memory, so that the default budget ends before two gigabytes are taken.
    private const int StepsPerNode = 40;
    private const int StepsPerEdge = 20;

    private readonly Graph model;
    private readonly BitArray fair;
    private readonly Budget budget;
    private readonly PathAutomaton automaton;
    private readonly TupleSet nodes = new(2);
    private readonly List<int> modelEdges = [];
    private readonly List<int> automatonTransitions = [];
    private readonly Graph graph;
    private readonly FairCycles cycles;
    private readonly BitArray starts;
    private readonly bool formulaHasFairness;

    /// <summary>The fair states are those of the model that have a fair path.</summary>
    public Product(
        Graph model, PathTerms terms, int formula, List<FairnessCondition> fairness, BitArray fair, Budget budget)
    {
        this.model = model;
        this.fair = fair;
        this.budget = budget;
        var parts = terms.Conjuncts(formula).Select(term => (Term: term, Condition: AsFairness(term, terms))).ToList();
        int[] owed = [.. parts.Where(part => part.Condition is null).Select(part => part.Term)];
        formulaHasFairness = owed.Length < parts.Count;
        automaton = new PathAutomaton(terms, owed, model, budget);
        graph = Explore();

        var ofModel = fairness.Concat(parts.Select(part => part.Condition).OfType<FairnessCondition>())
            .Select(pair => new FairnessCondition(pair.Request is { } test ? Lift(test) : null, Lift(pair.Response)));
        var ofAutomaton = automaton.AcceptingSets()
            .Select(accepts => new FairnessCondition(null, (_, edge) => accepts[automatonTransitions[edge]]));
        cycles = new FairCycles(graph, [.. ofAutomaton, .. ofModel], within: null, budget);
        starts = graph.Reaching(BitSets.Where(graph.NodeCount, IsWon).Or(cycles.OnCycle), passable: null, budget);
    }

    /// <summary>The states with a fair path that satisfies the formula.</summary>
    public BitArray Satisfying() => BitSets.Where(model.NodeCount, starts.Get);

    /// <summary>
    /// Such a path, from one of the sources, which must all have one. It is finite where the automaton finds a
    /// beginning after which any fair continuation will do, and there is one. Otherwise it is a fair lasso.
    /// </summary>
    public GraphPath Witness(IReadOnlyList<int> sources)
    {
        var beginning = graph.RouteToNode(sources, IsWon, null, budget);
        if (beginning is null)
        {
            return Project(cycles.Lasso(sources)).Tightened();
        }

        // The automaton reads a state on the edge that leaves it, but that last edge may not matter.
        bool endsSooner = beginning.Nodes is [.., var last, _] && automaton.IsSettledBy(nodes[last][1], nodes[last][0]);
        return Project(beginning).Prefix(beginning.Edges.Count - (endsSooner ? 1 : 0));
    }

    /// <summary>Once nothing is owed, any fair continuation will do, so the product need not go on.</summary>
    private bool IsSettled(int node) => !formulaHasFairness && automaton.IsSettled(nodes[node][1]);

    private bool IsWon(int node) => IsSettled(node) && fair[nodes[node][0]];

    /// <summary>
    /// G F a, F G a and (F G a or G F b) over present terms are fairness conditions. As such they cost a pass over the
    /// product each, where in the automaton each would multiply its states.
    /// </summary>
    private static FairnessCondition? AsFairness(int term, PathTerms terms)
    {
        var (kind, left, right) = terms[term];
        var (recurring, persistent) = kind == PathOperator.Or
            ? (Recurring(left) ?? Recurring(right), Persistent(left) ?? Persistent(right))
            : (Recurring(term), Persistent(term));
        if (kind == PathOperator.Or ? recurring is null || persistent is null : (recurring ?? persistent) is null)
        {
            return null;
        }

        return new FairnessCondition(
            persistent is { } lasting ? (state, edge) => !terms.Holds(lasting, state, edge) : null,
            (state, edge) => terms.Holds(recurring ?? PathTerms.False, state, edge));

        int? Recurring(int part) => IfPresent(UnderF(UnderG(part)));

        int? Persistent(int part) => IfPresent(UnderG(UnderF(part)));

        int? IfPresent(int? part) => part is { } found && terms.IsPresent(found) ? found : null;

        int? UnderF(int? part) =>
            terms[part ?? PathTerms.True] is (PathOperator.Until, PathTerms.True, var operand) ? operand : null;

        int? UnderG(int? part) =>
            terms[part ?? PathTerms.True] is (PathOperator.Release, PathTerms.False, var operand) ? operand : null;
    }

    /// <summary>Nodes are numbered as they are found and left in that order, so the edges arrive sorted.</summary>
    private Graph Explore()
    {
        for (int state = 0; state < model.NodeCount; state++)
        {
            nodes.Add([state, PathAutomaton.Start]);
        }

        List<int> firstEdges = [0];
        List<int> targets = [];
        for (int node = 0; node < nodes.Count; node++)
        {
            int state = nodes[node][0];
            int[]? transitions = null;
            budget.Spend(StepsPerNode);
            int endEdge = IsSettled(node) ? 0 : model.EndEdge(state);
            for (int edge = model.FirstEdge(state); edge < endEdge; edge++)
            {
                if (transitions is null || automaton.ReadsSteps)
                {
                    transitions = automaton.Transitions(nodes[node][1], state, edge);
                }

                budget.Spend(1 + ((long)StepsPerEdge * transitions.Length));
                foreach (int transition in transitions)
                {
                    targets.Add(NodeOf(model.Target(edge), automaton.TargetOf(transition)));
                    modelEdges.Add(edge);
                    automatonTransitions.Add(transition);
                }
            }

            firstEdges.Add(targets.Count);
        }

        return new Graph([.. firstEdges], [.. targets]);
    }

    private int NodeOf(int state, int automatonState) =>
        automatonState == PathAutomaton.Start ? state : nodes.Intern([state, automatonState]);

    private EdgeTest Lift(EdgeTest test) => (node, edge) => test(nodes[node][0], modelEdges[edge]);

    private GraphPath Project(GraphPath route) =>
        new(route.Nodes.ConvertAll(node => nodes[node][0]), route.Edges.ConvertAll(edge => modelEdges[edge]),
            route.LoopStart);
}
