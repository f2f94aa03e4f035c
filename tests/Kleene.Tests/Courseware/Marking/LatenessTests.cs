using Kleene.Courseware.Marking;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Tests.Courseware.Marking;

[TestClass]
public sealed class LatenessTests : MarkedClass
{
    private const string English =
        "Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,Last modified (submission)";

    private const string Folder = "class/s-1_71_assignsubmission_file";

    [TestMethod]
    [DataRow("Monday, 2 March 2026, 12:05 AM", "2026-03-02 00:05")]
    [DataRow("Monday, March 2, 2026, 12:05\u202FPM", "2026-03-02 12:05")]
    [DataRow("Montag, 2. März 2026, 21:11", "2026-03-02 21:11")]
    [DataRow("mardi 3 novembre 2026, 09:11", "2026-11-03 09:11")]
    [DataRow("martes, 3 de noviembre de 2026, 09:11", "2026-11-03 09:11")]
    [DataRow("02.03.26 09:11:59", "2026-03-02 09:11")]
    [DataRow("3/14/2026 9:11 pm", "2026-03-14 21:11")]
    [DataRow("2026-03-02", "2026-03-02 23:59")]
    [DataRow("2026-03-02T11:00Z", "2026-03-02 12:00")]
    [DataRow("2026-07-02T06:00-04:00", "2026-07-02 12:00")]
    [DataRow("3/4/2026 9:11", null)]
    [DataRow("2026-03-02 12:00 CET", null)]
    [DataRow("2026-02-30", null)]
    [DataRow("tiistai, 3. marraskuuta 2026, 09:11", null)]
    public void A_time_is_read_by_the_platforms_clock_or_not_at_all(string text, string expected) => Assert.AreEqual(
        expected, GradeJson.Print(new Clock(TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin")).Read(text).Time));

    [TestMethod]
    [DataRow("", "28 March 2026, 12:00 PM", "", 2.0)]
    [DataRow("", "28 March 2026, 12:01 PM", "", 1.4)]
    [DataRow("", "29 March 2026, 12:00 PM", "", 1.4)]
    [DataRow("", "29 March 2026, 12:30 PM", "", 0.8)]
    [DataRow("", "9 May 2026, 12:30 PM", "", 0.0)]
    [DataRow(" - Extension granted until: Sunday, 29 March 2026, 1:00 PM", "29 March 2026, 12:30 PM", "", 2.0)]
    [DataRow("", "29 March 2026, 12:30 PM", "1 day,", 1.4)]
    [DataRow("", "29 March 2026, 12:30 PM", "2026-03-29,", 2.0)]
    [DataRow("", "-", "excused,", 2.0)]
    [DataRow("", "-", ",2026-03-28 13:00", 1.4)]
    [DataRow("", "-", "", null)]
    public void Moodles_times_give_the_penalty(string status, string time, string granted, double? expected)
    {
        Write($"{Folder}/reset.ctl", Right);
        Write("sheet.csv", $"{English}\nParticipant 71,s-1,\"Submitted{status}\",,6,Yes,\"{time}\"\n");

        // Summer time begins in the night after the due date.
        GradeWith(
            $"student,exercise,score,extension,submitted\n71,,,{granted}",
            "--moodle ./sheet.csv --due 2026-03-28T11:00Z --zone Europe/Berlin --penalty 10%/day".Split(' '))
            .Expect(0);

        Assert.AreEqual(expected, Total("s-1"));
        Assert.Contains($",{expected:0.00},6,Yes", Read("out/moodle.csv"));
    }

    [TestMethod]
    public void A_worksheet_in_another_language_has_its_times_in_the_same_places()
    {
        Write($"{Folder}/reset.ctl", Right);
        Write("sheet.csv", "ID,Name,Status,Bewertung,Bestwertung,Änderbar,Zuletzt geändert\nTeilnehmer/in71,s-1,"
            + "\"Abgegeben - Verlängert bis: Montag, 2. März 2026, 12:00\",,6,Ja,\"Montag, 2. März 2026, 13:00\"\n");
        string[] rest = ["./class", "--moodle", "./sheet.csv", "--column", "Bewertung"];

        Grade([.. rest, "--due", "2026-02-27", "--penalty", "10%/day"]).Expect(0);

        Assert.AreEqual(1.4, Total("s-1"));
        Assert.Contains("1 day late: 0.6 points are taken off.", Read("out/students/s-1-71.html"));
        Assert.Contains("were made with --due '2026-02-27 23:59' --penalty 10%/day", Grade(rest).Expect(2).Error);
    }

    [TestMethod]
    [DataRow("10%", 1.4)]
    [DataRow("10%/day", null)]
    public void Canvas_says_who_is_late_but_not_how_late(string penalty, double? expected)
    {
        Write("class/early_501_9001_reset.ctl", Right);
        Write("class/tardy_LATE_502_9002_reset.ctl", Right);

        Grade("./class", "--penalty", penalty).Expect(0);

        Assert.AreEqual((2, expected), (Total("early"), Total("tardy")));
    }

    [TestMethod]
    [DataRow("K1891", "--due", "2026-03-02T12:00+01:00")]
    [DataRow("K1892", "--penalty", "0.1")]
    [DataRow("K1893", "--zone", "Europe/Nowhere")]
    [DataRow("K1894", "--penalty", "10%")]
    public void A_rule_that_is_unclear_is_refused(string code, string flag, string value)
    {
        Write($"{Folder}/reset.ctl", Right);

        Assert.Contains(code, Grade("./class", flag, value).Expect(2).Error);
    }

    [TestMethod]
    public void A_late_batch_adds_students_and_replaces_what_it_answers_again()
    {
        Write($"{Folder}/reset.ctl", "EF reset");
        Write($"{Folder}/proof.txt", "By the empty path.");
        Write("class/s-2_72_assignsubmission_file/reset.ctl", Right);
        Workspace.Write("late.zip", Classes.SampleClass.Zip(
            ("s-1_71_assignsubmission_file/reset.ctl", Right),
            ("s-2_72_assignsubmission_file/reset.ctl", ""),
            ("s-3_73_assignsubmission_file/reset.ctl", Right)));
        Write("mail/s-3/reset.ctl", "FALSE");
        GradeWith(Header + "s-1,proof,4,").Expect(0);

        string output = GradeWith(Header + "s-1,proof,4,", "./late.zip", "./mail").Expect(0).Output;

        Assert.Contains("for 2 students:\n  s-1 (71): 5 → 6 (reset 1 → 2)\n  s-3 (73): new, 0\n", output);
        Assert.AreEqual(2, Total("s-2"));
        Assert.Contains("the late batch mail", GradeWith(Header + "s-1,proof,4,", "./late.zip").Expect(2).Error);
    }

    [TestMethod]
    public void Canvass_own_order_comes_before_that_of_the_batches()
    {
        Write("class/tardy_LATE_502_9002_reset.ctl", Right);
        Write("older/tardy_502_9001_reset.ctl", "FALSE");

        Grade("./class", "./older").Expect(0);

        Assert.AreEqual(2, Total("tardy"));
    }

    [TestMethod]
    public void A_worksheet_that_is_older_than_a_late_batch_is_noticed()
    {
        Write($"{Folder}/reset.ctl", "FALSE");
        Write("late/s-1_71_assignsubmission_file/reset.ctl", Right);
        Write("sheet.csv", $"{English}\nParticipant 71,s-1,Submitted,,6,Yes,\"1 March 2026, 9:00 AM\"\n");
        string[] rest = ["--moodle", "./sheet.csv", "--due", "2026-03-02", "--penalty", "10%"];
        Grade(["./class", .. rest]).Expect(0);

        Assert.Contains("K1897", Grade(["./class", "./late", .. rest]).Expect(0).Error);
    }
}
