using Kleene.Languages;

namespace Kleene.Courseware.Grading;

/// <summary>What a judge found out about a wrong text. The feedback and the partial credit follow from it.</summary>
/// <param name="Headline">What follows "Wrong:".</param>
/// <param name="Paragraphs">The counterexample and its reasons.</param>
/// <param name="MeansAsAnswer">Whether a short search finds no difference between a text and the answer.</param>
internal sealed record Diagnosis(string Headline, IEnumerable<string> Paragraphs, Func<Query, bool> MeansAsAnswer)
{
    public Mistake? Mistake { get; init; }

    /// <summary>Whether the answer is only too strong, or only too weak.</summary>
    public bool IsOneSided { get; init; }

    /// <summary>Whether it gave the same result in every case that was tried.</summary>
    public bool IsTrivial { get; init; }
}
