using System.Collections;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;
using Kleene.Temporal.Engines;
using Kleene.Translations.DatalogAndTemporal;

namespace Kleene.ModelChecking;

/// <summary>
/// Model checking as Gottlob, Grädel and Veith propose it: a formula becomes a Datalog LITE program (Theorem 26), the
/// model becomes its input, and propagation answers in time proportional to both (Theorem 18).
/// </summary>
internal sealed class DatalogRoute(KripkeStructure model, Budget budget)
{
    private static readonly Proposition Left = new("left");
    private static readonly Proposition Right = new("right");

    private Relation? liveTransitions;

    /// <summary>
    /// The states with an infinite path that meets a goal, which has no window or is one step. The theorem is about
    /// total structures, so the program sees only the live states: those that have an infinite path.
    /// </summary>
    public BitArray Some(PathGoal goal, BitArray live)
    {
        var graph = model.Transitions;
        liveTransitions ??= KripkeStructures.ToRelation(
            live.HasAllSet() ? graph : Graph.FromEdges(graph.NodeCount, graph.Edges().Where(edge => live[edge.To])));
        Formula path = goal.IsNext
            ? new UnaryTemporal(UnaryTense.Next, Right)
            : new BinaryTemporal(goal.IsUntil ? BinaryTense.Until : BinaryTense.Release, Left, Right);
        var inputs = new Dictionary<string, Relation>
        {
            [KripkeStructure.TransitionRelation] = liveTransitions,
            [Left.Name] = KripkeStructures.ToRelation(goal.Left),
            [Right.Name] = KripkeStructures.ToRelation(goal.Right),
        };
        return Run(CtlToCtlog.Translate(new PathQuantification(Quantifier.Some, path), budget), inputs).And(live);
    }

    /// <summary>
    /// The states that satisfy an alternation-free formula. Each proposition and each single step becomes an input
    /// with a plain name, so that no name in the model can clash with one of the program's.
    /// </summary>
    public BitArray Satisfying(Formula formula, Func<Formula, BitArray> statesOf)
    {
        Dictionary<string, Relation> inputs = [];
        Dictionary<Node, string> names = [];
        var renamed = formula.Rewrite(part => part switch
        {
            Proposition => new Proposition(Input(part, () => KripkeStructures.ToRelation(statesOf(part)))),
            Modality modality => modality with { Actions = Renamed(modality.Actions) },
            _ => part,
        });
        return Run(TwoWayMuToLite.Translate(renamed, budget), inputs);

        ActionFormula Renamed(ActionFormula action) => action.IsSingleStep()
            ? new NamedAction(
                Input(action, () => KripkeStructures.ToRelation(ActionSemantics.Transitions(action, model, budget))))
            : action.WithChildren([.. action.Children().Select(Renamed)]);

        string Input(Node meaning, Func<Relation> relation)
        {
            if (names.TryAdd(meaning, $"input{names.Count}"))
            {
                inputs[names[meaning]] = relation();
            }

            return names[meaning];
        }
    }

    /// <summary>Numbered states spare the engine from spelling out the names of millions.</summary>
    private BitArray Run(DatalogProgram program, Dictionary<string, Relation> inputs)
    {
        var structure = new Structure(Domain.Numbered(model.States.Count), inputs);
        var result = InputException.Require(diagnostics =>
            DatalogEngines.Evaluate(program, structure, DatalogEngines.Auto, budget, diagnostics));
        var goal = result.AnswerFor(new RelationSymbol(DatalogProgram.Goal, 1));
        return KripkeStructures.ToBits(goal.Tuples.Relation, model.States.Count);
    }
}
