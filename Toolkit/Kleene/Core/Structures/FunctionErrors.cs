namespace Kleene.Core;

/// <summary>K0030 to K0039: tables that are no functions.</summary>
internal static class FunctionErrors
{
    public static void FunctionOfOtherArity(this DiagnosticBag bag, SourceSpan use, RelationSymbol table, int given) =>
        bag.Error("K0030", use,
            $"'{table.Name}' is used as a function, which takes a table with {Plural.Of(table.Arity, "column")}, "
            + $"but in the data it has {given}",
            given == table.Arity - 1
                ? $"In the data '{table.Name}' is a predicate: it is true or false, and names no element. "
                    + "State it on its own, and join the statements with a connective."
                : "The table has a column for each argument, and a last one for the value.");

    public static void ManyValued(
        this DiagnosticBag bag, SourceSpan use, string function, string[] first, string[] second) =>
        bag.Error("K0031", use,
            $"'{function}' is used as a function, but the data gives {Call(function, first[..^1])} two values: "
            + $"{FactPrinter.Element(first[^1])} and {FactPrinter.Element(second[^1])}",
            $"Remove {FactPrinter.Fact(function, first)} or {FactPrinter.Fact(function, second)}, "
            + $"or use '{function}' as a predicate with the value as its last argument.");

    public static void PartialFunction(this DiagnosticBag bag, SourceSpan use, string function, string[] arguments) =>
        bag.Error("K0032", use,
            $"'{function}' is used as a function, but the data gives {Call(function, arguments)} no value",
            $"Add a fact {FactPrinter.Fact(function, [.. arguments, "value"])}, "
            + $"or use '{function}' as a predicate with the value as its last argument.");

    private static string Call(string function, string[] arguments) =>
        $"{FactPrinter.Name(function)}({string.Join(',', arguments.Select(FactPrinter.Element))})";
}
