using System.Text.Json.Nodes;
using Kleene.Site.Output;

namespace Kleene.Tests.Files;

/// <summary>Each test works on a copy of what release 0.1.0 wrote.</summary>
[TestClass]
public sealed class ReleasedFilesTests : IDisposable
{
    private readonly Workspace workspace = new();

    public ReleasedFilesTests()
    {
        string folder = Path.Combine(Repository.Root, "tests", "Released", "0.1.0");
        foreach (string file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
        {
            workspace.Write(Path.GetRelativePath(folder, file), File.ReadAllBytes(file));
        }
    }

    public void Dispose() => workspace.Dispose();

    [TestMethod]
    public void A_handouts_exercises_start_a_workspace()
    {
        workspace.Run("exercises", "start", At("handout"), "--workspace", At("new")).Expect(0);
        workspace.Write("new/route.dl", "route(X,Y) :- train(X,Y).");

        string output = workspace.Run("exercises", "check", "route", "--workspace", At("new")).Expect(0).Output;

        Assert.Contains("Ready to hand in", output);
    }

    [TestMethod]
    public void A_workspace_keeps_its_progress()
    {
        var outcome = workspace.Run("exercises", "start", At("exercises"), "--workspace", At("workspace")).Expect(0);

        var progress = Json("workspace/.kleene/progress.json");
        Assert.AreEqual("", outcome.Error);
        Assert.AreEqual("student-001", (string)progress["student"]);
        Assert.AreEqual("correct", (string)progress["exercises"]["reset"]["outcome"]);
        Assert.AreEqual(1, (int)progress["exercises"]["route"]["hints"]);
    }

    [TestMethod]
    public void A_grade_report_is_read_and_its_members_all_stay()
    {
        var before = Json("reports/grades.json");

        Assert.DoesNotContain("error", Regrade("submissions").Expect(0).Error);

        var after = Json("reports/grades.json");
        Assert.IsEmpty(Members(before).Except(Members(after)));
        Assert.AreEqual(5, (int)after["submissions"][0]["score"]);
    }

    [TestMethod]
    public void Reports_without_a_manifest_are_regraded_with_nothing_stale_and_nothing_lost()
    {
        string copy = File.ReadAllText(At("reports/moodle.csv"));
        string edited = workspace.Write("reports/grades.csv", "student,score\nstudent-001,4\n");
        File.AppendAllText(At("reports/students/student-001.html"), "my note");
        File.AppendAllText(At("reports/index.html"), "my note");
        workspace.Write("late/student-009/reset.ctl", "FALSE");
        Directory.Delete(At("submissions/student-002"), recursive: true);

        Assert.Contains("K1808", Regrade("late").Expect(2).Error);
        Regrade("submissions").Expect(0);

        Assert.IsFalse(File.Exists(At("reports/students/student-002.html")) || File.Exists(At("reports/moodle.csv")));
        Assert.EndsWith("my note", File.ReadAllText(At("reports/students.earlier/student-001.html")));
        Assert.EndsWith("my note", File.ReadAllText(At("reports/index.html.earlier")));
        Assert.AreEqual(copy, File.ReadAllText(At("reports/moodle.csv.earlier")));
        Assert.Contains("student-001,4", File.ReadAllText($"{edited}.earlier"));
    }

    [TestMethod]
    public void A_sites_manifest_still_tells_which_files_a_build_wrote()
    {
        var diagnostics = new DiagnosticBag();

        new SiteWriter(At("site"), diagnostics)
            .Write(new Dictionary<string, byte[]> { ["playground.html"] = [.. "new"u8] }, new DiskFiles());

        Assert.IsEmpty(diagnostics);
        Assert.AreEqual("new", File.ReadAllText(At("site/playground.html")));
        Assert.IsFalse(File.Exists(At("site/.nojekyll")));
    }

    private static IEnumerable<string> Members(JsonNode json) => json switch
    {
        JsonObject members =>
            members.SelectMany(one => Members(one.Value).Append("").Select(rest => $"{one.Key}.{rest}")),
        JsonArray items => items.SelectMany(Members),
        _ => [],
    };

    private string At(string name) => workspace.PathOf(name);

    private JsonNode Json(string name) => JsonNode.Parse(File.ReadAllText(At(name)));

    private Outcome Regrade(string submissions) =>
        workspace.Run("grade", At("exercises"), At(submissions), "--out", At("reports"));
}
