using Kleene.Core;
using Kleene.ModelChecking.Traces;
using Kleene.Temporal;

namespace Kleene.ModelChecking;

/// <summary>K0650 to K0669: specifications that cannot be checked, and answers that mean less than they seem.</summary>
internal static class VerificationErrors
{
    public static void MixedLogics(this DiagnosticBag bag, Obstacle obstacle) =>
        bag.Error("K0650", obstacle.Span,
            $"this formula mixes the mu-calculus with a logic of paths: {obstacle.Reason}",
            "Use either <>, [], mu and nu, or A, E, X, F, G and U. For example, EF p is mu X. p | <>X.");

    public static void NoInitialState(this DiagnosticBag bag) =>
        bag.Warning("K0651", default, "the model has no initial state, so every specification holds",
            "Look for initial conditions that contradict each other.");

    public static void Deadlock(
        this DiagnosticBag bag, int steps, IEnumerable<string> path, bool followsPaths, bool ignoresActions)
    {
        string where = steps == 0 ? "an initial state" : $"a state {Plural.Of(steps, "step")} from the start";
        string remedy = (followsPaths, ignoresActions) switch
        {
            (_, true) => "CTL and LTL follow e alone, and see only infinite paths. Give the state an e-successor.",
            (true, _) => "CTL and LTL see only infinite paths, so they ignore this one. Give the state a successor.",
            _ => "If the system is not meant to stop there, give the state a successor.",
        };
        bag.Warning("K0652", default, $"deadlock: {where} has no successor\n{string.Join('\n', path)}", remedy);
    }

    public static void NoFairPath(this DiagnosticBag bag, bool hasFairness, bool isForLtlOnly) =>
        bag.Warning("K0653", default,
            $"no {(hasFairness ? "fair" : "infinite")} path starts in an initial state, so every "
            + $"{(isForLtlOnly ? "LTL" : "CTL and LTL")} specification holds, even 'false'",
            PathRemedy(hasFairness));

    public static void SomeStartsUnfair(this DiagnosticBag bag, int unfair, int all, bool hasFairness) =>
        bag.Warning("K0654", default,
            $"no {(hasFairness ? "fair" : "infinite")} path starts in {unfair:N0} of the {all:N0} initial states, "
            + "so nothing is checked there",
            PathRemedy(hasFairness));

    public static void UnknownProposition(this DiagnosticBag bag, Proposition proposition, KripkeStructure model) =>
        bag.Warning("K0655", proposition.Span,
            $"the model has no proposition '{SafeText.Shorten(proposition.Name)}', so it is false in every state",
            model.Actions.ContainsKey(proposition.Name)
                ? $"It is an action. To say that it can happen, write <{AsAction(proposition.Name)}>true."
                : Suggest(proposition.Name, model.Propositions.Keys, "The model has no propositions at all."));

    public static void UnknownAction(this DiagnosticBag bag, NamedAction action, KripkeStructure model) =>
        bag.Warning("K0656", action.Span,
            $"the model has no action '{SafeText.Shorten(action.Name)}', so no step has it",
            action.IsPlain
                ? "A plain <> or [] follows e. For a step of any action, write <true> or [true]."
                : Suggest(AsAction(action.Name), model.Actions.Keys.Select(AsAction),
                    "The model has no named actions; write <> or []."));

    public static void PremiseNeverHolds(
        this DiagnosticBag bag, Formula premise, string where, Specification specification) =>
        bag.Warning("K0657", PlaceOf(premise, specification),
            $"the premise {Named(premise, specification)} holds {where}, so its implication is vacuously true",
            "Check the premise, and that the model can get there.");

    public static void PremiseFalseInitially(this DiagnosticBag bag, Formula premise, Specification specification) =>
        bag.Warning("K0658", PlaceOf(premise, specification),
            $"the premise {Named(premise, specification)} holds in no initial state, "
            + "so its implication is vacuously true",
            "A specification speaks of the initial states. For all states, put AG (…) or G (…) around it.");

    public static void LeftUndone(
        this DiagnosticBag bag, string what, Specification specification, LimitReachedException limit) =>
        bag.Warning("K0659", specification.Span, $"{what}: {limit.Message}", limit.Diagnostic.Remedy);

    private static string AsAction(string name) => ActionPrinter.Print(new NamedAction(name));

    private static string PathRemedy(bool hasFairness) => hasFairness
        ? "Look for a fairness condition that cannot be met again and again, or for a deadlock."
        : "Every path from there ends in a deadlock. A loop on its last state would make it infinite.";

    private static string Suggest(string name, IEnumerable<string> known, string ifNone) =>
        known.Any() ? Spelling.Suggest(name, known.Order(Elements.DisplayOrder)) : ifNone;

    private static SourceSpan PlaceOf(Formula part, Specification specification) =>
        part.Span.Source is null ? specification.Span : part.Span;

    private static string Named(Formula part, Specification specification) =>
        RemarkText.Quoted(part) + (specification.Instance is { } instance ? $" in {instance}" : "");
}
