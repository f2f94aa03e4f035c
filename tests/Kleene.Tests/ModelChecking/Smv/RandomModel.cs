namespace Kleene.Tests.ModelChecking.Smv;

/// <summary>
/// A model with a random TRANS and next assignment, and its meaning by the manual. Null stands for a fault.
/// </summary>
internal sealed class RandomModel
{
    private static readonly int[] ValuesOfX = [-2, -1, 0, 1, 2];
    private static readonly int[] ValuesOfY = [-1, 0, 3, 4];
    private static readonly int[] ValuesOfInput = [0, 1, 2];

    private readonly Random random;
    private readonly Part[] options;
    private readonly Part constraint;
    private readonly Part defined;
    private readonly string[] names = ["x", "y", "i", "next(y)"];

    public RandomModel(int seed)
    {
        random = new Random(seed);
        options =
            [.. Enumerable.Range(0, random.Next(3)).Select(_ => Binary(Integer(2), "mod", Number(3), (a, b) => a % b))];
        names = [.. names, "next(x)"];
        defined = Condition(2);
        constraint = Condition(4);
        string assignment = options.Length == 0
            ? ""
            : $"ASSIGN next(x) := {{{string.Join(", ", options.Select(o => o.Text))}}};";
        Text = $"VAR x : -2..2; y : {{4, -1, 0, 3}}; IVAR i : 0..2; "
            + $"DEFINE d := {defined.Text}; {assignment} TRANS {constraint.Text}";
    }

    public string Text { get; }

    public string EdgesByEnumeration()
    {
        HashSet<string> edges = [];
        var valuations =
            from x in ValuesOfX
            from y in ValuesOfY
            from input in ValuesOfInput
            from nextY in ValuesOfY
            from nextX in ValuesOfX
            select new[] { x, y, input, nextY, nextX };
        foreach (int[] v in valuations)
        {
            int?[] allowed = [.. options.Select(option => option.Value(v))];
            int? holds = constraint.Value(v);
            if (holds == 0 || (allowed.Length > 0 && !allowed.Contains(null) && !allowed.Contains(v[4])))
            {
                continue;
            }

            if (holds is null || allowed.Contains(null))
            {
                return null;
            }

            edges.Add($"x={v[0]} y={v[1]} > x={v[4]} y={v[3]}");
        }

        return Sample.Sorted(edges);
    }

    private static Part Number(int value) => new($"{value}", _ => value);

    private static int Bit(bool truth) => truth ? 1 : 0;

    private static Part Binary(Part left, string symbol, Part right, Func<int, int, int?> apply) =>
        new($"({left.Text} {symbol} {right.Text})", v =>
            (left.Value(v), right.Value(v)) is (int a, int b) ? apply(a, b) : null);

    private static Part Junction(string symbol, int decisive, Part[] parts) =>
        new($"({string.Join(symbol, parts.Select(part => part.Text))})", v =>
            parts.Any(part => part.Value(v) == decisive) ? decisive
            : parts.Any(part => part.Value(v) is null) ? null
            : 1 - decisive);

    private static Part Choice(Part condition, Part yes, Part no) =>
        new($"({condition.Text} ? {yes.Text} : {no.Text})", v =>
            condition.Value(v) is int truth ? (truth == 1 ? yes : no).Value(v) : null);

    private static Part Call(string function, Part left, Part right, Func<int, int, int?> apply) =>
        Binary(left, "", right, apply) with { Text = $"{function}({left.Text}, {right.Text})" };

    private Part Integer(int depth)
    {
        Part Inner() => Integer(depth - 1);
        int variable = random.Next(names.Length);
        return random.Next(depth <= 0 ? 4 : 16) switch
        {
            0 => Number(random.Next(-2, 4)),
            4 or 5 => Binary(Inner(), "+", Inner(), (a, b) => a + b),
            6 or 7 => Binary(Inner(), "-", Inner(), (a, b) => a - b),
            8 => Binary(Inner(), "*", Inner(), (a, b) => a * b),
            9 => Binary(Inner(), "/", Divisor(), (a, b) => b == 0 ? null : a / b),
            10 => Binary(Inner(), "mod", Divisor(), (a, b) => b == 0 ? null : a % b),
            11 => Call("min", Inner(), Inner(), (a, b) => Math.Min(a, b)),
            12 => Call("max", Inner(), Inner(), (a, b) => Math.Max(a, b)),
            13 when names.Length == 5 => Choice(Condition(depth - 1), Inner(), Inner()),
            _ => new Part(names[variable], v => v[variable]),
        };

        Part Divisor() => random.Next(3) == 0 ? Inner() : Number(random.Next(2) == 0 ? 2 : -3);
    }

    private Part Condition(int depth)
    {
        Part Inner() => Condition(depth - 1);
        Part Operand() => Integer(Math.Min(depth, 2));
        Part[] Several() => [.. Enumerable.Range(0, random.Next(2, 4)).Select(_ => Inner())];
        return random.Next(depth <= 0 ? 0 : depth < 3 ? 2 : 6, depth <= 0 ? 6 : 15) switch
        {
            0 or 2 => Binary(Operand(), "=", Operand(), (a, b) => Bit(a == b)),
            1 => Binary(Operand(), "!=", Operand(), (a, b) => Bit(a != b)),
            3 => Binary(Operand(), "<", Operand(), (a, b) => Bit(a < b)),
            4 => Binary(Operand(), ">=", Operand(), (a, b) => Bit(a >= b)),
            5 => Binary(
                Operand(), "in", Number(0) with { Text = "-1..1 union 3" }, (a, _) => Bit(a is (>= -1 and <= 1) or 3)),
            6 or 7 or 8 => Junction(" & ", 0, Several()),
            9 or 10 or 11 => Junction(" | ", 1, Several()),
            12 => Binary(Inner(), "xor", Inner(), (a, b) => a ^ b),
            13 when defined is not null => defined with { Text = "d" },
            _ => Choice(Inner(), Inner(), Inner()),
        };
    }

    private sealed record Part(string Text, Func<int[], int?> Value);
}
