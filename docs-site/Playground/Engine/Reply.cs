using System.Text.Json;
using Kleene.Commands;
using Kleene.Core;

namespace Kleene.Playground;

/// <summary>What a command printed and wrote, and the places that its diagnostics point at.</summary>
internal sealed record Reply(
    ExitStatus Status,
    string Output,
    string Error,
    IReadOnlyList<Diagnostic> Diagnostics,
    IReadOnlyList<TextFile> Files)
{
    public string ToJson() => JsonMembers.Print(json =>
    {
        json.WriteNumber("status", (int)Status);
        json.WriteString("output", Output);
        json.WriteString("error", Error);
        WriteMarks(json, Diagnostics);
        json.WriteObjects("files", Files, file =>
        {
            json.WriteString("name", file.Name);
            json.WriteString("text", file.Text);
        });
    });

    /// <summary>What an editor underlines. Lines and columns count from 1, and the end is not included.</summary>
    public static void WriteMarks(Utf8JsonWriter json, IEnumerable<Diagnostic> diagnostics)
    {
        json.WriteObjects("marks", diagnostics.Where(diagnostic => diagnostic.File is not null), diagnostic =>
        {
            var end = diagnostic.Span with { Start = diagnostic.Span.End, Length = 0 };
            json.WriteString("file", diagnostic.File);
            json.WriteString("severity", diagnostic.Severity == Severity.Error ? "error" : "warning");
            json.WriteString("message", $"{diagnostic.Message}\n{diagnostic.Remedy}".TrimEnd());
            json.WriteNumber("line", diagnostic.Line);
            json.WriteNumber("column", diagnostic.Column);
            json.WriteNumber("endLine", end.Line);
            json.WriteNumber("endColumn", end.Column);
        });
    }
}
