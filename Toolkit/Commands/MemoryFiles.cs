using System.Text;
using Kleene.Core;

namespace Kleene.Commands;

/// <summary>Files for a command that is kept away from the disk, as a site's examples and the playground are.</summary>
/// <param name="read">The text of a file, or null if there is none.</param>
/// <param name="names">The files that can be listed. Others can only be asked for by name.</param>
internal sealed class MemoryFiles(Func<string, string?> read, IReadOnlyList<string> names) : FileSource
{
    private readonly Dictionary<string, byte[]?> contents = [];
    private readonly HashSet<string> opened = [];

    public List<(string Path, string Text)> Written { get; } = [];

    /// <summary>The files that were needed and are not there.</summary>
    public List<string> Missing { get; } = [];

    /// <summary>One spelling for <c>./a//b</c> and <c>a/b</c>.</summary>
    public static string Plain(string path) =>
        (path.StartsWith('/') ? "/" : "") + string.Join('/', path.Split('/').Where(part => part is not ("" or ".")));

    public override bool IsFile(string path) => ContentOf(path) is not null;

    public override bool IsFolder(string path) => path.Length > 0 && (Plain(path) == "" || FilesUnder(path).Any());

    public override long LengthOf(string path) => ContentOf(path)?.Length ?? 0;

    public override IEnumerable<string> FilesUnder(string folder) =>
        names.Where(name => Plain(folder) == "" || name.StartsWith(Plain(folder) + "/", StringComparison.Ordinal));

    public override Stream Open(string path)
    {
        opened.Add(Plain(path));
        return new MemoryStream(ContentOf(path) ?? throw new FileNotFoundException());
    }

    public override bool IsInput(string path) => opened.Contains(Plain(path));

    public override string? Guess(string path)
    {
        Missing.Add(path);
        return Spelling.Closest(path, names);
    }

    public bool Write(string path, Action<Stream> write, DiagnosticBag diagnostics)
    {
        if (IsInput(path))
        {
            diagnostics.OutputIsInput(path);
            return false;
        }

        using var bytes = new MemoryStream();
        write(bytes);
        Written.Add((Plain(path), Encoding.UTF8.GetString(bytes.ToArray())));
        return true;
    }

    private byte[]? ContentOf(string path)
    {
        if (!contents.TryGetValue(Plain(path), out byte[]? content))
        {
            contents[Plain(path)] = content = read(Plain(path)) is { } text ? Encoding.UTF8.GetBytes(text) : null;
        }

        return content;
    }
}
