using System.Text;
using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Formats.Plain;

/// <summary>
/// Reads large files of data from their bytes, block by block, if nothing in them calls for a decision or a warning.
/// The result is then just what the careful readers give. Otherwise it gives false, and leaves the builder as it was.
/// </summary>
internal sealed class PlainFiles(FileSource files, StructureBuilder builder, Limits limits)
{
    // The careful readers decide a table's layout from its first rows, and a header may stand before those.
    private const int LinesOfHead = TableLayout.SampledRows + 1;

    // A file has room for at most one new element in this many bytes, unless nearly all are very short.
    private const int BytesPerElement = 4;

    /// <summary>In place of <see cref="StructureReader.ReadInto"/>.</summary>
    public bool TryRead(string path, bool header, Signature? expected)
    {
        if (!TableReader.IsTable(path))
        {
            return TryRead(path, header: false, _ => new PlainFactScanner(builder));
        }

        string relation = Typography.Tidy(Path.GetFileNameWithoutExtension(path));
        return TryRead(path, header, head =>
        {
            var (trial, remarks) = (new StructureBuilder(), new DiagnosticBag());
            if (builder.ArityOf(relation) is { } before)
            {
                trial.Relation(relation, before);
            }

            string? separator = head is null ? null : TableReader.Read(head, header, expected, trial, remarks);
            var columns = Enumerable.Repeat(CellKind.Element, trial.ArityOf(relation) ?? 0);
            return remarks.Count == 0 ? TableScanner(relation, [.. columns], separator) : null;
        });
    }

    /// <summary>In place of <see cref="SouffleFactReader"/>.</summary>
    public bool TryRead(string path, bool header, Declaration relation, Port port) =>
        port.Columns is null && !relation.Columns.Any(column => column.IsFloat)
        && TryRead(path, header || port.HasHeader, head =>
        {
            var remarks = new DiagnosticBag();
            string? separator = head is null
                ? null
                : new SouffleFactReader(relation, port, new StructureBuilder(), remarks).Read(head, header);
            var columns = relation.Columns.Select(column => column.IsNumber ? CellKind.Number : CellKind.Symbol);
            return remarks.Count == 0 ? TableScanner(relation.Predicate, [.. columns], separator) : null;
        });

    /// <summary>
    /// The first lines, if any layout has a row in each and none can reach into a later line. Then the careful readers
    /// decide on them as on the whole file.
    /// </summary>
    private static SourceText? HeadOf(string path, Stream stream)
    {
        using var reader = new StreamReader(stream, Encoding.Latin1, false, leaveOpen: true);
        var head = new StringBuilder();
        for (int count = 0; count < LinesOfHead; count++)
        {
            if (reader.ReadLine() is not { } line
                || !line.Any(char.IsAsciiLetterOrDigit)
                || line.Any(character => character is '"' or > '~' or (< ' ' and not '\t'))
                || line.StartsWith("sep=", StringComparison.Ordinal))
            {
                return null;
            }

            head.Append(line).Append('\n');
        }

        return new SourceText(path, head.ToString());
    }

    private PlainTableScanner? TableScanner(string relation, CellKind[] columns, string? separator) =>
        separator is "\t" or "," or ";" or "|" && columns.Length > 0
            ? new PlainTableScanner(relation, columns, separator[0], builder.Names)
            : null;

    private bool TryRead(string path, bool header, Func<SourceText?, PlainScanner?> scannerFor)
    {
        int elementsBefore = builder.Names.Count;
        try
        {
            long length = path != "-" && files.EncodingOf(path) is null ? files.LengthOf(path) : 0;
            if (length < limits.BlockBytes || length > limits.PlainDataMegabytes * 1024L * 1024)
            {
                return false;
            }

            limits.MakeRoomFor?.Invoke(length);
            if (Scan(path, header, scannerFor) is { } scanner)
            {
                foreach (var (name, rows) in scanner.Relations)
                {
                    builder.Add(name, rows);
                }

                return true;
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The careful reader meets the same fault, and reports it.
        }

        if (builder.Names.Count > elementsBefore)
        {
            builder.Names.Truncate(elementsBefore);
        }

        return false;
    }

    private PlainScanner? Scan(string path, bool header, Func<SourceText?, PlainScanner?> scannerFor)
    {
        using var stream = files.Open(path);
        Span<byte> mark = stackalloc byte[Encoding.UTF8.Preamble.Length];
        stream.ReadExactly(mark);
        int origin = mark.SequenceEqual(Encoding.UTF8.Preamble) ? mark.Length : 0;
        stream.Position = origin;
        if (scannerFor(HeadOf(path, stream)) is not { } scanner)
        {
            return null;
        }

        stream.Position = origin;
        builder.Names.ExpectedNaturals = Math.Max(builder.Names.ExpectedNaturals, stream.Length / BytesPerElement);
        var blocks = new LineBlocks(stream, limits.BlockBytes);
        for (bool isFirst = true; blocks.MoveNext(); isFirst = false)
        {
            int start = isFirst && header ? blocks.Bytes.IndexOfAny((byte)'\r', (byte)'\n') : 0;
            if (!scanner.Scan(blocks.Bytes, start, blocks.Length))
            {
                return null;
            }

            if (isFirst && scanner.Relations.Count == 1)
            {
                // The other blocks have about as many rows. To guess a little too high costs nothing.
                var rows = scanner.Relations.Values.Single();
                rows.Reserve(rows.Count * stream.Length / blocks.Length * 9 / 8);
            }
        }

        return scanner;
    }
}
