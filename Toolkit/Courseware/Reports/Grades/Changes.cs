using Kleene.Core;
using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>
/// Says whose marks differ from those of the last run. No report has this, as none depends on its past.
/// </summary>
internal static class Changes
{
    /// <summary>Empty on a first run.</summary>
    public static string Print(GradedClass graded, EarlierGrades earlier)
    {
        if (earlier.Students.Count == 0)
        {
            return "";
        }

        string[] lines =
            [.. graded.Submissions.Select(now => LineFor(now, earlier.Of(now.Student))).OfType<string>()];
        return lines.Length == 0
            ? "No mark has changed since the last run.\n"
            : string.Concat(lines.Select(line => $"  {GradeWords.Line(line)}\n")
                .Prepend($"Changed since the last run, for {Plural.Of(lines.Length, "student")}:\n"));
    }

    private static string? LineFor(GradedSubmission now, EarlierWork? before)
    {
        double? score = now.IsEmpty || now.NeedsReview ? null : now.Score;
        if (before is null)
        {
            return $"{now.Student.Label}: new, {Shown(score, "no grade")}";
        }

        List<string> causes = [.. now.Marks.SelectMany(mark => Causes(mark, before))];
        if (now.Penalty != before.Penalty)
        {
            causes.Add($"penalty {GradeWords.Points(before.Penalty)} → {GradeWords.Points(now.Penalty)}");
        }

        string total = score == before.Score
            ? $"still {Shown(score, "no grade")}"
            : $"{Shown(before.Score, "no grade")} → {Shown(score, "no grade")}";
        return causes.Count > 0 ? $"{now.Student.Label}: {total} ({string.Join("; ", causes)})"
            : score != before.Score ? $"{now.Student.Label}: {total}"
            : null;
    }

    private static IEnumerable<string> Causes(Mark mark, EarlierWork before)
    {
        double? score = mark.Grade.NeedsReview ? null : mark.Grade.Score;
        var last = before.Marks.GetValueOrDefault(mark.Exercise.Id);
        if (last is null || last.Score != score)
        {
            yield return $"{mark.Exercise.Id} {(last is null ? "none" : Shown(last.Score))} → {Shown(score)}";
        }

        // Mending an exercise may raise Kleene's grade above a mark that was meant to make up for it.
        foreach (var hand in mark.Hand.Where(one => one.Counts))
        {
            if (before.Marks.GetValueOrDefault(hand.Question.Id) is { } then
                && mark.AutomaticOn(hand.Question) is { NeedsReview: false } own
                && own.Score != hand.Score
                && own.Score != (then.Hand is { } known ? known.Automatic : then.Score))
            {
                yield return $"your {Shown(hand.Score)} for {hand.Question.Id} stands, "
                    + $"though Kleene now gives {Shown(own.Score)}";
            }
        }
    }

    private static string Shown(double? score, string otherwise = "undecided") =>
        score is { } points ? GradeWords.Points(points) : otherwise;
}
