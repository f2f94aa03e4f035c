using static Kleene.Tests.Courseware.Classes.SampleClass;

namespace Kleene.Tests.Courseware.Classes;

/// <summary>A mark is entered if all readings of a student's files agree on it, and only then.</summary>
[TestClass]
public sealed class DoubtTests : IDisposable
{
    private const string Typed = "s_7_assignsubmission_onlinetext/onlinetext.html";
    private const string Own = "s_7_assignsubmission_file/";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [TestMethod]
    [DataRow("correct", Typed, "Sorry, late!", Own + "answer.ctl", Right)]
    [DataRow("wrong", Typed, "Sorry, late!", Own + "answer.ctl", "FALSE")]
    [DataRow("undecided", Typed, "Sorry, late!", Own + "answer.pdf", "%PDF-1.4")]
    [DataRow("undecided", Typed, Right, Own + "reset.ctl", "FALSE")]
    [DataRow("correct", Own + "reset.ctl", "", Own + "mine.ctl", Right)]
    [DataRow("correct", Own + "reset.ctl", Right, Own + "scratch.ctl", "FALSE")]
    [DataRow("undecided", Own + "reset.ctl", "FALSE", Own + "mine.ctl", Right)]
    [DataRow("wrong", Own + "reset.ctl", "FALSE", Own + "reset_old.ctl", Right)]
    [DataRow("undecided", "a/" + Own + "reset.ctl", "FALSE", "b/" + Own + "w/Reset.ctl.txt", Right)]
    [DataRow("undecided", "a/" + Own + "reset.ctl", Right, "b/" + Own + "answer.ctl", "FALSE")]
    [DataRow("undecided", "a/" + Own + "reset.ctl", "FALSE", "b/" + Own + "answer.pdf", "%PDF-1.4")]
    [DataRow("correct", "a/s_7_100_reset.ctl", "FALSE", "b/s_7_200_answer.ctl", Right)]
    [DataRow("wrong", "a/s_7_100_reset.ctl", Right, "b/s_7_200_reset_fixed.ctl", "FALSE")]
    [DataRow("correct", "a/s_7_100_reset.ctl", "FALSE", "b/s_LATE_7_text.html", Right)]
    [DataRow("undecided", "a/s_7_100_reset.ctl", "FALSE", "b/s_7_text.html", Right)]
    [DataRow("undecided", "a/s_7_100_reset.ctl", Right, "a/s_LATE_7_200_answer.pdf", "%PDF-1.4")]
    public void Of_several_files_for_the_only_exercise(string outcome, params string[] files) =>
        Assert.AreEqual(outcome, Outcomes(Example("exercises/reset.md"), files));

    [TestMethod]
    [DataRow("correct undecided", "ruote.dl", "route(X,Y) :- train(X,Y).")]
    [DataRow("correct undecided", "work.rar", "Rar!")]
    [DataRow("correct undecided", "work.zip", "damaged")]
    [DataRow("correct missing", "ruote.dl", "")]
    [DataRow("correct missing", "reset.pdf", "%PDF-1.4")]
    [DataRow("correct missing", "statements/pictures/route-1.svg", "<svg/>")]
    public void An_exercise_is_missing_only_if_nothing_may_answer_it(string outcomes, string name, string text) =>
        Assert.AreEqual(outcomes, Outcomes(Folder, [Own + "reset.ctl", Right, Own + name, text]));

    [TestMethod]
    [DataRow("", "")]
    [DataRow("<br>See me. Or write.", "<br>See me. Or write.")]
    [DataRow(" See me.", "<br>Earlier comment: reset 1/2: Wrong. See me.")]
    public void What_the_teacher_added_to_a_comment_stays(string added, string kept)
    {
        Fill(Right, "");
        string fresh = Copy().TrimEnd('"');

        Fill(Right, $"Graded by Kleene: 1/2.<br>reset 1/2: Wrong.{added}");

        Assert.AreEqual(fresh + kept, Copy().TrimEnd('"'));
    }

    [TestMethod]
    public void An_earlier_grade_that_stands_is_reported()
    {
        Assert.Contains("K1849", Fill("\0", "").Error);
        Assert.Contains("the earlier grade of 1.00 still stands", File.ReadAllText(workspace.PathOf("out/index.html")));
    }

    private string Copy() => File.ReadAllText(workspace.PathOf("out/moodle.csv"));

    private Outcome Fill(string answer, string comment) => workspace.Run(
        "grade", Example("exercises/reset.md"), workspace.Write("class.zip", Zip((Own + "reset.ctl", answer))),
        "--out", workspace.PathOf("out"), "--moodle",
        workspace.Write("sheet.csv", $"Identifier,Grade,Maximum Grade,Feedback comments\nP 7,1.00,2,\"{comment}\""))
        .Expect(0);

    private string Outcomes(string exercises, string[] files)
    {
        string zip = workspace.Write("class.zip", Zip(files.Chunk(2).Select(file => (file[0], (object)file[1]))));
        var student = workspace.Run("grade", exercises, zip, "--format", "json").Json["submissions"].AsArray().Single();
        return string.Join(' ', student["exercises"].AsArray().Select(mark => (string)mark["outcome"]));
    }
}
