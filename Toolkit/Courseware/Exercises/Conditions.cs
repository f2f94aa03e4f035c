using Kleene.Checking.Equivalence;
using Kleene.Core;

namespace Kleene.Courseware.Exercises;

/// <summary>Which structures count, and how much one answer may cost.</summary>
internal sealed record Conditions
{
    public IReadOnlyList<string> Classes { get; init; } = [];

    public IReadOnlyList<GivenText> Constraints { get; init; } = [];

    /// <summary>The relations of the database, with their columns and keys.</summary>
    public Algebra.Schema? Schema { get; init; }

    public bool IsThreeValued { get; init; }

    public int? Bound { get; init; }

    public long Steps { get; init; } = 100_000_000;

    public int Megabytes { get; init; } = 64;

    /// <summary>The nesting is what a browser's stack holds, so that a grade is the same there.</summary>
    public Limits Limits => new()
    {
        FileMegabytes = 1,
        Nesting = 200,
        Steps = Steps,
        MemoryMegabytes = Megabytes,
        Facts = Megabytes * 4_000,
        States = Megabytes * 2_000,
    };

    public ComparisonOptions Options() => new()
    {
        Limits = Limits,
        Classes = Classes,
        Constraints = [.. Constraints.Select(constraint => constraint.Read(Limits))],
        IsThreeValued = IsThreeValued,
        Bound = Bound,
        Schema = Schema,
    };

    /// <summary>For a structure that is given and not searched for, which itself says what its names denote.</summary>
    public ComparisonOptions OptionsForGivenStructures() =>
        Options() with { Classes = [.. Classes.Except([Denotations.Free]), Denotations.Distinct] };
}
