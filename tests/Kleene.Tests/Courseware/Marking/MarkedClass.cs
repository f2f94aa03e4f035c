using System.IO.Compression;
using System.Text.Json.Nodes;
using Kleene.Tests.Courseware.Classes;

namespace Kleene.Tests.Courseware.Marking;

/// <summary>
/// A sheet of two exercises, <c>reset</c> for 2 points and <c>proof</c> by hand for 4, in a workspace.
/// </summary>
public abstract class MarkedClass : IDisposable
{
    protected const string Header = "student,exercise,score,comment\n";
    protected const string Right = SampleClass.Right;

    protected const string Proof = """
        ---
        id: proof
        kind: manual
        points: 4
        graded: true
        ---
        # A proof
        Prove that `AG p` implies `p`.

        ```rubric
        Two points for **paths of length zero**.
        ```
        """;

    protected MarkedClass()
    {
        Write("sheet/reset.md", File.ReadAllText(SampleClass.Example("exercises/reset.md")));
        Write("sheet/proof.md", Proof);
    }

    private protected Workspace Workspace { get; } = new();

    public void Dispose()
    {
        Workspace.Dispose();
        GC.SuppressFinalize(this);
    }

    protected string Write(string name, string text) => Workspace.Write(name, text);

    protected string Read(string name) => File.ReadAllText(Workspace.PathOf(name));

    /// <summary>An argument that begins with ./ is a path in the workspace.</summary>
    protected string[] Arguments(string command, string[] rest) =>
    [
        command,
        .. rest.Prepend("./sheet")
            .Select(word => word.StartsWith("./", StringComparison.Ordinal) ? Workspace.PathOf(word[2..]) : word),
    ];

    private protected Outcome Grade(params string[] rest) =>
        Workspace.Run(Arguments("grade", [.. rest, "--out", "./out"]));

    private protected Outcome GradeWith(string rows, params string[] rest)
    {
        Write("marks.csv", rows);
        return Grade(["./class", .. rest, "--marks", "./marks.csv"]);
    }

    protected JsonNode Work(string student) => JsonNode.Parse(Read("out/grades.json"))["submissions"].AsArray()
        .Single(one => (string)one["student"] == student);

    /// <summary>Null while anything is open.</summary>
    protected double? Total(string student) =>
        (bool)Work(student)["needsReview"] ? null : (double)Work(student)["score"];

    protected Dictionary<string, string> Unzip(string name)
    {
        using var zip = ZipFile.OpenRead(Workspace.PathOf(name));
        return zip.Entries.ToDictionary(entry => entry.FullName, entry => new StreamReader(entry.Open()).ReadToEnd());
    }
}
