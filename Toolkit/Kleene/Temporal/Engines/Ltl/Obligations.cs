namespace Kleene.Temporal.Engines.Ltl;

/// <summary>What one choice of how to make terms true now leaves to the next position.</summary>
internal enum Obligation
{
    /// <summary>The term must hold there.</summary>
    Owed,

    /// <summary>The term is an until whose goal was put off. A run may not do that forever.</summary>
    Postponed,

    /// <summary>The term is a past operator, and what it will look back on was not shown to hold.</summary>
    Forgotten,
}

/// <summary>
/// A sorted set. A choice that leaves fewer obligations for the next state makes the other redundant.
/// </summary>
internal readonly record struct Obligations(int[] Codes)
{
    private const int Kinds = 3;

    public static Obligations Free { get; } = new([]);

    public static Obligations Of(Obligation kind, int term) => new([Code(kind, term)]);

    public static Obligations Of(Obligation kind, IEnumerable<int> terms) =>
        new([.. terms.Select(term => Code(kind, term)).Order()]);

    public bool Has(Obligation kind, int term) => Array.BinarySearch(Codes, Code(kind, term)) >= 0;

    public IEnumerable<int> Terms(Obligation kind) =>
        Codes.Where(code => code % Kinds == (int)kind).Select(code => code / Kinds);

    public Obligations With(Obligations other) =>
        other.IsWithin(this) ? this : IsWithin(other) ? other : new([.. Codes.Union(other.Codes).Order()]);

    public bool IsWithin(Obligations other)
    {
        int matched = 0;
        for (int place = 0; place < other.Codes.Length && matched < Codes.Length; place++)
        {
            matched += other.Codes[place] == Codes[matched] ? 1 : 0;
        }

        return matched == Codes.Length;
    }

    private static int Code(Obligation kind, int term) => (term * Kinds) + (int)kind;
}
