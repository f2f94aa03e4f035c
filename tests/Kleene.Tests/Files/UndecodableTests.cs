using System.IO.Compression;
using System.Text;
using static Kleene.Tests.Courseware.Classes.SampleClass;

namespace Kleene.Tests.Files;

/// <summary>Each file is saved in Latin-1, and read as UTF-8.</summary>
[TestClass]
public sealed class UndecodableTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [TestMethod]
    [DataRow("run", "a.dl", "goal(café).")]
    [DataRow("run", "a.dl", "goal('café').")]
    [DataRow("run", "a.dl", ".decl g(x:symbol)\n.output g\ng(\"café\").")]
    [DataRow("run", "a.pl", "goal(café).")]
    [DataRow("run", "a.pl", "goal('café').")]
    [DataRow("run", "a.fo", "¬ p(x)")]
    [DataRow("run", "a.ctl", "AG ¬p")]
    [DataRow("verify", "a.smv", "MODULE main VAR é : boolean;")]
    [DataRow("verify", "a.aut", "des (0,1,1)\n(0,\"é\",0)")]
    [DataRow("check", "a.md", "# Café")]
    [DataRow("data", "e.csv", "\u00A0,x\n\u00AD,x\n\u00A0\u00AD,x\n\u00AD\u00A0,x\n")]
    [DataRow("data", "e.dl", "e('é',x).")]
    [DataRow("document", "d.json", "[\"é\"]")]
    [DataRow("document", "d.xml", "<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a>")]
    public void Outside_a_comment_they_are_one_error_that_names_the_flag(string use, string name, string text)
    {
        string error = Run(use, name, text).Expect(2).Error;

        Assert.HasCount(2, error.Split("error K0006"), error);
        Assert.Contains("--encoding", error);
    }

    [TestMethod]
    [DataRow("run", "a.dl", "% café\ngoal(a). /* é */")]
    [DataRow("run", "a.pl", "% café\ngoal(a). /* é */")]
    [DataRow("verify", "a.smv", "MODULE main -- é\nVAR x : boolean; CTLSPEC EX x")]
    [DataRow("data", "e.dl", "e(a,x). % é")]
    [DataRow("document", "d.xml", "<a><!-- é --></a>")]
    [DataRow("validate", "a.md", "---\nlanguage: ctl # é\n---\n# A\nB. <!-- é -->\n```solution\nAG p -- é\n```\n")]
    public void In_a_comment_they_do_no_harm(string use, string name, string text) =>
        Assert.DoesNotContain("K0006", Run(use, name, text).Expect(0).Error);

    [TestMethod]
    public void A_large_table_is_no_exception() => Assert.Contains(
        "e.csv:9001:1: error K0006",
        Run("data", "e.csv", string.Concat(Enumerable.Range(0, 9000).Select(n => $"name{n},b\n")) + "é,b\n").Error);

    [TestMethod]
    [DataRow("latin1", "¬EF AG ¬reset", "undecided")]
    [DataRow("latin1", "AG EF reset -- café", "correct")]
    [DataRow("latin1", "FALSE -- café", "wrong")]
    [DataRow("utf-16", "AG EF reset", "undecided")]
    public void An_answer_that_does_not_decode_goes_to_review(string encoding, string answer, string outcome)
    {
        string file = workspace.Write("reset.ctl", Encoding.GetEncoding(encoding).GetBytes(answer));

        Assert.AreEqual(outcome, Outcome());
        Assert.AreEqual(outcome == "wrong" ? outcome : "correct", Outcome("--encoding", $"{file}={encoding}"));

        string Outcome(params string[] flags) => (string)workspace
            .Run(["grade", Folder, file, "--format", "json", .. flags])
                .Json["submissions"][0]["exercises"][0]["outcome"];
    }

    [TestMethod]
    public void Students_whose_names_do_not_decode_are_not_taken_for_one()
    {
        using var bytes = new MemoryStream();
        var dos = CodePagesEncodingProvider.Instance.GetEncoding(850);
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, true, dos))
        {
            zip.CreateEntry("student-é/reset.ctl");
            zip.CreateEntry("student-ë/reset.ctl");
        }

        string[] command = ["grade", Folder, workspace.Write("class.zip", bytes.ToArray())];

        Assert.Contains("K1807", workspace.Run(command).Expect(2).Error);
        Assert.Contains("student-ë  0/5", workspace.Run([.. command, "--encoding", "ibm850"]).Expect(0).Output);
    }

    private Outcome Run(string use, string name, string text)
    {
        string file = workspace.Write(name, Encoding.Latin1.GetBytes(text));
        return workspace.Run(use switch
        {
            "data" => ["run", workspace.Write("p.dl", "goal(X) :- e(X,Y)."), "--input", file],
            "document" => ["run", workspace.Write("p.rll", "main(x) = x"), "--input", file],
            "validate" => ["exercises", "validate", file, "--no-mutants"],
            _ => [use, file],
        });
    }
}
