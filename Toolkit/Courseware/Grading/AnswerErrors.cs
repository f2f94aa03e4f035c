using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Courseware.Grading;

/// <summary>K1733 to K1749: an answer that cannot be judged by its meaning. None of these quotes a solution.</summary>
internal static class AnswerErrors
{
    public static void Redefines(this DiagnosticBag bag, SourceSpan place, string name) =>
        bag.Error("K1733", place, $"'{name}' is given, so the answer may not define it",
            "Remove its rules and facts. Sample data belongs in a file of its own, and a helper needs another name.");

    public static void NotDefined(this DiagnosticBag bag, SourceText answer, string name) =>
        bag.Error("K1734", answer.Beginning, $"the answer does not define '{name}', which the exercise asks for",
            "Check its name and its number of arguments.");

    public static void NotAnInput(
        this DiagnosticBag bag,
        SourceSpan place,
        RelationSymbol symbol,
        IReadOnlyList<RelationSymbol> inputs,
        Query answer)
    {
        bool hasRules = answer.Formalism.HasRules;
        bool isPlainStep = answer.Formalism.SpeaksOfStates && symbol is { Name: "e", Arity: 2 };
        var names = inputs.Select(input => input.Name);
        var namesake = inputs.FirstOrDefault(input => input.Name == symbol.Name);
        string known = string.Join(", ", inputs.Select(input => hasRules ? $"{input}" : input.Name));
        var (message, remedy) = (namesake.Name, answer.Formalism.SpeaksOfStates) switch
        {
            _ when isPlainStep => ("this exercise has no plain steps", $"Name an action in each modality: {known}."),
            (not null, true) when namesake.Arity == 2 =>
                ($"'{symbol.Name}' is an action, and no proposition", $"Write <{symbol.Name}>true for that."),
            (not null, true) =>
                ($"'{symbol.Name}' is a proposition, and no action", "Write it outside the brackets of the modality."),
            (not null, _) => (
                $"'{symbol.Name}' has {Plural.Of(symbol.Arity, "argument")} here, and {namesake.Arity} in the exercise",
                Language.All.Contains(answer.Language)
                    ? "Write its arguments in brackets after it, with commas between."
                    : "Use it as the statement does."),
            _ => (
                $"the exercise does not know {(hasRules ? $"{symbol}" : $"'{SafeText.Shorten(symbol.Name)}'")}",
                Spelling.Closest(symbol.Name, names) is { } meant ? $"Did you mean '{meant}'?"
                : inputs.Count == 0 ? "Define all that the answer uses, and check the spelling."
                : $"{(hasRules ? "Define it, or use" : "Use")} only what the statement gives: {known}."),
        };
        bag.Error("K1735", place, message, remedy);
    }

    public static void UnknownConstant(
        this DiagnosticBag bag, SourceSpan place, string name, IEnumerable<string> known) =>
        bag.Error("K1741", place, $"the exercise does not know an element '{SafeText.Shorten(name)}'",
            Spelling.Closest(name, known) is { } meant
                ? $"Did you mean '{meant}'?"
                : (known.Any() ? $"Its names are {string.Join(", ", known)}. " : "")
                    + "If it is a variable, bind it with a quantifier, or list it in a header such as query(x) :=.");

    public static void UnclearName(this DiagnosticBag bag, SourceSpan place, string name, string why) =>
        bag.Error("K1742", place, $"the name '{name}' {why}",
            $"Call an element {name}, or else say which one it denotes by a single fact such as {name}(a).");

    public static void SharedElement(this DiagnosticBag bag, SourceSpan place, string one, string other) =>
        bag.Error("K1743", place, $"'{one}' and '{other}' denote one element, and here they must denote two",
            "Give each name an element of its own.");

    public static void NotObservable(this DiagnosticBag bag, SourceText model, string[] names) =>
        bag.Error("K1744", model.Beginning, $"the model does not have '{string.Join("', '", names)}' as the exercise does",
            "Declare each observed name under VAR or DEFINE, with the values that the statement gives it.");

    public static void UnreadableResult(this DiagnosticBag bag, SourceSpan place, string cause, string remedy) =>
        bag.Error("K1740", place, cause, remedy);

    public static void OtherColumns(this DiagnosticBag bag, SourceText answer, Query query, int asked) =>
        bag.Error("K1736", answer.Beginning,
            $"the answer has {Plural.Of(query.Width, query.Formalism.NamesColumns ? "column" : "argument")}, "
                + $"and the exercise asks for {asked}",
            query.AdviceOnWidth);

    public static void ForeignFacts(
        this DiagnosticBag bag, SourceSpan place, RelationSymbol symbol, IReadOnlyList<RelationSymbol> known) =>
        bag.Error("K1737", place, $"the structure has facts of {symbol}, which is not among its relations",
            Spelling.Closest(symbol.Name, known.Select(other => other.Name)) is { } meant
                ? $"Did you mean '{meant}'?"
                : $"Use only {string.Join(", ", known)}, and domain(c) for an element without facts.");

    public static void BreaksAssumption(this DiagnosticBag bag, SourceText answer, string assumption, string remedy) =>
        bag.Error("K1738", answer.Beginning, $"in the structure it must be true that {assumption}", remedy);

    public static void OtherFrame(this DiagnosticBag bag, SourceText answer) =>
        bag.Error("K1739", answer.Beginning, "a repair must keep the elements and the initial states of the starter",
            "Change only the other facts. domain(c) keeps an element that has none left.");
}
