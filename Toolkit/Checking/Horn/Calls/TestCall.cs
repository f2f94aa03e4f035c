using Kleene.Horn;

namespace Kleene.Checking.Horn.Calls;

/// <summary>The facts of the input relations during a call.</summary>
internal sealed class Database(IEnumerable<Compound> facts)
{
    public static Database None { get; } = new([]);

    public IReadOnlyList<Compound> Facts { get; } = [.. facts.Select(fact => (Compound)TestCall.Shareable(fact))];

    public bool HasCycle { get; init; }

    /// <summary>Its place among those of one exercise, of which the smaller come first.</summary>
    public int Number { get; init; }
}

/// <summary>A ground value for each variable of the goal, or null where the call is to compute one.</summary>
internal sealed class TestCall : IEquatable<TestCall>
{
    /// <summary>Larger terms are not made into calls. This bounds the recursion of all that walks over them.</summary>
    public const int MostNodes = 180;

    private readonly int hash;

    public TestCall(IEnumerable<Term?> values, Database data)
    {
        Values = [.. values.Select(value => value is null ? null : Shareable(value))];
        Data = data;
        hash = data.Number;
        foreach (var value in Values)
        {
            int functors = 0;
            Measure(value, ref hash, ref functors);
            Size += functors;
            Length = Math.Max(Length, functors);
        }

        void Measure(Term? term, ref int sum, ref int functors)
        {
            sum = (sum * 31) + (term?.Key ?? 0);
            if (term is Integer number)
            {
                Magnitude = (int)Math.Min(int.MaxValue / 2, Math.Max(Magnitude, Math.Abs((double)number.Value)));
            }

            for (int index = 0; term is Compound compound && index < compound.Arity; index++)
            {
                functors += index == 0 ? 1 : 0;
                Measure(compound[index], ref sum, ref functors);
            }
        }
    }

    public IReadOnlyList<Term?> Values { get; }

    public Database Data { get; }

    public bool IsGround => !Values.Contains(null);

    public bool HasEmptyList => Values.Any(value => value is not null && value.IsEmptyList());

    /// <summary>The number of list cells and other functors in all values.</summary>
    public int Size { get; }

    /// <summary>The same, in the largest value.</summary>
    public int Length { get; }

    /// <summary>The largest absolute value of a number in it.</summary>
    public int Magnitude { get; private set; }

    /// <summary>The smaller a call is by this, the sooner it is made.</summary>
    public (int Data, int Size) Rank => (Data.Number, (2 * Size) + Magnitude);

    /// <summary>A copy of a ground term on which no machine leaves marks, so that threads can share it.</summary>
    public static Term Shareable(Term term) => term is Compound { IsWritten: false } compound
        ? new Compound(compound.Functor, Array.ConvertAll(compound.Arguments, Shareable)) { IsWritten = true }
        : term;

    public TestCall In(Mode mode) => new(mode.Opened(Values), Data);

    public bool Equals(TestCall? other) =>
        other is not null && hash == other.hash && Data == other.Data && Values.Zip(other.Values).All(AreSame);

    public override bool Equals(object? obj) => Equals(obj as TestCall);

    public override int GetHashCode() => hash;

    private static bool AreSame((Term? Left, Term? Right) pair) => pair.Left == pair.Right
        || (pair is ({ } left, { } right)
            && StandardOrder.SameSymbol(left, right)
            && (left is not Compound compound
                || compound.Arguments.Zip(((Compound)right).Arguments).All(p => AreSame(p))));
}
