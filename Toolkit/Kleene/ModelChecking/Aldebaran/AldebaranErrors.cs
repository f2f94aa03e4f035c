using Kleene.Core;

namespace Kleene.ModelChecking.Aldebaran;

/// <summary>K0680 to K0699: Aldebaran files.</summary>
internal static class AldebaranErrors
{
    public static void BadHeader(this DiagnosticBag bag, SourceSpan line) =>
        bag.Error("K0680", line, "an Aldebaran file begins with a header, and this is not one",
            "Write the initial state and the numbers of transitions and of states, as in: des (0, 3, 2)");

    public static void BadTransition(this DiagnosticBag bag, SourceSpan line) =>
        bag.Error("K0681", line, "this is not a transition",
            "Write one transition a line, with its source, label and target, as in: (0, \"send\", 1)");

    public static void BadNumber(this DiagnosticBag bag, SourceSpan field) =>
        bag.Error("K0682", field, $"expected a number, but found '{SafeText.Shorten(field.Text)}'",
            "States are numbered from 0, in plain digits.");

    public static void Probabilistic(this DiagnosticBag bag, SourceSpan field) =>
        bag.Error("K0683", field, "probabilistic transition systems are not supported",
            "Name one state here. To ignore the probabilities, write one transition for each possible target.");

    public static void BadLabel(this DiagnosticBag bag, SourceSpan field) =>
        bag.Error("K0684", field, "this label is missing, or its quotes do not match",
            "Write one label, bare or between two double quotes, and one transition a line.");

    public static void WrongTransitionCount(this DiagnosticBag bag, SourceSpan field, int found) =>
        bag.Warning("K0685", field, $"the header's number of transitions is {field.Text}, but the file has {found}",
            "Those in the file are used. Check that it is complete, and correct the header.");

    public static void WrongStateCount(this DiagnosticBag bag, SourceSpan field, int highest) =>
        bag.Warning("K0686", field, $"the header's number of states is {field.Text}, but the file uses state {highest}",
            $"States are numbered from 0, so {highest + 1} are assumed. Correct the header.");

    public static LimitReachedException TooManyStates(SourceSpan field, int most) =>
        new("K0687", field, $"this model has more than {most:N0} states", "Raise the limit with --max-states.");
}
