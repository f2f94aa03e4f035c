using System.Numerics;

namespace Kleene.Horn.Builtins;

/// <summary>
/// Evaluates expressions as SWI-Prolog does. Integers are exact; a division or a power that leaves them gives a
/// floating-point number. The goal is only there to be blamed.
/// </summary>
internal sealed class Arithmetic(Compound goal, Meter meter)
{
    private const int MostBits = 1 << 22;

    public static int Compare(Term left, Term right) => (left, right) switch
    {
        (Integer { Small: not Integer.NotSmall } one, Integer { Small: not Integer.NotSmall } other) =>
            one.Small.CompareTo(other.Small),
        (Integer one, Integer other) => one.Value.CompareTo(other.Value),
        _ => ToDouble(left).CompareTo(ToDouble(right)),
    };

    public Term Evaluate(Term expression)
    {
        var values = new Stack<Term>();
        var waiting = new Stack<(Term Term, bool HasOperands)>();
        waiting.Push((expression, false));
        while (waiting.TryPop(out var next))
        {
            meter.Visit(5);
            switch (next.Term)
            {
                case Integer or Float:
                    values.Push(next.Term);
                    break;
                case Variable:
                    throw GoalErrors.Unbound(goal);
                case Quotation { Text: [var letter] }:
                    values.Push(new Integer(letter));
                    break;
                case Compound cell when cell.IsCell() && cell[1].IsEmptyList() && Texts.AsLetter(cell[0]) is { } only:
                    values.Push(new Integer(only.Value));
                    break;
                case Compound { Arity: 0 } atom:
                    values.Push(Constant(atom));
                    break;
                case Compound { Arity: 1 or 2 } function when next.HasOperands:
                    var last = values.Pop();
                    values.Push(function.Arity == 1 ? Apply(function, last) : Apply(function, values.Pop(), last));
                    break;
                case Compound { Arity: 1 or 2 } function when !function.IsCell():
                    meter.Make(Meter.Leaf);
                    waiting.Push((function, true));
                    for (int index = function.Arity - 1; index >= 0; index--)
                    {
                        waiting.Push((function[index], false));
                    }

                    break;
                default:
                    throw GoalErrors.NotArithmetic(goal, next.Term);
            }
        }

        return values.Pop();
    }

    public static double ToDouble(Term number) =>
        number is Integer integer ? (double)integer.Value : ((Float)number).Value;

    private Term Constant(Compound atom) => atom.Name switch
    {
        "pi" => new Float(Math.PI),
        "e" => new Float(Math.E),
        "inf" or "infinite" => new Float(double.PositiveInfinity),
        "epsilon" => new Float(Math.BitIncrement(1) - 1),
        "max_integer" => new Integer(long.MaxValue),
        "min_integer" => new Integer(long.MinValue),
        "max_tagged_integer" => new Integer((1L << 60) - 1),
        "min_tagged_integer" => new Integer(-(1L << 60)),
        _ => throw GoalErrors.NotArithmetic(goal, atom),
    };

    private Term Apply(Compound function, Term operand) => (function.Name, operand) switch
    {
        ("+", _) or ("truncate" or "trunc" or "integer" or "round" or "floor" or "ceiling", Integer) => operand,
        ("-", Integer { Value: var value }) => Exact(-value),
        ("abs", Integer { Value: var value }) => Exact(BigInteger.Abs(value)),
        ("sign", Integer { Value: var value }) => Exact(value.Sign),
        ("succ", _) => Exact(Whole(operand) + 1),
        ("\\", _) => Exact(~Whole(operand)),
        ("msb", Integer { Value: { Sign: > 0 } value }) => Exact(value.GetBitLength() - 1),
        _ => Apply(function, ToDouble(operand)),
    };

    private Term Apply(Compound function, double value) => function.Name switch
    {
        "truncate" or "trunc" or "integer" or "round" or "floor" or "ceiling" when double.IsInfinity(value) =>
            throw GoalErrors.NoValue(goal, "undefined"),
        "-" => new Float(-value),
        "abs" => new Float(Math.Abs(value)),
        "truncate" or "trunc" => Exact(new BigInteger(Math.Truncate(value))),
        "integer" or "round" => Exact(new BigInteger(Math.Round(value, MidpointRounding.AwayFromZero))),
        "floor" => Exact(new BigInteger(Math.Floor(value))),
        "ceiling" => Exact(new BigInteger(Math.Ceiling(value))),
        _ => Inexact(function.Name switch
        {
            "sign" => Math.Sign(value),
            "float" => value,
            "sqrt" => Math.Sqrt(value),
            "exp" => Math.Exp(value),
            "log" => Math.Log(value),
            "log2" => Math.Log2(value),
            "log10" => Math.Log10(value),
            "asin" => Math.Asin(value),
            "acos" => Math.Acos(value),
            "sin" => Math.Sin(value),
            "cos" => Math.Cos(value),
            "tan" => Math.Tan(value),
            "atan" => Math.Atan(value),
            "sinh" => Math.Sinh(value),
            "cosh" => Math.Cosh(value),
            "tanh" => Math.Tanh(value),
            "float_integer_part" => Math.Truncate(value),
            "float_fractional_part" => value - Math.Truncate(value),
            _ => throw GoalErrors.NotArithmetic(goal, function),
        }),
    };

    private Term Apply(Compound function, Term left, Term right)
    {
        if (function.Name is "/" or "//" or "mod" or "rem" or "div" && ToDouble(right) == 0)
        {
            throw function.Name != "/" && (left as Float ?? right as Float) is { } inexact
                ? GoalErrors.WrongType(goal, "integer", inexact)
                : GoalErrors.NoValue(goal, ToDouble(left) == 0 && (left, right) is not (Integer, Integer)
                    ? "undefined"
                    : "zero_divisor");
        }

        bool areIntegers = left is Integer && right is Integer;
        return function.Name switch
        {
            "min" => Compare(left, right) < 0 ? left : right,
            "max" => Compare(left, right) > 0 ? left : right,
            "+" when !areIntegers => Inexact(ToDouble(left) + ToDouble(right)),
            "-" when !areIntegers => Inexact(ToDouble(left) - ToDouble(right)),
            "*" when !areIntegers => Inexact(ToDouble(left) * ToDouble(right)),
            "copysign" => Inexact(Math.CopySign(ToDouble(left), ToDouble(right))),
            "^" or "**" when right is Integer { Small: 0 } => new Integer(1),
            "^" or "**" when ToDouble(left) == 0 && ToDouble(right) < 0 =>
                throw GoalErrors.NoValue(goal, "zero_divisor"),
            "log" => Inexact(Math.Log(ToDouble(right)) / Math.Log(ToDouble(left))),
            "atan" or "atan2" => Inexact(Math.Atan2(ToDouble(left), ToDouble(right))),
            "/" when !areIntegers || !Apply("rem", Whole(left), Whole(right)).IsZero =>
                Inexact(ToDouble(left) / ToDouble(right)),
            "^" or "**" when !areIntegers || (Whole(right) < 0 && BigInteger.Abs(Whole(left)) != 1) =>
                Inexact(Math.Pow(ToDouble(left), ToDouble(right))),
            "+" or "-" or "*" or "/" or "//" or "mod" or "rem" or "div" or "gcd" or "^" or "**" or "<<" or ">>" or "/\\"
                or "\\/" or "xor" or "lcm" => Exact(Apply(function.Name, Whole(left), Whole(right))),
            _ => throw GoalErrors.NotArithmetic(goal, function),
        };
    }

    private BigInteger Apply(string function, BigInteger left, BigInteger right)
    {
        // Multiplication and division take time in the product of the lengths, at worst.
        bool isLinear = function is "+" or "-" or "<<" or ">>" or "/\\" or "\\/" or "xor";
        meter.Visit(isLinear ? 1 : (left.GetBitLength() / 64 + 1) * (right.GetBitLength() / 64 + 1) / 2);
        return function switch
        {
            "+" => left + right,
            "-" => left - right,
            "*" => left * right,
            "/" or "//" => left / right,
            "rem" => left % right,
            "mod" => ((left % right) + right) % right,
            "div" => (left - Apply("mod", left, right)) / right,
            "gcd" => BigInteger.GreatestCommonDivisor(left, right),
            "lcm" => left.IsZero ? 0 : BigInteger.Abs(left / BigInteger.GreatestCommonDivisor(left, right) * right),
            "/\\" => left & right,
            "\\/" => left | right,
            "xor" => left ^ right,
            "<<" => Shift(left, right),
            ">>" => Shift(left, -right),
            _ => Power(left, right),
        };
    }

    private BigInteger Shift(BigInteger value, BigInteger places)
    {
        RequireBits(value.IsZero ? 0 : places);
        return value << (int)BigInteger.Clamp(places, -2 * MostBits, MostBits);
    }

    private BigInteger Power(BigInteger root, BigInteger exponent)
    {
        if (BigInteger.Abs(root) <= 1)
        {
            return exponent.IsZero ? 1 : exponent.IsEven ? root * root : root;
        }

        var bits = (BigInteger.Abs(root).GetBitLength() - 1) * exponent;
        RequireBits(bits);
        meter.Visit((long)(bits * bits) / (1 << 17));
        return BigInteger.Pow(root, (int)exponent);
    }

    private BigInteger Whole(Term number) =>
        number is Integer integer ? integer.Value : throw GoalErrors.WrongType(goal, "integer", number);

    private Integer Exact(BigInteger value)
    {
        RequireBits(value.GetBitLength());
        var integer = new Integer(value);
        meter.Held += integer.ExtraBytes;
        meter.Visit(integer.ExtraBytes / 32);
        return integer;
    }

    private Float Inexact(double value) => double.IsFinite(value)
        ? new Float(value)
        : throw GoalErrors.NoValue(goal, double.IsNaN(value) ? "undefined" : "float_overflow");

    private void RequireBits(BigInteger bits)
    {
        if (bits > MostBits)
        {
            throw HornErrors.IntegerTooLarge(goal.Span, MostBits);
        }
    }
}
