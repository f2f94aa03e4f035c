using System.Text;
using static Kleene.Tests.Courseware.Classes.SampleClass;

namespace Kleene.Tests.Courseware.Classes;

/// <summary>In each test one student has 2 of 5 points.</summary>
[TestClass]
public class GradebookTests
{
    private const string Moodle = "s_7_assignsubmission_file/reset.ctl";
    private const string Canvas = "s_7_100_reset.ctl";

    [TestMethod]
    [DataRow(
        Moodle,
        "\uFEFFIdentifier,Grade,\"Maximum Grade\",Text\r\n\"Participant 77\",,10.00,\"a\r\nb\nc\u00A0\"\r\n"
        + "\"Participant 7\",«4.00»,10.00,\r\n")]
    [DataRow(Moodle, "sep=;\nMaximum Grade;Identifier;Grade\n\n100,00;Participant 7;«40,00»")]
    [DataRow(Moodle, "Maximum Grade\tIdentifier\tGrade\r\n1\tParticipant 7\t«0.40»\r\n")]
    [DataRow(Moodle, "Identifier,Grade,Maximum Grade,Feedback comments\nParticipant 7,«2.00»,5,Mine.\n")]
    [DataRow(Moodle, "Identifier,Grade,Maximum Grade,Grade can be changed\nParticipant 7,,5,No\n")]
    [DataRow(Moodle, "ID,Name,Bewertung,Bestwertung,Änderbar\nTeilnehmer/in7,s,,5,Nein\n", "Bewertung")]
    [DataRow(Moodle, "ID,Name,Bewertung,Bestwertung,Änderbar\nTeilnehmer/in7,s,«2.00»,5,Ja\n", "Bewertung")]
    [DataRow(Moodle, "ID,Name,Bewertung,Bestwertung\nTeilnehmer/in7,s,\"«4,00»\",\"10,00\"\n", "Bewertung")]
    [DataRow(
        "Team A_7_assignsubmission_file/reset.ctl",
        "Identifier,Group,Grade,Maximum Grade\nP 7,Team B,,5\nP 8,Team A,«2.00»,5\nP 9,Team A,«2.00»,5\n")]
    [DataRow("s-1/reset.ctl", "Identifier,Email address,Grade,Maximum Grade\nP 1,s-1@example.org,«2.00»,5\n")]
    [DataRow("s-1/reset.ctl", "Identifier,Full name,Grade,Maximum Grade\nP 1,s-1,,5\nP 2,s-1,,5\n")]
    public void A_worksheet_changes_in_the_marked_cells_alone(string file, string marked, string column = null) =>
        AssertFills("moodle", file, marked, column);

    [TestMethod]
    [DataRow(Canvas, "Student,ID,Section,W (1),Total\n,,,Muted,\n Points Possible,,,20,(read only)\ns,7,,«8.00»,3\n")]
    [DataRow(Canvas, "Student;ID;Section;A (1);B (2)\r\nPoints Possible;;;5,00;10,00\r\ns;7;;1,5;«4,00»\r\n", "b")]
    [DataRow(Canvas, "LastName,FirstName,ID,Section,Week\nt,t,70,,\ns,,7«,,2.00»\n")]
    [DataRow("_7_100_reset.ctl", "Student,ID,Section,Week\n\"学, 生\",7,,«2.00»\n")]
    [DataRow("lveun_7_100_reset.ctl", "Student,ID,Section,Week\nUn Élève,7,,«2.00»\n")]
    [DataRow(Canvas, "Student,ID,Section,Week\ns,7,,EX\n")]
    [DataRow("s-1/reset.ctl", "Student,ID,SIS Login ID,Section,Week\ns,7,S-1,,«2.00»\n")]
    public void A_gradebook_changes_in_the_marked_cells_alone(string file, string marked, string column = null) =>
        AssertFills("canvas", file, marked, column);

    [TestMethod]
    [DataRow("moodle", "K1833", "Student,ID,Section\n")]
    [DataRow("moodle", "K1834", "Identifier,Grade,Scale\nParticipant 7,,\"poor\ngood\"\n")]
    [DataRow("moodle", "thousands or decimals", "Identifier,Grade,Maximum Grade\nParticipant 7,,\"1,000\"\n")]
    [DataRow("moodle", "K1831", "Identifier,Grade,Maximum Grade\n\"Participant 7,,5\n")]
    [DataRow("moodle", "K1832", "Identifier,Name,Grade,Maximum Grade\nParticipant 7,s,t,,5\n")]
    [DataRow("canvas", "K1835", "Identifier,Grade,Maximum Grade\n")]
    [DataRow("canvas", "K1836", "Student,ID,Section,A (1),B (2)\n")]
    public void A_file_that_cannot_be_filled_in_stops_the_run_early(string platform, string code, string sheet)
    {
        using var workspace = new Workspace();

        Assert.Contains(code, Run(workspace, platform, Moodle, sheet, null).Expect(2).Error);
        Assert.IsFalse(Directory.Exists(workspace.PathOf("out")));
    }

    [TestMethod]
    [DataRow("K1838", "Participant 8,,5")]
    [DataRow("K1841", "Participant 7,1,5")]
    public void What_the_teacher_should_check_is_a_warning(string code, string row)
    {
        using var workspace = new Workspace();

        var outcome = Run(workspace, "moodle", Moodle, $"Identifier,Grade,Maximum Grade\n{row}\n", null);

        Assert.Contains($"warning {code}", outcome.Expect(0).Error);
    }

    [TestMethod]
    public void A_legacy_code_page_must_be_named_and_its_copy_is_utf8()
    {
        using var workspace = new Workspace();
        string sheet = workspace.Write("sheet.csv", [.. "Student,ID,Section,Week\n"u8, 0xA3, 0xF3, .. ",7,,"u8]);
        string zip = workspace.Write("class.zip", Zip(("łó_7_100_reset.ctl", "¬EF AG ¬reset")));
        string[] command = ["grade", Folder, zip, "--out", workspace.PathOf("out"), "--canvas", sheet];

        Assert.Contains("sheet.csv:2:1: error K0006", workspace.Run(command).Expect(2).Error);
        workspace.Run([.. command, "--encoding", $"{sheet}=windows-1250"]).Expect(0);
        Assert.EndsWith("Łó,7,,2.00", File.ReadAllText(workspace.PathOf("out/canvas.csv")));

        // Named for every file, it garbles the answer. That is for a teacher to see, and costs no points.
        workspace.Run([.. command, "--encoding", "windows-1250"]).Expect(0);
        Assert.EndsWith("Łó,7,,", File.ReadAllText(workspace.PathOf("out/canvas.csv")));
    }

    private static void AssertFills(string platform, string file, string marked, string column)
    {
        using var workspace = new Workspace();
        string[] parts = marked.Split('«', '»');

        Run(workspace, platform, file, string.Concat(parts.Where((_, place) => place % 2 == 0)), column).Expect(0);

        byte[] filled = File.ReadAllBytes(workspace.PathOf($"out/{platform}.csv"));
        Assert.AreEqual(string.Concat(parts), Encoding.UTF8.GetString(filled));
    }

    private static Outcome Run(Workspace workspace, string platform, string file, string sheet, string column) =>
        workspace.Run([
            "grade", Folder, workspace.Write("class.zip", Zip((file, Right))), "--out", workspace.PathOf("out"),
            $"--{platform}", workspace.Write("sheet.csv", sheet), .. column is null ? [] : new[] { "--column", column },
        ]);
}
