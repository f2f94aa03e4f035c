namespace Kleene.Playground;

/// <summary>A file of a request, or one that a command wrote. Its name is a relative path.</summary>
internal sealed record TextFile(string Name, string Text)
{
    public bool HasUsableName =>
        Name.Split('/') is [not "", ..] parts && parts[^1] is not ("" or ".") && !parts.Contains("..");
}
