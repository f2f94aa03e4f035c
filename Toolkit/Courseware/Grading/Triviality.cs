using Kleene.Checking.Equivalence;
using Kleene.Checking.Rll;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll.Values;

namespace Kleene.Courseware.Grading;

/// <summary>
/// "False" is always too strong and "true" too weak, and either is often one edit from a solution. So credit goes only
/// to an answer that is seen to say yes somewhere and no somewhere, however it is written.
/// </summary>
internal static class Triviality
{
    public const string Untelling = "Your answer never told one case from another";

    private const long Steps = 2_000_000;
    private const int MostArguments = 200;

    /// <summary>What is trivial about an answer; null if nothing is.</summary>
    public static string? Of(
        Query answer, EquivalenceVerdict verdict, IEnumerable<Structure> probes, ComparisonOptions options)
    {
        var limits = options.Limits with { Steps = Steps };
        var brief = options with { Limits = limits, FindsDirection = false, Bound = null };
        if (verdict.Counterexample is not { Structure: { } structure } example)
        {
            return answer is ListQuery function && IsConstant(function, new Budget(brief.Limits)) ? Untelling : null;
        }

        // The counterexample shows one of the two values, and its converse the other.
        bool value = !example.FirstSaysMore;
        if (verdict.Converse is not null)
        {
            return null;
        }

        var budget = new Budget(brief.Limits);
        var side = ComparisonTable.SideOf(answer);
        bool? exists = Attempt.Of(() => probes.Prepend(structure).Any(ShowsValue))
            ? true
            : Attempt.Of(() => Satisfiability.Of(side.Query, value, brief, new(brief.Limits), new()))?.Exists;
        return exists == true ? null
            : !value || example.Tables is null ? Untelling
            : exists == false ? "Your answer is always empty, whatever the database holds"
            : "Your answer was empty on every database that was tried";

        bool ShowsValue(Structure probe) => side.Evaluate(probe, budget).Tuples.Count is var rows
            && (value ? rows > 0 : rows < Math.Pow(probe.Size, answer.Arity));
    }

    private static bool IsConstant(ListQuery function, Budget budget) => !Attempt.Of(() => ListEnumerator.Generic
        .UpTo(function.Holes + 5, [.. Enumerable.Repeat(ListKind.Any, function.Holes)])
        .Take(MostArguments)
        .Select(arguments => function.Apply(arguments, budget).Result)
        .Where(result => result is not Failure)
        .DistinctBy(result => result.ToString())
        .Skip(1)
        .Any());
}
