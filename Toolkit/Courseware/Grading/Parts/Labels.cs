using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Grading.Parts;

/// <summary>
/// Divides an answer among the parts. <c>(a)</c>, <c>a)</c> and <c>Part a</c> are plainly labels. <c>a.</c>, <c>a:</c>
/// and the like may also begin a fact, a state or a line of a proof, so they count only where a label is due.
/// </summary>
internal sealed partial class Labels
{
    private const int MostLabels = 500;
    private const string Lead = @"^[ \t]*(?:[%#>*_/-]+[ \t]*)?";
    private const string Number = @"(?:(?:(?:exercise|question|problem|ex|q)\.? *)?(?<number>[0-9]+)[. ]*?(?=[(\p{L}]))?";
    private const string Name = "(?<name>[a-z0-9]{1,20})";
    private const string Trail = @"(?:[*_]{2})?(?:[ \t]*[:.](?![-=]))?(?:[*_]{2})?";
    private const RegexOptions Options = RegexOptions.Multiline | RegexOptions.IgnoreCase;

    private readonly IReadOnlyList<Exercise> parts;
    private readonly SourceText answer;
    private readonly List<Label> found = [];
    private readonly HashSet<int> guessed = [];

    public Labels(IReadOnlyList<Exercise> parts, SourceText answer)
    {
        this.parts = parts;
        this.answer = answer;
        FindPlain(NamedBy);
        FindDoubtful(NamedBy);
        if (found.Count == 0 && !parts.Any(HasNumberedSteps))
        {
            FindPlain(NumberedBy);
            FindDoubtful(NumberedBy);
        }

        FindWithinLines();
        FindUnlabelled();
    }

    /// <summary>Whether there is something, and no telling which part it answers.</summary>
    public bool AreLacking => found.Count == 0 && Says(0, answer.Text.Length);

    /// <summary>Whether a part's label is written unlike the others, and so may be a line of the part before.</summary>
    public bool AreGuessedFor(int part) => guessed.Contains(part);

    public bool Include(int part) => found.Exists(label => label.Part == part);

    /// <summary>
    /// The different answers to a part: one, if all is well. Each keeps the lines and columns that it has in the file.
    /// </summary>
    public IReadOnlyList<SourceText> AnswersTo(int part) =>
    [
        .. found.Where(label => label.Part == part && Says(label.End, EndOf(label)))
            .Select(label => new SourceSpan(answer, label.End, EndOf(label) - label.End))
            .Where(span => !IsStarter(part, span.Text) || found.Count(label => label.Part == part) == 1)
            .DistinctBy(span => span.Text.Trim())
            .Select(span => new string('\n', span.Line - 1) + new string(' ', span.Column - 1) + span.Text)
            .Select(text => new SourceText(answer.Name, (parts[part].IsManual ? text : Rule().Replace(text, "")).TrimEnd())),
    ];

    [GeneratedRegex(
        $@"{Lead}(?:(?:part|question|answer to) *\(?{Name}\b\)?(?:[ \t]+[-–](?= ))?|{Number}(?:\( ?{Name} ?\)|{Name}\.?\)))"
        + $@"{Trail}(?![ \t]*(?:[&|∧∨→↔,)]|<?->))",
        Options)]
    private static partial Regex Plain();

    [GeneratedRegex(
        $@"{Lead}{Number}(?:\[{Name}\](?=\s|\z)|{Name}(?:[*_]{{2}})?(?<mark>\.|[ \t]*:(?![-=])| [-–=] |[ \t]*$))"
        + "(?:[*_]{2})?",
        Options)]
    private static partial Regex Doubtful();

    [GeneratedRegex($@"(?<=\S)[,;]?[ \t]+\(?{Name}\):?(?=[ \t]+\S)", Options)]
    private static partial Regex WithinLine();

    [GeneratedRegex(@"^[ \t]*(?!%|```|[-=_*#]{3,}[ \t]*$)\S.*", RegexOptions.Multiline)]
    private static partial Regex SayingLine();

    [GeneratedRegex(@"^[ \t]*(?:```.*|[-=_*#]{3,}[ \t]*)$", RegexOptions.Multiline)]
    private static partial Regex Rule();

    private static bool HasNumberedSteps(Exercise part) => part.Kind is ExerciseKind.Refute or ExerciseKind.Derive;

    private static bool IsInComment(Match label) => label.Value.TrimStart() is ['%', ..] or ['-', '-', ..];

    private static string Squeezed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));

    private bool IsStarter(int part, string text) => Squeezed(text) == Squeezed(parts[part].Starter);

    private bool Says(int start, int end) => SayingLine().IsMatch(answer.Text[start..end]);

    private int EndOf(Label label) => found.Find(next => next.Start > label.Start)?.Start ?? answer.Text.Length;

    private int NamedBy(Match match) => Enumerable.Range(0, parts.Count).FirstOrDefault(
        at => new[] { match.Groups["name"].Value, $"{match.Groups["number"]}{match.Groups["name"]}" }
            .Contains(parts[at].PartName, StringComparer.OrdinalIgnoreCase),
        -1);

    private int NumberedBy(Match match) =>
        Elements.AsInteger(match.Groups["name"].Value) is { } number && number <= parts.Count ? (int)number - 1 : -1;

    private void Add(int part, int start, int end)
    {
        found.Add(new Label(part, start, end));
        found.Sort((one, other) => one.Start.CompareTo(other.Start));
    }

    /// <summary>
    /// A part that has its answer is not opened again by a row such as <c>(a)</c>, or by a proof that refers to it.
    /// A label may be a comment, if no other is written for its part.
    /// </summary>
    private void FindPlain(Func<Match, int> partOf)
    {
        var matches = Plain().Matches(answer.Text).Where(one => partOf(one) >= 0).Take(MostLabels).ToList();
        var written = matches.Where(one => !IsInComment(one)).Select(partOf).ToHashSet();
        foreach (var match in matches.Where(one => !IsInComment(one) || !written.Contains(partOf(one))))
        {
            int part = partOf(match);
            int end = IsInComment(match) ? answer.LineAt(match.Index).End : match.Index + match.Length;
            bool isAnswered = found.Exists(label => label.Part == part
                && Math.Min(EndOf(label), match.Index) is var until
                && Says(label.End, until)
                && !IsStarter(part, answer.Text[label.End..until]));
            bool mayBeText = isAnswered && parts[found[^1].Part] is var open
                && (open.IsManual || (open.Kind == ExerciseKind.Predict && !Says(end, answer.LineAt(end).End)));
            if (!mayBeText)
            {
                Add(part, match.Index, end);
            }
        }
    }

    /// <summary>
    /// Among plain labels, one of these must keep their order. Without any, those that follow an empty line are taken
    /// first, and then those that are written like the first.
    /// </summary>
    private void FindDoubtful(Func<Match, int> partOf)
    {
        bool keepsOrder = found.Count > 0;
        var matches = Doubtful().Matches(answer.Text).Where(match => partOf(match) >= 0).ToList();
        string? style = matches.FirstOrDefault()?.Groups["mark"].Value.Trim();
        foreach (var match in matches.OrderBy(one => (one.Groups["mark"].Value.Trim() != style, !FollowsGap(one))))
        {
            int part = partOf(match);
            var (before, after) =
                (found.FindLast(one => one.Start <= match.Index), found.Find(one => one.Start > match.Index));
            bool isInOrder = !(before?.Part > part) && !(after?.Part < part);
            bool isAlone = match.Groups["mark"] is { Success: true, Value: var mark } && mark.Trim() is "" or ".";
            bool isWholeAnswer = isAlone && before is not null && !Says(before.End, match.Index) && keepsOrder;
            bool isStep = before is not null && HasNumberedSteps(parts[before.Part]) && isAlone && keepsOrder;
            if (!found.Exists(label => label.Part == part || label.Start == match.Index)
                && !isStep
                && (isInOrder || (!keepsOrder && match.Groups["mark"].Value.Trim() == style))
                && !isWholeAnswer)
            {
                Add(part, match.Index, match.Index + match.Length);
                guessed.UnionWith(keepsOrder ? [part] : []);
            }
        }

        bool FollowsGap(Match match) =>
            match.Index == 0 || string.IsNullOrWhiteSpace(answer.LineAt(match.Index - 1).Text);
    }

    /// <summary>As in <c>(a) true (b) false</c>.</summary>
    private void FindWithinLines()
    {
        foreach (var match in WithinLine().Matches(answer.Text).Where(one => NamedBy(one) > 0))
        {
            int part = NamedBy(match);
            if (!found.Exists(label => label.Part == part)
                && found.FindLast(label => label.End <= match.Index) is { } before
                && before.Part == part - 1
                && before.Start >= answer.LineAt(match.Index).Start)
            {
                Add(part, match.Index, match.Index + match.Length);
            }
        }
    }

    /// <summary>
    /// What stands before the label of the second part answers the first. With no label at all, there may be a line
    /// or a paragraph for each part.
    /// </summary>
    private void FindUnlabelled()
    {
        if (found is [var first, ..])
        {
            if (first.Part == 1 && first.Start > 0 && !found.Exists(label => label.Part == 0))
            {
                Add(0, 0, 0);
            }

            return;
        }

        int[] lines = [.. SayingLine().Matches(answer.Text).Select(line => line.Index)];
        int[] paragraphs =
            [.. lines.Where((start, at) => at == 0 || string.IsNullOrWhiteSpace(answer.LineAt(start - 1).Text))];
        bool takesOneLine = parts.All(part => part is { Kind: ExerciseKind.Predict, Subject: Subject.Answer });
        int[] starts = parts.Count == 1 ? [0] : takesOneLine && lines.Length == parts.Count ? lines : paragraphs;
        foreach (var (part, start) in starts.Length == parts.Count ? starts.Index() : [])
        {
            Add(part, start, start);
        }
    }

    private sealed record Label(int Part, int Start, int End);
}
