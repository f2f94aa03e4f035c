using System.Text;
using Kleene.Courseware.Classes;

namespace Kleene.Tests.Courseware.Marking;

[TestClass]
public sealed class MarksFileTests : MarkedClass
{
    public MarksFileTests()
    {
        Write("class/007/reset.ctl", Right);
        Write("class/007/proof.txt", "Take the empty path.");
        Write("class/s-2/reset.ctl", "EF reset");
        Write("class/s-2/proof.pdf", "%PDF-1.4 one");
        Write("sheet.csv", "Identifier,Full name,Grade,Maximum grade,Feedback comments\nP 1,007,,6,\nP 2,s-2,,6,\n");
    }

    [TestMethod]
    [DataRow(Header + "007,proof,2.5,Good start\n")]
    [DataRow("\uFEFFStudent;Exercise;Score;Comment\r\n7;PROOF;2,5;Good start\r\n;;;\r\n")]
    [DataRow("sep=,\nWeek 1\nseen,comment,score,exercise,student\nyes,\"Good start\",\"2,50\",proof,'007")]
    [DataRow("student\texercise\tscore\tcomment\n007\tproof\t\t\n007\tproof\t 2.5 \tGood start\n")]
    public void A_mark_is_read_as_spreadsheets_save_it(string file)
    {
        GradeWith(file).Expect(0);

        Assert.AreEqual(4.5, Total("007"));
        Assert.Contains("Good start", Read("out/students/007.html"));
        Assert.AreSequenceEqual(Encoding.UTF8.GetBytes(file), File.ReadAllBytes(Workspace.PathOf("marks.csv")));
    }

    [TestMethod]
    [DataRow("s-3,proof,1,", "marks.csv:2:1: error K1882: no student is called 's-3'")]
    [DataRow(",proof,1,", "K1882")]
    [DataRow("s-2,prof,1,", "Did you mean 'proof'?")]
    [DataRow("s-2,,1,", "K1884")]
    [DataRow("s-2,proof,5,", "K1885")]
    [DataRow("s-2,proof,-1,", "K1885")]
    [DataRow("s-2,proof,01. Mai,", "K1885")]
    [DataRow("s-2,proof,1,5", "K1886")]
    [DataRow("s-2,proof,1,\nS 2,proof,2,", "K1887")]
    public void A_row_that_is_unclear_stops_the_run(string rows, string message)
    {
        Assert.Contains(message, GradeWith(Header + rows).Expect(2).Error);
        Assert.IsFalse(Directory.Exists(Workspace.PathOf("out")));
    }

    [TestMethod]
    public void An_id_that_may_have_lost_its_zeros_is_not_guessed()
    {
        Write("class/7/proof.txt", "Obvious.");

        Assert.Contains("'7' fits 2 students", GradeWith(Header + "7,proof,1,").Expect(2).Error);
        GradeWith(Header + "'7,proof,1,\n007,proof,3,").Expect(0);

        Assert.AreEqual((1, 5), (Total("7"), Total("007")));
    }

    [TestMethod]
    public void Marks_and_comments_are_in_every_report_and_stay_text()
    {
        string rows = Header + "s-2,proof,3,=<b>Why</b>?\ns-2,reset,2,\ns-2,,,Well done\n";
        string output = GradeWith(rows, "--moodle", "./sheet.csv").Expect(0).Output;

        Assert.Contains("s-2  5/6  by hand: proof, reset", output);
        Assert.Contains("s-2,,5,6,,3,2,proof reset,proof: =<b>Why</b>? | Well done", Read("out/grades.csv"));
        Assert.Contains("Comment: =<b>Why</b>?", (string)Work("s-2")["exercises"][0]["feedback"]);
        foreach (string report in (string[])["index.html", "students/s-2.html", "junit.xml", "moodle.csv"])
        {
            Assert.Contains("=&lt;b&gt;Why&lt;/b&gt;?", Read($"out/{report}"));
        }

        Assert.Contains("P 1,007,,6,", Read("out/moodle.csv"));
        Assert.Contains("P 2,s-2,5.00,6,", Read("out/moodle.csv"));
        Assert.DoesNotContain("length zero", Read("out/students/s-2.html"));
    }

    [TestMethod]
    public void A_comment_that_is_changed_does_not_linger_in_the_worksheet()
    {
        GradeWith(Header + "s-2,proof,3,First. Thoughts\ns-2,,,Too. Harsh", "--moodle", "./sheet.csv").Expect(0);
        Write("sheet.csv", Read("out/moodle.csv"));
        GradeWith(Header + "s-2,proof,4,Second\ns-2,,,Fine", "--moodle", "./sheet.csv").Expect(0);

        Assert.Contains("Second", Read("out/moodle.csv"));
        Assert.DoesNotContain("Thoughts", Read("out/moodle.csv"));
        Assert.DoesNotContain("Harsh", Read("out/moodle.csv"));
    }

    [TestMethod]
    [DataRow("class/s-2/proof.pdf", "%PDF-1.4 two")]
    [DataRow("class/s-2/proof-2.png", "another page")]
    [DataRow("class/s-2/proof.md", "And in words.")]
    [DataRow("class/s-2/scan.pdf", "%PDF-1.4 more")]
    [DataRow("sheet/proof.md", "")]
    public void A_mark_is_open_again_for_as_long_as_its_answer_or_points_differ(string file, string content)
    {
        const string Rows = Header + "s-2,proof,3,On the first\n";
        GradeWith(Rows).Expect(0);
        Write(file, content is "" ? Proof.Replace("points: 4", "points: 5") : content);

        Assert.Contains("marks.csv:2:11: warning K1889", GradeWith(Rows).Expect(0).Error);
        Assert.Contains("K1889", GradeWith(Rows, "--moodle", "./sheet.csv").Expect(0).Error);

        Assert.IsNull(Total("s-2"));
        Assert.Contains("P 2,s-2,,6,", Read("out/moodle.csv"));
        Assert.DoesNotContain("On the first", Read("out/students/s-2.html"));
        string present = (string)Work("s-2")["exercises"][0]["fingerprint"];
        GradeWith($"student,exercise,score,fingerprint\ns-2,proof,3,{present}").Expect(0);
        Assert.AreEqual(4, Total("s-2"));
    }

    [TestMethod]
    public void A_mark_typed_from_the_reports_is_not_given_to_an_answer_that_came_after_them()
    {
        Grade("./class").Expect(0);
        Write("late/s-2/proof.pdf", "%PDF-1.4 two");

        Assert.Contains("K1889", GradeWith(Header + "s-2,proof,3,", "./late").Expect(0).Error);
    }

    [TestMethod]
    public void A_mark_outlasts_a_new_name_and_new_line_ends_of_its_file()
    {
        GradeWith(Header + "007,proof,3,").Expect(0);
        File.Delete(Workspace.PathOf("class/007/proof.txt"));
        Write("class/007/Proof (1).md", "Take the empty path.\r\n");

        GradeWith(Header + "007,proof,3,").Expect(0);

        Assert.AreEqual(5, Total("007"));
    }

    [TestMethod]
    public void A_stored_fingerprint_keeps_its_meaning() => Assert.AreEqual(
        "fd8db62b1d2d", Fingerprints.HashOf(new HandedIn("proof.txt", "Take the empty path."), Alternatives.None));

    [TestMethod]
    public void No_mark_is_dropped_in_silence()
    {
        GradeWith(Header + "s-2,reset,2,Fair reading\n007,proof,4,").Expect(0);

        Assert.Contains("were made with --marks marks.csv", Grade("./class").Expect(2).Error);
        Assert.Contains("typo.csv", Grade("./class", "--marks", "./typo.csv").Expect(2).Error);
        Assert.AreEqual(6, Total("007"));
        Assert.Contains(
            "no longer has the mark 2 'Fair reading' on reset for s-2",
            GradeWith(Header + "007,proof,4,").Expect(0).Error);
        Assert.Contains("007: 6 → no grade (proof 4 → undecided)", Grade("./class", "--force").Expect(0).Output);
    }

    [TestMethod]
    public void A_regrade_says_what_changed_and_which_marks_now_stand_below_kleenes()
    {
        const string Rows = Header + "s-2,reset,1.5,\ns-2,proof,4,\n007,proof,4,";
        GradeWith(Rows).Expect(0);
        Write("sheet/reset.md", Read("sheet/reset.md").Replace("\nAG EF reset", "\nEF reset").Split("```wrong")[0]);

        string output = GradeWith(Rows).Expect(0).Output;

        Assert.Contains("007: 6 → 5 (reset 2 → 1)", output);
        Assert.Contains("s-2: still 5.5 (your 1.5 for reset stands, though Kleene now gives 2)", output);
    }

    [TestMethod]
    public void One_scan_of_the_whole_sheet_has_a_grade_once_every_exercise_is_marked()
    {
        Write("class/s-3/scan.pdf", "%PDF-1.4");
        Directory.CreateDirectory(Workspace.PathOf("class/s-4"));

        GradeWith(Header + "s-3,proof,4,\ns-4,proof,1,On paper").Expect(0);
        Assert.AreEqual((null, 1), (Total("s-3"), Total("s-4")));

        GradeWith(Header + "s-3,proof,4,\ns-3,reset,2,").Expect(0);
        Assert.Contains("s-3,,6,6,", Read("out/grades.csv"));
    }

    [TestMethod]
    public void The_handout_that_comes_back_is_no_answer_unless_it_was_written_in()
    {
        Workspace.Run("export", "handout", Workspace.PathOf("sheet"), "--out", Workspace.PathOf("class/s-3")).Expect(0);
        Grade("./class").Expect(0);
        Assert.AreEqual(0, Total("s-3"));

        Write("class/s-3/proof.md", Read("class/s-3/proof.md") + "\nBy the empty path.");
        Grade("./class").Expect(0);
        Assert.IsNull(Total("s-3"));
    }
}
