using Kleene.Core;
using Kleene.ModelChecking.Smv.Syntax;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>K0520 to K0569: the modules, names, types and assignments of an SMV model.</summary>
internal static class FlatteningErrors
{
    public static void NoMain(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0520", span, "there is no module 'main'", "Name the outermost module 'main', in lower case.");

    public static void MainWithParameters(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0521", span, "the module 'main' cannot have parameters", "Declare them under VAR or IVAR.");

    public static void NoSuchModule(this DiagnosticBag bag, Identifier name, IEnumerable<string> modules) =>
        bag.Error("K0522", name.Span, $"there is no module or type {Quoted(name)}",
            name.Name == "int"
                ? "Use a range such as 0..100."
                : Spelling.Suggest(name.Name, modules.Where(module => module != "main").Prepend("boolean")));

    public static void RecursiveModule(this DiagnosticBag bag, SourceSpan span, IReadOnlyList<string> cycle) =>
        bag.Error("K0523", span, $"the module '{cycle[0]}' contains itself: {Cycle(cycle)}",
            "Declare the instances side by side, and pass one to the other as a parameter.");

    public static void InstanceOutsideVar(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0524", span, "an input or a frozen variable cannot be an instance of a module",
            "Declare it under VAR.");

    public static void DeclaredTwice(this DiagnosticBag bag, SourceSpan span, string name, SourceSpan first) =>
        bag.Error("K0525", span, $"'{name}' is already declared in line {first.Line}",
            "Rename or remove one of the two.");

    public static void RepeatedInEnumeration(this DiagnosticBag bag, Expression value) =>
        bag.Error("K0526", value.Span, $"{Quoted(value)} is in this enumeration twice", "Remove one.");

    public static void Undeclared(this DiagnosticBag bag, Identifier identifier, IEnumerable<string> known) =>
        bag.Error("K0530", identifier.Span, $"{Quoted(identifier)} is not declared",
            bag.ErrorCount < DiagnosticBag.MostKept ? RemedyForUndeclared(identifier.Name, [.. known]) : "");

    public static void NoSuchMember(this DiagnosticBag bag, MemberAccess access, IEnumerable<string> members) =>
        bag.Error("K0531", access.Member.Span, $"{Quoted(access.Owner)} has no member {Quoted(access.Member)}",
            bag.ErrorCount < DiagnosticBag.MostKept ? RemedyForUndeclared(access.Member.Name, [.. members]) : "");

    public static void Ambiguous(this DiagnosticBag bag, Identifier name) =>
        bag.Error("K0532", name.Span, $"{Quoted(name)} is both a name of this module and a constant of an enumeration",
            "Rename one of the two. Constants are shared by all modules.");

    public static void CircularDefinition(this DiagnosticBag bag, SourceSpan span, IReadOnlyList<string> cycle) =>
        bag.Error("K0533", span, $"'{cycle[0]}' is defined in terms of itself: {Cycle(cycle)}",
            "A DEFINE only abbreviates. To use an earlier value, declare a VAR and assign its next value.");

    public static void NotAnInstance(this DiagnosticBag bag, Expression owner) =>
        bag.Error("K0534", owner.Span, $"{Quoted(owner)} is not an instance of a module",
            "Only a name declared with a module as its type has members.");

    public static void NotAnArray(this DiagnosticBag bag, Expression owner) =>
        bag.Error("K0535", owner.Span, $"{Quoted(owner)} is not an array", "Remove the index.");

    public static void NotAValue(this DiagnosticBag bag, Expression expression, Meaning meaning) =>
        bag.Error("K0540", expression.Span, $"{Quoted(expression)} is {Describe(meaning)}, but a value is needed here",
            meaning is ArrayValue ? "Pick an element with [index]." : "Pick one of its variables with a dot.");

    public static void WrongSort(this DiagnosticBag bag, Expression expression, Sort wanted, Sort found) =>
        bag.Error("K0541", expression.Span,
            $"{Quoted(expression)} is {Describe(found)}, but {Describe(wanted)} is needed here",
            (wanted, found, expression.WithoutParentheses) switch
            {
                (Sort.Boolean, _, IntegerLiteral(0 or 1) bit) =>
                    $"Write {(bit.Value == 1 ? "TRUE" : "FALSE")}. Since NuSMV 2.5.1, 0 and 1 are not booleans.",
                (Sort.Boolean, Sort.Integer, SetLiteral or CaseExpression) =>
                    "Write FALSE for 0 and TRUE for 1. Since NuSMV 2.5.1, 0 and 1 are not booleans.",
                (Sort.Boolean, Sort.Integer, _) => "Compare it, as in x != 0, or convert it with bool(…).",
                (Sort.Boolean, _, _) => "Compare it with '='. To negate a comparison, write x != a or !(x = a).",
                (Sort.Integer, Sort.Boolean, _) => "Convert it with toint(…), or add booleans up with count(a, b, c).",
                _ => "Check the declarations. Arithmetic and order need integers; a constant has only = and 'in'.",
            });

    public static void WrongShape(this DiagnosticBag bag, SourceSpan span, Meaning wanted, Meaning found) =>
        bag.Error("K0542", span, $"this is {Describe(found)}, but {Describe(wanted)} is needed here",
            "Give both the same type. Arrays match only if their indices do.");

    public static void SetNotAllowed(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0543", span, "this is a set, but a single value is needed here",
            "Test membership with 'in', as in x in {1, 2}. Otherwise a set can only be assigned.");

    public static void BoundNotConstant(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0544", span, "this bound is not a constant integer",
            "Use only numbers, and DEFINEs and parameters that stand for numbers.");

    public static void TemporalInsideExpression(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K0545", span, "a temporal operator cannot stand here",
            "It belongs in a specification, below nothing but ! & | xor -> <-> and other temporal operators.");

    public static void InputNotAllowed(this DiagnosticBag bag, SourceSpan span, string place, string input) =>
        bag.Error("K0546", span,
            $"{place} cannot use {(input == Hierarchy.ProcessVariable ? "'running'" : $"the input '{input}'")}, "
            + "which belongs to a step and not to a state",
            "Use it in next assignments, TRANS, FAIRNESS or LTL, or keep its value in a VAR.");

    public static void NextNotAllowed(this DiagnosticBag bag, SourceSpan span, string place) =>
        bag.Error("K0547", span, $"{place} cannot use next(…)",
            "Use it, without nesting, in next assignments, TRANS, LTLSPEC or INVARSPEC.");

    public static void NotAVariable(this DiagnosticBag bag, Expression target) =>
        bag.Error("K0550", target.Span, $"{Quoted(target)} is not a variable, so it cannot be assigned",
            "Declare it under VAR. A parameter can be assigned only if its argument is a variable.");

    public static void NotAssignable(this DiagnosticBag bag, Expression target, VariableKind kind) =>
        bag.Error("K0551", target.Span,
            kind == VariableKind.Input
                ? $"{Quoted(target)} is an input, so it cannot be assigned"
                : $"{Quoted(target)} is frozen, so only its initial value can be assigned",
            "Declare it under VAR, or remove the assignment.");

    public static void ComputedTarget(this DiagnosticBag bag, SourceSpan span, ElementTerm element) =>
        bag.Error("K0552", span,
            $"left of ':=' an index must be a constant from {element.Indices.Low} to {element.Indices.High}",
            "Assign each element by itself, as in: next(a[0]) := i = 0 ? value : a[0];");

    public static void AssignedTwice(this DiagnosticBag bag, Assignment again, Assignment first) =>
        bag.Error("K0553", again.Span, $"'{again}' is assigned here, and '{first}' already in line {first.Span.Line}",
            again.Span == first.Span
                ? "Two instances assign one variable. Assign it outside them, or declare them with 'process'."
                : "Write either x := …, or at most one init(x) and one next(x). Join alternatives in a case.");

    public static void CircularAssignment(this DiagnosticBag bag, IReadOnlyList<Assignment> cycle) =>
        bag.Error("K0554", cycle[0].Span,
            $"'{cycle[0]}' depends on itself within one step: {Cycle([.. cycle.Select(link => link.ToString())])}",
            "Let one of them use the value before the step, as in: next(x) := y;");

    public static void OutsideLogic(this DiagnosticBag bag, Obstacle obstacle, SpecificationKind declared) =>
        bag.Error("K0560", obstacle.Span, obstacle.Reason, declared switch
        {
            SpecificationKind.Ctl => "Add a path quantifier, as in AG or EF, or write LTLSPEC.",
            SpecificationKind.Ltl => "Drop the A or E, or write CTLSPEC. A formula given with --formula may mix them.",
            _ => "An invariant is a plain condition. Drop the operator, or write CTLSPEC or LTLSPEC.",
        });

    public static LimitReachedException TooManyParts(SourceSpan span, int most) =>
        new("K0561", span, $"the model has more than {most:N0} variables and instances", "Make its arrays smaller.");

    public static LimitReachedException TooLarge(int megabytes) =>
        new("K0569", default, $"the variables and expressions of the model would take more than {megabytes:N0} MB",
            "Make its arrays smaller, or raise the limit with --max-memory.");

    public static void ModalityLooksOneStep(this DiagnosticBag bag, SourceSpan span) =>
        bag.Warning("K0562", span, "here a box or a diamond looks one step ahead, as in modal logic",
            "For 'always' and 'eventually', write G and F, or put LTLSPEC before the formula.");

    public static void NeverEqual(this DiagnosticBag bag, Expression constant, Variable variable) =>
        bag.Warning("K0563", constant.Span,
            $"'{variable.Name}' is never {Quoted(constant)}: its type is {SafeText.Shorten($"{variable.Domain}", 80)}",
            "Compare it with a value of its type, or widen the type.");

    private static string RemedyForUndeclared(string name, string[] known) => name switch
    {
        "else" or "otherwise" or "default" => "The last branch of a case is written TRUE : value;",
        "running" => "Only an instance declared with 'process' has 'running', and main if there is such an instance.",
        [.., '-'] => $"A name may hold '-', so put a space after '{name.TrimEnd('-')}'.",
        _ when name.Split('-') is [var first, _, ..] && known.Contains(first) =>
            $"A name may hold '-'. For a difference, write: {name.Replace("-", " - ")}",
        _ when Spelling.Closest(name, ["TRUE", "FALSE"]) is { } truth => $"Did you mean '{truth}'?",
        _ => Spelling.Suggest(name, known),
    };

    private static string Quoted(Expression expression) =>
        $"'{SafeText.Shorten(ExpressionPrinter.Plain.Print(expression), 40)}'";

    private static string Cycle(IReadOnlyList<string> links) =>
        SafeText.Shorten(string.Join(" -> ", links.Append(links[0])), 300);

    private static string Describe(Sort sort) => sort switch
    {
        Sort.Boolean => "a boolean",
        Sort.Integer => "an integer",
        Sort.Symbolic => "a symbolic value",
        _ => "a mix of integers and symbolic values",
    };

    private static string Describe(Meaning meaning) => meaning switch
    {
        Value value => Describe(value.Sort),
        ArrayValue(long first, var elements) => $"an array {first}..{first + elements.Length - 1}",
        _ => "an instance of a module",
    };
}
