using Kleene.Core;

namespace Kleene.Languages;

/// <summary>K0050 to K0099: choosing a language or an engine, and data that suits it.</summary>
internal static class LanguageErrors
{
    public static void UnknownLanguage(
        this DiagnosticBag bag, SourceSpan span, string name, IEnumerable<string> names) =>
        bag.Error("K0050", span, $"there is no language '{name}'", Spelling.Suggest(name, names));

    public static void UnknownExtension(this DiagnosticBag bag, string path, IEnumerable<string> extensions) =>
        bag.Error("K0051", default, $"the name '{path}' does not tell which language the file is in",
            $"End it in one of {string.Join(", ", extensions)}, or give --language.");

    public static void OutsideLanguage(this DiagnosticBag bag, Language language, Obstacle obstacle) =>
        bag.Error("K0052", obstacle.Span, $"this is not {language.Title}: {obstacle.Reason}",
            "Rewrite this part, or use a larger language; 'kleene classify' lists those that the text is in.");

    public static void UnknownEngine(this DiagnosticBag bag, SourceSpan span, string engine, Query query) =>
        bag.Error(
            "K0053", span, $"{query.Language.Title} has no engine '{engine}'", Spelling.Suggest(engine, query.Engines));

    public static void TreeWithoutText(this DiagnosticBag bag, Language language, string printed) =>
        bag.Error("K0059", default,
            $"this tree is no text of {language.Title}: '{SafeText.Shorten(printed)}' says something else",
            "Give each part a name that the language reads as one word of that kind, and that is no keyword.");

    public static void NoStages(this DiagnosticBag bag, Language language) =>
        bag.Error("K0060", default, $"{language.Title} has no fixpoint stages",
            "Datalog, CTL, the mu-calculus, fixpoint logic, IND and Prolog without function symbols have them.");

    public static void NotTotal(this DiagnosticBag bag, string deadEnd) =>
        bag.Warning("K0055", default,
            $"'{SafeText.Shorten(deadEnd)}' has no successor, and the formula sees only infinite paths",
            "Where none starts, every A formula is true and every E formula false. Give the state a loop in e.");

    public static void ClassifiedWithoutData(this DiagnosticBag bag, Language language) =>
        bag.Error("K0070", default, $"the fragments of {language.Title} do not depend on data",
            "Leave out --input. It tells whether an IND program halts on every input.");

    public static void NoPictures(this DiagnosticBag bag, Language language) =>
        bag.Error("K0071", default, $"explanations are not drawn for {language.Title}",
            "Leave out --draw. It draws Prolog's SLD trees and IND's strategies.");

    public static void NoTimes(this DiagnosticBag bag, Language language) =>
        bag.Error("K0072", default, $"{language.Title} has no running times",
            "Leave out --times. It is for IND programs.");

    public static void IdleGoal(this DiagnosticBag bag, string goal, Query query) =>
        bag.Error("K0073", default, $"--query '{SafeText.Shorten(goal)}' has no effect on this text",
            query.AdviceOnGoal);

    public static void NoExplanations(this DiagnosticBag bag, Language language) =>
        bag.Error("K0054", default, $"'explain' does not cover {language.Title}",
            "Use 'kleene verify' for a trace, or translate the text to Datalog and explain that.");
}
