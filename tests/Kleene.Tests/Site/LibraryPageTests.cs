using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Kleene.Checking.Equivalence;
using Kleene.Courseware.Claims;
using Kleene.Site.Api;

namespace Kleene.Tests.Site;

[TestClass]
public class LibraryPageTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    [TestMethod]
    public void The_pages_have_exactly_the_public_types_and_all_their_written_members()
    {
        var compiled = new[] { typeof(Structure), typeof(Equivalence), typeof(Claim) }
            .SelectMany(type => type.Assembly.GetExportedTypes())
            .ToDictionary(type => type.FullName.Replace('+', '.'));

        CollectionAssert.AreEquivalent(compiled.Keys, ApiPages.Types.Select(type => type.Id).ToList());
        foreach (var type in ApiPages.Types.Where(type => !compiled[type.Id].IsAssignableTo(typeof(Delegate))))
        {
            var members = compiled[type.Id].GetMembers(Declared);
            var written = members.Where(member => IsWritten(member) && !IsPositional(member)).Select(NameOf);
            var shown = type.Members.Select(member => member.Name.Split('<')[0]);

            Assert.AreEqual("", string.Join(' ', written.Except(shown)), $"Missing from {type.Id}");
            Assert.IsTrue(type.Head.Comment.HasElements, type.Id);

            bool IsPositional(MemberInfo member) =>
                Regex.IsMatch(type.Head.Signature, member is ConstructorInfo ? @"\(" : $@" {member.Name}[,) ]");
        }
    }

    /// <summary>The two files are what the compiler and the analyzer wrote for a small library.</summary>
    [TestMethod]
    public Task Signatures_are_joined_with_their_comments()
    {
        const string Folder = "tests/Kleene.Tests/Site/Library";
        var reader = new ApiReader([Repository.Read($"{Folder}/api.txt")], [Repository.Read($"{Folder}/comments.xml")]);
        string page = new NamespacePage("Toy.Syntax", [.. reader.Types]).Create().Body.ToString();

        return Snapshot.Verify("library", Regex.Replace(page, @"</?span[^>]*>|\s+(?=<div|</dd|</section)", ""));
    }

    [TestMethod]
    [DataRow("Evaluating", "a reaches b\na reaches c\nb reaches c\n")]
    [DataRow("Translating", "eu_safe_done(X) :- safe(X), e(X,Y), eu_safe_done(Y).")]
    [DataRow("Comparing", "Different\ne(s0,s0). e(s0,s1). e(s1,s0).")]
    [DataRow("Diagnosing", "column 13: expected a formula")]
    [DataRow("RewritingCtl", "AG (req -> !EG !ack)\n{b}\n")]
    [DataRow("CheckingAModel", "holds: False, but true in d\nthe loop: b, c\n")]
    [DataRow("BuildingAFixpoint", "guarded: True\n{}\n{c}\n{b, c}\n{a, b, c}\n")]
    [DataRow("ReadingStrata", "ends/1 = {c, d}, recursive: True\nloops/1 = {a, b}, recursive: False\n")]
    [DataRow("AnalysingARecursion", "the alpha-graph: X1 -> X2, X2 -> X3\nrows in a block: 2\n")]
    [DataRow("Resolving", "← even(N)\n← even(X_1)\n□\n{}\n{even(0)}\n")]
    [DataRow("Timing", "y <- forall: accepted at time 5; accepted at time 2; undefined\n")]
    [DataRow("ListFunctions", "[c, b, a], by 23 calls of base functions\nreverse(x): level 1")]
    public void An_example_runs(string name, string expected)
    {
        using var output = new StringWriter { NewLine = "\n" };

        ApiPages.Examples.Single(example => example.Name == name).Run(output);

        Assert.Contains(expected, output.ToString());
    }

    private static string NameOf(MemberInfo member) => member is ConstructorInfo
        ? member.DeclaringType.Name.Split('`')[0]
        : member.Name == "Item" ? "this" : member.Name;

    private static bool IsWritten(MemberInfo member) => !member.IsDefined(typeof(CompilerGeneratedAttribute))
        && member switch
        {
            ConstructorInfo constructor => constructor.GetParameters().Length > 0,
            MethodInfo method => !method.IsSpecialName,
            Type => false,
            FieldInfo field => !field.IsSpecialName,
            _ => true,
        };
}
