using System.CommandLine;
using Kleene.Checking.Properties;

namespace Kleene.Commands;

/// <summary>The flags that choose the generated cases on which claims are checked.</summary>
internal sealed class CaseOptions
{
    private readonly Option<long?> seed = Flags.Number(
        "--seed", $"Where the generated cases come from. [default: {CheckSettings.Default.Seed}]", 0, long.MaxValue);

    private readonly Option<long?> cases = Flags.Number(
        "--cases",
        $"Generated cases for each check, after the small ones. [default: {CheckSettings.Default.Cases}]",
        0,
        int.MaxValue);

    public Option[] Options => [seed, cases];

    public CheckSettings SettingsOf(Invocation invocation) => new(
        (ulong?)invocation.Get(seed) ?? CheckSettings.Default.Seed,
        (int?)invocation.Get(cases) ?? CheckSettings.Default.Cases,
        invocation.Limits);
}
