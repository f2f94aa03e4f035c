using Kleene.Core;
using Kleene.Rll.Levels;

namespace Kleene.Rll;

/// <summary>PRL, and the languages that the checker carves out of it.</summary>
internal static class RllFragments
{
    public const string Prl = "prl";
    public const string Rll = "rll";
    public const string Safe = "safe-rll";
    public const string Printed = "printed-rll";

    public static Checker RulesOf(string? language, Budget budget) =>
        (language == Printed ? LevelRules.Printed : LevelRules.Repaired).CheckerWith(budget);

    /// <summary>
    /// A text is in RLL if all its functions are level-1, and is safe if the one asked for is level-0.
    /// </summary>
    public static IReadOnlyList<Membership> Classify(IReadOnlyList<Function> functions, Function goal, Budget budget)
    {
        var repaired = RulesOf(Rll, budget);
        var refused = ObstacleTo(repaired);
        var unsafeGoal = repaired.Of(goal).IsSafe
            ? null
            : new Obstacle(goal.Span, "this function is not safe, so it may add more than a constant to its arguments");
        return
        [
            new(Prl, null),
            new(Rll, refused),
            new(Safe, refused ?? unsafeGoal),
            new(Printed, ObstacleTo(RulesOf(Printed, budget))),
        ];

        Obstacle? ObstacleTo(Checker checker) => Refusals(functions, checker).FirstOrDefault() is { } refusal
            ? new Obstacle(refusal.Span, refusal.Message)
            : null;
    }

    /// <summary>One refusal for each function above level 1, unless it only inherits another's.</summary>
    public static IEnumerable<Diagnostic> Refusals(IEnumerable<Function> functions, Checker checker) =>
        functions.Select(function => checker.Of(function).Rank.Refusal).OfType<Diagnostic>().Distinct();
}
