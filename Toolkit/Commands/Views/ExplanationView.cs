using System.Text.Json;
using Kleene.Core;

namespace Kleene.Commands.Views;

/// <summary>
/// Shows a tree of reasons, each above its premises. A proof may be a million steps deep, so nothing here recurses,
/// indentation stops growing at some depth, and the JSON is a flat list.
/// </summary>
internal static class ExplanationView
{
    private const int DeepestIndentation = 20;

    public static void Show(Invocation invocation, Explanation explanation)
    {
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => WriteMembers(json, explanation));
            return;
        }

        foreach (string line in Lines(explanation))
        {
            invocation.WriteLine(line);
        }

        HashSet<SourceSpan> cited =
        [
            .. InReadingOrder(explanation.Root).Select(entry => entry.Reason)
                .Where(reason => reason.Span.Source is not null && reason.Premises.Count > 0)
                .Where(reason => reason.Statement != reason.Span.Text)
                .Select(reason => reason.Span),
        ];
        invocation.Write(cited.Count > 0 ? "\n" : "");
        foreach (var span in cited.OrderBy(span => span.Start))
        {
            invocation.WriteLine($"line {span.Line}: {span.Text}");
        }
    }

    public static IEnumerable<string> Lines(Explanation explanation)
    {
        foreach (var (reason, depth, _) in InReadingOrder(explanation.Root))
        {
            string margin = new string(' ', 2 * Math.Min(depth, DeepestIndentation))
                + (depth > DeepestIndentation ? $"[{depth}] " : "");
            string place = reason.Span.Source is null ? "" : $" (line {reason.Span.Line})";
            string remark = reason.Note + place;
            yield return margin + reason.Statement + (remark.Length == 0 ? "" : $"  % {remark.TrimStart()}");
        }
    }

    /// <summary>
    /// Each reason with its depth, and with the place in this order of the reason that it is a premise of.
    /// </summary>
    private static IEnumerable<(Reason Reason, int Depth, int? Parent)> InReadingOrder(Reason root)
    {
        var waiting = new Stack<(Reason Reason, int Depth, int? Parent)>([(root, 0, null)]);
        for (int place = 0; waiting.TryPop(out var next); place++)
        {
            yield return next;
            foreach (var premise in next.Reason.Premises.Reverse())
            {
                waiting.Push((premise, next.Depth + 1, place));
            }
        }
    }

    public static void WriteMembers(Utf8JsonWriter json, Explanation explanation)
    {
        if (explanation.Holds is { } holds)
        {
            json.WriteBoolean("holds", holds);
        }
        else
        {
            json.WriteNull("holds");
        }

        json.WriteObjects("reasons", InReadingOrder(explanation.Root), entry =>
        {
            var (reason, _, parent) = entry;
            json.WriteString("statement", reason.Statement);
            json.WriteString("note", reason.Note);
            if (reason.Span.Source is not null)
            {
                json.WriteNumber("line", reason.Span.Line);
            }

            json.WriteIfGiven("parent", parent);
        });
    }
}
