using System.Text;
using System.Text.Json.Nodes;
using Kleene.Commands;

namespace Kleene.Tests.Support;

/// <summary>A temporary folder in which a test writes files and runs the real command line, in process.</summary>
internal sealed class Workspace : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("kleene-").FullName;

    public string StandardInput { get; set; } = "";

    public string PathOf(string name) => Path.Combine(Root, name);

    /// <summary>Writes a file, and gives its full path.</summary>
    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }

    /// <summary>Runs <c>kleene</c>. In what it prints, paths are made relative to the workspace.</summary>
    public Outcome Run(params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var streams = new Streams(() => new MemoryStream(Encoding.UTF8.GetBytes(StandardInput)), output, error);
        int status = (int)KleeneCommand.Run(arguments, streams);
        return new Outcome(status, Relative(output), Relative(error));

        string Relative(StringWriter text) => text.ToString().Replace(Root + Path.DirectorySeparatorChar, "");
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}

internal sealed record Outcome(int Status, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output);

    public Outcome Expect(int status)
    {
        Assert.AreEqual(status, Status, Output + Error);
        return this;
    }
}
