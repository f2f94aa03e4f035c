using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Courseware.Marking;

/// <summary>How one answer stands in the marks file.</summary>
/// <param name="Item">The answer.</param>
/// <param name="Row">Its row, which may be blank.</param>
/// <param name="IsOutdated">The row is about an earlier answer.</param>
/// <param name="IsOpen">The student has no grade until it is marked.</param>
/// <param name="Lost">What was saved here, if the file has since gone back to what it had before.</param>
internal sealed record Standing(ReviewItem Item, MarkRow Row, bool IsOutdated, bool IsOpen, MarkRow? Lost)
{
    /// <summary>A page sends this back, to say which answer and which row the teacher saw.</summary>
    public string Token => TokenOf(Item, Row);

    public static string TokenOf(ReviewItem item, MarkRow row) =>
        Fingerprints.Hash($"{item.Student.Label}\0{item.Question.Id}\0{row}");
}

/// <summary>One sitting in which a teacher goes through a class's answers. It is for one thread at a time.</summary>
internal sealed class Review(IReadOnlyList<ReviewGroup> groups, MarksKeeper keeper, EarlierGrades earlier)
{
    private readonly Dictionary<(Student, string Question), (MarkRow Before, MarkRow After)> saved = [];

    public IReadOnlyList<ReviewGroup> Groups => groups;

    public string FileName => keeper.Name;

    /// <summary>Is told of each mark that is saved, so that there is a record outside the file.</summary>
    public Action<string> Log { get; init; } = _ => { };

    /// <summary>For each group, its answers as the file has them now. Null if the file has errors.</summary>
    public List<Standing[]>? Look(DiagnosticBag diagnostics)
    {
        if (keeper.Read(diagnostics) is not { } file)
        {
            return null;
        }

        var marking = new HandMarking(file, earlier);
        return [.. groups.Select(group => group.Items.Select(StandingOf).ToArray())];

        Standing StandingOf(ReviewItem item)
        {
            var row = file.RowOf(item.Student, item.Question.Id);
            var hand = marking.HandOn(item.Mark, item.Question);
            bool isOverruled = item.IsPart && marking.HandOn(item.Mark, item.Mark.Exercise) is { Counts: true };
            bool isSumOfParts = item.Question.Parts.Count > 0 && item.Question.Parts.All(part =>
                marking.HandOn(item.Mark, part) is { Counts: true } || !item.Mark.AutomaticOn(part).NeedsReview);
            bool isOpen = hand is { Score: not null } ? hand.IsOutdated : item.Grade.NeedsReview && !isSumOfParts;
            var lost = saved.TryGetValue((item.Student, item.Question.Id), out var change)
                && row != change.After && (row == change.Before || row.IsBlank) && !change.After.IsBlank
                    ? change.After
                    : null;
            isOpen = (isOpen && !isOverruled) || lost is not null;
            return new Standing(item, row, hand?.IsOutdated == true, isOpen, lost);
        }
    }

    /// <summary>
    /// Gives one mark to those answers of a group whose tokens were sent. If any of their rows has changed since, none
    /// is touched. Null if it is saved, and otherwise the reason why not.
    /// </summary>
    public string? Save(ReviewGroup group, IReadOnlySet<string> tokens, string score, string comment)
    {
        var question = group.First.Question;
        double? points = MarksFile.ScoreIn(score.Trim(), question.Points);
        if (points is null && score.Trim().Length > 0)
        {
            return $"{MarkErrors.WhatAScoreIs(score, question)}.";
        }

        string? problem = null;
        List<(Student Student, MarkRow Before, MarkRow After)> changes = [];
        var diagnostics = new DiagnosticBag();
        if (!keeper.Change(Edit, diagnostics))
        {
            return problem ?? string.Join('\n', diagnostics);
        }

        foreach (var (student, before, after) in changes)
        {
            saved[(student, question.Id)] = (before, after);
            string shown = after.Score is { } given ? GradeWords.OutOf(given, question.Points) : "no mark";
            Log(GradeWords.Line($"{student.Label}  {question.Id}  {shown}  {after.Comment}").TrimEnd());
        }

        return null;

        byte[]? Edit(MarksFile file)
        {
            changes =
            [
                .. group.Items.Select(item => (Item: item, Row: file.RowOf(item.Student, question.Id)))
                    .Where(one => tokens.Contains(Standing.TokenOf(one.Item, one.Row)))
                    .Select(one => (one.Item.Student, one.Row, RowFor(one.Item, one.Row))),
            ];
            problem = tokens.Count == 0 ? "No student is ticked."
                : changes.Count < tokens.Count
                    ? $"{FileName} has changed for this answer since the page was shown. Below is what it has now."
                : null;
            return problem is null ? file.With(changes.Select(one => (one.Student, question.Id, one.After))) : null;
        }

        // The page has one line for a comment. One of several lines that comes back unchanged keeps them.
        MarkRow RowFor(ReviewItem item, MarkRow before)
        {
            string line = OnOneLine(comment);
            var row = new MarkRow(
                points is { } exact ? Math.Round(exact, 6) : null,
                line == OnOneLine(before.Comment) ? before.Comment : line,
                item.Mark.Fingerprint(item.Question));
            return row.IsBlank ? MarkRow.Blank : row;
        }
    }

    public static string OnOneLine(string comment) => GradeWords.Line(comment.Replace('\t', ' ')).Trim();
}
