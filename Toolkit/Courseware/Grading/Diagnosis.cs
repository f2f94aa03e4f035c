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

    /// <summary>Whether an error in the other direction is ruled out, and not only unseen.</summary>
    public bool IsDirectionDecided { get; init; }

    /// <summary>What to say of a trivial answer.</summary>
    public string Sameness { get; init; } = Triviality.Untelling;

    /// <summary>Whether it gave the same result in every case that was tried.</summary>
    public bool IsTrivial { get; init; }
}
