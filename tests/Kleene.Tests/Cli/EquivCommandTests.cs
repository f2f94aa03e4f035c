using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Kleene.Tests.Cli;

[TestClass]
public sealed class EquivCommandTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [TestMethod]
    [DataRow("ctl", "AG p", "!EF !p", "equivalent", 0)]
    [DataRow("ctl", "AG p", "EG p", "different", 1)]
    [DataRow("mu", "mu X. p | <>(q & X)", "p | <>(mu X. q & (p | <>X))", "equivalent", 0)]
    [DataRow("ctlstar", "E G F p", "E F E G F p", "agree", 0)]
    public void Each_verdict_has_its_exit_status(string language, string first, string second, string verdict, int exit)
    {
        var json = workspace.Run("equiv", first, second, "--language", language, "--format", "json").Expect(exit).Json;

        Assert.AreEqual(verdict, (string)json["verdict"]);
        Assert.AreEqual(exit == 1, json["counterexample"] is not null);
    }

    [TestMethod]
    public void A_spent_budget_is_undecided() =>
        Assert.StartsWith(
            "undecided",
            workspace.Run("equiv", "EF p", "AF p", "--language", "ctl", "--max-steps", "100").Expect(3).Output);

    [TestMethod]
    public void The_counterexample_is_a_file_on_which_run_gives_the_two_answers()
    {
        string first = workspace.Write("a.dl", "r(X) :- p(X). r(X) :- e(X,Y), r(Y). s(X) :- not r(X).");
        string second = workspace.Write("b.ctl", "AF p");
        string data = workspace.PathOf("data.dl");

        var example = workspace.Run("equiv", first, second, "--query", "r", "--save", data, "--format", "json")
            .Expect(1).Json["counterexample"];

        Assert.AreEqual(File.ReadAllText(data), (string)example["facts"]);
        Assert.AreEqual(
            (2, "s0", "first"), ((int)example["size"], (string)example["at"][0], (string)example["saysMore"]));
        Assert.AreEqual("""[["s0"],["s1"]]""", Answers(first, "r").ToJsonString());
        Assert.AreEqual("""[["s1"]]""", Answers(second, "goal").ToJsonString());
        Assert.AreEqual((true, false), ((bool)example["first"]["holds"], (bool)example["second"]["holds"]));

        JsonNode Answers(string text, string goal) =>
            workspace.Run("run", text, "--input", data, "--query", goal, "--format", "json").Expect(0).Json["answers"];
    }

    [TestMethod]
    [DataRow("f.ctl", "AF p", "nonsense", 2)]
    [DataRow("f.fo", "p(x)", "nonsense", 2)]
    [DataRow("f.fo", "good(x) := p(x)", "good", 0)]
    [DataRow("f.fo", "p(x)", "any(a)", 0)]
    public void A_query_that_can_have_no_effect_is_refused(string file, string text, string goal, int status) =>
        workspace.Run("run", workspace.Write(file, text), "--query", goal).Expect(status);

    [TestMethod]
    public void Each_text_may_have_its_own_query_and_language()
    {
        string program = workspace.Write("a.dl", "one(X) :- p(X). two(X) :- p(X), p(Y). three(X) :- q(X).");

        workspace.Run("equiv", program, program, "--query", "one", "--query", "two").Expect(0);
        workspace.Run("equiv", program, program, "--query", "one", "--query", "three").Expect(1);
        workspace.Run("equiv", "G p", "AG p", "--language", "ltl", "--language", "ctl").Expect(0);
    }

    [TestMethod]
    public void A_constraint_is_read_from_a_file()
    {
        string constraint = workspace.Write("stable.ctl", "p -> AX p");

        workspace.Run("equiv", "AG p", "p", "--language", "ctl", "--assume", constraint).Expect(0);
    }

    [TestMethod]
    public void The_picture_keeps_names_as_text()
    {
        string picture = workspace.PathOf("case.svg");

        workspace
            .Run("equiv", "g(X) :- r(X,'<b>&',X).", "g(X) :- e(X,X), q(X).", "--language", "datalog", "--draw", picture)
            .Expect(1);

        Assert.Contains("r('<b>&','<b>&','<b>&')", XDocument.Load(picture).Root.Value);
    }

    [TestMethod]
    [DataRow("K0800", "g(X) :- p(X).", "g(X,Y) :- e(X,Y).")]
    [DataRow("K0801", "g(X) :- p(X).", "g(X) :- p(X,X).")]
    [DataRow("K0802", "g(X) :- e(X,X).", "g(X) :- p(X).", "--assume", "acylic")]
    [DataRow("K0803", "g(X) :- e(X,X).", "g(X) :- p(X).", "--assume", "acyclic(parent)")]
    [DataRow("K0805", "g(X) :- p(X).", "g(X) :- p(X).", "--query", "g", "--query", "g", "--query", "g")]
    [DataRow("K0201", "g(X) :- e(X,Y), not g(Y).", "g(X) :- p(X).")]
    [DataRow("K0001", "missing.dl", "g(X) :- p(X).")]
    [DataRow("K0670", "g(X) :- p(X).", "g(X) :- p(X).", "--draw", "case.png")]
    public void Bad_input_is_refused(string code, params string[] arguments) =>
        Assert.Contains(code, workspace.Run(["equiv", .. arguments, "--language", "datalog"]).Expect(2).Error);

    [TestMethod]
    [DataRow("K0810", "g(X) :- p(X).", "p(X) :- p(X). g(X) :- p(X).")]
    [DataRow("K0813", "e(a,b). g(X) :- e(X,Y), p(Y).", "e(a,b). g(X) :- e(X,b), p(b).")]
    [DataRow("K0811", "p(a). g(X) :- p(X).", "g(a).")]
    public void A_comparison_that_may_not_be_the_one_meant_gets_a_warning(string code, string first, string second) =>
        Assert.Contains(code, workspace.Run("equiv", first, second, "--language", "datalog").Expect(0).Error);

    [TestMethod]
    [DataRow("sat", "ltl", "G F p & G F !p", "satisfiable", 0)]
    [DataRow("sat", "ltl", "G F p & F G !p", "unsatisfiable", 1)]
    [DataRow("sat", "ctl", "AF p & EG !p", "unsatisfiable", 1)]
    [DataRow("sat", "mu", "mu X. <>(p & X)", "unsatisfiable", 1)]
    [DataRow("sat", "ctlstar", "E G F p & A F G !p", "undecided", 3)]
    [DataRow("sat", "datalog", "g(X,Y) :- e(X,Y), not e(Y,X).", "satisfiable", 0)]
    [DataRow("valid", "ctl", "AG p -> EF p", "valid", 0)]
    [DataRow("valid", "ltl", "F p | G !p", "valid", 0)]
    [DataRow("valid", "modal", "[]p -> <>p", "invalid", 1)]
    [DataRow("valid", "datalog", "g :- p(X).", "invalid", 1)]
    public void Satisfiability_and_validity(string command, string language, string text, string verdict, int exit)
    {
        var json = workspace.Run(command, text, "--language", language, "--format", "json").Expect(exit).Json;

        Assert.AreEqual(verdict, (string)json["verdict"]);
        Assert.AreEqual(verdict == "satisfiable", json["model"] is not null);
        Assert.AreEqual(verdict == "invalid", json["counterexample"] is not null);
    }

    [TestMethod]
    public void A_claim_says_which_method_settled_it()
    {
        string notes = workspace.Write("notes.md", """
            ```claim
            id: x
            statement: S.
            ```
            ```check equivalent
            ltl: F F p
            ltl: F p
            ```
            ```near-miss equivalent
            note: No generated structure is long enough.
            ctl: EF p
            ctl: EBF 0..12 p
            ```
            ```near-miss different
            note: They are the same.
            ctl: AG p
            ctl: !EF !p
            ```
            """);

        var checks = workspace.Run("check", notes, "--format", "json").Expect(0).Json["claims"][0]["checks"];

        Assert.AreEqual(
            "decided by the LTL tableau; the reference semantics agree on 1,000 generated cases",
            (string)checks[0]["method"]);
        Assert.AreEqual("decided by the CTL tableau", (string)checks[1]["method"]);
    }
}
