using Kleene.Core;
using static Kleene.Logic.FormulaPrinter;

namespace Kleene.Logic;

/// <summary>K1050 to K1099: formulas that have a meaning, but probably not the intended one.</summary>
internal static class LogicWarnings
{
    /// <summary>How a name is made a variable in a formula.</summary>
    public const string Declaring = "bind it with a quantifier or list it in a header: query(x) := …";

    private const string ExistsWithArrowCode = "K1054";
    private const string ForallWithAndCode = "K1055";
    private const int RepairLength = 120;

    public static bool AdvisesAConnective(Diagnostic found) => found.Code is ExistsWithArrowCode or ForallWithAndCode;

    public static void UnclearGrouping(this DiagnosticBag bag, Compound outer, Compound inner) =>
        bag.Warning("K1050", inner.Span, $"without brackets, this is grouped as '{Excerpt(outer)}'",
            outer.Connective != inner.Connective
                ? $"Books differ on how '{Notation.Of(inner.Connective)}' and '{Notation.Of(outer.Connective)}' mix. "
                    + "Add the brackets that you mean."
                : $"Add the brackets that you mean. A chain of steps is (p {Notation.Of(outer.Connective)} q) & "
                    + $"(q {Notation.Of(outer.Connective)} r).");

    public static void LongReach(this DiagnosticBag bag, Quantification quantification, Formula left, Formula right) =>
        bag.Warning("K1051", right.Span,
            $"the dot makes '{Notation.Of(quantification)}' reach over this too, "
            + $"though it does not use {Notation.List(quantification.Variables)}",
            $"To end the scope before the arrow, write ({Notation.Of(quantification)}. {Excerpt(left)}). "
            + "To keep it, put brackets around all that follows the dot.");

    public static void VacuousQuantifier(
        this DiagnosticBag bag, Variable variable, Quantification quantification, bool isRunTogether) =>
        bag.Warning("K1052", variable.Span,
            $"this quantifier binds nothing: '{Excerpt(quantification.Body)}' has no free '{variable.Name}'",
            isRunTogether
                ? $"This is one name. Put commas between variables: {string.Join(", ", variable.Name.AsEnumerable())}."
                : "Check the names of the variables and where the scope ends, or remove the quantifier.");

    public static void Shadowing(this DiagnosticBag bag, Variable variable) =>
        bag.Warning(
            "K1053",
            variable.Span,
            $"this quantifier hides the outer '{variable.Name}': within its scope, the name means the new one",
            "Give it another name. If the outer scope should have ended by now, close it with a bracket.");

    public static void WrongConnective(this DiagnosticBag bag, WrongConnective slip)
    {
        string variables = Notation.List(slip.Block.Variables);
        if (slip.Block.Quantifier == Quantifier.Exists)
        {
            bag.Warning(ExistsWithArrowCode, slip.Matrix.Span,
                $"'exists' with '->' is true as soon as '{Excerpt(slip.Restriction)}' is false of some {variables}",
                $"For 'some … is …' use &: {Excerpt(slip.Repair, RepairLength)}.");
        }
        else
        {
            bag.Warning(ForallWithAndCode, slip.Matrix.Span,
                $"'forall' with '&' claims '{Excerpt(slip.Restriction)}' of every {variables} in the domain",
                $"For 'every … is …' use ->: {Excerpt(slip.Repair, RepairLength)}.");
        }
    }

    public static void CapitalizedFunction(this DiagnosticBag bag, Application use, string name) =>
        bag.Warning(
            "K1056",
            use.Span,
            $"'{name}' is read as a function, which names an element, and not as a predicate",
            "Predicates do not nest: write Dog(y) & Likes(x, y), not Likes(x, Dog(y)), and <-> between them, not =. "
                + $"If a function is meant, write '{use.Function}' with a small letter.");

    public static void TwoSpellings(this DiagnosticBag bag, Atom atom, string name, string other) =>
        bag.Warning("K1057", atom.Span, $"'{name}' and '{other}' are the same predicate",
            "The case of the first letter makes no difference. Spell them alike, or rename one.");

    public static void ArgumentsInName(this DiagnosticBag bag, Atom atom, string name) =>
        bag.Warning("K1058", atom.Span, $"'{name}' is read as one name, without arguments",
            $"Arguments go in brackets: {name[0]}({string.Join(", ", name.Skip(1))}).");

    public static void RelationOutsideFixpoint(this DiagnosticBag bag, Atom atom, string name) =>
        bag.Warning("K1059", atom.Span,
            $"this '{name}' is outside the fixpoint that defines it, so it means the data's '{atom.Predicate}'",
            "Apply the fixpoint itself, [lfp …](x), or move the closing bracket.");

    public static void PredicateNotInData(this DiagnosticBag bag, Atom atom, Signature given) =>
        bag.Warning("K1060", atom.Span, $"the data has no relation {atom.Symbol}, so this is always false",
            given.ArityOf(atom.Predicate) is { } arity
                ? $"There, '{atom.Predicate}' has {Plural.Of(arity, "argument")}."
                : Suggest(atom.Predicate, given.Symbols.Select(symbol => symbol.Name)));

    public static void ConstantNotInData(this DiagnosticBag bag, Constant constant, Structure data, string declaring) =>
        bag.Warning(
            "K1061",
            constant.Span,
            $"'{SafeText.Shorten(constant.Name)}' is read as a constant, but the data has no such element",
            data.Signature.ArityOf(constant.Name) == 1
                    ? $"It is a relation there: write {constant.Name}(x). One fact alone would say what it denotes."
                : Spelling.Closest(constant.Name, data.Domain.Names) is not null
                    ? Suggest(constant.Name, data.Domain.Names)
                : $"If a variable is meant, {declaring}");

    public static void VariableInOtherCase(this DiagnosticBag bag, Token name, string variable) =>
        bag.Warning("K1062", name.Span, $"this {name.Description} is not bound: the quantifier has '{variable}'",
            "A capital makes another variable. Spell the two alike, or if they are to differ, rename one.");

    public static void VariableAsSort(this DiagnosticBag bag, Variable variable, Quantifier quantifier) =>
        bag.Warning("K1063", variable.Span,
            $"'{variable.Name}' ranges over all elements, and not only over the data's relation of this name",
            "The name of a variable means nothing. Write "
            + $"{LogicErrors.Restricted(quantifier == Quantifier.Forall, "x", variable.Name)}.");

    private static string Suggest(string written, IEnumerable<string> names) =>
        Spelling.Closest(written, names) is [_, ..] closest && closest != Notation.InData(closest)
            ? $"Did you mean '{closest}'? Write it with its quotes, which keep the capital."
            : Spelling.Suggest(written, names);
}
