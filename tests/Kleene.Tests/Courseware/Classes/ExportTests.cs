using System.Diagnostics;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Kleene.Courseware.Platforms;
using static Kleene.Tests.Courseware.Classes.SampleClass;

namespace Kleene.Tests.Courseware.Classes;

[TestClass]
public class ExportTests
{
    [TestMethod]
    public void A_handout_holds_no_graded_solution_and_cannot_grade()
    {
        using var workspace = new Workspace();
        string handout = workspace.PathOf("handout");

        workspace.Run("export", "handout", Folder, "--out", handout).Expect(0);

        string all = string.Concat(
            Directory.GetFiles(handout, "*", SearchOption.AllDirectories).Select(File.ReadAllText));
        CollectionAssert.AreEquivalent(
            new[] { Manifest.UsualName, "README.md", "reset.md", "reset.ctl", "route.md", "route.dl" },
            Directory.GetFiles(handout).Select(Path.GetFileName).ToArray());
        Assert.Contains("Always resettable", all);
        Assert.IsFalse(all.Contains("EF reset") || all.Contains(":- train"));
        Assert.Contains("K1805", workspace.Run("grade", handout, handout).Expect(2).Error);
    }

    [TestMethod]
    public void An_export_replaces_no_work_unasked_and_never_an_exercise()
    {
        using var workspace = new Workspace();
        string work = workspace.Write("handout/reset.ctl", "mine");
        string exercise = workspace.Write("week/reset.md", File.ReadAllText(Example("exercises/reset.md")));

        var refused = workspace.Run("export", "handout", Folder, "--out", workspace.PathOf("handout"));
        var among = workspace.Run("export", "handout", exercise, "--out", workspace.PathOf("week"), "--force");

        Assert.Contains("K1853", refused.Expect(2).Error);
        Assert.AreEqual("mine", File.ReadAllText(work));
        Assert.Contains("K1854", among.Expect(2).Error);
        workspace.Run("export", "handout", Folder, "--out", workspace.PathOf("handout"), "--force").Expect(0);
    }

    [TestMethod]
    [DataRow("win-x64")]
    [DataRow("linux-arm64")]
    [DataRow("linux-musl-x64")]
    public void Another_system_is_asked_for_a_binary(string system)
    {
        var diagnostics = new DiagnosticBag();

        Assert.IsNull(LinuxProgram.Of(Installation.Running with { System = system }, diagnostics));
        Assert.Contains("--binary", diagnostics.Single().Remedy);
    }

    [TestMethod]
    public void A_single_file_is_bundled_as_it_is()
    {
        using var workspace = new Workspace();
        byte[] program = [0x7F, .. "ELF"u8, .. new byte[14], 0x3E, .. new byte[1 << 20]];
        string path = workspace.Write("bin/renamed", program);
        var installed = new Installation("linux-x64", path, workspace.PathOf("bin"), workspace.PathOf("bin"));

        workspace.Run("export", "gradescope", Folder, "--out", workspace.PathOf("out"), "--binary", path).Expect(0);
        var launcher = workspace.Run(
            "export", "gradescope", Folder, "--out", workspace.PathOf("no"),
            "--binary", workspace.Write("small", program[..100]));

        Assert.IsTrue(program.SequenceEqual(File.ReadAllBytes(workspace.PathOf("out/kleene/kleene"))));
        Assert.AreEqual("kleene", LinuxProgram.Of(installed, new DiagnosticBag()).Single().Path);
        Assert.Contains("K1851", launcher.Expect(2).Error);
    }

    [TestMethod]
    public void Gradescopes_entry_script_grades_without_dotnet()
    {
        RequireLinux();
        using var workspace = new Workspace();
        string zip = workspace.PathOf("autograder.zip");
        workspace.Run("export", "gradescope", Folder, "--out", zip, "--visibility", "after_due_date").Expect(0);
        ZipFile.ExtractToDirectory(zip, workspace.PathOf("root/source"));
        File.Copy(workspace.PathOf("root/source/run_autograder"), workspace.PathOf("root/run_autograder"));
        workspace.Write("root/submission/Reset.ctl.txt", Right);
        workspace.Write("root/submission_metadata.json", """{"id": 1, "users": [{"id": 7, "name": "student-001"}]}""");

        RunScript(workspace, "source/setup.sh");
        string printed = RunScript(workspace, "run_autograder");

        var results = Results(workspace);
        Assert.Contains("student-001  2/5", printed);
        Assert.AreEqual((2, "text"), ((int)results["score"], (string)results["output_format"]));
        Assert.AreEqual("after_due_date", (string)results["visibility"]);
        Assert.AreEqual(
            "passed 2/2, failed 0/3",
            string.Join(", ", results["tests"].AsArray().Select(t => $"{t["status"]} {t["score"]}/{t["max_score"]}")));
    }

    [TestMethod]
    public void Out_of_time_on_Gradescope_the_rest_is_left_for_review()
    {
        using var workspace = new Workspace();
        string root = workspace.PathOf("root");

        Gradescope.Grade(ReadZip(("reset.ctl", Right)), root, "visible", TimeSpan.Zero, new DiskFiles(), new());

        Assert.Contains("A teacher has to review: reset, route.", (string)Results(workspace)["output"]);
    }

    [TestMethod]
    public void PrairieLearns_entry_script_grades_without_dotnet()
    {
        RequireLinux();
        using var workspace = new Workspace();
        workspace.Run("export", "prairielearn", Folder, "--out", workspace.PathOf("course")).Expect(0);
        string question = workspace.PathOf("course/questions/kleene/reset");
        var options = JsonNode.Parse(File.ReadAllText($"{question}/info.json"))["externalGradingOptions"];
        string entry = ((string)options["entrypoint"])["/grade/".Length..];
        workspace.Write("root/data/data.json", "{}");
        Directory.Move(workspace.PathOf("course/serverFilesCourse"), workspace.PathOf("root/serverFilesCourse"));
        Directory.Move($"{question}/tests", workspace.PathOf("root/tests"));

        Assert.DoesNotContain(Right, File.ReadAllText($"{question}/question.html"));
        Assert.AreEqual(1, (double)Submit("!EF AG !reset")["score"]);
        Assert.IsLessThan(1, (double)Submit("AG AF reset")["score"]);
        Assert.IsFalse((bool)Submit("AG (")["gradable"]);
        Assert.DoesNotContain("^", (string)Results(workspace)["format_errors"][0]);
        Assert.Contains("^", (string)Results(workspace)["output"]);

        JsonNode Submit(string answer)
        {
            workspace.Write("root/student/reset.ctl", answer);
            RunScript(workspace, entry);
            return Results(workspace);
        }
    }

    private static void RequireLinux()
    {
        if (RuntimeInformation.RuntimeIdentifier != "linux-x64")
        {
            Assert.Inconclusive("The packages run on Linux x64.");
        }
    }

    private static JsonNode Results(Workspace workspace) =>
        JsonNode.Parse(File.ReadAllText(workspace.PathOf("root/results/results.json")));

    /// <summary>The script's PATH leads to four tools of the system, and so to no dotnet.</summary>
    private static string RunScript(Workspace workspace, string script)
    {
        string tools = Directory.CreateDirectory(workspace.PathOf("tools")).FullName;
        foreach (string tool in new[] { "bash", "dirname", "mkdir", "chmod" }.Where(t => !File.Exists($"{tools}/{t}")))
        {
            File.CreateSymbolicLink(
                $"{tools}/{tool}", File.Exists($"/bin/{tool}") ? $"/bin/{tool}" : $"/usr/bin/{tool}");
        }

        var start = new ProcessStartInfo(workspace.PathOf($"root/{script}"))
        {
            WorkingDirectory = workspace.PathOf("root"),
            RedirectStandardOutput = true,
        };
        start.Environment.Clear();
        start.Environment["PATH"] = tools;
        start.Environment["KLEENE_ROOT"] = workspace.PathOf("root");
        using var process = Process.Start(start);
        string printed = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.AreEqual(0, process.ExitCode, printed);
        return printed;
    }
}
