using Kleene.Core;
using Kleene.Formats.Diagrams;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Checking.Equivalence;

/// <summary>K0800 to K0899: comparing texts.</summary>
internal static class EquivalenceErrors
{
    public static void DifferentArities(this DiagnosticBag bag, Query first, Query second) =>
        bag.Error("K0800", default,
            $"the first text answers with {Columns(first)} and the second with {Columns(second)}",
            first.Formalism.HasFreeVariables || second.Formalism.HasFreeVariables
                ? "A formula has a column for each free variable. Look for one that no quantifier covers."
                : "Name the predicate to compare with --query: once for both texts, or once for each.");

    public static void ArityClash(this DiagnosticBag bag, IEnumerable<RelationSymbol> uses) =>
        bag.Error("K0801", default, $"no structure has both {string.Join(" and ", uses)}",
            uses.Contains(new RelationSymbol(KripkeStructure.TransitionRelation, 1))
                ? "In a formula, 'e' is the transition relation: give a proposition of that name another."
                : "Give the relation the same number of arguments in both texts.");

    public static void UnknownClass(this DiagnosticBag bag, string name, IEnumerable<string> names) =>
        bag.Error("K0802", default, $"there is no class of structures '{name}'", Spelling.Suggest(name, names));

    public static void NoSuchRelation(this DiagnosticBag bag, string kind, string relation, string[] binary) =>
        bag.Error("K0803", default, $"'{relation}' is to be {kind}, but neither text reads such a binary relation",
            binary.Length == 0
                ? "Leave the assumption out."
                : $"Name one of {string.Join(", ", binary)}, as in {kind}({binary[0]}).");

    public static void NamesCannotBeFree(this DiagnosticBag bag) =>
        bag.Error("K0804", default, $"'{Denotations.Free}' cannot be assumed here",
            $"It needs first-order formulas alone, and excludes '{Denotations.Distinct}'. Leave it out.");

    public static void TooManyValues(this DiagnosticBag bag, string flag, int texts) =>
        bag.Error("K0805", default, $"{flag} is given more often than there are texts",
            texts == 1 ? "Give it once." : "Give it once for both texts, or once for each.");

    public static void UnknownSort(this DiagnosticBag bag, SourceSpan span, string written) =>
        bag.Error("K0840", span, $"{written} is not a type",
            "The types are atom, nat, int, numeral, list, list(TYPE), and a list of constants such as [red,green].");

    public static void NoStructuresToAssume(this DiagnosticBag bag) =>
        bag.Error("K0841", default, "these programs are compared on terms, and --assume speaks of structures",
            "State the types of the arguments instead, as in --query 'rev(X:list(nat), Y)'.");

    public static void InputAndDefined(this DiagnosticBag bag, RelationSymbol symbol) =>
        bag.Warning("K0810", default, $"{symbol} is an input of one text, and another has rules or facts for it",
            "Both get the structure's facts for it, and the rules add to those. If it is a helper, rename it.");

    public static void NoInputs(this DiagnosticBag bag) =>
        bag.Warning("K0811", default, "neither text reads a relation, so they are compared on their own facts only",
            "To compare the rules on all data, move the facts out of the programs.");

    public static void CounterexampleNotDrawn(this DiagnosticBag bag) =>
        bag.Warning("K0812", default,
            $"nothing is drawn: a picture holds a structure of up to {Diagram.MostNodes} elements "
                + $"and {Diagram.MostEdges} arrows",
            "Read the counterexample as it is printed.");

    public static void FixedByFacts(this DiagnosticBag bag, IEnumerable<RelationSymbol> symbols) =>
        bag.Warning("K0813", default,
            $"both texts list the facts of {string.Join(", ", symbols)}, so no other such facts are tried",
            "If they are sample data, move them out of the programs.");

    public static LimitReachedException DiagramsTooLarge() =>
        new("K0820", default, "the decision diagrams grew too large", "Compare smaller texts.");

    public static LimitReachedException SearchTooLarge() =>
        new("K0821", default, "the circuit for the SAT solver grew too large", "Compare smaller texts.");

    private static string Columns(Query query) =>
        Plural.Of(query.Arity, "column") + (query.Goal is null ? "" : $" ({query.Goal})");
}
