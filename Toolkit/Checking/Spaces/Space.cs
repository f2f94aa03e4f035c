using CsCheck;

namespace Kleene.Checking.Spaces;

/// <summary>The cases that a statement ranges over: an enumerator, a generator and a shrinker.</summary>
/// <param name="SmallCases">
/// What <paramref name="Small"/> holds, in words: "all structures of up to 3 elements".
/// </param>
/// <param name="Small">Every small case, smallest first.</param>
/// <param name="Random">Larger cases; null if the small ones are all there are.</param>
/// <param name="Shrink">Cases of the space that are strictly smaller than a given one, the boldest steps first.</param>
public sealed record Space<T>(string SmallCases, IEnumerable<T> Small, Gen<T>? Random, Func<T, IEnumerable<T>> Shrink)
{
    /// <summary>Whether the space is one case that was written down.</summary>
    public bool IsSingle { get; init; }

    /// <summary>All the cases as one generator, which shrinks under CsCheck's own <c>Sample</c>.</summary>
    public Gen<T> ToGen() => new ShrinkingGenerator<T>(this);

    /// <summary>The same cases in another form. Shrinking needs the way back.</summary>
    public Space<TOther> Select<TOther>(Func<T, TOther> forth, Func<TOther, T> back) =>
        new(SmallCases, Small.Select(forth), Random?.Select(forth), other => Shrink(back(other)).Select(forth))
        {
            IsSingle = IsSingle,
        };

    /// <summary>The cases that meet a premise, which a fair share of the generated ones must do.</summary>
    public Space<T> Where(string premise, Func<T, bool> isMet) => this with
    {
        SmallCases = $"{SmallCases} {premise}",
        Small = Small.Where(isMet),
        Random = Random?.Where(isMet),
        Shrink = larger => Shrink(larger).Where(isMet),
    };

    /// <summary>
    /// CsCheck's own sampling takes only its first case from the seed, so we drive the generator ourselves.
    /// </summary>
    internal IEnumerable<T> Sample(PCG random, int count) =>
        Random is null ? [] : Enumerable.Range(0, count).Select(index => Random.Generate(random, null, out _));
}

/// <summary>Builds spaces.</summary>
public static class Space
{
    private const int MostSmallInAPair = 60;

    /// <summary>The space of one case. The description stands for the method in a report.</summary>
    public static Space<T> Single<T>(string description, T only) =>
        new(description, [only], null, _ => []) { IsSingle = true };

    /// <summary>A case of one space with a case of another.</summary>
    public static Space<(TFirst First, TSecond Second)> Pairs<TFirst, TSecond>(
        Space<TFirst> first, Space<TSecond> second) => new(
        $"all pairs of the first {MostSmallInAPair} small cases",
        from one in first.Small.Take(MostSmallInAPair).Index()
        from other in second.Small.Take(MostSmallInAPair).Index()
        orderby one.Index + other.Index
        select (one.Item, other.Item),
        Gen.Select(first.Random ?? Generators.Among(first.Small), second.Random ?? Generators.Among(second.Small)),
        pair => first.Shrink(pair.First).Select(smaller => (smaller, pair.Second))
            .Concat(second.Shrink(pair.Second).Select(smaller => (pair.First, smaller))));
}
