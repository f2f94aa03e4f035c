using Kleene.Core;
using Kleene.Site.Sources;

namespace Kleene.Site.Examples;

/// <summary>
/// Runs a command of the built-in manual that needs real folders, such as <c>grade</c>, on a temporary copy of the
/// examples. A teacher's pages never come here.
/// </summary>
internal static class ScratchCheckout
{
    public static CommandOutcome? Run(SiteDraft site, IReadOnlyList<string> arguments)
    {
        var scratch = Directory.CreateTempSubdirectory("kleene-");
        string root = scratch.FullName + Path.DirectorySeparatorChar;
        try
        {
            foreach (string path in BuiltInSource.Paths.Where(IsExample))
            {
                byte[] content = site.Source.ReadBytes(path, site.Diagnostics) ?? [];
                AtomicFile.Write(root + path, file => file.Write(content), durable: false);
            }

            var located = arguments.Select((word, place) =>
                IsExample(word) || arguments.ElementAtOrDefault(place - 1) == "--out" ? root + word : word);
            var outcome = site.Options.RunOnDisk([.. located]);
            return outcome is null ? null : outcome with { Printed = outcome.Printed.Replace(root, "") };
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static bool IsExample(string path) => Addresses.IsWithin("examples", path);
}
