using Kleene.Core;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>K1750 to K1756: clauses, goals and substitutions that cannot be read. Reading ends at the first.</summary>
internal static class DerivationErrors
{
    public const string OnlyDefinite =
        "SLD resolution takes facts and rules without negation, cut or built-in predicates. For =, add the fact X = X.";

    public static InputException Unreadable(SourceSpan place, string cause, string remedy) =>
        Error("K1750", place, cause, remedy);

    public static InputException UnclearLine(SourceSpan line) => Unreadable(
        line, "it is not clear whether this line is a step",
            "Begin a step with a number or with its clause, and a remark with %.");

    public static InputException UnknownName(SourceSpan place, string name, IEnumerable<string> known) => Error(
        "K1751",
        place,
        $"the exercise does not know '{SafeText.Shorten(name)}'",
        Spelling.Closest(name, known) is { } meant
            ? $"Did you mean '{meant}'?"
            : "Use the names of the exercise, with arguments in brackets. For a new variable, put a digit after an "
                + "old one.");

    public static InputException OtherArity(SourceSpan place, string name, int found, int usual) => Error(
        "K1755",
        place,
        $"'{name}' has {Plural.Of(found, "argument")} here, and {usual} in the exercise",
        "Write its arguments in brackets after it, with commas between.");

    public static InputException TooMany(SourceSpan place, string what, int most) =>
        Error("K1752", place, $"there are more than {most} {what}", "Make do with fewer.");

    public static InputException TooDeep(SourceSpan place, int most) =>
        Error("K1756", place, $"this is nested more than {most} deep", "Make do with smaller terms.");

    public static InputException NotDefinite(SourceSpan place) =>
        Error("K1753", place, "this is no definite clause or goal", OnlyDefinite);

    public static InputException CannotAsk(SourceSpan place, string cause, string remedy) =>
        Error("K1754", place, $"this cannot be asked: {cause}", remedy);

    private static InputException Error(string code, SourceSpan place, string cause, string remedy)
    {
        var diagnostics = new DiagnosticBag();
        diagnostics.Error(code, place, cause, remedy);
        return new InputException(diagnostics);
    }
}
