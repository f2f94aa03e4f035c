using static Kleene.Tests.Courseware.Classes.SampleClass;

namespace Kleene.Tests.Courseware.Classes;

/// <summary>
/// In a sheet, «+» marks a cell that gets points, «0» one that gets a zero, and «» one that stays blank. A file's path
/// begins with + if the answer is right.
/// </summary>
[TestClass]
public class IdentityTests
{
    private const string German = "ID,Vollständiger Name,Gruppe,Bewertung,Bestwertung\n";
    private const string English = "Identifier,Full name,Grade,Maximum grade\n";
    private const string Teams = "Identifier,Full name,Group,Grade,Maximum grade\n";
    private const string Canvas = "Student,ID,SIS Login ID,Section,Week 1 (77)\n    Points Possible,,,,2\n";

    [TestMethod]
    [DataRow(
        German + "Teilnehmer/in11,s-1,Team Blau,«+»,2\nTeilnehmer/in12,s-2,Team Rot,«0»,2\n"
        + "Teilnehmer/in13,s-3,Team Blau,«+»,2\nTeilnehmer/in14,s-4,Team Rot,«0»,2",
        "+Team Blau_12_assignsubmission_file/reset.ctl",
        "Team Rot_13_assignsubmission_file/reset.ctl")]
    [DataRow(German + "Teilnehmer/in12,s-2,Team Rot,«»,2", "+Team Blau_12_assignsubmission_file/reset.ctl")]
    [DataRow(
        Teams + "Participant 11,s-1,R & D,«+»,2\nParticipant 12,s-2,Team C,«»,2",
        "+R amp; D_12_assignsubmission_file/reset.ctl")]
    [DataRow(Teams + "P 1,s-1,A/B,«»,2\nP 2,s-2,AB,«»,2", "+AB_1_assignsubmission_file/reset.ctl")]
    [DataRow(Teams + "P 1,s-1,A+,«»,2", "+A-_1_assignsubmission_file/reset.ctl")]
    [DataRow(
        English + "P 1,Eleve Un,«»,2\nP 2,Élève Un,«+»,2\nP 3,s-3,«0»,2",
        "+E\u0301le\u0300ve Un/reset.ctl",
        "s-3/reset.ctl")]
    [DataRow(English + "P 1,Ab C,«»,2\nP 2,s-11,«»,2", "+A Bc/reset.ctl", "+s-1-1/reset.ctl")]
    [DataRow(English + "P 1,s-1,«»,2\nP 2,s-2,«»,2", "+s-1_2_assignsubmission_file/reset.ctl")]
    [DataRow(English + "P 1,. Élève,«+»,2", "+. Élève_1_assignsubmission_file/reset.ctl")]
    [DataRow(English + "P 1,L'Élève Un,«+»,2", "+login7 LÉlève Un_1_assignsubmission_file/reset.ctl")]
    [DataRow(
        "ID,Status,Bewertung,Bestwertung\nTeilnehmer/in1,Abgegeben,«»,2\nTeilnehmer/in2,Abgegeben,«+»,2",
        "+Teilnehmerin_2_assignsubmission_file/reset.ctl")]
    [DataRow(English + "P 1,s-1,«»,2\nP 2,s-2,«+»,2", "+a/s-1/reset.ctl", "b/s-1/reset.ctl", "+b/s-2/reset.ctl")]
    [DataRow(English + "P 1,s-1,«+»,2\nP 2,s-2,«»,2", "+s-1/reset.ctl", "s-2/essay.pdf")]
    [DataRow(English + "P 1,s-1,«»,2\nP 2,s-2,«0»,2", "s-1/v1/reset.ctl", "+s-1/v2/reset.ctl", "s-2/reset.ctl")]
    [DataRow(English + "P 1,s-1,«»,2\nP 2,s-2,«»,2", "s-1/reset.ctl", "+s-1/s-2_2_assignsubmission_file/reset.ctl")]
    [DataRow(English + "P 1,s-1,«+»,2\nP 2,s-2,«0»,2", "+a/s-1/mine.ctl", "b/s-2/mine.ctl")]
    public void A_mark_enters_a_worksheet_only_where_it_belongs(string sheet, params string[] files) => AssertFills(
        "moodle", sheet, files, sheet.StartsWith("ID,", StringComparison.Ordinal) ? ["--column", "Bewertung"] : []);

    [TestMethod]
    [DataRow("«+»", "«0»", "+s1_4711_9001_reset-3f2b8c1e-7a44-4d0b-9c55-0e6f1a2b3c4d.ctl", "s2_4712_9002_reset.ctl")]
    [DataRow("«+»", "«0»", "+team_1_4711_9001_reset.ctl", "team2_4712_9003_reset.ctl")]
    [DataRow("«+»", "«»", "+team_1_LATE_4711_9001_reset.ctl")]
    [DataRow("«+»", "«»", "+team_1_4711_text.html")]
    [DataRow("«+»", "«»", "+s1_4711_9001_1_reset.ctl")]
    [DataRow("«»", "«»", "+s2_4711_9001_reset.ctl")]
    [DataRow("«»", "«»", "+stranger_4711_9001_reset.ctl")]
    [DataRow("«»", "«»", "+_4711_9001_reset.ctl")]
    [DataRow("«+»", "«»", "+teamblue_4711_9001_reset.ctl")]
    [DataRow("«»", "«»", "+anon_4711_9001_reset.ctl")]
    [DataRow("«+»", "«0»", "a/s1_4711_9001_reset.ctl", "a/s2_4712_9002_reset.ctl", "+b/s1_LATE_4711_9009_reset.ctl")]
    public void A_mark_enters_a_canvas_gradebook_only_where_it_belongs(
        string one, string other, params string[] files) =>
        AssertFills("canvas", $"{Canvas}s-1,4711,l1,A,{one}\ns-2,4712,l2,A,{other}\n", files, []);

    [TestMethod]
    [DataRow("s-1 (a): reset | s-2 (a): reset | s-3 (b): reset | s-4 (b): reset", "a/s-1", "a/s-2", "b/s-3", "b/s-4")]
    [DataRow("s-1 (a): reset | s-2 (a): reset | s-3 (b): reset", "a/s-1", "a/s-2", "b/s-3")]
    [DataRow("s-1 (a): reset | s-2 (a): reset | s-3: reset", "a/s-1", "a/s-2", "s-3")]
    [DataRow("s-1 (a/x): reset | s-2 (a/x): reset | s-3 (b): reset", "a/x/s-1", "a/x/s-2", "b/s-3")]
    [DataRow("s-1: reset | s-2: reset", "s-1/old", "s-1/final", "s-2/week")]
    public void A_class_may_be_sorted_into_folders(string expected, params string[] folders) =>
        Assert.AreEqual(expected, ReadZip(folders.Select(path => ($"{path}/reset.ctl", (object)Right))).Outline());

    [TestMethod]
    public void Groups_are_known_even_if_their_members_answer_different_exercises()
    {
        string[] paths = ["a/s-1/reset.ctl", "a/s-2/route.dl", "b/s-3/reset.ctl", "b/s-4/route.dl"];
        string[] parts = ["s-1/a/reset.ctl", "s-1/b/route.dl", "s-2/a/reset.ctl", "s-2/b/route.dl"];

        Assert.HasCount(4, ReadZip(paths.Select(path => (path, (object)Right))).Submissions);
        Assert.HasCount(2, ReadZip(parts.Select(path => (path, (object)Right))).Submissions);
    }

    [TestMethod]
    public void Two_downloads_in_one_folder_are_one_class()
    {
        var roster = ReadZip(
            ("first.zip", Zip(
                ("s-1_1_assignsubmission_file/reset.ctl", Right), ("s-2_2_assignsubmission_file/reset.ctl", Right))),
            ("late.zip", Zip(("s-3_3_assignsubmission_file/reset.ctl", Right))),
            ("s-4/reset.ctl", Right));

        Assert.AreEqual("s-1 (1): reset | s-2 (2): reset | s-3 (3): reset | s-4: reset", roster.Outline());
    }

    [TestMethod]
    public void Every_file_is_graded_or_has_a_reason()
    {
        string[] others = ["s-1/.reset.ctl", "s-1/reset.md", "s-1/copy/reset.ctl", "s-1/.git/a", "s-1/.git/b"];

        var roster = ReadZip(others.Concat(["s-1/reset.ctl", "s-2/reset.ctl"]).Select(path => (path, (object)Right)));

        CollectionAssert.AreEquivalent(
            (string[])[.. others[..3], "s-1/.git/"], roster.PassedOver.Select(file => file.File).ToArray());
    }

    private static void AssertFills(string platform, string marked, string[] files, string[] flags)
    {
        using var workspace = new Workspace();
        string zip = workspace.Write(
            "class.zip", Zip(files.Select(file => (file.TrimStart('+'), (object)(file[0] == '+' ? Right : "FALSE")))));
        string sheet = workspace.Write("sheet.csv", With("", ""));

        workspace.Run([
            "grade", Example("exercises/reset.md"), zip, "--out", workspace.PathOf("out"), $"--{platform}", sheet,
                .. flags,
        ]).Expect(0);

        Assert.AreEqual(With("2.00", "0.00"), File.ReadAllText(workspace.PathOf($"out/{platform}.csv")));

        string With(string full, string zero) => marked.Replace("«+»", full).Replace("«0»", zero).Replace("«»", "");
    }
}
