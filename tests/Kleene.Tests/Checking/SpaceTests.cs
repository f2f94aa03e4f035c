using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Languages;

namespace Kleene.Tests.Checking;

[TestClass]
public class SpaceTests
{
    private static readonly Signature Graphs = new([new("e", 2)]);

    public static IEnumerable<string> TextClasses => QuerySpaces.Names;

    public static IEnumerable<string> StructureClasses => StructureClass.All.Select(known => known.Name);

    /// <summary>The numbers of relations on unlabelled points, of each kind, are classical.</summary>
    [TestMethod]
    [DataRow("any", 2, 10, 104, 3044)]
    [DataRow("acyclic", 1, 2, 6, 31)]
    [DataRow("reflexive", 1, 3, 16, 218)]
    [DataRow("symmetric", 2, 6, 20, 90)]
    [DataRow("transitive", 2, 8, 39, 242)]
    public void Each_graph_is_enumerated_once_up_to_isomorphism(string name, int one, int two, int three, int four)
    {
        var counts = StructureSpace.Of(Graphs, ClassNamed(name)).Small.CountBy(structure => structure.Size);

        CollectionAssert.AreEqual(new[] { one, two, three, four }, counts.Select(pair => pair.Value).ToArray());
    }

    [TestMethod]
    [DynamicData(nameof(StructureClasses))]
    public void Generated_and_shrunk_structures_stay_in_their_class(string name)
    {
        var structures = ClassNamed(name);
        var space = StructureSpace.Of(Graphs, structures, mostSmallElements: 1);
        foreach (var structure in space.Sample(new PCG(1, 1), 40))
        {
            Assert.IsTrue(structures.Contains(structure));
            Assert.IsTrue(space.Shrink(structure).All(structures.Contains));
        }
    }

    [TestMethod]
    public void The_generator_reaches_empty_relations_and_long_paths()
    {
        Structure[] drawn = [.. StructureSpace.Of(Graphs, StructureClass.Any).Sample(new PCG(1, 1), 300)];
        var farOff = Language.Named("modal").Parse("<><><><><>true & [][][][][][]false");

        Assert.IsTrue(drawn.Any(structure => structure.FactCount == 0));
        Assert.IsTrue(drawn.Any(structure => farOff.Evaluate(structure).Tuples.Count > 0));
    }

    [TestMethod]
    [DynamicData(nameof(TextClasses))]
    public void Small_generated_and_shrunk_texts_read_back_in_their_language(string name)
    {
        var space = QuerySpaces.Of(name);
        Query[] drawn = [.. space.Sample(new PCG(1, 1), 150)];

        Assert.IsGreaterThan(15, space.Small.Count());
        Assert.IsGreaterThan(100, drawn.DistinctBy(text => text.ToString()).Count());
        foreach (var text in space.Small.Concat(drawn).Concat(drawn.Take(15).SelectMany(space.Shrink)))
        {
            Assert.AreEqual(text.ToString(), text.Language.Parse(text.ToString(), text.Goal).ToString());
        }
    }

    private static StructureClass ClassNamed(string name) => StructureClass.All.Single(known => known.Name == name);
}
