using Kleene.Core;

namespace Kleene.Specs;

/// <summary>The Markdown files that are built into this assembly.</summary>
internal static class EmbeddedText
{
    public static IEnumerable<string> Resources => typeof(EmbeddedText).Assembly.GetManifestResourceNames();

    /// <summary>The text of a resource, under the name that diagnostics are to show.</summary>
    public static SourceText Read(string resource, string name)
    {
        using var reader = new StreamReader(typeof(EmbeddedText).Assembly.GetManifestResourceStream(resource)!);
        return new SourceText(name, reader.ReadToEnd());
    }
}
