using Kleene.Core;

namespace Kleene.Playground;

/// <summary>K2050 to K2099: the playground.</summary>
internal static class PlaygroundErrors
{
    public static void BadFileName(this DiagnosticBag bag, string name) =>
        bag.Error("K2050", default, $"'{name}' cannot be the name of a file here", "Use a name such as paths.dl.");
}
