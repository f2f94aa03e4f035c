using Kleene.Checking.Proving.Proofs;

namespace Kleene.Checking.Equivalence;

/// <summary>What is known about two texts.</summary>
public enum VerdictKind
{
    /// <summary>They have the same answer on every structure. This was decided or proved.</summary>
    Equivalent,

    /// <summary>There is a counterexample.</summary>
    Different,

    /// <summary>There is no difference up to the bound, and none was found beyond it.</summary>
    Agree,

    /// <summary>The search ended before anything was established.</summary>
    Undecided,
}

/// <summary>How the first of two different texts stands to the second.</summary>
public enum Strength
{
    /// <summary>It answers less: whatever it answers, the second answers too.</summary>
    Stronger,

    /// <summary>It answers more.</summary>
    Weaker,

    /// <summary>Each answers something that the other does not.</summary>
    Neither,
}

/// <summary>What came of comparing two texts, and how that was found.</summary>
public sealed record EquivalenceVerdict
{
    internal const string AllStructures = "structures";

    internal EquivalenceVerdict(VerdictKind kind, string method)
    {
        Kind = kind;
        Method = method;
    }

    /// <summary>What is known.</summary>
    public VerdictKind Kind { get; }

    /// <summary>How it is known, in words for a reader, such as "decided by a tableau".</summary>
    public string Method { get; }

    /// <summary>The cases that the verdict is about, in words, such as "structures where e is total".</summary>
    public string Scope { get; internal init; } = AllStructures;

    /// <summary>
    /// Exhaustion showed that no case of up to this size tells the texts apart. It is 0 if no size was exhausted.
    /// </summary>
    public int Bound { get; internal init; }

    /// <summary>The smallest case found on which the texts differ.</summary>
    public Counterexample? Counterexample { get; internal init; }

    /// <summary>A case on which they differ the other way round, if one was found.</summary>
    public Counterexample? Converse { get; internal init; }

    /// <summary>
    /// For Prolog: the first goal on which one program gave its answer and the other did not end within the steps.
    /// That is no difference in meaning, so without a counterexample the verdict is undecided.
    /// </summary>
    internal (string Goal, bool IsFirst)? Endless { get; init; }

    /// <summary>
    /// Null unless they differ on a structure or a Prolog goal. It is certain only if <see cref="IsDirectionDecided"/>.
    /// </summary>
    public Strength? Direction => Counterexample is null or { Structure: null, IsOfGoal: false } ? null
        : Converse is not null ? Strength.Neither
        : Counterexample.FirstSaysMore ? Strength.Weaker
        : Strength.Stronger;

    /// <summary>False if a converse counterexample may exist although none was found.</summary>
    public bool IsDirectionDecided => Converse is not null || DirectionProof is not null;

    /// <summary>
    /// The proof, which a separate checker has replayed: of the equivalence, or of the direction of a difference. It is
    /// null if the method writes none, as a tableau does not.
    /// </summary>
    public Proof? Proof { get; internal init; }

    /// <summary>
    /// Whether the texts only agree although they are first-order, and so have a proof if they are equivalent.
    /// </summary>
    internal bool LacksProof { get; init; }

    /// <summary>For two sentences that no finite structure was found to tell apart.</summary>
    internal Logic.InfiniteDifference? InfiniteDifference { get; init; }

    /// <summary>The one truth value that two undecided sentences had in all that was tried.</summary>
    internal bool? ValueInFinite { get; init; }

    /// <summary>Whether it is undecided for want of steps, and for no other reason.</summary>
    internal bool IsOutOfSteps { get; init; }

    /// <summary>The method that decided that there is no converse counterexample.</summary>
    internal string? DirectionProof { get; init; }

    /// <summary>Failing that, there is none of up to this size.</summary>
    internal int DirectionBound { get; init; }

    /// <summary>The random cases that were run, and those of them whose answer was neither empty nor full.</summary>
    internal (long Cases, long NonTrivial) Sampled { get; init; }
}
