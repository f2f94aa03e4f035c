using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Traces;

/// <summary>How states and steps are named in traces and pictures.</summary>
internal static class StateText
{
    /// <summary>The propositions of a state that has a name and no variables.</summary>
    public static IEnumerable<string> PropositionsAt(this KripkeStructure model, int state) => model.Propositions
        .Where(pair => pair.Value[state] && pair.Key != KripkeStructure.InitialRelation)
        .Select(pair => pair.Key)
        .Order(Elements.DisplayOrder);

    public static string Print(this Valuation valuation) => $"{valuation.Variable} = {valuation.Value}";

    /// <summary>The action, or the process and inputs; empty for a step that has none.</summary>
    public static string LabelOf(this KripkeStructure model, Move move) => move.Describe(model) switch
    {
        [(Move.ActionVariable, var action)] when model.DescribeState is null => action,
        var valuations => string.Join(", ", valuations.Select(Print)),
    };
}
