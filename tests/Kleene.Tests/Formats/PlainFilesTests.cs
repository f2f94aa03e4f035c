using System.Text;
using Kleene.Datalog;
using Kleene.Formats;
using Kleene.Formats.Plain;

namespace Kleene.Tests.Formats;

/// <summary>
/// Whatever the byte-level reader accepts, the careful one reads alike and in silence. Whatever it gives up on leaves
/// no trace. Tiny blocks put their borders everywhere.
/// </summary>
[TestClass]
public class PlainFilesTests
{
    private static readonly string[] Integers =
        ["0", "7", "42", "999", "1234567", "12345678", "-3", "2147483647", "-2147483648"];

    private static readonly string[] Names = ["a", "s1", "s10", "not", "node_123456789", "9000000000", .. Integers];

    private static readonly string[] Damage =
    [
        "\n", "\r", "\r\n", "\n\n", " ", "  ", "\t", ",", ";", "|", "\"", "'", "0", "00", "9", "-", "+", ".", ".5",
        "e3", "(", ")", "%", "% é\n", "% c\r", "# ", "/*", "X", "_", "é", "\u00A0", "\uFEFF", "\u2028", "\0",
        "\u001A", "\u007F", "sep=;\n", "from,to\n", "q.", "e(1).", "domain(z).", "99999999999999999999", ":-",
    ];

    [TestMethod]
    [DataRow("e.csv", ",")]
    [DataRow("e.csv", ";")]
    [DataRow("e.tsv", "\t")]
    [DataRow("e.facts", "\t")]
    public void A_table_is_read_as_the_careful_reader_reads_it(string name, string separator) => AssertAlike(
        name,
        random => Table(random, Names, random.Next(1, 4), separator),
        (plain, path, header) => plain.TryRead(path, header, expected: null),
        (builder, source, header, bag) => StructureReader.ReadInto(builder, source, header, expected: null, bag));

    [TestMethod]
    public void Facts_are_read_as_the_careful_reader_reads_them() => AssertAlike(
        "data.dl",
        random => string.Concat(Enumerable.Range(0, 40).Select(_ => random.Next(1, 4)).Select(arity =>
            $"{"opet"[arity]}({string.Join(random.GetItems([",", ", "], 1)[0], random.GetItems(Names, arity))})."
            + random.GetItems(["\n", "\n", " ", "", "\r\n", " % a remark, p(x).\n"], 1)[0])),
        (plain, path, header) => plain.TryRead(path, header, expected: null),
        (builder, source, header, bag) => StructureReader.ReadInto(builder, source, header, expected: null, bag));

    [TestMethod]
    [DataRow(true, null, false)]
    [DataRow(false, null, false)]
    [DataRow(false, "|", false)]
    [DataRow(true, null, true)]
    public void An_input_of_Souffle_is_read_as_the_careful_reader_reads_it(bool numbers, string delimiter, bool quoted)
    {
        var port = new Port(Direction.Input) { Delimiter = delimiter, IsQuoted = quoted };
        var relation = new Declaration("e", [new Column("x", numbers), new Column("y", numbers)], [port]);
        AssertAlike(
            "e.facts",
            random => Table(random, numbers ? Integers : [.. Names, "007", "New York", "<a:b>"], 2, port.Separator),
            (plain, path, header) => plain.TryRead(path, header, relation, port),
            (builder, source, header, bag) => new SouffleFactReader(relation, port, builder, bag).Read(source, header));
    }

    [TestMethod]
    public void A_size_that_the_user_gives_holds_for_plain_data_too()
    {
        using var workspace = new Workspace();
        string program = workspace.Write("p.dl", "goal(X) :- p(X).");
        string data = workspace.Write("data.dl", string.Concat(Enumerable.Repeat("p(1234567).\n", 100_000)));

        Assert.AreEqual("goal(1234567).\n", workspace.Run("run", program, "--input", data).Expect(0).Output);
        workspace.Run("run", program, "--input", data, "--max-file-size", "1").Expect(3);
        workspace.Run("verify", data, "--formula", "p").Expect(0);
        workspace.Run("verify", data, "--formula", "p &").Expect(2);
    }

    private static string Table(Random random, string[] cells, int width, string separator)
    {
        string end = random.Next(4) == 0 ? "\r\n" : "\n";
        var rows = Enumerable.Range(0, 80).Select(_ => string.Join(separator, random.GetItems(cells, width)));
        return string.Join(end, rows) + (random.Next(2) == 0 ? end : "");
    }

    private static void AssertAlike(
        string name,
        Func<Random, string> sample,
        Func<PlainFiles, string, bool, bool> readPlain,
        Action<StructureBuilder, SourceText, bool, DiagnosticBag> readCarefully)
    {
        const int Cases = 250;
        using var workspace = new Workspace();
        var random = new Random(1);
        int accepted = 0;
        for (int i = 0; i < Cases; i++)
        {
            string text = (random.Next(10) == 0 ? "\uFEFF" : "") + sample(random);
            for (int faults = random.Next(3); faults > 0; faults--)
            {
                int[] places = [0, text.Length, random.Next(text.Length), text.Length - random.Next(99)];
                int at = places[random.Next(places.Length)];
                text = text[..at] + random.GetItems(Damage, 1)[0] + text[Math.Min(at + random.Next(2), text.Length)..];
            }

            string path = workspace.Write(name, Encoding.UTF8.GetBytes(text));
            bool header = random.Next(5) == 0;
            var (fast, careful, diagnostics) = (Started(), Started(), new DiagnosticBag());
            if (readPlain(
                new PlainFiles(new DiskFiles(), fast, new Limits { BlockBytes = random.Next(1, 100) }), path, header))
            {
                accepted++;
                readCarefully(careful, new DiskFiles().Read(path, diagnostics, Limits.Default), header, diagnostics);
            }

            Assert.IsEmpty(diagnostics, text);
            Assert.AreEqual(Describe(careful), Describe(fast), text);
        }

        Assert.IsInRange(Cases / 5, Cases * 3 / 4, accepted);

        static StructureBuilder Started() => new StructureBuilder().Add("p", "42").Add("p", "earlier");

        // The numbers of the elements and the order of the rows must be the same too.
        static string Describe(StructureBuilder builder)
        {
            var structure = builder.Add("last", "7", "s1").Build();
            return string.Join('\n', structure.Domain.Names.Concat(
                structure.Relations.Select(pair => $"{pair.Key} {string.Join(' ', pair.Value.Cells.ToArray())}")));
        }
    }
}
