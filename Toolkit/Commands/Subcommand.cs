using System.CommandLine;

namespace Kleene.Commands;

/// <summary>
/// Declares its arguments in its constructor, and leaves the work to the libraries. One that belongs to a group has
/// two words for its name, as in <c>site build</c>.
/// </summary>
internal abstract class Subcommand(string name, string summary, string example)
    : Command(name.Split(' ')[^1], $"{summary}\nExample: kleene {name} {example}")
{
    /// <summary>What <c>--format</c> may be. The first is the default.</summary>
    public virtual string[] Formats => ["text", "json"];

    /// <summary>
    /// Whether it answers about one text or pair. The others run many jobs at once, each within limits of its own.
    /// </summary>
    public virtual bool IsOneJob => false;

    /// <summary>Diagnostics are printed for it afterwards, whatever the status.</summary>
    public abstract ExitStatus Execute(Invocation invocation);

    /// <summary>The help lists them in this order.</summary>
    public void AddOptions(params Option[] options) => Array.ForEach(options, Options.Add);
}
