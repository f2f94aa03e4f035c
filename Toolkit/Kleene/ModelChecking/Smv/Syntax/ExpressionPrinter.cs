using System.Diagnostics;
using Kleene.Core;

namespace Kleene.ModelChecking.Smv.Syntax;

/// <summary>
/// Prints an expression without temporal operators on one line, with the parentheses it was written with.
/// </summary>
/// <param name="spell">How to write an identifier that begins a path.</param>
internal sealed class ExpressionPrinter(Func<string, string> spell)
{
    public static ExpressionPrinter Plain { get; } = new(name => name);

    public string Print(Expression expression) => expression switch
    {
        BooleanLiteral truth => truth.Value ? "TRUE" : "FALSE",
        IntegerLiteral number => Elements.NameOf(number.Value),
        Identifier identifier => spell(identifier.Name),
        MemberAccess access => $"{Print(access.Owner)}.{access.Member.Name}",
        Subscript subscript => $"{Print(subscript.Array)}[{Print(subscript.Index)}]",
        Parenthesized group => $"({Print(group.Inner)})",
        Operation { Operands: [var operand] } prefix => Prefixed(prefix.Operator, Print(operand)),
        Operation { Operator: "?", Operands: [var condition, var yes, var no] } =>
            $"{Print(condition)} ? {Print(yes)} : {Print(no)}",
        Operation { Operator: ".." } range => Join("..", range.Operands),
        Operation infix => Join($" {infix.Operator} ", infix.Operands),
        Application application => $"{application.Function}({Join(", ", application.Arguments)})",
        SetLiteral set => $"{{{Join(", ", set.Members)}}}",
        ArrayLiteral array => $"[{Join(", ", array.Elements)}]",
        CaseExpression choice => $"case {string.Concat(choice.Conditions.Zip(choice.Values, PrintBranch))}esac",
        TemporalOperation or BoundVariable => expression.Span.Text,
        _ => throw new UnreachableException(),
    };

    // Two minus signs in a row would begin a comment.
    private static string Prefixed(string sign, string operand) =>
        operand.StartsWith('-') ? $"{sign} {operand}" : sign + operand;

    private string PrintBranch(Expression condition, Expression value) => $"{Print(condition)} : {Print(value)}; ";

    private string Join(string separator, IEnumerable<Expression> items) => string.Join(separator, items.Select(Print));
}
