using Kleene.Core;

namespace Kleene.Languages;

/// <summary>K0750 to K0799: why a text cannot be translated.</summary>
internal static class RoutingErrors
{
    private const string Rewrite = "Rewrite this part; 'kleene classify' lists the languages that the text is in.";

    public static void UnknownArrow(this DiagnosticBag bag, string name, IEnumerable<string> names) =>
        bag.Error("K0750", default, $"there is no translation '{name}'", Spelling.Suggest(name, names));

    public static void WrongFormalism(this DiagnosticBag bag, string name, Language from, Query query) =>
        bag.Error("K0751", default, $"'{name}' starts from {from.Title}, and this is {query.Language.Title}",
            $"Translate the text --to {from.Name} first, or choose another translation.");

    public static void OutsideSource(this DiagnosticBag bag, Language from, Language target, Obstacle obstacle) =>
        bag.OutsideSource(from, $"the translation to {target.Title}", obstacle);

    public static void OutsideSource(this DiagnosticBag bag, Language from, string translation, Obstacle obstacle) =>
        bag.Error("K0752", obstacle.Span, $"{translation} starts from {from.Title}, but {obstacle.Reason}", Rewrite);

    public static void OutsideTarget(this DiagnosticBag bag, Language target, Obstacle obstacle) =>
        bag.Error("K0753", obstacle.Span,
            $"this is not {target.Title}, and no translation makes it so: {obstacle.Reason}", Rewrite);

    public static void TranslationOutsideTarget(
        this DiagnosticBag bag, Query result, Language target, Obstacle obstacle) =>
        bag.Error("K0754", obstacle.Span,
            $"this translates to {result.Language.Title}, but the result is not {target.Title}: {obstacle.Reason}",
            $"See the result with --to {result.Language.Name}.");

    public static void NoRoute(this DiagnosticBag bag, Query query, Language target) =>
        bag.Error("K0755", default, $"no translation leads from {query.Language.Title} to {target.Title}",
            "The manual's page on translations lists those that exist.");

    public static void UnnamedActions(this DiagnosticBag bag, SourceSpan span, string label) =>
        bag.Error("K0756", span,
            $"'{SafeText.Shorten(label)}' admits actions that it does not name, but a program must name its inputs",
            "List all the actions of the model with --actions, as in --actions send,receive,tau.");

    public static void NotASetOfStates(this DiagnosticBag bag, SourceSpan span, string question) =>
        bag.Error("K0757", span, $"a formula defines a set of states, but the query is '{SafeText.Shorten(question)}'",
            "Ask for the whole of a predicate with one argument, as in --query good.");

    public static void DerivedInput(this DiagnosticBag bag, SourceSpan span, string predicate) =>
        bag.Error("K0759", span, $"'{predicate}' has rules and is an input too, but a proposition has no rules",
            "Read the input under another name, and add a rule that copies it.");

    public static void NoTarget(this DiagnosticBag bag, IEnumerable<string> languages) =>
        bag.Error("K0758", default, "'translate' needs to know the language to translate to",
            $"Add --to with one of: {string.Join(", ", languages)}. Or add --by with a name that --list shows.");

    public static void NoText(this DiagnosticBag bag) =>
        bag.Error("K0770", default, "there is no program or formula to start from",
            "Name its file, or - for standard input.");

    public static void NoSecondText(this DiagnosticBag bag, string name) =>
        bag.Error("K0780", default, $"'{name}' takes two programs", "Name the second with --with FILE.");

    public static void NotTaken(this DiagnosticBag bag, string name, string flag, IEnumerable<Construction> takers) =>
        bag.Error("K0771", default, $"'{name}' has no use for {flag}",
            $"Leave it out. It goes with --by and one of: {string.Join(", ", takers)}.");

    public static void BoundOutOfRange(this DiagnosticBag bag, int bound, int most) =>
        bag.Error("K0772", default, $"{bound} cannot be a bound", $"Give a number from 1 to {most:N0}.");

    public static void UnknownPart(this DiagnosticBag bag, string part, IEnumerable<string> parts) =>
        bag.Error("K0773", default, $"the result has no part '{part}'", Spelling.Suggest(part, parts));

    public static void GivesNoText(this DiagnosticBag bag) =>
        bag.Error("K0774", default, "the result is data, which has no translation", "Leave out --to.");
}
