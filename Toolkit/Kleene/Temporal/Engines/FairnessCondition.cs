namespace Kleene.Temporal.Engines;

/// <summary>
/// A path that takes requesting edges infinitely often must take responding edges infinitely often (Streett's
/// condition). Where there is no request, every edge counts as one: that is justice (Büchi's condition).
/// </summary>
internal sealed record FairnessCondition(EdgeTest? Request, EdgeTest Response)
{
    /// <summary>The model's conditions on its transitions.</summary>
    public static List<FairnessCondition> Of(KripkeStructure model, bool heedsCompassion) =>
    [
        .. model.Justice.Select(name => new FairnessCondition(null, TestOf(name, model))),
        .. model.Compassion
            .Where(_ => heedsCompassion)
            .Select(pair => new FairnessCondition(TestOf(pair.Request, model), TestOf(pair.Response, model))),
    ];

    public bool IsMetBy(GraphPath cycle) => Occurs(Response, cycle) || (Request is not null && !Occurs(Request, cycle));

    private static bool Occurs(EdgeTest test, GraphPath route) =>
        route.Edges.Where((edge, position) => test(route.Nodes[position], edge)).Any();

    private static EdgeTest TestOf(string proposition, KripkeStructure model)
    {
        if (model.StepPropositions.TryGetValue(proposition, out var edges))
        {
            return (_, edge) => edges[edge];
        }

        var states = model.Propositions.GetValueOrDefault(proposition);
        return (state, _) => states?[state] == true;
    }
}
