using System.Text.RegularExpressions;

namespace Kleene.Tests;

[TestClass]
public partial class ArchitectureTests
{
    /// <summary>A folder may use those of lower layers, and no other of its own layer.</summary>
    private static readonly string[][] Layers =
    [
        ["Core"],
        ["Datalog", "Temporal", "Logic", "Rll", "Horn", "Algebra"],
        ["Prop", "Ind", "Traversal"],
        ["Translations"],
        ["Formats"],
        ["ModelChecking"],
        ["Languages"],
        ["Checking", "Drawing"],
        ["Courseware"],
        ["Specs"],
        ["Site"],
        ["Commands"],
        ["Cli", "Playground"],
    ];

    /// <summary>Each may use those before it.</summary>
    private static readonly string[] CoursewareFolders =
    [
        "Markdown", "Claims", "Exercises", "Grading", "Authoring", "Classes", "Reports", "Platforms", "Marking",
        "Workspaces", "Testing",
    ];

    private static readonly string[] Sources =
    [
        .. Repository.Files("Toolkit", "*.cs"),
        .. Repository.Files("Specs", "*.cs"),
        .. Repository.Files("docs-site/Playground/Engine", "*.cs"),
    ];

    [TestMethod]
    public void References_point_one_way()
    {
        var wrongWay =
            from path in Sources
            from used in Namespace().Matches(Repository.Read(path)).Select(match => match.Groups[1].Value).Distinct()
            where used != FolderOf(path) && LayerOf(used) >= LayerOf(FolderOf(path))
            select $"{path} uses Kleene.{used}";

        Assert.AreEqual("", string.Join('\n', wrongWay));
    }

    [TestMethod]
    public void No_two_folders_of_the_courseware_use_each_other()
    {
        var wrongWay =
            from path in Sources
            where FolderOf(path) == "Courseware"
            let later = CoursewareFolders.Skip(Array.IndexOf(CoursewareFolders, path.Split('/')[2]) + 1)
            from folder in later
            where Regex.IsMatch(Repository.Read(path), $@"Courseware\.{folder}\b|(?<![.\w]){folder}\.[A-Z]\w+\.")
            select $"{path} uses {folder}";
        var folders = Sources.Select(path => path.Split('/')).Where(parts => parts is [_, "Courseware", _, _, ..]);

        Assert.AreEqual("", string.Join('\n', wrongWay));
        CollectionAssert.AreEquivalent(CoursewareFolders, folders.Select(parts => parts[2]).Distinct().ToList());
    }

    [TestMethod]
    public void Only_a_formalisms_own_folders_test_for_its_query_type()
    {
        // A translation is listed with one of its two formalisms, so those folders may name each other's types.
        string[] owners =
            ["Algebra", "Prop", "Datalog", "Traversal", "Temporal", "Logic", "Horn", "Prolog", "Ind", "Rll"];
        var offenders =
            from path in Sources
            where FolderOf(path) != "Specs" && !path.Split('/').Intersect(owners).Any()
            from match in QueryType().Matches(Repository.Read(path))
            select $"{path} tests for {match.Value}";

        Assert.AreEqual("", string.Join('\n', offenders));
    }

    [TestMethod]
    public void Each_namespace_is_that_of_its_folder()
    {
        var misplaced = Sources.Where(path => !Repository.Read(path).Contains($"namespace Kleene.{FolderOf(path)}"));

        Assert.AreEqual("", string.Join('\n', misplaced));
    }

    [TestMethod]
    public void Only_the_command_line_touches_the_console()
    {
        var offenders = Sources.Where(path => FolderOf(path) != "Cli" && Repository.Read(path).Contains("Console."));

        Assert.AreEqual("", string.Join('\n', offenders));
    }

    [TestMethod]
    public void No_diagnostic_code_has_two_meanings()
    {
        var repeated = Sources
            .SelectMany(path => DiagnosticCode().Matches(Repository.Read(path)))
            .CountBy(match => match.Value)
            .Where(pair => pair.Value > 1);

        Assert.AreEqual("", string.Join('\n', repeated));
    }

    private static string FolderOf(string path) =>
        path.Split('/').First(part => part is not ("Toolkit" or "Kleene" or "docs-site"));

    private static int LayerOf(string folder)
    {
        int layer = Array.FindIndex(Layers, folders => folders.Contains(folder));
        Assert.IsGreaterThanOrEqualTo(0, layer, $"{folder} has no layer.");
        return layer;
    }

    // After "tests/" the name is that of a folder, and after "<code>" or "install" that of a package.
    [GeneratedRegex(@"(?<!tests/|<code>|install )\bKleene\.([A-Z]\w+)")]
    private static partial Regex Namespace();

    // To build a query, or to call a static method of its class, is no test.
    [GeneratedRegex(@"(?<!new )\b(Prop|Datalog|Temporal|Logic|Dynamic|Horn|Ind|Rll|Machine|Algebra)Query\b(?!\.)")]
    private static partial Regex QueryType();

    [GeneratedRegex("\"K\\d{4}\"")]
    private static partial Regex DiagnosticCode();
}
