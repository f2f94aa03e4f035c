using System.ComponentModel;
using System.Diagnostics;
using System.IO.Compression;
using System.Reflection;
using Kleene.Core;

namespace Kleene.Site.Assets;

/// <summary>
/// The scripts, styles, fonts and WebAssembly engine of a site. A packed or published command carries them inside.
/// One that runs from a checkout has <c>docs-site/build/assets.js</c> build whatever is out of date. There the
/// environment variable <c>KLEENE_ENGINE</c> saves publishing the engine after each change to the C#: it is
/// <c>keep</c> to reuse the last engine, or the full path of an <c>engine.zip</c> from <c>artifacts/site</c>.
/// </summary>
internal static class SiteAssets
{
    private const string Script = "docs-site/build/assets.js";

    private static readonly string[] Archives = ["pages.zip", "engine.zip"];

    /// <summary>Each file under its path within the site's <c>assets/</c> folder. Paper needs no engine.</summary>
    public static IReadOnlyDictionary<string, byte[]>? Load(DiagnosticBag diagnostics, bool withEngine = true)
    {
        string[] wanted = withEngine ? Archives : Archives[..1];
        var command = Assembly.GetEntryAssembly();
        Stream[] carried = [.. wanted.Select(name => command?.GetManifestResourceStream(name)).OfType<Stream>()];
        if (carried.Length == wanted.Length)
        {
            return Unpack(carried);
        }

        if (FindCheckout() is not { } checkout)
        {
            diagnostics.AssetsNotCarried();
            return null;
        }

        return Build(checkout, withEngine, diagnostics)
            ? Unpack(wanted.Select(name => Open(Path.Combine(checkout, "artifacts", "site", name))))
            : null;
    }

    private static string? FindCheckout()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, Script)))
        {
            folder = folder.Parent;
        }

        return folder?.FullName;
    }

    /// <summary>The script shares our standard error, on which it says what takes time and what went wrong.</summary>
    private static bool Build(string checkout, bool withEngine, DiagnosticBag diagnostics)
    {
        string[] words = [Path.Combine(checkout, Script), withEngine ? "all" : "pages"];
        var start = new ProcessStartInfo("node", words) { RedirectStandardOutput = true };
        try
        {
            using var node = Process.Start(start)!;
            node.StandardOutput.ReadToEnd();
            node.WaitForExit();
            if (node.ExitCode != 0)
            {
                diagnostics.AssetsNotBuilt();
            }

            return node.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            diagnostics.NoNode();
            return false;
        }
    }

    // Another build may put a new archive in its place while this one is read.
    private static Stream Open(string path) =>
        new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);

    private static SortedDictionary<string, byte[]> Unpack(IEnumerable<Stream> archives)
    {
        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        foreach (var stream in archives)
        {
            using var archive = new ZipArchive(stream);
            foreach (var entry in archive.Entries)
            {
                using var content = entry.Open();
                files[entry.FullName] = new byte[entry.Length];
                content.ReadExactly(files[entry.FullName]);
            }
        }

        return files;
    }
}
