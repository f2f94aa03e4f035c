using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Kleene.Horn.Models;

namespace Kleene.Horn.Clauses;

/// <summary>The atoms of a Herbrand base that are true, in the order of the base.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "It has the name that logic gives it.")]
public sealed class HerbrandInterpretation : IReadOnlyCollection<Compound>, IEquatable<HerbrandInterpretation>
{
    internal HerbrandInterpretation(GroundInstances ground, Interpretation places)
    {
        Ground = ground;
        Places = places;
    }

    /// <inheritdoc/>
    public int Count => Places.Count;

    internal GroundInstances Ground { get; }

    internal Interpretation Places { get; }

    /// <summary>Whether an atom is true. One outside the base is not.</summary>
    public bool Contains(Compound atom) => Ground.Places.TryGetValue(atom, out int place) && Places.Contains(place);

    /// <summary>Whether all that is true here is true in another interpretation, of any base.</summary>
    public bool IsSubsetOf(HerbrandInterpretation other) =>
        Ground == other.Ground ? Places.IsSubsetOf(other.Places) : this.All(other.Contains);

    /// <summary>The atoms that are true in both.</summary>
    public HerbrandInterpretation Intersect(HerbrandInterpretation other) => new(
        Ground,
        Interpretation.Of(Ground.Base.Count, Places.Atoms.Where(place =>
            Ground == other.Ground ? other.Places.Contains(place) : other.Contains(Ground.Base[place]))));

    /// <summary>Whether the same atoms are true in both.</summary>
    public bool Equals(HerbrandInterpretation? other) => other is not null && Count == other.Count && IsSubsetOf(other);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as HerbrandInterpretation);

    /// <inheritdoc/>
    public override int GetHashCode() => this.Aggregate(0, (hash, atom) => hash ^ atom.GetHashCode());

    /// <summary>The set, as in <c>{p(a), r(a,b)}</c>.</summary>
    public override string ToString() => $"{{{string.Join(", ", this)}}}";

    /// <inheritdoc/>
    public IEnumerator<Compound> GetEnumerator() => Places.Atoms.Select(place => Ground.Base[place]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
