using Kleene.Datalog;
using Kleene.Formats.Plain;

namespace Kleene.Tests.Formats;

[TestClass]
public class PlainFileCornerTests
{
    private static readonly Limits SmallBlocks = new() { BlockBytes = 64 };

    private static string Numbers => string.Concat(Enumerable.Range(0, 100).Select(number => $"{number}\n"));

    [TestMethod]
    [DataRow("2147483647", true)]
    [DataRow("2147483648", false)]
    [DataRow("-2147483648", true)]
    [DataRow("-2147483649", false)]
    [DataRow("07", false)]
    public void A_number_of_Souffle_is_plain_within_32_bits_and_without_a_leading_zero(string last, bool isPlain)
    {
        using var workspace = new Workspace();
        string path = workspace.Write("p.facts", Numbers + last);
        var port = new Port(Direction.Input);
        var relation = new Declaration("p", [new Column("x", true)], [port]);
        var reader = new PlainFiles(new DiskFiles(), new StructureBuilder(), SmallBlocks);

        Assert.AreEqual(isPlain, reader.TryRead(path, header: false, relation, port));
    }

    [TestMethod]
    public void A_first_file_that_is_given_up_leaves_no_element_behind()
    {
        using var workspace = new Workspace();
        string path = workspace.Write("p.csv", Numbers + "\"quoted\"");
        var builder = new StructureBuilder();

        Assert.IsFalse(new PlainFiles(new DiskFiles(), builder, SmallBlocks)
            .TryRead(path, header: false, expected: null));
        Assert.AreEqual(0, builder.Names.Count);
    }
}
