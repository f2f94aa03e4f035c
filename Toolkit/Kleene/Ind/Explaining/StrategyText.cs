using Kleene.Core;

namespace Kleene.Ind.Explaining;

/// <summary>
/// A strategy as a tree of reasons. The steps of one play stand side by side, and only cases go deeper.
/// </summary>
internal static class StrategyText
{
    public static string Summary(string input, RunOutcome outcome) =>
        $"{input} is {outcome}{(outcome.Accepts is null ? ": neither player can force an end" : "")}";

    public static Explanation Of(Position root, string input)
    {
        List<Reason> play = [];
        HashSet<Position> shown = [];
        var waiting = new Stack<(Position Position, List<Reason> Play)>([(root, play)]);
        while (waiting.TryPop(out var next))
        {
            var (position, steps) = next;
            if (!shown.Add(position))
            {
                string remark = position.Outcome.Accepts is null
                    ? "as above, so the play goes round for ever"
                    : "as above";
                steps.Add(Step(position, remark, []));
            }
            else if (position.Moves is [var (_, only)] && (position.Statement is not Choice || IsPicked(position)))
            {
                steps.Add(Step(position, position.Remark, []));
                waiting.Push((only, steps));
            }
            else
            {
                var cases = position.Moves.ConvertAll(move => (move.Name, move.To, Play: new List<Reason>()));
                var headings = cases.Select(entry => new Reason($"for {entry.Name}:", "", default, entry.Play));
                steps.Add(Step(position, position.Remark, [.. headings]));
                cases.Reverse();
                cases.ForEach(entry => waiting.Push((entry.To, entry.Play)));
            }
        }

        return new Explanation(root.Outcome.Accepts, new Reason(Summary(input, root.Outcome), "", default, play));
    }

    /// <summary>Whether the remark names the one move, as it does unless the player loses with every move.</summary>
    private static bool IsPicked(Position position) => position.Outcome.Accepts != !position.Player?.Wants();

    private static Reason Step(Position position, string remark, Reason[] cases)
    {
        string label = position.Statement.Label is { } name ? $"{name}: " : "";
        string note = string.Join(": ", new[] { position.Values, remark }.Where(part => part.Length > 0));
        return new Reason(label + position.Text, note, default, cases);
    }
}
