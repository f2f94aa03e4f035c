using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>How the dialects spell comparisons and operators. Parsers and printers read the same tables.</summary>
internal static class Notation
{
    public const int Sum = 8;
    public const int Product = 9;
    public const int Power = 10;
    public const int Operand = 11;

    private static readonly (Comparator Meaning, string Prolog, string Souffle)[] Comparators =
    [
        (Comparator.Equal, "=", "="),
        (Comparator.NotEqual, "\\=", "!="),
        (Comparator.Less, "<", "<"),
        (Comparator.LessOrEqual, "=<", "<="),
        (Comparator.Greater, ">", ">"),
        (Comparator.GreaterOrEqual, ">=", ">="),
    ];

    // In the order of the operators. A dialect that lacks one has no spelling for it.
    private static readonly Row[] Operators =
    [
        new(Operator.Add, Sum, "+", "+", "+"),
        new(Operator.Subtract, Sum, "-", "-", "-"),
        new(Operator.Multiply, Product, "*", "*", "*"),
        new(Operator.Divide, Product, "/", "/", "/"),
        new(Operator.Remainder, Product, "rem", "%", "\\"),
        new(Operator.Modulo, Product, Prolog: "mod"),
        new(Operator.Power, Power, "^", "^", "**"),
        new(Operator.Minimum, Operand, "min", "min"),
        new(Operator.Maximum, Operand, "max", "max"),
        new(Operator.BitAnd, 6, Souffle: "band", Clingo: "&"),
        new(Operator.BitOr, 4, Souffle: "bor", Clingo: "?"),
        new(Operator.BitXor, 5, Souffle: "bxor", Clingo: "^"),
        new(Operator.ShiftLeft, 7, Souffle: "bshl"),
        new(Operator.ShiftRight, 7, Souffle: "bshr"),
        new(Operator.ShiftRightUnsigned, 7, Souffle: "bshru"),
        new(Operator.LogicalAnd, 3, Souffle: "land"),
        new(Operator.LogicalOr, 1, Souffle: "lor"),
        new(Operator.LogicalXor, 2, Souffle: "lxor"),
        new(Operator.Absolute, Operand, Clingo: "|"),
        new(Operator.Concatenate, Operand, Souffle: "cat"),
        new(Operator.Length, Operand, Souffle: "strlen"),
        new(Operator.Skip, Operand, Souffle: "substr"),
        new(Operator.Take, Operand, Souffle: "substr"),
        new(Operator.Contains, Operand, Souffle: "contains"),
        new(Operator.Matches, Operand, Souffle: "match"),
        new(Operator.ToNumber, Operand, Souffle: "to_number"),
        new(Operator.ToText, Operand, Souffle: "to_string"),
        new(Operator.ToFloat, Operand, Souffle: "to_float"),
        new(Operator.Interval, 1, Clingo: ".."),
        new(Operator.Range, Operand, Souffle: "range"),
        new(Operator.Step, Operand, Souffle: "range"),
    ];

    public static Comparator? ComparatorOf(Token token)
    {
        int row = Array.FindIndex(Comparators, entry => token.Is(entry.Prolog) || token.Is(entry.Souffle));
        return row >= 0 ? Comparators[row].Meaning : token.Is("is") ? Comparator.Equal : null;
    }

    /// <summary>The operator that a token is when it stands between two terms.</summary>
    public static Operator? OperatorOf(Token token, Dialect dialect)
    {
        foreach (var row in Operators)
        {
            if (row.Precedence < Operand && row.In(dialect) is { } spelling && token.Is(spelling))
            {
                return row.Meaning;
            }
        }

        return null;
    }

    public static Aggregator? AggregatorOf(Token token) =>
        Enum.GetValues<Aggregator>().Where(aggregator => token.Is(Spell(aggregator))).ToArray() is [var found]
            ? found
            : null;

    /// <summary>A higher one binds tighter. Clingo ranks the two kinds of "or" the other way round.</summary>
    public static int PrecedenceOf(Operator meaning, Dialect dialect) => (meaning, dialect) switch
    {
        (Operator.BitOr, Dialect.Clingo) => Operators[(int)Operator.BitXor].Precedence,
        (Operator.BitXor, Dialect.Clingo) => Operators[(int)Operator.BitOr].Precedence,
        _ => Operators[(int)meaning].Precedence,
    };

    /// <summary>An operator that the dialect lacks is spelt as in one that has it.</summary>
    public static string Spell(Operator meaning, Dialect dialect)
    {
        var row = Operators[(int)meaning];
        return row.In(dialect) ?? row.Souffle ?? row.Clingo ?? row.Prolog!;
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
        Aggregator.Max => "max",
        _ => "mean",
    };

    /// <summary>In Prolog's conventions, a variable begins with a capital or an underscore.</summary>
    public static bool IsVariableName(ReadOnlySpan<char> name) => char.IsUpper(name[0]) || name[0] == '_';

    private sealed record Row(
        Operator Meaning, int Precedence, string? Prolog = null, string? Souffle = null, string? Clingo = null)
    {
        public string? In(Dialect dialect) =>
            dialect switch { Dialect.Prolog => Prolog, Dialect.Souffle => Souffle, _ => Clingo };
    }
}
