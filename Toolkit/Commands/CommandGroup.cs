using System.CommandLine;

namespace Kleene.Commands;

/// <summary>A first word that several subcommands share.</summary>
internal sealed class CommandGroup : Command
{
    public CommandGroup(string name, string summary, string example, params Subcommand[] members)
        : base(name, $"{summary}\nExample: kleene {name} {example}")
    {
        foreach (var member in members)
        {
            Subcommands.Add(member);
        }
    }
}
