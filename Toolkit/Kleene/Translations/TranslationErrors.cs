using Kleene.Core;

namespace Kleene.Translations;

/// <summary>
/// K0700 to K0709: translations that grow too large. K0740 to K0749: what cannot pass between Datalog and Prolog.
/// </summary>
internal static class TranslationErrors
{
    public static void NotDatalog(this DiagnosticBag bag, Obstacle obstacle) =>
        bag.Error("K0740", obstacle.Span, $"this has no counterpart in Datalog: {obstacle.Reason}",
            "A Datalog predicate has one arity, and holds of finitely many tuples of constants.");

    public static void NotHorn(this DiagnosticBag bag, Obstacle obstacle) =>
        bag.Error("K0741", obstacle.Span, $"this has no counterpart in Prolog: {obstacle.Reason}",
            "The translation covers atoms, negations and comparisons.");

    public static LimitReachedException FormulaTooLarge(int most) =>
        new("K0700", default, $"the translated formula would have more than {most:N0} operators",
            "A formula repeats what a program can name once. Keep the text in Datalog, or translate a part of it.");

    public static LimitReachedException FormulaTooDeep(int most) =>
        new("K0701", default, $"the translated formula would be nested more than {most:N0} operators deep",
            "Translate a smaller text, or raise the limit with --max-nesting.");

    public static LimitReachedException ProgramTooLarge(int most) =>
        new("K0702", default, $"the translated program would have more than {most:N0} rules",
            "Each step of a range such as 0..1000 takes a rule or two. Use a shorter range.");

    public static LimitReachedException TooManyAtoms(int most) =>
        new("K0703", default, $"a path formula has more than {most} different conditions on a state",
            "Its automaton must read every combination of them. Split it, as A (f & g) into A f & A g.");
}
