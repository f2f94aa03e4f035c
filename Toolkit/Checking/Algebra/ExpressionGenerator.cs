using CsCheck;
using Kleene.Algebra;
using Kleene.Checking.Spaces;
using Kleene.Core;

namespace Kleene.Checking.Algebra;

/// <summary>
/// Draws an expression from the leaves up. Operands are projected or renamed until an operator fits them, which may add
/// a few nodes.
/// </summary>
internal sealed class ExpressionGenerator(Schema schema, bool isBasic, PCG random)
{
    private const int MostColumns = 3;
    private const int Attempts = 8;

    private readonly List<Definition> definitions = [];
    private int aliases;

    public static string NameAt(int place) => place < 26 ? $"{(char)('a' + place)}" : $"a{place}";

    public AlgebraProgram Program(int nodes)
    {
        if (nodes > 5 && Chance(25))
        {
            string name = new FreshNames(schema.Relations.Select(relation => relation.Name)).Next("t");
            definitions.Add(new Definition(name, Draw(nodes / 2)));
            nodes -= nodes / 2;
        }

        var result = Draw(nodes);
        return new AlgebraProgram(schema, [.. definitions], result);
    }

    private bool Chance(int percent) => random.Next(100) < percent;

    private T Among<T>(IReadOnlyList<T> choices) => choices[(int)random.Next((uint)choices.Count)];

    private Heading? HeadingOf(Expression expression) =>
        AlgebraChecks.Check(new AlgebraProgram(schema, [.. definitions], expression), new(), Limits.Default)?.Heading;

    private Expression Draw(int nodes)
    {
        if (nodes <= 1)
        {
            return Leaf();
        }

        bool isBinary = nodes > 2 && Chance(60);
        int share = isBinary ? 1 + (int)random.Next((uint)nodes - 2) : nodes - 1;
        var left = Draw(share);
        var right = isBinary ? Draw(nodes - 1 - share) : null;
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            var drawn = right is null ? Over(left) : Between(left, right);
            if (HeadingOf(drawn) is { } heading)
            {
                return heading.Count > MostColumns ? Narrowed(drawn, 1 + (int)random.Next(MostColumns)) : drawn;
            }
        }

        return left;
    }

    private Expression Leaf() =>
        definitions.Count > 0 && Chance(50) ? new RelationName(definitions[0].Name)
        : schema.Relations.Count > 0 && Chance(96) ? new RelationName(Among(schema.Relations).Name)
        : new Values(["a"], [.. Enumerable.Range(0, (int)random.Next(3)).Select(ValueList<string> (n) => [$"s{n}"])]);

    private Expression Over(Expression operand)
    {
        var heading = HeadingOf(operand)!;
        return random.Next(10) switch
        {
            _ when heading.Count == 0 => operand,
            < 4 => new Selection(Test(heading, depth: 2), operand),
            < 6 => Narrowed(operand, Chance(5) ? 0 : 1 + (int)random.Next((uint)heading.Count)),
            6 => new Renaming([new NewName(Column(heading), NameAt((int)random.Next(4)))], operand),
            7 => new Alias(null, [.. Shuffled(heading.Count + 1).Skip(1).Select(NameAt)], operand),
            _ => isBasic ? new Selection(Test(heading, depth: 0), operand) : new Closure(operand),
        };
    }

    private Binary Between(Expression left, Expression right)
    {
        var sign = Among(Enum.GetValues<Operator>());
        var (first, second) = (HeadingOf(left)!, HeadingOf(right)!);
        if (sign is Operator.Union or Operator.Intersection or Operator.Difference)
        {
            int width = Math.Min(first.Count, second.Count);
            return new Binary(sign, Narrowed(left, width), Narrowed(right, width));
        }

        if (sign == Operator.Division)
        {
            int width = Math.Min(second.Count, Math.Max(1, first.Count - 1));
            ValueList<string> shared = [.. Shuffled(first.Count).Take(width).Select(place => first[place].Name)];
            return new Binary(sign, left, shared.Count == 0 ? right : new Alias(null, shared, Narrowed(right, width)));
        }

        if (sign != Operator.Product && (Chance(55) || first.Count + second.Count == 0))
        {
            return new Binary(sign, left, right);
        }

        right = new Alias($"s{++aliases}", [], right);
        var both = first.Beside(HeadingOf(right)!);
        return new Binary(sign, left, right)
        {
            Condition = sign == Operator.Product || both.Clash() is not null ? null : Test(both, depth: 1),
        };
    }

    private IEnumerable<int> Shuffled(int count) => Enumerable.Range(0, count).OrderBy(_ => random.Next());

    private ColumnName Column(Heading heading) => heading.ReferenceTo((int)random.Next((uint)heading.Count));

    private Expression Narrowed(Expression operand, int width) =>
        HeadingOf(operand) is { } heading && heading.Count > width
            ? new Projection([.. Shuffled(heading.Count).Take(width).Select(heading.ReferenceTo)], operand)
            : operand;

    private Condition Test(Heading heading, int depth) => (depth == 0 ? 9 : random.Next(10)) switch
    {
        0 => new Not(Test(heading, depth - 1)),
        1 => new And(Test(heading, depth - 1), Test(heading, depth - 1)),
        2 or 3 => new Or(Test(heading, depth - 1), Test(heading, depth - 1)),
        _ => Compare(heading),
    };

    private Comparison Compare(Heading heading)
    {
        Comparator[] signs =
            isBasic || Chance(50) ? [Comparator.Equal, Comparator.NotEqual] : Enum.GetValues<Comparator>();
        var (one, other) = (Column(heading), Column(heading));
        return new Comparison(Among(signs), one, one == other && Chance(90) ? new Constant(Variations.Element) : other);
    }
}
