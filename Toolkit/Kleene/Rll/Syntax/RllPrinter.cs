using Kleene.Core;

namespace Kleene.Rll;

/// <summary>Prints programs so that they read back the same. What does not fit a line is broken and indented.</summary>
internal static class RllPrinter
{
    private const int Width = 100;
    private const int DeepestIndentation = 40;

    /// <summary>How tightly a form holds together. An open one runs on as far to the right as it can.</summary>
    private enum Grip
    {
        Open,
        Or,
        And,
        Composition,
        Call,
        Closed,
    }

    public static string Print(RllProgram program)
    {
        string imports = program.Imports.Count > 0 ? $"use {Names(program.Imports)}\n\n" : "";
        return imports + string.Concat(program.Definitions.Select(definition => Print(definition) + "\n"));
    }

    public static string Print(Question question) =>
        (question.Head is { } head ? $"{Print(head)} = " : "") + Print(question.Body);

    public static string Print(Expression expression) => Compose(expression, Print, _ => " ");

    public static string Print(Definition definition)
    {
        var (head, body) = definition.Function is Lambda lambda
            ? ($"{definition.Name.Text}({Names(lambda.Parameters)}) =", lambda.Body)
            : ($"{definition.Name.Text} =", definition.Function);
        string line = $"{head} {Print(body)}";
        return line.Length <= Width ? line : $"{head}\n  {Lay(body, 2)}";
    }

    private static string Print(RelationSymbol symbol) =>
        $"{(char.IsLetter(symbol.Name.FirstOrDefault()) ? Notation.Atom(symbol.Name) : Notation.Quote(symbol.Name))}"
        + $"/{symbol.Arity}";

    private static string Lay(Expression expression, int indentation)
    {
        // Counting first spares a long chain from being printed once for each of its links.
        bool mayFit = !expression.Subtrees().Skip(Width).Any();
        if (indentation > DeepestIndentation || (mayFit && indentation + Print(expression).Length <= Width))
        {
            return Print(expression);
        }

        int inner = indentation + 2;
        return Compose(
            expression,
            part => Lay(part, Continues(part) ? indentation : inner),
            isInner => "\n" + new string(' ', isInner ? inner : indentation));

        bool Continues(Expression part) =>
            expression is Let || (expression is If outer && part is If && ReferenceEquals(part, outer.Else));
    }

    /// <summary>One form around its printed parts. A gap is a space, or a new line that may be indented.</summary>
    private static string Compose(Expression expression, Func<Expression, string> print, Func<bool, string> gap)
    {
        return expression switch
        {
            Name name => name.Text,
            Quotation atom => Notation.Quote(atom.Text),
            Numeral numeral => $"#{numeral.Number}",
            Rows rows => Print(rows.Symbol),
            ListOf list => $"[{Items(list.Elements.Select(print))}]",
            Call call => $"{Held(call.Callee, Grip.Closed)}({Items(call.Arguments.Select(print))})",
            If(var condition, var then, var otherwise) =>
                $"if {print(condition)}{gap(false)}then {print(then)}{gap(false)}else {print(otherwise)}",
            Cond cond => $"cond({Items(cond.Cases.Select(pair => Case(pair.Condition, pair.Result)))})",
            Let let => $"let {let.First.Text}, {let.Rest.Text} <- {let.Whole.Text};{gap(false)}{print(let.Body)}",
            Infix infix => $"{Held(infix.Left, GripOf(infix))} {infix.Symbol} {Held(infix.Right, GripOf(infix) + 1)}",
            Lambda lambda => $"\\{Names(lambda.Parameters)}:{gap(true)}{print(lambda.Body)}",
            Scheme scheme => $"{scheme.Kind}[{Items(scheme.Functions.Select(print))}]",
            _ => throw new ArgumentOutOfRangeException(nameof(expression)),
        };

        string Case(Expression condition, Expression result) => $"({print(condition)}, {print(result)})";

        string Held(Expression part, Grip least) => GripOf(part) >= least ? print(part) : $"({print(part)})";

        string Items(IEnumerable<string> items) => gap(true) is var between && between == " "
            ? string.Join(", ", items)
            : between + string.Join("," + between, items);
    }

    private static Grip GripOf(Expression expression) => expression switch
    {
        If or Let or Lambda => Grip.Open,
        Infix { Symbol: "|" } => Grip.Or,
        Infix { Symbol: "&" } => Grip.And,
        Infix => Grip.Composition,
        Call => Grip.Call,
        _ => Grip.Closed,
    };

    private static string Names(IEnumerable<Name> names) => string.Join(", ", names.Select(name => name.Text));
}
