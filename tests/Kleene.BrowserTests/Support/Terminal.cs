using Kleene.Commands;

namespace Kleene.BrowserTests.Support;

/// <summary>The command line on this machine, with which the browser's engine must agree.</summary>
internal static class Terminal
{
    /// <summary>What a command prints. It must end with the given status.</summary>
    public static string Run(int status, params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        int actual = (int)KleeneCommand.Run(arguments, new Streams(() => Stream.Null, output, error));
        Assert.AreEqual(status, actual, $"{output}{error}");
        return output.ToString();
    }
}
