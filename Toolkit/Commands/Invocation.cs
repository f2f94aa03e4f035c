using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.Json;
using Kleene.Core;
using Kleene.Drawing;
using Kleene.Formats.Diagrams;
using Kleene.Languages;

namespace Kleene.Commands;

/// <summary>One run of one subcommand: its arguments, its limits, and its ways in and out.</summary>
internal sealed class Invocation(
    ParseResult parsed, Limits limits, Encodings encodings, Streams streams, DiagnosticBag diagnostics)
{
    private bool hasReadInput;

    public DiagnosticBag Diagnostics => diagnostics;

    public FileSource Files { get; } = streams.Files as FileSource ?? new DiskFiles(encodings);

    public Budget Budget { get; } = new(limits);

    public Limits Limits => Budget.Limits;

    /// <summary>For work that has no verdict: it is done unless an error was reported.</summary>
    public ExitStatus Status => diagnostics.HasErrors ? ExitStatus.BadInput : ExitStatus.Done;

    public string Format => parsed.GetRequiredValue<string>(CommonOptions.Format);

    public bool WantsJson => Format == "json";

    /// <summary>Where a progress bar may be drawn; null unless standard error is a terminal.</summary>
    public TextWriter? Terminal => streams.ErrorIsTerminal ? streams.Error : null;

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public bool Has(string flag) => parsed.GetResult(flag) is OptionResult { Implicit: false };

    public bool Has(Option option) => parsed.GetResult(option) is { Implicit: false };

    public T Get<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    /// <summary>Reads a file, or standard input for <c>-</c>.</summary>
    public SourceText? Read(string path) => path == "-" ? ReadStandardInput() : Files.Read(path, diagnostics, Limits);

    public Structure? ReadData(DataFiles named, Query query) =>
        new QueryData(named, Files, Read, diagnostics).Load(query, Limits);

    /// <summary>Reads a program or formula, in the named language or else in that of its extension.</summary>
    public Query? ReadQuery(string path, string? languageName, string? goal = null, string engine = Query.AutoEngine)
    {
        if (Read(path) is not { } source)
        {
            return null;
        }

        var language = languageName is null
            ? LanguageTable.OfFile(path, diagnostics)
            : LanguageTable.Named(languageName, default, diagnostics);
        var options = new ReadOptions(Limits, goal is null ? null : new SourceText("--query", goal), engine);
        return language?.Read(source, options with { Files = Files }, diagnostics);
    }

    /// <summary>Prints part of the result. Whatever a terminal would obey is spelt out.</summary>
    public void Write(string text) => streams.Output.Write(SafeText.ForTerminal(text));

    /// <inheritdoc cref="Write(string)"/>
    public void WritePiece(ReadOnlySpan<char> text) =>
        streams.Output.Write(SafeText.IsInert(text) ? text : SafeText.ForTerminal(text.ToString()));

    public void WriteLine(string line = "") => Write(line + "\n");

    /// <summary>Prints rows in columns, whose cells begin in line unless they are padded otherwise.</summary>
    public void WriteColumns(IReadOnlyList<string[]> rows, string margin = "", Func<string, int, string>? pad = null)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        foreach (string[] row in rows)
        {
            WriteLine(margin + string.Join("  ", row.Zip(widths, pad ?? ((cell, to) => cell.PadRight(to)))).TrimEnd());
        }
    }

    /// <summary>What the JSON object ends in, whichever view prints it.</summary>
    public Action<Utf8JsonWriter>? LastMembers { get; set; }

    /// <summary>Prints one JSON object, whose members the caller writes.</summary>
    public void WriteJson(Action<Utf8JsonWriter> writeMembers)
    {
        Write(JsonMembers.Print(writeMembers + LastMembers));
        WriteLine();
    }

    /// <summary>Shows what has been printed so far, before more work is done.</summary>
    public void Flush() => streams.Output.Flush();

    /// <summary>For a command that serves until it is told to stop.</summary>
    public void WaitForInterrupt() => streams.Interrupt.WaitHandle.WaitOne();

    /// <summary>Says on standard error how far the work is, after showing the results so far.</summary>
    public void Progress(string line)
    {
        Flush();
        streams.Error.Write(SafeText.ForTerminal(line) + "\n");
    }

    /// <summary>Reports a name that no picture can be written to, before the work is done.</summary>
    public void CheckPicture(string? path) => _ = path is null ? null : DiagramWriters.ForFile(path, diagnostics);

    /// <summary>Writes a picture if a file is named for it, and tells whether all is well.</summary>
    public bool Draw(string? path, Func<Diagram?> make) => path is null
        || (DiagramWriters.ForFile(path, diagnostics) is { } write
            && make() is { } diagram
            && WriteFile(path, write(diagram)));

    /// <summary>Writes a file that the user named, and any folders above it; or reports why not.</summary>
    public bool WriteFile(string path, string text)
    {
        var file = OutputFile.OfWriter(path, writer => writer.Write(text));
        return streams.Files?.Write(path, file.Write, diagnostics)
            ?? AtomicFile.TryWrite(path, file.Write, Files, diagnostics, durable: false);
    }

    /// <summary>Writes files into a folder that the user named, in place of those of some earlier jobs.</summary>
    public bool WriteFolder(string folder, IReadOnlyList<OutputFile> files, ICollection<string> jobs, bool? isForced) =>
        streams.Files is { } memory
            ? files.All(file => memory.Write(Path.Combine(folder, file.Path), file.Write, diagnostics))
            : new OutputFolder(folder, Files, diagnostics) { Supersedes = jobs.Contains, IsForced = isForced }
                .Write(files);

    private SourceText? ReadStandardInput()
    {
        if (hasReadInput)
        {
            diagnostics.StandardInputTwice();
            return null;
        }

        hasReadInput = true;
        return SourceReader.Read("standard input", streams.OpenInput(), diagnostics, Limits, encodings.Of("-"));
    }
}
