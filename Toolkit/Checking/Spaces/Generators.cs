using CsCheck;

namespace Kleene.Checking.Spaces;

/// <summary>Combinators that CsCheck lacks.</summary>
public static class Generators
{
    /// <summary>One value from each generator, in order.</summary>
    public static Gen<T[]> Each<T>(IEnumerable<Gen<T>> generators) =>
        generators.Aggregate(
            Gen.Const<T[]>([]), (soFar, next) => Gen.Select(soFar, next, T[] (items, item) => [.. items, item]));

    /// <summary>One of some values, each as likely as the others.</summary>
    public static Gen<T> Among<T>(params IEnumerable<T> choices) => Gen.OneOf(choices.ToArray());

    internal static Gen<bool> Chance(int percent) => Gen.Int[0, 99].Select(roll => roll < percent);
}
