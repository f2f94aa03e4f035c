using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Traces;

/// <summary>The wording of the remarks in a trace.</summary>
internal static class RemarkText
{
    /// <summary>The sentence for a remark on the visit at some place in a trace.</summary>
    public static string Of(Remark remark, Trace trace, int place, KripkeStructure model)
    {
        string statement = $"{Quoted(remark.Formula)} {Verb(remark.Value)}";
        string path = model.Justice.Count + model.Compassion.Count > 0 ? "fair path" : "infinite path";
        bool isFirstOfItsGround = trace.Visits[place].Remarks.First(other => other.Ground == remark.Ground) == remark;
        return remark.Ground switch
        {
            Ground.FinitePath when remark.Steps == 0 => $"{statement}, as this very state shows",
            Ground.FinitePath =>
                $"{statement}, as the path from here to step {trace.Visits[place + remark.Steps].Number} shows",
            Ground.Lasso => statement + OnLasso(remark, path),
            Ground.RestOfPath when remark.Formula is Proposition => $"{statement} of the next step",
            Ground.RestOfPath => $"{statement} on the rest of this path",
            Ground.State when remark.Formula is Truth => "the steps to here match the modality",
            Ground.Strategy when isFirstOfItsGround => $"{statement}, as the steps below show",
            Ground.EveryPath => $"{statement}: {OnEveryPath(remark, path)}",
            Ground.NoFairPath => $"{statement}, only because no {path} starts here",
            Ground.NoStep => $"{statement}: no such step leaves this state",
            _ => statement,
        };
    }

    /// <summary>A part of a formula, as the user wrote it if that fits on a line.</summary>
    public static string Quoted(Formula formula)
    {
        const int MostCharacters = 70;
        string written = formula.Span.Text;
        bool isUsable = written.Length > 0 && !written.Contains('\n');
        return isUsable
            ? $"'{SafeText.Shorten(written, MostCharacters)}'"
            : $"'{FormulaPrinter.Excerpt(formula, MostCharacters)}'";
    }

    private static string Verb(bool value) => value ? "holds" : "fails";

    private static Formula PathOf(Remark remark) =>
        remark.Formula is PathQuantification(_, var path) ? path : remark.Formula;

    private static string OnLasso(Remark remark, string path) => (PathOf(remark), remark.Value) switch
    {
        (UnaryTemporal(UnaryTense.Finally, var goal, null), false) => $": on this {path}, {Quoted(goal)} never holds",
        (UnaryTemporal(UnaryTense.Globally, var goal, null), true) => $": on this {path}, {Quoted(goal)} always holds",
        _ => $", as this {path} shows",
    };

    private static string OnEveryPath(Remark remark, string path) => (PathOf(remark), remark.Value) switch
    {
        _ when remark.Formula is Modality or Fixpoint => "that is so whichever steps are taken from here",
        (UnaryTemporal(UnaryTense.Finally, var goal, null), false) => $"no {path} from here reaches {Quoted(goal)}",
        (UnaryTemporal(UnaryTense.Finally, var goal, null), true) => $"every {path} from here reaches {Quoted(goal)}",
        (UnaryTemporal(UnaryTense.Globally, var goal, null), false) => $"no {path} from here keeps {Quoted(goal)} true",
        (UnaryTemporal(UnaryTense.Globally, var goal, null), true) =>
            $"every {path} from here keeps {Quoted(goal)} true",
        (UnaryTemporal(UnaryTense.Next, var goal, _), var value) =>
            $"on every {path} from here, {Quoted(goal)} {Verb(value)} in the next state",
        (_, var value) => $"{(value ? "every" : "no")} {path} from here is of that kind",
    };
}
