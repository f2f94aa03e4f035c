using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>What an expression stands for. Where a meaning is null, a mistake has been reported.</summary>
internal abstract record Meaning;

/// <summary>A value or a set of values.</summary>
internal sealed record Value(Term Term, Sort Sort) : Meaning
{
    /// <summary>A DEFINE cannot be assigned to, even if it only renames a variable. A parameter can.</summary>
    public bool IsDefined { get; init; }
}

internal sealed record ArrayValue(long FirstIndex, Meaning[] Elements) : Meaning
{
    public bool HasIndicesOf(ArrayValue other) =>
        FirstIndex == other.FirstIndex && Elements.Length == other.Elements.Length;
}

internal sealed record Instance(ModuleInstance Scope) : Meaning;

/// <summary>One of several instances, as in <c>cells[i]</c>. Its members are selected in the same way.</summary>
internal sealed record InstanceSelection(Meaning[] Options, Func<Term[], Term> Select) : Meaning;

/// <summary>NuSMV's types of values. An expression's type never says which integers or constants it can be.</summary>
internal enum Sort
{
    Boolean,
    Integer,
    Symbolic,

    /// <summary>Integers and symbolic constants, as in <c>{0, 1, off}</c>.</summary>
    Mixed,
}

internal static class Sorts
{
    /// <summary>The least sort that holds both. Booleans mix with nothing.</summary>
    public static Sort? Join(Sort left, Sort right) =>
        left == right ? left : left == Sort.Boolean || right == Sort.Boolean ? null : Sort.Mixed;

    public static bool Holds(this Sort wider, Sort narrower) => Join(wider, narrower) == wider;
}
