using Kleene.Checking.Properties;
using Kleene.Site.Examples;

namespace Kleene.Site;

/// <summary>What a build is given besides its sources.</summary>
/// <param name="Assets">Scripts, styles and fonts, by their paths within <c>assets/</c>.</param>
/// <param name="Run">How examples get their output.</param>
internal sealed record SiteOptions(IReadOnlyDictionary<string, byte[]> Assets, CommandRunner Run)
{
    public CheckSettings Checks { get; init; } = CheckSettings.Default;

    /// <summary>Runs a command on real files, or gives null. Only the built-in manual uses it.</summary>
    public Func<IReadOnlyList<string>, CommandOutcome?> RunOnDisk { get; init; } = _ => null;

    /// <summary>Is told of each step that takes time.</summary>
    public Action<string> Progress { get; init; } = _ => { };
}
