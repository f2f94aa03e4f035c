using Kleene.Core;

namespace Kleene.Rll.Levels;

/// <summary>K1430 to K1439: why a recursion is not level-1.</summary>
internal static class Refusals
{
    /// <summary>
    /// Follows a hazard through the user's own functions to its cause, and shows each call on the way.
    /// </summary>
    public static Diagnostic UnsafePart(Recursion recursion, Function part, Hazard? hazard)
    {
        string role = part == recursion.Step ? "step" : "base";
        List<Sidenote> way = [new(recursion.Span, $"this recursion builds its result, so its {role} must be safe")];
        var call = new UnsafeCall(part is Defined ? recursion.Span : part.Span, part, hazard);
        while (call.Function.Span.Source == recursion.Span.Source && call.Within is UnsafeCall inner)
        {
            Pass(call);
            call = inner;
        }

        Diagnostic refusal;
        if (call.Function.Span.Source == recursion.Span.Source && call.Within is Replication replication)
        {
            Pass(call);
            refusal = Replicated(replication, role);
        }
        else
        {
            refusal = Unbounded(call, role);
        }

        var shown = way.Where(note => note.Span != refusal.Span).DistinctBy(note => note.Span).Reverse();
        return refusal with { Sidenotes = [.. refusal.Sidenotes, .. shown] };

        void Pass(UnsafeCall through)
        {
            if (through.Function is Defined defined)
            {
                way.Add(new Sidenote(through.Span, $"the result of '{defined.Name}' is returned here"));
            }
        }
    }

    public static Diagnostic StepReturnsParameter(Recursion recursion, int position) => new(
        Severity.Error,
        "K1432",
        recursion.Span,
        $"the step of this recursion returns '{recursion.Step.Parameters[position]}', and the printed rules let it "
            + "return only its last two parameters",
        "Use the repaired rules, which let a step return any parameter once.");

    public static Diagnostic FlattenIsNoBase(Primitive flatten) => new(
        Severity.Error,
        "K1433",
        flatten.Span,
        "flatten is not a base function under the rules of safe general recursion",
        "Write 'use flatten_by_grs', and call that.");

    private static Diagnostic Replicated(Replication replication, string role)
    {
        var (first, second) = (replication.First, replication.Second);
        var (one, other) = (first.Variable.Name, second.Variable.Name);
        string cause = (first.Variable.Contains(second.Variable), second.Variable.Contains(first.Variable)) switch
        {
            _ when one == other => $"'{other}' is used twice in the result",
            (true, true) => $"'{other}' is returned together with '{one}', which is the same piece",
            (true, false) => $"'{other}' is returned together with '{one}', of which it is a piece",
            _ => $"'{other}' is returned together with its own piece '{one}'",
        };
        string danger = role == "step"
            ? ", so the rules cannot exclude that each step doubles the size"
            : " in the base of a recursion";
        string remedy = "A use under first or rest counts as a use of the whole. "
            + "Use it once: split it with 'let a, b <- …;' if the uses need different parts, "
            + "or write min(it, room) to put one in the place of something else.";
        return new Diagnostic(Severity.Error, "K1430", second.Span, cause + danger, remedy)
        {
            Sidenotes = [new Sidenote(first.Span, $"'{one}' is first used here")],
        };
    }

    private static Diagnostic Unbounded(UnsafeCall call, string role)
    {
        string what = call.Function switch
        {
            Defined defined => $"'{defined.Name}'",
            Primitive => "flatten",
            _ => "another recursion that builds",
        };
        return new Diagnostic(
            Severity.Error,
            "K1431",
            call.Span,
            $"the {role} of a recursion returns the result of {what}, which is not known to be safe",
            "Write min(it, room), where room is a variable that is large enough; or compute it before the recursion, "
                + "and pass it in as a parameter.");
    }
}
