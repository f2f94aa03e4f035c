namespace Kleene.Tests.Courseware.Marking;

/// <summary>Each zip is read back by the platform's own rule for telling whose a file is.</summary>
[TestClass]
public sealed class ReturnTests : MarkedClass
{
    [TestMethod]
    public void Moodle_gives_each_settled_student_their_own_page()
    {
        Write("class/s-1_71_assignsubmission_file/reset.ctl", Right);
        Write("class/s-2_72_assignsubmission_file/proof.txt", "Still open.");
        Write("mail/s_71_assignfeedback_file/reset.ctl", "EF reset");
        Write("sheet.csv", "Identifier,Full name,Grade,Maximum grade\nP 71,s-1,,6\nP 72,s-2,,6\n"
            + "P 73,s_71_assignfeedback_file,,6\n");

        string output = Grade("./class", "./mail", "--moodle", "./sheet.csv").Expect(0).Output;

        Assert.Contains("Upload out/moodle-feedback.zip", output);
        var pages = Unzip("out/moodle-feedback.zip")
            .Select(page => (Name: page.Key.Split('_', 5), page.Value)).ToList();
        Assert.AreEqual(
            "71 assignsubmission file feedback.html s-1; "
            + "73 assignsubmission file feedback.html s_71_assignfeedback_file",
            string.Join("; ", pages.Select(page => $"{string.Join(' ', page.Name[1..])} {Owner(page.Value)}").Order()));
    }

    [TestMethod]
    public void A_teams_page_is_kept_back_if_its_number_is_also_a_participants()
    {
        Write("class/Team A_5_assignsubmission_file/reset.ctl", Right);
        Write("class/Team B_71_assignsubmission_file/reset.ctl", Right);
        Write("sheet.csv", "Identifier,Full name,Group,Grade,Maximum grade\nP 71,s-1,Team A,,6\nP 72,s-2,Team B,,6\n");

        Assert.Contains("no page for Team B (71)", Grade("./class", "--moodle", "./sheet.csv").Expect(0).Error);

        Assert.AreEqual(
            "for-Team-A_5_assignsubmission_file_feedback.html", Unzip("out/moodle-feedback.zip").Single().Key);
    }

    [TestMethod]
    public void Canvas_gives_each_page_in_reply_to_its_students_last_upload()
    {
        Write("class/s1_501_9001_reset.ctl", "FALSE");
        Write("late/s1_LATE_501_9007_reset-1.ctl", Right);
        Write("class/team_1_502_9002_reset.ctl", Right);
        Write("class/s3_503_text.html", "<p>reset:</p><p>AG EF reset</p>");
        Write("book.csv", "Student,ID,Section,Week (1)\nPoints Possible,,,6\ns1,501,,\ns2,502,,\ns3,503,,\n");

        Assert.Contains("no page for s3 (503)", Grade("./class", "./late", "--canvas", "./book.csv").Expect(0).Error);

        var pages = Unzip("out/canvas-feedback.zip").Select(page =>
            $"{string.Join(' ', page.Key.Split('_').Where(one => one.All(char.IsAsciiDigit)))} {Owner(page.Value)}");
        Assert.AreEqual("501 9007 s1; 502 9002 team_1", string.Join("; ", pages));
    }

    [TestMethod]
    public void Canvas_takes_anonymous_pages_by_the_anonymous_id()
    {
        Write("class/anon_a1B2c_9001_reset.ctl", Right);
        Write("book.csv", "Student,ID,Section,Week (1)\nPoints Possible,,,6\ns1,501,,\n");

        Grade("./class", "--canvas", "./book.csv").Expect(0);

        Assert.AreEqual("anon_a1B2c_9001_feedback.html", Unzip("out/canvas-feedback.zip").Single().Key);
    }

    private static string Owner(string page) => page.Split("<h1>")[1].Split("</h1>")[0];
}
