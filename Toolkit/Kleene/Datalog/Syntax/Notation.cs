using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>How the dialects spell comparisons and operators. Parsers and printers read the same tables.</summary>
internal static class Notation
{
    public const int Sum = 1;
    public const int Product = 2;
    public const int Power = 3;
    public const int Operand = 4;

    private static readonly (Comparator Meaning, string Prolog, string Souffle)[] Comparators =
    [
        (Comparator.Equal, "=", "="),
        (Comparator.NotEqual, "\\=", "!="),
        (Comparator.Less, "<", "<"),
        (Comparator.LessOrEqual, "=<", "<="),
        (Comparator.Greater, ">", ">"),
        (Comparator.GreaterOrEqual, ">=", ">="),
    ];

    private static readonly (Operator Meaning, int Precedence, string Prolog, string Souffle)[] Operators =
    [
        (Operator.Add, Sum, "+", "+"),
        (Operator.Subtract, Sum, "-", "-"),
        (Operator.Multiply, Product, "*", "*"),
        (Operator.Divide, Product, "/", "/"),
        (Operator.Remainder, Product, "rem", "%"),
        (Operator.Modulo, Product, "mod", ""),
        (Operator.Power, Power, "^", "^"),
        (Operator.Minimum, Operand, "min", "min"),
        (Operator.Maximum, Operand, "max", "max"),
    ];

    public static Comparator? ComparatorOf(Token token)
    {
        int row = Array.FindIndex(Comparators, entry => token.Is(entry.Prolog) || token.Is(entry.Souffle));
        return row >= 0 ? Comparators[row].Meaning : token.Is("is") ? Comparator.Equal : null;
    }

    /// <summary>The operator that a token is when it stands between two terms.</summary>
    public static Operator? OperatorOf(Token token, Dialect dialect)
    {
        foreach (var (meaning, precedence, prolog, souffle) in Operators)
        {
            if (precedence < Operand && token.Is(dialect == Dialect.Prolog ? prolog : souffle))
            {
                return meaning;
            }
        }

        return null;
    }

    public static Aggregator? AggregatorOf(Token token) =>
        Enum.GetValues<Aggregator>().Where(aggregator => token.Is(Spell(aggregator))).ToArray() is [var found]
            ? found
            : null;

    public static int PrecedenceOf(Operator meaning) => Operators.First(row => row.Meaning == meaning).Precedence;

    public static string Spell(Operator meaning, Dialect dialect)
    {
        var row = Operators.First(row => row.Meaning == meaning);
        return dialect == Dialect.Prolog ? row.Prolog : row.Souffle;
    }

    public static string Spell(Comparator meaning, Dialect dialect)
    {
        var row = Comparators.First(row => row.Meaning == meaning);
        return dialect == Dialect.Prolog ? row.Prolog : row.Souffle;
    }

    public static string Spell(Aggregator aggregator) => aggregator switch
    {
        Aggregator.Count => "count",
        Aggregator.Sum => "sum",
        Aggregator.Min => "min",
        _ => "max",
    };

    /// <summary>In Prolog's conventions, a variable begins with a capital or an underscore.</summary>
    public static bool IsVariableName(ReadOnlySpan<char> name) => char.IsUpper(name[0]) || name[0] == '_';
}
