using Kleene.Core;

namespace OwnLanguage;

/// <summary>
/// A regular path query, such as <c>a / (b | ^a)*</c>. It relates the two ends of each path that fits.
/// </summary>
internal abstract record PathExpression : Tree<PathExpression>
{
    public sealed override PathExpression[] Children() => this switch
    {
        Inverse(var operand) => [operand],
        Star(var operand) => [operand],
        Sequence(var first, var second) => [first, second],
        Choice(var left, var right) => [left, right],
        _ => [],
    };

    public sealed override PathExpression WithChildren(params PathExpression[] children) => this switch
    {
        Inverse => new Inverse(children[0]),
        Star => new Star(children[0]),
        Sequence => new Sequence(children[0], children[1]),
        Choice => new Choice(children[0], children[1]),
        _ => this,
    };

    public sealed override string ToString() => this switch
    {
        Choice(var left, var right) => $"{left} | {Within(right, right is Choice)}",
        Sequence(var first, var second) =>
            $"{Within(first, first is Choice)} / {Within(second, second is Choice or Sequence)}",
        Inverse(var operand) => $"^{Within(operand, operand is Choice or Sequence)}",
        Star(var operand) => $"{Within(operand, operand is not Edge)}*",
        _ => ((Edge)this).Relation,
    };

    private static string Within(PathExpression part, bool needsBrackets) => needsBrackets ? $"({part})" : $"{part}";
}

internal sealed record Edge(string Relation) : PathExpression;

internal sealed record Inverse(PathExpression Operand) : PathExpression;

internal sealed record Star(PathExpression Operand) : PathExpression;

internal sealed record Sequence(PathExpression First, PathExpression Second) : PathExpression;

internal sealed record Choice(PathExpression Left, PathExpression Right) : PathExpression;
