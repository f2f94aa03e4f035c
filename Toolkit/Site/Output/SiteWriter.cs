using Kleene.Core;

namespace Kleene.Site.Output;

/// <summary>Puts a finished site into a folder, in place of the last one.</summary>
internal sealed class SiteWriter(string folder, DiagnosticBag diagnostics)
{
    public const string Manifest = ".kleene-site.json";

    public bool Write(IReadOnlyDictionary<string, byte[]> files, FileSource inputs) =>
        new OutputFolder(folder, inputs, diagnostics) { ManifestName = Manifest, Codes = SiteErrors.OfOutput }
            .Write([.. files.Select(file => OutputFile.OfBytes(file.Key, file.Value))]);
}
