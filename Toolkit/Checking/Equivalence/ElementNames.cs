using CsCheck;
using Kleene.Core;

namespace Kleene.Checking.Equivalence;

/// <summary>
/// The domains of a comparison. Each begins with the constants. The other elements are s0, s1 and so on, unless a
/// text orders them or computes with them: then they are integers, and it matters which.
/// </summary>
internal sealed class ElementNames(IReadOnlyList<string> constants, Naming naming)
{
    private const int MostDomainsOfOneSize = 12;

    public Domain Constants { get; } = new(constants);

    public int LeastSize => Math.Max(1, constants.Count);

    public bool Matter => naming != Naming.Irrelevant;

    /// <summary>
    /// Whether each structure behaves like one on the usual domain of its size. All finite orders of a size are alike,
    /// but constants can lie anywhere in them, and no finite set of integers stands for the rest.
    /// </summary>
    public bool OneDomainSuffices => !Matter || (naming is Naming.Order or Naming.TextOrder && constants.Count == 0);

    /// <summary>
    /// The neighbours of the constants, where a comparison changes its value; then small integers.
    /// </summary>
    private IEnumerable<string> Telling => constants.SelectMany(NeighboursOf).Concat(["1", "2", "0", "3", "-1", "10"]);

    private IEnumerable<string> Plain =>
        Enumerable.Range(0, int.MaxValue).Select(number => Matter ? Elements.NameOf(number + 1) : $"s{number}");

    public IEnumerable<string> NeighboursOf(string constant) =>
        Elements.AsInteger(constant) is { } value
            ? [Elements.NameOf(unchecked(value + 1)), Elements.NameOf(unchecked(value - 1))]
        : naming.HasFlag(Naming.AmongTexts) ? TextsNear(constant)
        : [];

    public Domain Usual(int size) => Of(size, Plain);

    public Domain Beginning(Domain start, int size) => Of(size, start.Names.Concat(Plain));

    /// <summary>
    /// The domains of a size to search: the usual one, and where that does not suffice, a few others.
    /// </summary>
    public IEnumerable<Domain> OfSize(int size) => OneDomainSuffices || size == constants.Count
        ? [Usual(size)]
        : Enumerable.Range(0, Math.Min(Telling.Count(), MostDomainsOfOneSize))
            .Select(skipped => Of(size, Telling.Skip(skipped).Concat(Plain)))
            .DistinctBy(domain => string.Join(' ', domain.Names.Order(StringComparer.Ordinal)));

    public Domain Random(int size, PCG random)
    {
        var drawn = Enumerable.Range(0, size).Select(_ => Elements.NameOf((long)random.Next(40) - 8));
        return Matter ? Of(size, Telling.Concat(drawn).OrderBy(_ => random.Next()).Concat(Plain)) : Usual(size);
    }

    /// <summary>
    /// A text just above another, and one below it if its last character allows. Integers are below all.
    /// </summary>
    private string[] TextsNear(string name)
    {
        string? above = Shifted(+1);
        bool isNext = above is not null && !constants.Any(
            other => string.CompareOrdinal(name, other) < 0 && string.CompareOrdinal(other, above) <= 0);
        return [isNext ? above! : $"{name}+", .. new[] { Shifted(-1) }.OfType<string>()];

        string? Shifted(int step) => name is [.. var start, var last] && char.IsAsciiLetterOrDigit((char)(last + step))
            ? start + (char)(last + step)
            : null;
    }

    private Domain Of(int size, IEnumerable<string> others) => new([.. constants.Union(others).Take(size)]);
}
