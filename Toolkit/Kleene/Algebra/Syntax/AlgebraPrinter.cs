using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>Writes the algebra in symbols, so that it reads back as the same tree.</summary>
internal static class AlgebraPrinter
{
    public static string Print(AlgebraProgram program) => Print(program.Schema)
        + string.Concat(program.Definitions.Select(one => $"{Notation.Used(one.Name)} := {Print(one.Body)}\n"))
        + $"{Print(program.Result)}\n";

    public static string Print(Schema schema) => string.Concat(
        schema.Relations.Select(Print)
            .Concat(schema.Keys.Select(key => $"key {schema.Describe(key)}"))
            .Concat(schema.ForeignKeys.Select(
                key => $"foreign key {schema.Describe(key.From)} references {schema.Describe(key.To)}"))
            .Select(line => $"{line}\n"));

    public static string Print(Expression expression) => expression switch
    {
        RelationName(var name) => Notation.Used(name),
        Values(var columns, var rows) =>
            $"values[{List(columns)}]{{{List(rows.Select(row => $"({List(row.Select(Value))})"))}}}",
        Unary unary => $"{OperatorOf(unary)}({Print(unary.Operand)})",
        _ => Print((Binary)expression),
    };

    public static string Print(Condition condition) => condition switch
    {
        Comparison(var sign, var left, var right) => $"{Print(left)} {Notation.Of(sign)} {Print(right)}",
        Not(var operand) => $"¬({Print(operand)})",
        And(var left, var right) =>
            $"{Bracketed(Print(left), left is Or)} ∧ {Bracketed(Print(right), right is Or or And)}",
        _ => $"{Print(((Or)condition).Left)} ∨ "
            + Bracketed(Print(((Or)condition).Right), ((Or)condition).Right is Or),
    };

    public static string Print(Term term) => term switch
    {
        ColumnName(var name, var relation) => relation is null ? name : $"{Notation.Used(relation)}.{name}",
        Constant(var name) => Value(name),
        _ => $"#{((Place)term).Index + 1}",
    };

    /// <summary>The outermost operator, with dots for each operand that is more than a name.</summary>
    public static string Outline(Expression expression) => expression switch
    {
        Unary unary => $"{OperatorOf(unary)}({Brief(unary.Operand)})",
        Binary binary => $"{Brief(binary.Left)} {OperatorOf(binary)} {Brief(binary.Right)}",
        _ => SafeText.Shorten(Print(expression)),
    };

    public static string Value(string element) =>
        Elements.AsInteger(element) is null ? FactPrinter.Quote(element, '\'') : element;

    private static string Brief(Expression operand) => operand is RelationName ? Print(operand) : "…";

    private static string Print(RelationSchema relation) => $"{Notation.Declared(relation.Name)}("
        + List(relation.Columns.Select((name, place) => relation.Numbers.Contains(place) ? $"{name}: number" : name))
        + ")";

    /// <summary>Two different operators are always bracketed, since books differ on which binds tighter.</summary>
    private static string Print(Binary binary) =>
        $"{Bracketed(Print(binary.Left), binary.Left is Binary(var inner, _, _) && inner != binary.Operator)} "
        + $"{OperatorOf(binary)} {Bracketed(Print(binary.Right), binary.Right is Binary)}";

    private static string OperatorOf(Binary binary) =>
        Notation.Of(binary.Operator) + (binary.Condition is { } condition ? $"[{Print(condition)}]" : "");

    private static string OperatorOf(Unary unary) => unary switch
    {
        Selection(var condition, _) => $"σ[{Print(condition)}]",
        Projection(var columns, _) => $"π[{List(columns.Select(Print))}]",
        Renaming(var names, _) => $"ρ[{List(names.Select(Print))}]",
        Alias(var name, var columns, _) =>
            $"ρ[{(name is null ? "" : Notation.Used(name))}{Bracketed(List(columns), columns.Count > 0)}]",
        _ => "closure",
    };

    private static string Print(NewName name) =>
        name.IsReversible ? $"{name.New}/{Print(name.Old)}" : $"{Print(name.Old)} → {name.New}";

    private static string List(IEnumerable<string> items) => string.Join(", ", items);

    private static string Bracketed(string text, bool isNeeded) => isNeeded ? $"({text})" : text;
}
