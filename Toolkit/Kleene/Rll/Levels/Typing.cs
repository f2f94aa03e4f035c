using System.Numerics;
using Kleene.Core;

namespace Kleene.Rll.Levels;

/// <summary>What the checker knows of a function.</summary>
/// <param name="Returns">For each parameter, whether it is returnable. The others are examinable.</param>
internal sealed record Typing(IReadOnlyList<bool> Returns)
{
    /// <summary>False for a cons-free function.</summary>
    public bool Builds { get; init; }

    /// <summary>If so, the result is no larger than the returnable arguments and <see cref="Constant"/>.</summary>
    public bool IsSafe { get; init; } = true;

    /// <summary>What makes the body of a λ-expression unsafe.</summary>
    public Hazard? Hazard { get; init; }

    /// <summary>The k of Proposition 4.11.</summary>
    public BigInteger Constant { get; init; }

    public Rank Rank { get; init; }
}

/// <summary>What the checker knows of a term. The members are as for a <see cref="Typing"/>.</summary>
/// <param name="Returned">The variables in returnable positions: the ret(e) of Definition 4.5.</param>
/// <param name="Builds">False for a cons-free term.</param>
/// <param name="Hazard">Null for a safe term.</param>
/// <param name="Constant">What a safe term adds to the size of the variables that it returns.</param>
/// <param name="Rank">The highest among the functions that it calls, in any position.</param>
internal sealed record Usage(IReadOnlyList<Use> Returned, bool Builds, Hazard? Hazard, BigInteger Constant, Rank Rank);

/// <summary>A level of Definition 4.12 and, above level 1, the reason for it.</summary>
internal readonly record struct Rank(int Level, Diagnostic? Refusal = null)
{
    /// <summary>Above all levels: rules narrower than those of RLL give some functions none.</summary>
    public const int NoLevel = int.MaxValue;

    public static Rank Highest(IEnumerable<Rank> ranks) => ranks.Append(default).MaxBy(rank => rank.Level);
}

/// <summary>Why a term is not safe.</summary>
internal abstract record Hazard;

/// <summary>Two returnable positions hold the same cells.</summary>
internal sealed record Replication(Use First, Use Second) : Hazard;

/// <summary>The result of a function that is not safe is returned.</summary>
internal sealed record UnsafeCall(SourceSpan Span, Function Function, Hazard? Within) : Hazard;
