using Kleene.Core;
using Kleene.Formats.Diagrams;
using Kleene.ModelChecking.Traces;
using Kleene.Temporal;

namespace Kleene.ModelChecking;

/// <summary>
/// A model as a diagram, with the satisfying states of a verdict filled and its trace emphasised. Of a model that is
/// too large, only the trace is drawn.
/// </summary>
internal sealed class ModelDiagram(KripkeStructure model, Verdict? verdict)
{
    private const int MostLines = 8;
    private const int LongestLabel = 40;

    private readonly ILookup<int, Visit> visits = (verdict?.Trace?.AllVisits() ?? []).ToLookup(visit => visit.State);

    /// <summary>Null, after an error, if neither the model nor a trace is small enough.</summary>
    public static Diagram? Of(KripkeStructure model, Verdict? verdict, DiagnosticBag diagnostics)
    {
        var builder = new ModelDiagram(model, verdict);
        var diagram = builder.Whole() ?? builder.TraceOnly();
        if (diagram is null)
        {
            diagnostics.TooLargeToDraw(model.States.Count, hasTrace: verdict?.Trace is not null);
        }

        return diagram;
    }

    private Diagram? Whole() => model.States.Count > Diagram.MostNodes
        ? null
        : Draw([.. Enumerable.Range(0, model.States.Count)], AllArrows());

    private Diagram? TraceOnly() => visits.Count is 0 or > Diagram.MostNodes
        ? null
        : Draw([.. visits.Select(group => group.Key)], TraceArrows(),
            $"Only the trace is drawn, of {model.States.Count:N0} states.");

    private Diagram? Draw(List<int> states, IEnumerable<Arrow> arrows, params string[] notes)
    {
        var taken = TraceArrows().ToLookup(arrow => (arrow.From, arrow.To), arrow => arrow.Label);
        var edges = arrows.GroupBy(arrow => (arrow.From, arrow.To), arrow => arrow.Label).Select(EdgeOf).ToList();
        var varying = VariablesThatDiffer(states);
        var nodes = states.ConvertAll(state => NodeOf(state, varying));
        return edges.Count > Diagram.MostEdges ? null : new(nodes, edges) { Caption = [.. Caption(states), .. notes] };

        // Parallel transitions share an arrow, which names first those that the trace takes.
        DiagramEdge EdgeOf(IGrouping<(int From, int To), string> parallel)
        {
            var labels = parallel.Distinct().Except([""]).OrderBy(label => !taken[parallel.Key].Contains(label));
            string text = SafeText.Shorten(string.Join(" | ", labels), LongestLabel);
            return new DiagramEdge(states.IndexOf(parallel.Key.From), states.IndexOf(parallel.Key.To), text)
            {
                IsEmphasised = taken.Contains(parallel.Key),
            };
        }
    }

    private IEnumerable<Arrow> AllArrows()
    {
        if (model.Actions is EdgeLabels or { Count: 0 })
        {
            return model.Transitions.Edges()
                .Select((edge, number) => new Arrow(edge.From, edge.To, LabelOf(new Move(number))));
        }

        return model.Actions.Prepend(KeyValuePair.Create(KripkeStructure.TransitionRelation, model.Transitions))
            .SelectMany(action => action.Value.Edges().Select(edge => new Arrow(edge.From, edge.To, action.Key)));
    }

    private IEnumerable<Arrow> TraceArrows() => (verdict?.Trace?.AllSteps() ?? []).Select(step => step.Move.IsBackward
        ? new Arrow(step.To.State, step.From.State, LabelOf(step.Move))
        : new Arrow(step.From.State, step.To.State, LabelOf(step.Move)));

    // On an arrow, the name of a process speaks for itself.
    private string LabelOf(Move move) => move.Describe(model) is [("process", var name)] ? name : model.LabelOf(move);

    private HashSet<string> VariablesThatDiffer(List<int> states) =>
    [
        .. states.SelectMany(state => model.DescribeState?.Invoke(state) ?? []).Distinct()
            .CountBy(valuation => valuation.Variable)
            .Where(pair => pair.Value > 1 || states.Count == 1)
            .Select(pair => pair.Key),
    ];

    private DiagramNode NodeOf(int state, HashSet<string> varying)
    {
        string steps = string.Join(", ", visits[state].Select(visit => visit.Number));
        string[] contents = model.DescribeState is { } describe
            ? [.. describe(state).Where(valuation => varying.Contains(valuation.Variable)).Select(StateText.Print)]
            : [.. model.PropositionsAt(state).Chunk(3).Select(names => string.Join(", ", names))];
        string name = model.DescribeState is null ? model.States[state] : $"s{state}";
        string[] shown = contents.Length > MostLines ? [.. contents[..(MostLines - 1)], "…"] : contents;
        return new DiagramNode([name, .. shown])
        {
            Note = visits.Contains(state) ? SafeText.Shorten($"step {steps}", 24) : "",
            IsEntry = model.Initial.Count < model.States.Count && model.Initial.Contains(state),
            IsFilled = verdict?.Satisfying[state] == true,
            IsEmphasised = visits.Contains(state),
        };
    }

    private IEnumerable<string> Caption(List<int> states)
    {
        if (verdict is not null)
        {
            yield return $"{SafeText.Shorten(verdict.Specification.Text, 80)} {(verdict.Holds ? "holds" : "fails")}";
            yield return states.Exists(verdict.Satisfying.Get)
                ? "Blue: the states where it holds."
                : "It holds in none of these states.";
            if (verdict.Trace is not null)
            {
                yield return $"Thick orange: the {(verdict.Holds ? "witness" : "counterexample")}.";
            }
        }

        if (model.Initial.Count == model.States.Count)
        {
            yield return "Every state is initial.";
        }
    }

    private readonly record struct Arrow(int From, int To, string Label);
}
