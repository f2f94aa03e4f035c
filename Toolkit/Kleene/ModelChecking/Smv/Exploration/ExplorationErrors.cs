using Kleene.Core;
using Kleene.ModelChecking.Smv.Flattening;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Exploration;

/// <summary>How far an exploration got.</summary>
internal readonly record struct Reached(int Found, int Explored, int Transitions)
{
    public override string ToString() => Explored == 0 && Transitions == 0
        ? $"it stopped after finding {Found:N0} initial states"
        : $"it stopped after finding {Found:N0} states and {Transitions:N0} transitions, "
            + $"with {Explored:N0} states fully explored";
}

/// <summary>
/// K0570 to K0599: what goes wrong in a reachable state of an SMV model, and the limits on exploring it.
/// </summary>
internal static class ExplorationErrors
{
    private const int MostVariablesShown = 16;
    private const string Shrink =
        "Make ranges smaller, give free variables an init and a next, or declare them under IVAR.";

    public static void Report(this DiagnosticBag bag, Fault fault, FlatModel model, Frame frame, bool isInitial)
    {
        string where = Situation(fault.Term, model, frame, isInitial);
        if (fault.OutOfRange is var (assignment, value))
        {
            string type = SafeText.Shorten(assignment.Target.Domain.ToString(), 100);
            bag.Error("K0570", assignment.Span,
                $"{assignment} would be {model.Spell(value)}, outside its type {type}, {where}",
                "Widen the type, or guard the assignment with a case. To wrap around, use 'mod'.");
            return;
        }

        var culprit = fault.Term.Culprit(frame);
        switch (culprit)
        {
            case CaseTerm:
                bag.Error("K0571", culprit.Span, $"no condition of this case holds {where}",
                    "End it with a branch for all other states: TRUE : value;");
                break;
            case ElementTerm { Indices: var (first, last) } element:
                bag.Error("K0572", culprit.Span,
                    $"the index {element.Index.Evaluate(frame).Low} is outside the array's {first}..{last} {where}",
                    "Guard the access with a case, or make the array larger.");
                break;
            case ArithmeticTerm { Operation: Arithmetic.Divide or Arithmetic.Remainder }:
                bag.Error("K0573", culprit.Span, $"this divides by zero {where}", "Guard the division with a case.");
                break;
            default:
                bag.Error("K0574", culprit.Span, $"this result is beyond ±{int.MaxValue} {where}",
                    "Keep intermediate results smaller, for example with 'mod'.");
                break;
        }
    }

    public static LimitReachedException TooManyStates(int most, bool isMemoryFull, Reached reached) =>
        new("K0580", default, $"the model has more than {most:N0} reachable states: {reached}",
            Shrink + (isMemoryFull ? " Or raise --max-memory, as they are large." : " Or raise --max-states."));

    public static LimitReachedException TooManyTransitions(long most, Reached reached) =>
        new("K0581", default, $"the model has more than {most:N0} transitions: {reached}",
            $"{Shrink} Or raise --max-states, which raises this limit too.");

    public static LimitReachedException OutOfSteps(long steps, Reached reached) =>
        new("K0582", default, $"the model was not explored within {steps:N0} steps: {reached}",
            "Give next values with ASSIGN or as next(x) = …, make the ranges of inputs smaller, or raise --max-steps.");

    public static LimitReachedException OutOfMemory(Reached reached) =>
        new("K0583", default, $"the model does not fit in memory: {reached}", $"{Shrink} Or raise --max-memory.");

    public static void OpenCase(this DiagnosticBag bag, SourceSpan span, string values) =>
        bag.Warning("K0575", span, $"no condition of this case holds{(values == "" ? "" : $" with {values}")}",
            "No reachable state needs it there, but NuSMV refuses such a case. End it with TRUE : value;");

    /// <summary>The whole state if it is small, and otherwise the variables that the faulty term reads.</summary>
    private static string Situation(Term term, FlatModel model, Frame frame, bool isInitial)
    {
        var read =
            term.Variables().ToLookup(occurrence => occurrence.Uses != Uses.None, occurrence => occurrence.Variable);
        var chosen = read[true].Concat(model.Scheduler is { } scheduler && !isInitial ? [scheduler] : [])
            .Where(variable => frame[variable.ChosenSlot].IsExact);
        string choices = List(chosen, variable => variable.ChosenSlot, isNext: !isInitial);
        if (isInitial)
        {
            return choices == "" ? "in an initial state" : $"in an initial state with {choices}";
        }

        var all = model.Variables.Where(variable => !variable.IsInput).ToList();
        string state =
            List(all.Count <= MostVariablesShown ? all : read[false], variable => variable.Slot, isNext: false);
        return (state == "" ? "in a reachable state" : $"in a reachable state with {state}")
            + (choices == "" ? "" : $", on a step with {choices}");

        string List(IEnumerable<Variable> variables, Func<Variable, int> slotOf, bool isNext) => SafeText.Shorten(
            string.Join(", ", variables.Distinct().OrderBy(slotOf).Select(variable =>
                (isNext && !variable.IsInput ? $"next({variable.Name})" : variable.Name)
                + $" = {variable.Domain.Spell(frame[slotOf(variable)].Low)}")),
            most: 600);
    }
}
