using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal;

/// <summary>The fixpoint variables that are bound at a place, by whether the place is positive for them.</summary>
internal sealed record FixpointScope(string[] Positive, string[] Negative, int Binders)
{
    private static readonly string[] Names = ["X", "Y", "Z"];

    public static FixpointScope Empty { get; } = new([], [], 0);

    public string NextVariable => Binders < Names.Length ? Names[Binders] : $"X{Binders}";

    public static FixpointScope Same(FixpointScope scope) => scope;

    public static FixpointScope Negated(FixpointScope scope) =>
        scope with { Positive = scope.Negative, Negative = scope.Positive };

    public static FixpointScope Closed(FixpointScope scope) => scope with { Positive = [], Negative = [] };

    public static FixpointScope Binding(FixpointScope scope) =>
        new([.. scope.Positive, scope.NextVariable], scope.Negative, scope.Binders + 1);
}

/// <summary>An operator: how it changes the scope for each operand, and how it is put on top of them.</summary>
internal sealed record Production(
    Func<FixpointScope, FixpointScope>[] Operands, Func<Formula[], FixpointScope, Formula> Build);

/// <summary>
/// The formulas of a logic. One list of operators serves both to enumerate them and to draw them at random.
/// </summary>
/// <param name="Atoms">The leaves other than variables.</param>
/// <param name="Basic">The operators of the small formulas.</param>
/// <param name="Further">Those that only generated formulas use as well.</param>
internal sealed record FormulaGrammar(Formula[] Atoms, Production[] Basic, Production[] Further)
{
    /// <summary>Every formula with exactly this many operators and leaves.</summary>
    public IEnumerable<Formula> OfSize(int size, FixpointScope scope) =>
        size == 1
            ? Leaves(scope)
            : from production in Basic
              from sizes in Shares(size - 1, production.Operands.Length)
              let choices = sizes.Select((share, index) => OfSize(share, production.Operands[index](scope)))
              from operands in Product([.. choices])
              select production.Build(operands, scope);

    /// <summary>A formula with at most this many operators and leaves.</summary>
    public Gen<Formula> Random(int size, FixpointScope scope)
    {
        if (size == 1)
        {
            // Variables are listed twice, or most fixpoints would not use theirs.
            var leaf = Generators.Among([.. Leaves(scope), .. Leaves(scope).OfType<FixpointVariable>()]);
            return Gen.Frequency((15, leaf), (1, Gen.Bool.Select(Formula (value) => new Truth(value))));
        }

        var fitting = Basic.Concat(Basic).Concat(Further).Where(production => production.Operands.Length < size);
        return
            from production in Generators.Among(fitting)
            from sizes in Generators.Among(Shares(size - 1, production.Operands.Length))
            from operands in Generators.Each(
                sizes.Select((share, index) => Random(share, production.Operands[index](scope))))
            select production.Build(operands, scope);
    }

    private IEnumerable<Formula> Leaves(FixpointScope scope) =>
        Atoms.Concat(scope.Positive.Select(name => new FixpointVariable(name)));

    /// <summary>The ways to divide a size among one operand or two.</summary>
    private static IEnumerable<int[]> Shares(int size, int operands) =>
        operands == 1 ? [[size]] : Enumerable.Range(1, size - 1).Select(int[] (left) => [left, size - left]);

    private static IEnumerable<Formula[]> Product(IEnumerable<Formula>[] choices) => choices.Length == 0
        ? [[]]
        : from first in choices[0]
          from rest in Product(choices[1..])
          select (Formula[])[first, .. rest];
}
