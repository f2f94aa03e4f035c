using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>K2500 to K2549: the text of an expression of relational algebra, and its data.</summary>
internal static class AlgebraErrors
{
    public static void NoExpression(this DiagnosticBag bag, SourceSpan end) =>
        bag.Error("K2500", end, "the text has no expression",
            "A line such as takes(student, course) only names columns. End with a line such as π[student](takes).");

    public static void UnnamedResult(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K2501", span, "this expression has no name, but more follows it",
            "Name it, as in t := π[a](r), or join it to the next line by an operator. The last line is the result.");

    public static void NotADeclaration(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K2502", span, "a schema has only relations, keys and foreign keys",
            "Write lines such as student(sid, name) and key student(sid).");

    public static void DeclaredOtherwise(this DiagnosticBag bag, SourceSpan span, RelationSchema given) =>
        bag.Error("K2503", span, $"the columns of '{given.Name}' are {string.Join(", ", given.Columns)}",
            "The schema is given, so leave this line out. To keep some columns, write π[a, b](r).");

    public static void ColumnsInExpression(this DiagnosticBag bag, SourceSpan span, string name) =>
        bag.Error("K2504", span, "in an expression, a relation stands without its columns",
            $"Write {name} alone, π[a, b]({name}) to keep some columns, or ρ[(a, b)]({name}) to rename them.");

    public static void NameTaken(this DiagnosticBag bag, SourceSpan span, string name) =>
        bag.Error("K2505", span,
            name == Structure.DomainPredicate ? $"in data, '{name}' lists the elements" : $"'{name}' is declared twice",
            "Give each relation a name of its own.");

    public static void UnevenForeignKey(this DiagnosticBag bag, SourceSpan span, int from, int to) =>
        bag.Error("K2506", span, $"this foreign key has {Plural.Of(from, "column")}, and refers to {to}",
            "List as many columns on both sides.");

    public static void ForeignOperator(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K2507", span, $"this algebra has no operator '{span.Text}'", span.Text == "*"
            ? "Books use it for two operators. Write × for the product, or ⋈ for the natural join."
            : "It has no outer joins, null values, aggregates or sorting. Use σ, π, ρ, ×, ⋈, ⋉, ▷, ∪, ∩, − and ÷.");

    public static void MixedRenaming(this DiagnosticBag bag, SourceSpan span, string remedy) =>
        bag.Error("K2508", span, "some of these names have an arrow, and some have none", remedy);

    public static void NotAnInteger(this DiagnosticBag bag, SourceSpan span) =>
        bag.Error("K2509", span, $"'{SafeText.Shorten(span.Text)}' is not an integer in its plain spelling",
            "Numbers are integers of 64 bits. Put a date or a code in quotes, as in '2024-05-01'.");

    public static void UnknownRelation(this DiagnosticBag bag, SourceSpan span, string name, string[] known) =>
        bag.Error("K2510", span, $"there is no relation '{SafeText.Shorten(name)}'", known.Length == 0
            ? $"Name its columns on a line above, as in {SafeText.Shorten(name)}(a, b)."
            : Spelling.Suggest(name, known));

    public static void UnknownColumn(this DiagnosticBag bag, ColumnName column, Heading heading, bool mayBeValue)
    {
        string here = heading.Count == 0 ? "The operand has no columns." : $"The columns here are {heading}.";
        string[] namesakes = [.. heading.PlacesOf(column with { Relation = null }).Select(heading.QualifiedName)];
        string advice = namesakes.Length > 0 ? $"Write {string.Join(" or ", namesakes)}."
            : Spelling.Closest(column.Name, heading.Select(one => one.Name)) is { } meant ? $"Did you mean '{meant}'?"
            : heading.Any(one => one.Relations.Contains(column.Name))
                ? $"'{column.Name}' names a relation; ρ[old → new] renames a column."
            : mayBeValue ? $"If it is a value, write it in quotes: '{column.Name}'."
            : "A projection or a renaming below may have removed it.";
        bag.Error("K2511", column.Span, $"there is no column '{column}'", $"{here} {advice}");
    }

    public static void AmbiguousColumn(this DiagnosticBag bag, ColumnName column, IEnumerable<string> choices) =>
        bag.Error("K2512", column.Span, $"several columns are called '{column}'",
            $"Write {string.Join(" or ", choices)}.");

    public static void RepeatedColumn(this DiagnosticBag bag, SourceSpan span, string name) =>
        bag.Error("K2513", span, $"the column '{name}' is there twice", "Give each column a name of its own.");

    public static void ClashingOperands(this DiagnosticBag bag, SourceSpan span, string name) =>
        bag.Error("K2514", span, $"both operands have a column '{name}', and nothing tells the two apart",
            "Rename one operand first, as in r × ρ[s](r), and then write r.a and s.a.");

    public static void AmbiguousMatch(this DiagnosticBag bag, SourceSpan span, string name) =>
        bag.Error("K2515", span, $"this operator matches columns by name, and an operand has two called '{name}'",
            "Project one of them away, or rename it.");

    public static void Incompatible(
        this DiagnosticBag bag, SourceSpan span, string sign, Heading left, Heading right) =>
        bag.Error("K2516", span,
            $"the operands of {sign} have {Plural.Of(left.Count, "column")} ({left}) and {right.Count} ({right})",
            "They must have the same columns. Project both onto those that matter.");

    public static void NotInDividend(this DiagnosticBag bag, SourceSpan span, string name, Heading dividend) =>
        bag.Error("K2517", span, $"the divisor has a column '{name}', which the dividend ({dividend}) lacks",
            "Project the divisor onto the columns that the two share, or rename them to match.");

    public static void WrongWidth(this DiagnosticBag bag, SourceSpan span, string what, int wanted, int found) =>
        bag.Error("K2518", span, $"{what} needs {Plural.Of(wanted, "column")}, and here there are {found}",
            "Count the columns. A projection removes those that are not needed.");

    public static void WrongRow(this DiagnosticBag bag, SourceSpan span, Heading heading) =>
        bag.Error("K2519", span, $"this is no row of the result, whose columns are ({heading})",
            "Give a value for each column, or name some as in a = 1, b = 'x', or name a definition.");

    public static void MatchedByPosition(this DiagnosticBag bag, SourceSpan span, Heading left, Heading right) =>
        bag.Warning("K2530", span, $"the columns ({left}) and ({right}) differ in name, and are matched in order",
            "If that is meant, rename one side with ρ.");

    public static void MatchedByName(this DiagnosticBag bag, SourceSpan span, Heading left, Heading right) =>
        bag.Warning("K2531", span, $"the columns ({left}) and ({right}) are matched by name, and not in order",
            "To exchange two columns, rename them: ρ[a → b, b → a].");

    public static void NothingShared(this DiagnosticBag bag, SourceSpan span) =>
        bag.Warning("K2532", span, "the operands share no column's name, so every row joins with every row",
            "Give the join a condition, as in r ⋈[a = b] s, or write × if that is meant.");

    public static void HeaderInData(this DiagnosticBag bag, string relation) =>
        bag.Warning("K2533", default, $"a row of '{relation}' has the names of its columns",
            "If that is the first row of a table, give --header.");

    public static void HeaderOutOfOrder(this DiagnosticBag bag, string path, string header, RelationSchema declared) =>
        bag.Error("K2534", default,
            $"'{path}' has the columns {header}, and they are declared as {string.Join(", ", declared.Columns)}",
            "Columns are read in order. Declare them in the order of the file.");
}
