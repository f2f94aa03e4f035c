using System.Globalization;
using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Platforms;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Courseware.Marking;

/// <summary>
/// A due date, and what lateness costs: a share of the sheet's points, once or for each day that has begun. Days are
/// counted on the clock, so the day on which summer time begins or ends is one day. Where the cost cannot be told, it
/// is not guessed: the student has no grade yet.
/// </summary>
internal sealed partial class Deadline(Clock clock, DateTime? due, double percent, bool isDaily)
{
    public const string Excused = "excused";

    private readonly Dictionary<Student, Terms> terms = [];

    /// <summary>The flags that give it again.</summary>
    public string Flags => string.Join(' ', new[]
    {
        due is null ? null : $"--due '{GradeJson.Print(due)}'",
        percent == 0 ? null : $"--penalty {GradeWords.Points(percent)}%{(isDaily ? "/day" : "")}",
    }.OfType<string>());

    /// <summary>Null if nothing is given, or after an error. Only Canvas says who is late without a due date.</summary>
    public static Deadline? Read(
        string? due, string? penalty, string? zoneName, Roster roster, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        TimeZoneInfo? zone = null;
        if (zoneName is not null && !TimeZoneInfo.TryFindSystemTimeZoneById(zoneName, out zone))
        {
            diagnostics.NoSuchZone(zoneName);
            return null;
        }

        var clock = new Clock(zone);
        var (time, why) = due is null ? default : clock.Read(due);
        if (due is not null && time is null)
        {
            diagnostics.BadTime(default, due, why);
        }

        var rule = Penalty().Match(penalty ?? "0%");
        double? percent = MarksFile.ScoreIn(rule.Groups["percent"].Value, most: 100);
        if (percent is null)
        {
            diagnostics.BadPenalty(penalty ?? "");
        }

        if (due is null && (penalty ?? zoneName) is not null
            && (penalty is null || !roster.Submissions.Any(one => one.Student.Platform == Platform.Canvas)))
        {
            diagnostics.NeedsDueDate(penalty is null ? "--zone" : "--penalty");
        }

        return (due ?? penalty) is null || diagnostics.ErrorCount > errorsBefore
            ? null
            : new Deadline(clock, time, percent ?? 0, rule.Groups["daily"].Success);
    }

    /// <summary>Gathers each student's times. What the marks file says comes before what Moodle does.</summary>
    public void Consult(Roster roster, MoodleWorksheet? worksheet, MarksFile? marks, DiagnosticBag diagnostics)
    {
        List<Student> students = [.. roster.Submissions.Select(one => one.Student)];
        var written = worksheet?.TimesOf(students);
        foreach (var (at, student) in students.Index())
        {
            var own = written?[at] is { } times ? FromMoodle(times) : new Terms(due, null);
            if (Only(MarksFile.SubmittedTitle) is { } submitted)
            {
                own = own with { Submitted = TimeIn(submitted, needsTimeOfDay: true) };
            }

            terms[student] = Only(MarksFile.ExtensionTitle) switch
            {
                null => own,
                { } cell when Sheet.IsTitle(cell.Text, Excused) => own with { IsExcused = true },
                { } cell => new Terms(
                    Days().Match(cell.Text) is { Success: true } days
                        ? due?.AddDays(int.Parse(days.Groups[1].Value, CultureInfo.InvariantCulture))
                        : TimeIn(cell, needsTimeOfDay: false),
                    own.Submitted)
                { IsExtended = true },
            };

            Cell? Only(string title)
            {
                var cells = marks?.CellsOf(student, title) ?? [];
                if (cells is [var first, var second, ..])
                {
                    diagnostics.SaidTwice(second, $"'{title}' for {student.Label}", first);
                }

                return cells.FirstOrDefault();
            }
        }

        DateTime? TimeIn(Cell cell, bool needsTimeOfDay)
        {
            var (time, why) = clock.Read(cell.Text, needsTimeOfDay);
            if (time is null)
            {
                diagnostics.BadTime(cell.Span, cell.Text, why);
            }

            return time;
        }
    }

    public GradedClass Apply(GradedClass graded, DiagnosticBag diagnostics)
    {
        GradedSubmission[] all =
        [
            .. graded.Submissions.Select(one =>
                one with { Lateness = one.IsEmpty ? new Lateness(IsLate: false) : LatenessOf(one) }),
        ];
        foreach (var same in all.Where(one => one.Lateness?.Doubt is not null).GroupBy(one => one.Lateness!.Doubt!))
        {
            diagnostics.LatenessUnknown([.. same.Select(one => one.Student.Label)], same.Key);
        }

        return graded with { Submissions = all, Deadline = Flags };
    }

    /// <summary>New answers with the old time mean that the worksheet was downloaded before they came.</summary>
    public static void WarnOfOldTimes(GradedClass graded, EarlierGrades earlier, DiagnosticBag diagnostics)
    {
        string[] students =
        [
            .. from work in graded.Submissions
               let before = earlier.Of(work.Student)
               where before?.Submitted is { } time && time == GradeJson.Print(work.Lateness?.Submitted)
               where work.Marks.Any(mark => before!.Marks.GetValueOrDefault(mark.Exercise.Id)?.Fingerprint is { } then
                   && Fingerprints.HasPointsOf(then, mark.Exercise) && then != mark.Fingerprint(mark.Exercise))
               select work.Student.Label,
        ];
        if (students.Length > 0)
        {
            diagnostics.TimesMayBeOld(students);
        }
    }

    [GeneratedRegex(@"^ *(?<percent>[0-9.,]+) ?%(?<daily> ?(/|per|a) ?day)? *$", RegexOptions.IgnoreCase)]
    private static partial Regex Penalty();

    [GeneratedRegex(@"^([0-9]{1,3}) ?(d|days?)$", RegexOptions.IgnoreCase)]
    private static partial Regex Days();

    private Terms FromMoodle(WrittenTimes times)
    {
        var dates = times.Granted.Select(text => (Text: text, clock.Read(text).Time))
            .Where(cell => cell.Time > due).ToList();
        return new Terms(dates.Select(cell => cell.Time).Append(due).Max(), clock.Read(times.Submitted, true).Time)
        {
            IsUnclear = !times.HasKnownTitles && dates.Exists(cell => !cell.Text.Contains(" - ")),
        };
    }

    private Lateness LatenessOf(GradedSubmission work)
    {
        var (student, own) = (work.Student, terms[work.Student]);
        if (own.IsExcused)
        {
            return new Lateness(IsLate: false, own.Submitted);
        }

        if (own is { Due: { } limit, Submitted: { } submitted })
        {
            int days = Math.Max(0, (int)Math.Ceiling((submitted - limit).TotalDays));
            var known = new Lateness(days > 0, submitted) { Days = days, Penalty = Cost(days) };
            return own.IsUnclear && submitted > due
                ? Doubted(known, "the worksheet has a date for them that may be an extension")
                : known;
        }

        var lateness = new Lateness(student.IsLate);
        return student switch
        {
            { Platform: not Platform.Canvas } => Doubted(lateness, "no time of handing in is known"),
            { IsLate: false } => lateness,
            _ when isDaily || own.IsExtended =>
                Doubted(lateness, "Canvas says that the work is late, but not how late"),
            _ => lateness with { Penalty = Cost(days: 1) },
        };

        double Cost(int days) => work.Max * Math.Min(100, percent * (isDaily ? days : Math.Min(1, days))) / 100;

        Lateness Doubted(Lateness one, string why) => percent == 0 ? one : one with { Penalty = 0, Doubt = why };
    }

    /// <summary>One student's due date, and when they handed in.</summary>
    private sealed record Terms(DateTime? Due, DateTime? Submitted)
    {
        public bool IsExcused { get; init; }

        public bool IsExtended { get; init; }

        public bool IsUnclear { get; init; }
    }
}
