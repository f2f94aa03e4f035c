using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Proofs;

/// <summary>A proof by resolution, and where fixpoints need it by induction.</summary>
public sealed class Proof
{
    /// <summary>Keeps those of some lemmas that the goals rest on.</summary>
    internal Proof(Theory theory, IReadOnlyList<Lemma> lemmas, IReadOnlyList<Formula> goals)
    {
        (Theory, Goals) = (theory, goals);
        HashSet<Formula> wanted = [.. goals];
        Stack<Lemma> needed = [];
        foreach (var lemma in lemmas.DistinctBy(lemma => lemma.Statement).Reverse())
        {
            if (wanted.Contains(lemma.Statement))
            {
                needed.Push(lemma);
                wanted.UnionWith(lemma.Premises);
            }
        }

        Lemmas = [.. needed];
    }

    internal Theory Theory { get; }

    /// <summary>Each may use those before it.</summary>
    internal IReadOnlyList<Lemma> Lemmas { get; }

    /// <summary>The sentences that were to be proved.</summary>
    internal IReadOnlyList<Formula> Goals { get; }

    /// <summary>What each goal says of the texts, such as "A implies B".</summary>
    internal IReadOnlyList<string> Titles { get; init; } = [];

    /// <summary>The definitions, the lemmas and their numbered lines, as <c>--details</c> prints them.</summary>
    public override string ToString() => DeepStack.Run(() => string.Join('\n', new ProofText(this).Lines()));
}
