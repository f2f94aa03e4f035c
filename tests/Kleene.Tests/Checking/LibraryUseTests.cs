using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using CsCheck;
using Kleene.Checking;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Spaces;
using Kleene.Formats;
using Kleene.Languages;
using Comparer = Kleene.Checking.Equivalence.Equivalence;

namespace Kleene.Tests.Checking;

/// <summary>What a program meets that references the packages.</summary>
[TestClass]
public class LibraryUseTests
{
    public static IEnumerable<string> Classes => QuerySpaces.Names;

    [TestMethod]
    [DynamicData(nameof(Classes))]
    public void Each_class_gives_texts_and_structures_that_read_back(string name)
    {
        var random = new PCG(1, 1);
        var query = Arbitrary.Queries(name).Generate(random, null, out _);
        var structure = Arbitrary.StructuresFor(query).Generate(random, null, out _);

        Assert.IsNotEmpty(query.ToString());
        Assert.AreEqual(structure.Size, Structures.Parse(structure.ToString()).Size);
    }

    [TestMethod]
    public void Structures_for_a_formula_about_paths_have_no_dead_end()
    {
        var random = new PCG(1, 1);
        var structures = Arbitrary.StructuresFor(Language.Named("ctl").Parse("AF p"));

        Assert.IsTrue(Enumerable.Range(0, 50)
            .Select(index => structures.Generate(random, null, out _))
            .All(StructureClass.Total.Contains));
    }

    [TestMethod]
    public void The_law_of_the_sample_is_decided_and_a_near_miss_refuted()
    {
        var random = new PCG(1, 1);
        var ctl = Language.Named("ctl");
        Query[] formulas =
            [.. Enumerable.Range(0, 20).Select(index => Arbitrary.Queries("ctl").Generate(random, null, out _))];

        Assert.IsTrue(formulas.All(f => Compare($"AG ({f})", $"({f}) & AX AG ({f})") == VerdictKind.Equivalent));
        Assert.IsTrue(formulas.Any(f => Compare($"AG ({f})", $"({f}) & EX AG ({f})") == VerdictKind.Different));

        VerdictKind Compare(string first, string second) => Comparer.Compare(ctl.Parse(first), ctl.Parse(second)).Kind;
    }

    [TestMethod]
    [DataRow("library.md")]
    [DataRow("adding-a-formalism.md")]
    public void The_code_of_a_tutorial_is_that_of_the_examples_which_are_built(string page)
    {
        string examples = Squeezed(string.Concat(Repository.Files("examples/library", "*.cs").Select(Repository.Read)));
        var blocks = Regex.Matches(Repository.Read($"docs-site/manual/{page}"), "```csharp\n([^`]*)```");

        Assert.IsNotEmpty(blocks);
        Assert.IsEmpty(blocks.Select(block => Squeezed(block.Groups[1].Value)).Where(code => !examples.Contains(code)));

        static string Squeezed(string code) => Regex.Replace(code, @"\s", "");
    }

    [TestMethod]
    public void No_assembly_shows_its_internals_to_the_book()
    {
        var friends = new[] { typeof(Query), typeof(Arbitrary), typeof(Kleene.Courseware.Testing.Course) }
            .SelectMany(type => type.Assembly.GetCustomAttributes<InternalsVisibleToAttribute>())
            .Select(friend => friend.AssemblyName).ToList();

        Assert.Contains("Kleene.Tests", friends);
        Assert.DoesNotContain("Kleene.Specs", friends);
    }

    [TestMethod]
    public void No_engine_is_public() => Assert.IsEmpty(
        typeof(Query).Assembly.GetExportedTypes().Where(type => type.Namespace.Split('.').Contains("Engines")));

    [TestMethod]
    public void A_mistyped_class_gets_a_suggestion() => Assert.AreEqual(
        "Did you mean 'modal'?",
        Assert.ThrowsExactly<InputException>(() => Arbitrary.Queries("modla")).Diagnostics[0].Remedy);

    [TestMethod]
    public void The_culture_of_the_caller_changes_no_answer()
    {
        var before = CultureInfo.CurrentCulture;
        var swedish = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        swedish.NumberFormat.NegativeSign = "−";
        CultureInfo.CurrentCulture = swedish;
        try
        {
            var query = Language.Named("horn").Parse("p(X) :- X is 1 - 3.", goal: "p(X)");

            Assert.AreEqual("-2", query.Evaluate(Structure.Empty).Tuples.Rows.Single()[0]);
            Assert.AreSame(CultureInfo.InvariantCulture, DeepStack.Run(() => CultureInfo.CurrentCulture));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [TestMethod]
    [DataRow("Kleene.Specs")]
    [DataRow("Kleene.Site")]
    [DataRow("kleene")]
    public void An_assembly_without_a_record_of_its_API_has_none(string name) =>
        Assert.IsEmpty(Assembly.Load(name).GetExportedTypes());
}
