using System.Text;
using Kleene.Commands;
using Kleene.Core;

namespace Kleene.Cli;

internal static class Program
{
    private static int Main(string[] arguments)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = utf8;
        }

        // The site's server must outlive a browser that hangs up.
        if (arguments is not ["site", ..])
        {
            ClosedPipes.EndTheProcess();
        }

        // The command flushes these. Disposing of them would only repeat a write that has failed.
        var output = new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16) { NewLine = "\n" };
        var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true, NewLine = "\n" };
        var streams = new Streams(Console.OpenStandardInput, output, error) { OwnsProcess = true };
        try
        {
            return (int)KleeneCommand.Run(arguments, streams with { ErrorIsTerminal = !Console.IsErrorRedirected });
        }
        catch (IOException fault)
        {
            var diagnostics = new DiagnosticBag();
            diagnostics.InputOutputFailed(fault.Message);
            error.WriteLine(diagnostics.Single());
            return (int)ExitStatus.BadInput;
        }
    }
}
