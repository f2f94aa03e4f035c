using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Traces;

/// <summary>
/// A trace as numbered lines. After the first state it shows only the variables that change, and of a long path only
/// the two ends and the visits that something is said about.
/// </summary>
internal sealed class TraceText
{
    private const int LineWidth = 100;
    private const int LongestShownWhole = 50;
    private const int ShownAtEachEnd = 12;

    private readonly KripkeStructure model;
    private readonly HashSet<Visit> returnedTo;
    private readonly int numberWidth;
    private readonly List<string> lines = [];

    private TraceText(Trace trace, KripkeStructure model)
    {
        this.model = model;
        returnedTo = [.. trace.AllSteps().Where(step => step.To.Number <= step.From.Number).Select(step => step.To)];
        numberWidth = $"{trace.AllVisits().Last().Number}".Length;
    }

    public static List<string> Lines(Trace trace, KripkeStructure model, string indent)
    {
        var text = new TraceText(trace, model);
        text.Write(trace, indent, previous: null);
        var remarks = trace.AllVisits().SelectMany(visit => visit.Remarks);
        if (text.returnedTo.Count > 0 && remarks.Any(remark => remark.Ground == Ground.Strategy))
        {
            text.lines.Add(
                $"{indent}Going round forever refutes a least fixpoint (mu) and satisfies a greatest one (nu).");
        }

        return text.lines;
    }

    private void Write(Trace trace, string indent, Visit? previous)
    {
        string margin = indent + new string(' ', numberWidth + 2);
        int skipped = 0;
        foreach (var (place, visit) in trace.Visits.Index())
        {
            if (!IsShown(trace, place))
            {
                skipped++;
                continue;
            }

            if (skipped > 0)
            {
                lines.Add($"{margin}… {Plural.Of(skipped, "step")} left out; --format json has all …");
                skipped = 0;
            }

            if (visit.Arrival is { } arrival && Arrow(arrival) is { } arrow)
            {
                Wrap(margin, margin + "  ", arrow);
            }

            Wrap($"{indent}{$"{visit.Number}".PadLeft(numberWidth)}  ", margin, StateOf(visit, previous));
            WriteRemarks(trace, place, margin);
            previous = visit;
        }

        if (trace.Return is var (move, target))
        {
            string ending = trace.Visits.Contains(target)
                ? $"back to step {target.Number}, and round again forever"
                : $"to step {target.Number}, and on as from there";
            Wrap(margin, margin + "  ", $"{Arrow(move) ?? "-->"} {ending}");
        }

        trace.Visits.ForEach(visit => WriteBranches(visit, indent));
    }

    private bool IsShown(Trace trace, int place) =>
        trace.Visits.Count <= LongestShownWhole
        || Math.Min(place, trace.Visits.Count - 1 - place) < ShownAtEachEnd
        || trace.Visits[place].Remarks.Count + trace.Visits[place].Branches.Count > 0
        || returnedTo.Contains(trace.Visits[place]);

    private void WriteRemarks(Trace trace, int place, string margin)
    {
        var remarks = trace.Visits[place].Remarks;
        var sentences = remarks.Select(remark => RemarkText.Of(remark, trace, place, model)).ToList();
        for (int index = 0; index < remarks.Count; index++)
        {
            // Plain facts about the state share a line.
            string sentence = sentences[index];
            while (remarks.Skip(index).Take(2).Count(remark => remark.Ground == Ground.State) == 2)
            {
                sentence += ", " + sentences[++index];
            }

            Wrap(margin + "| ", margin + "|   ", sentence);
        }
    }

    private void WriteBranches(Visit visit, string indent)
    {
        int total = visit.Branches.Count + visit.OmittedBranches;
        foreach (var (index, branch) in visit.Branches.Index())
        {
            lines.Add($"{indent}from step {visit.Number}{(total > 1 ? $", branch {index + 1} of {total}" : "")}:");
            Write(branch, indent + "  ", visit);
        }

        if (visit.OmittedBranches > 0)
        {
            string omitted = Plural.Of(visit.OmittedBranches, "branch", "branches");
            lines.Add($"{indent}from step {visit.Number}: {omitted} left out");
        }
    }

    private string? Arrow(Move move) => (model.LabelOf(move), move.IsBackward) switch
    {
        ("", false) => null,
        ("", true) => "<-- (backwards)",
        (var label, false) => $"-- {label} -->",
        (var label, true) => $"<-- {label} -- (backwards)",
    };

    private string StateOf(Visit visit, Visit? previous)
    {
        if (model.DescribeState is not { } describe)
        {
            string name = FactPrinter.Element(model.States[visit.State]);
            string propositions = string.Join(", ", model.PropositionsAt(visit.State));
            bool hasPropositions = model.Propositions.Keys.Any(key => key != KripkeStructure.InitialRelation);
            return (Elements.AsInteger(name) is null ? name : $"state {name}")
                + (hasPropositions ? $" {{{propositions}}}" : "");
        }

        var changed = describe(visit.State).Except(previous is null ? [] : describe(previous.State)).ToList();
        return changed.Count > 0 ? string.Join(", ", changed.Select(StateText.Print))
            : previous is null ? "(no variables)"
            : visit.Arrival is null ? "(the same state)"
            : "(no change)";
    }

    /// <summary>Breaks a text after a comma where it can, and else at a space.</summary>
    private void Wrap(string firstPrefix, string laterPrefix, string text)
    {
        string prefix = firstPrefix;
        var rest = text.ReplaceLineEndings(" ").AsSpan();
        int room = Math.Max(LineWidth / 2, LineWidth - laterPrefix.Length);
        while (rest.Length > room && rest[..room].LastIndexOf(' ') is > 0 and var space)
        {
            int comma = rest[..room].LastIndexOf(", ");
            int end = comma > room / 2 ? comma + 1 : space;
            lines.Add(string.Concat(prefix, rest[..end]));
            rest = rest[(end + 1)..];
            prefix = laterPrefix;
        }

        lines.Add(string.Concat(prefix, rest));
    }
}
