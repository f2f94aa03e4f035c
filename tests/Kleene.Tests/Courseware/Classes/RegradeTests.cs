using static Kleene.Tests.Courseware.Classes.SampleClass;

namespace Kleene.Tests.Courseware.Classes;

[TestClass]
public sealed class RegradeTests : IDisposable
{
    private const string Sheet = "Identifier,Full name,Grade,Maximum grade\nP 1,s-1,,5\nP 2,s-2,,5\n";

    private readonly Workspace workspace = new();

    public RegradeTests()
    {
        workspace.Write("class/s-1/reset.ctl", Right);
        workspace.Write("class/s-2/reset.ctl", "FALSE");
        workspace.Write("sheet.csv", Sheet);
    }

    public void Dispose() => workspace.Dispose();

    [TestMethod]
    [DataRow("K0040", "grades.csv", true)]
    [DataRow("K0041", "index.html", false)]
    [DataRow("K0041", "students/s-1.html", false)]
    public void The_teachers_own_files_stay(string code, string name, bool isGiven)
    {
        string own = workspace.Write($"out/{name}", Sheet);

        Assert.Contains(code, Grade("class", isGiven ? ["--moodle", own] : []).Expect(2).Error);

        Assert.AreEqual(own, Directory.GetFiles(workspace.PathOf("out"), "*", SearchOption.AllDirectories).Single());
        Assert.AreEqual(Sheet, File.ReadAllText(own));
    }

    [TestMethod]
    public void A_late_batch_does_not_take_the_place_of_the_class()
    {
        Grade("class").Expect(0);
        workspace.Write("late.zip", Zip(("s-2/reset.ctl", Right), ("s-3/reset.ctl", Right)));

        Assert.Contains("K1808", Grade("late.zip").Expect(2).Error);
        Assert.Contains("s-1,,2", Report("grades.csv"));
        Assert.Contains("K1809", Grade("late.zip", "--force").Expect(0).Error);
    }

    [TestMethod]
    public void Another_weeks_marks_do_not_take_the_place_of_these()
    {
        string[] rest = [workspace.PathOf("class"), "--out", workspace.PathOf("out")];
        workspace.Run(["grade", Example("exercises/reset.md"), .. rest]).Expect(0);

        Assert.Contains("K1808", workspace.Run(["grade", Example("exercises/route.md"), .. rest]).Expect(2).Error);
    }

    [TestMethod]
    public void A_regrade_leaves_no_stale_mark()
    {
        Grade("class", "--moodle", workspace.PathOf("sheet.csv")).Expect(0);
        Directory.Delete(workspace.PathOf("class/s-2"), recursive: true);

        Assert.Contains("K1809", Grade("class").Expect(0).Error);

        Assert.IsFalse(File.Exists(workspace.PathOf("out/moodle.csv")));
        Assert.AreEqual("s-1.html", Path.GetFileName(Directory.GetFiles(workspace.PathOf("out/students")).Single()));
    }

    [TestMethod]
    public void A_mark_entered_by_hand_is_not_written_over()
    {
        Grade("class", "--moodle", workspace.PathOf("sheet.csv")).Expect(0);
        workspace.Write("out/moodle.csv", Report("moodle.csv").Replace("0.00", "1.00"));

        Assert.Contains("was changed", Grade("class", "--moodle", workspace.PathOf("sheet.csv")).Expect(2).Error);
        Assert.Contains("1.00", Report("moodle.csv"));
    }

    [TestMethod]
    public void Changed_grades_need_a_fresh_worksheet()
    {
        string[] flags = ["--moodle", workspace.PathOf("sheet.csv")];
        Grade("class", flags).Expect(0);
        Assert.DoesNotContain("K1848", Grade("class", flags).Error);

        workspace.Write("class/s-2/reset.ctl", Right);
        Assert.Contains("K1848", Grade("class", flags).Error);

        workspace.Write("sheet.csv", Report("moodle.csv"));
        workspace.Write("class/s-2/reset.ctl", "FALSE");
        Assert.DoesNotContain("K1848", Grade("class", flags).Error);
    }

    [TestMethod]
    public void Reports_inside_the_class_are_nobodys_work()
    {
        string folder = workspace.PathOf("class");
        Directory.CreateDirectory(workspace.PathOf("class/s-3"));
        string first = workspace.Run("grade", Folder, folder, "--out", folder).Expect(0).Output;

        Assert.AreEqual(
            first.Replace("Open ", "No mark has changed since the last run.\nOpen "),
            workspace.Run("grade", Folder, folder, "--out", folder).Expect(0).Output);
        Assert.Contains("s-3  no answers", first);
        Assert.Contains("\ns-3,,,5,,,\n", File.ReadAllText(workspace.PathOf("class/grades.csv")));
    }

    private Outcome Grade(string submission, params string[] flags) =>
        workspace.Run(["grade", Folder, workspace.PathOf(submission), "--out", workspace.PathOf("out"), .. flags]);

    private string Report(string name) => File.ReadAllText(workspace.PathOf($"out/{name}"));
}
