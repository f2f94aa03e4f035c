using Kleene.Core;

namespace Kleene.Site.Assets;

/// <summary>K2000 to K2049: the site's assets.</summary>
internal static class AssetErrors
{
    public static void AssetsNotCarried(this DiagnosticBag bag) =>
        bag.Error("K2000", default, "this copy of kleene was built without the site's scripts and styles",
            "Pack or publish it without -p:SiteAssets=false, or run it from its checkout.");

    public static void NoNode(this DiagnosticBag bag) =>
        bag.Error("K2001", default, "in a checkout the site's assets are built with Node.js, which is not on the PATH",
            "Install Node.js 20 or later with npm, or use the packed tool, which carries the assets.");

    public static void AssetsNotBuilt(this DiagnosticBag bag) =>
        bag.Error("K2002", default, "the site's assets could not be built",
            "The lines above say why. The first build needs Node.js 20 or later, and the npm and NuGet registries.");
}
