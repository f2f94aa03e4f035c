using Kleene.Languages;

namespace Kleene.Tests.Translations;

[TestClass]
public class TranslatorTests
{
    private const string Reach = "goal(X) :- p(X). goal(X) :- q(X), e(X,Y), goal(Y).";

    [TestMethod]
    public void Every_arrow_joins_two_languages_under_a_name_of_its_own()
    {
        Assert.IsTrue(TranslationTable.All.All(
            arrow => LanguageTable.Find(arrow.From.Name) != null && LanguageTable.Find(arrow.To.Name) != null));
        CollectionAssert.AllItemsAreUnique(TranslationTable.All.Select(arrow => arrow.Name).ToList());
    }

    [TestMethod]
    [DataRow("ctl", "AF p", "datalog", "ctlog")]
    [DataRow("ctl", "AF p", "lite", "ctlog")]
    [DataRow("ctl", "EF p", "lit", "ctlog")]
    [DataRow("ctlstar", "AF p", "ctlog", "ctlog")]
    [DataRow("mu", "mu X. p | []X", "datalog", "modal-datalog")]
    [DataRow("mu", "<a^->p", "datalog", "lite")]
    public void A_route_may_start_in_a_smaller_language_and_end_in_one(
        string from, string text, string to, string end) =>
        Assert.AreEqual(end, Translator.To(Language.Named(from).Parse(text), Language.Named(to)).Language.Name);

    [TestMethod]
    [DataRow("datalog", Reach, "ctl", "E [q U p]")]
    [DataRow("datalog", Reach, "ctlstar", "E [q U p]")]
    [DataRow("datalog", Reach, "mu", "mu Goal. p | q & <>Goal")]
    [DataRow("datalog", "r(X) :- p(X). r(X) :- e(X,Y), r(Y).", "ctl", "EF p")]
    [DataRow("datalog", "r(X) :- p(X). r(X) :- q(X), not s(X), forall(e(X,Y), r(Y)).", "ctl", "A [q & !s U p]")]
    [DataRow("ctl", "EX p", "modal", "<>p")]
    [DataRow("mu", "[]<>p", "ctl", "AX EX p")]
    [DataRow("ltl", "G F p", "ctlstar", "G F p")]
    [DataRow("mu", "[a]false | <b>true & nu X. <a>X", "mcf", "[a]false || <b>true && (nu X. <a>X)")]
    public void The_router_finds_a_route_of_any_length(string from, string text, string to, string expected) =>
        Assert.AreEqual(expected, Translator.To(Language.Named(from).Parse(text), Language.Named(to)).ToString());

    [TestMethod]
    [DataRow("ltl", "p & «F G p»", "datalog", "K0752", "starts from CTL")]
    [DataRow("mu", "nu X. «mu Y. <a>X | <b>Y»", "datalog", "K0752", "depends on X")]
    [DataRow("datalog", "goal(X) :- p(X). «goal(X) :- a(X,Y), goal(Y).»", "ctl", "K0752", "steps along 'a'")]
    [DataRow("datalog", "«goal(X) :- e(X,X).»", "mu", "K0752", "starts from modal Datalog")]
    [DataRow("datalog", "«r(X) :- r(X), q(X), e(X,Y), r(Y).»", "ctl", "K0752", "a recursive rule")]
    [DataRow("datalog", ".decl p,q(x:symbol)\n.input p,q\n«p(x)» :- q(x).", "mu", "K0759", "an input too")]
    [DataRow("ltl", "«G F p»", "ctl", "K0753", "G needs an A or an E")]
    [DataRow("ctl", "EF «AF p»", "lit", "K0754", "forall")]
    [DataRow("mcf", "[«true»*]<a>true", "datalog", "K0756", "does not name")]
    public void With_no_route_the_obstacle_is_shown(string from, string sample, string to, string code, string reason)
    {
        var found = Marked.AssertReports(sample, code, (source, bag) =>
        {
            var query = Language.Named(from).Read(source, new ReadOptions(Limits.Default), bag);
            Assert.IsNull(Translator.To(query, Language.Named(to), new Budget(Limits.Default), bag));
        });

        Assert.Contains(reason, found.Message);
    }

    [TestMethod]
    [DataRow("f.ctl", "AF p", "--by ctl-to-ctlgo", "Did you mean 'ctl-to-ctlog'?")]
    [DataRow("f.ctl", "AF p", "--by datalog-to-mu", "K0751")]
    [DataRow("f.ltl", "F p", "--by ctl-to-mu", "K0752")]
    [DataRow("f.dl", Reach, "--to ctl --query e", "K0757")]
    [DataRow("f.ctl", "AF p", "--to ctlgo", "K0050")]
    [DataRow("f.ctl", "AF p", "--format json", "K0758")]
    public void The_command_refuses_what_it_cannot_do(string name, string text, string options, string message)
    {
        using var workspace = new Workspace();

        var outcome = workspace.Run(["translate", workspace.Write(name, text), .. options.Split(' ')]).Expect(2);

        Assert.Contains(message, outcome.Error);
        Assert.AreEqual("", outcome.Output);
    }

    [TestMethod]
    public void The_output_reads_back_and_says_when_it_needs_a_total_structure()
    {
        using var workspace = new Workspace { StandardInput = "A [p U q]" };

        string program = workspace.Run("translate", "-", "--language", "ctl", "--to", "datalog").Expect(0).Output;
        var back = workspace.Run("translate", workspace.Write("f.dl", program), "--to", "ctl", "--format", "json")
            .Expect(0).Json;
        string exact = workspace.Run("translate", workspace.PathOf("f.dl"), "--to", "mu").Expect(0).Output;

        Assert.StartsWith("% Equivalent to the original on total structures", program);
        Assert.AreEqual("A [p U q]", Language.Named((string)back["language"]).Parse((string)back["text"]).ToString());
        Assert.IsTrue((bool)back["needsTotalStructure"]);
        Assert.DoesNotContain("total", exact);
    }

    [TestMethod]
    public void A_list_of_actions_gives_true_and_negation_a_meaning_in_Datalog()
    {
        using var workspace = new Workspace();
        string file = workspace.Write("f.mcf", "<!a>true");

        string program = workspace.Run("translate", file, "--to", "datalog", "--actions", "a, r(1, 2)")
            .Expect(0).Output;

        Assert.Contains(":- 'r(1,2)'(X,Y).", program);
        Assert.Contains("only the actions given", program);
        Assert.DoesNotContain("a(X,Y)", program);
    }
}
