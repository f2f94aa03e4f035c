using System.CommandLine;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using Kleene.Commands;
using Kleene.Core;
using Kleene.Playground.Commands;

namespace Kleene.Playground;

/// <summary>
/// The real command line, run on the files of a request. So every verdict and message in a page is the one
/// that <c>kleene</c> gives.
/// </summary>
[SupportedOSPlatform("browser")]
internal static partial class Engine
{
    /// <summary>Takes a <see cref="Request"/> and gives a <see cref="Reply"/>, both as JSON.</summary>
    [JSExport]
    public static string Handle(string json)
    {
        var request = Request.Read(json);
        var diagnostics = new DiagnosticBag();
        using var output = new BoundedWriter();
        using var error = new BoundedWriter();
        var texts = request.Files.GroupBy(file => MemoryFiles.Plain(file.Name))
            .ToDictionary(same => same.Key, same => same.Last().Text);
        var files = new MemoryFiles(texts.GetValueOrDefault, [.. texts.Keys]);
        var status = ExitStatus.BadInput;
        if (request.Files.FirstOrDefault(file => !file.HasUsableName) is { } misnamed)
        {
            diagnostics.BadFileName(misnamed.Name);
            error.WriteLine(diagnostics[0]);
        }
        else
        {
            var streams = new Streams(() => Stream.Null, output, error) { Files = files };
            status = KleeneCommand.Run(Commands(), request.Arguments, streams, diagnostics);
        }

        TextFile[] written =
        [
            .. files.Written.Select(file => new TextFile(file.Path, file.Text))
                .Except(request.Files)
                .OrderBy(file => file.Name, StringComparer.Ordinal),
        ];
        return new Reply(status, output.ToString(), error.ToString(), diagnostics, written).ToJson();
    }

    private static Command[] Commands() =>
    [
        .. CommandRow.Confined.Select(row => row.Build()),

        // These serve the pages alone.
        new AnswerCommand { Hidden = true },
        new ActionsCommand { Hidden = true },
        new StagesCommand { Hidden = true },
    ];
}
