using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Aldebaran;

/// <summary>
/// Reads the labelled transition systems of CADP and mCRL2: a header <c>des (initial, transitions, states)</c>, then
/// one <c>(source, label, target)</c> a line. A label may hold anything, so a line is cut at its first and its last
/// comma.
/// </summary>
internal sealed partial class AldebaranReader(SourceText source, DiagnosticBag diagnostics, Limits limits)
{
    private const string Keyword = "des";
    private const string Quotes = "\"“”„";

    private readonly int errorsBefore = diagnostics.ErrorCount;

    // Each as (source, label, target). A transition that is written twice is one transition.
    private readonly TupleSet transitions = new(3);

    // A label is numbered by its canonical name, and shown as it was first written.
    private readonly Dictionary<string, int> numberOfSpelling = [];
    private readonly Dictionary<string, int> numberOfName = [];
    private readonly List<string> names = [];
    private readonly List<string> spellings = [];
    private int highestState;

    private int ErrorCount => diagnostics.ErrorCount - errorsBefore;

    public static KripkeStructure? Read(SourceText source, DiagnosticBag diagnostics, Limits limits) =>
        TextDecoder.IsDecoded(source.Whole, diagnostics)
            ? new AldebaranReader(source, diagnostics, limits).Read()
            : null;

    private KripkeStructure? Read()
    {
        var header = Lines().FirstOrDefault(source.Whole with { Length = 0 });
        bool hasKeyword = TextOf(header).StartsWith(Keyword, StringComparison.OrdinalIgnoreCase);
        if (!hasKeyword || Fields(Slice(header, Keyword.Length)) is not { } counts)
        {
            diagnostics.BadHeader(header);
            return null;
        }

        int initial = State(counts.First);
        long promisedTransitions = Number(counts.Middle);
        long promisedStates = Number(counts.Last);
        if (promisedStates > limits.States)
        {
            throw AldebaranErrors.TooManyStates(counts.Last, limits.States);
        }

        int lineCount = 0;
        foreach (var line in Lines().Skip(1).TakeWhile(_ => ErrorCount <= DiagnosticBag.MostKept))
        {
            ReadTransition(line);
            lineCount++;
        }

        if (ErrorCount > 0)
        {
            return null;
        }

        if (promisedTransitions != lineCount)
        {
            diagnostics.WrongTransitionCount(counts.Middle, lineCount);
        }

        if (promisedStates <= highestState)
        {
            diagnostics.WrongStateCount(counts.Last, highestState);
        }

        return Build(initial, Math.Max((int)promisedStates, highestState + 1));
    }

    private void ReadTransition(SourceSpan line)
    {
        if (Fields(line) is var (from, label, to))
        {
            transitions.Add([State(from), Label(label), State(to)]);
        }
        else
        {
            diagnostics.BadTransition(line);
        }
    }

    private KripkeStructure Build(int initial, int stateCount)
    {
        // Both graphs sort the same rows by source, so their edges have the same numbers.
        var rows = Enumerable.Range(0, transitions.Count);
        var graph = Graph.FromEdges(stateCount, rows.Select(row => (transitions[row][0], transitions[row][2])));
        var labels = Graph.FromEdges(stateCount, rows.Select(row => (transitions[row][0], transitions[row][1])));
        int[] labelOfEdge = [.. Enumerable.Range(0, labels.EdgeCount).Select(labels.Target)];
        return new KripkeStructure(new Domain(stateCount, state => Elements.NameOf(state)), graph)
        {
            Initial = [initial],
            Propositions = new Dictionary<string, BitArray>(),
            Actions = new EdgeLabels(graph, names, labelOfEdge),
            DescribeStep = Describer(spellings, labelOfEdge),
        };
    }

    // Static, so that the model does not keep the reader and the text of the file alive.
    private static Func<int, IReadOnlyList<Valuation>> Describer(List<string> spellings, int[] labelOfEdge) =>
        edge => [new Valuation("action", spellings[labelOfEdge[edge]])];

    private int Label(SourceSpan field)
    {
        var text = TextOf(field);
        bool isQuoted = text.Length >= 2 && Quotes.Contains(text[0]) && Quotes.Contains(text[^1]);
        var spelling = isQuoted ? text[1..^1] : text;
        if (text.IsEmpty || (!isQuoted && Quotes.Contains(text[0])) || BetweenTransitions().IsMatch(spelling))
        {
            diagnostics.BadLabel(field);
        }

        if (!numberOfSpelling.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(spelling, out int number))
        {
            string written = spelling.ToString();
            string name = ActionFormulas.CanonicalName(written);
            if (numberOfName.TryAdd(name, names.Count))
            {
                names.Add(name);
                spellings.Add(written);
            }

            numberOfSpelling[written] = number = numberOfName[name];
        }

        return number;
    }

    private int State(SourceSpan field)
    {
        long state = Number(field);
        highestState = state < limits.States
            ? Math.Max(highestState, (int)state)
            : throw AldebaranErrors.TooManyStates(field, limits.States);
        return (int)state;
    }

    private long Number(SourceSpan field)
    {
        var text = TextOf(field);
        if (!text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9'))
        {
            return long.TryParse(text, CultureInfo.InvariantCulture, out long number) ? number : long.MaxValue;
        }

        if (text.Contains('/'))
        {
            diagnostics.Probabilistic(field);
        }
        else
        {
            diagnostics.BadNumber(field);
        }

        return 0;
    }

    private (SourceSpan First, SourceSpan Middle, SourceSpan Last)? Fields(SourceSpan triple)
    {
        var text = TextOf(triple);
        var (first, last) = (text.IndexOf(','), text.LastIndexOf(','));
        return text is ['(', .., ')'] && first < last
            ? (Slice(triple, 1, first), Slice(triple, first + 1, last), Slice(triple, last + 1, text.Length - 1))
            : null;
    }

    /// <summary>The lines that are not blank.</summary>
    private IEnumerable<SourceSpan> Lines()
    {
        for (int start = 0, end; start < source.Text.Length; start = end + 1)
        {
            end = source.Text.IndexOf('\n', start) is >= 0 and var lineFeed ? lineFeed : source.Text.Length;
            if (Slice(source.Whole, start, end) is { Length: > 0 } line)
            {
                yield return line;
            }
        }
    }

    /// <summary>A part of a span, without the spaces around it.</summary>
    private SourceSpan Slice(SourceSpan span, int start, int? end = null)
    {
        var text = TextOf(span)[start..(end ?? span.Length)];
        return new SourceSpan(source, span.Start + start + text.Length - text.TrimStart().Length, text.Trim().Length);
    }

    private ReadOnlySpan<char> TextOf(SourceSpan span) => source.Text.AsSpan(span.Start, span.Length);

    // Two transitions on one line would otherwise be read as one, with this inside its label.
    [GeneratedRegex(@",\s*[0-9]+\s*\)[\s,;]*\(\s*[0-9]+\s*,\s*[""A-Za-z]")]
    private static partial Regex BetweenTransitions();
}
