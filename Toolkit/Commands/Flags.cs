using System.CommandLine;
using System.Globalization;

namespace Kleene.Commands;

/// <summary>The kinds of flag. The help calls a flag's value by a word in capitals, such as <c>FILE</c>.</summary>
internal static class Flags
{
    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<string?> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<string[]> Repeated(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<string?> Choice(string name, string description, params string[] choices) =>
        new Option<string?>(name) { Description = description }.AcceptOnlyFromAmong(choices);

    /// <summary>A flag whose value is a whole number within bounds.</summary>
    public static Option<long?> Number(string name, string description, long least, long most) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result =>
        {
            string written = result.Tokens[0].Value;
            if (long.TryParse(written, CultureInfo.InvariantCulture, out long value) && value >= least && value <= most)
            {
                return value;
            }

            result.AddError($"{name} takes a whole number from {least} to {most}, not '{written}'");
            return null;
        },
    };
}
