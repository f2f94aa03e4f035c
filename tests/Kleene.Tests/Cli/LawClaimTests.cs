using System.Text.Json.Nodes;

namespace Kleene.Tests.Cli;

/// <summary>The checks <c>valid</c>, <c>entails</c>, <c>satisfiable</c> and <c>unsatisfiable</c>.</summary>
[TestClass]
public sealed class LawClaimTests : IDisposable
{
    private const string Injective = "forall x, y (f(x) = f(y) -> x = y)";
    private const string Surjective = "forall y exists x f(x) = y";
    private const string Closure = "datalog: t(X,Y) :- e(X,Y). t(X,Z) :- t(X,Y), e(Y,Z).";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [TestMethod]
    [DataRow("valid", "ctl: AG p -> EF p", "holds", "proved")]
    [DataRow("valid", "ctl: EF p -> AG p", "refuted", null)]
    [DataRow("valid", "ltl: F G p -> G F p", "holds", "proved")]
    [DataRow("valid", "ltl: G F p -> F G p", "refuted", null)]
    [DataRow("valid", "modal: [](p -> q) -> []p -> []q", "holds", "proved")]
    [DataRow("valid", "modal: []p -> <>p", "refuted", null)]
    [DataRow("valid", "modal: []p -> <>p;on: total", "holds", "proved")]
    [DataRow("valid", "ctlstar: E G F p -> EG EF p", "holds", "exhausted")]
    [DataRow("valid", "fo: (forall x exists y r(x,y)) -> exists y forall x r(x,y)", "refuted", null)]
    [DataRow("valid", "datalog: goal(X) :- p(X). goal(X) :- not p(X).", "holds", "proved")]
    [DataRow("valid", "datalog: goal(X) :- p(X). goal(X) :- not q(X).", "refuted", null)]
    [DataRow("entails", "ltl: G (p -> X p);ltl: p;ltl: G p", "holds", "proved")]
    [DataRow("entails", "ltl: G (p -> X p);ltl: F p;ltl: G p", "refuted", null)]
    [DataRow("entails", "ctl: AF AG p;ctl: AG AF p", "holds", "proved")]
    [DataRow("entails", "ctl: AG AF p;ctl: AF AG p", "refuted", null)]
    [DataRow("entails", "ctl: p;ctl: q", "refuted", null)]
    [DataRow("entails", "ctl: AF AG p;ltl: F G p", "holds", "exhausted")]
    [DataRow("entails", $"datalog: t(X,Z) :- e(X,Y), e(Y,Z).;{Closure}", "holds", "proved")]
    [DataRow("entails", $"{Closure};datalog: t(X,Z) :- e(X,Y), e(Y,Z).", "refuted", null)]
    [DataRow("valid", "fo: p | ~p", "holds", "proved")]
    [DataRow("valid", "mu: (nu X. mu Y. p & <>X | <>Y) -> mu Y. p | <>Y", "holds", "proved")]
    [DataRow("entails", "fo: forall x (p(x) -> q(x));fo: p(y);fo: q(y)", "holds", "proved")]
    [DataRow("satisfiable", "fo: exists x forall y (r(x,y) <-> ~r(y,y))", "refuted", null)]
    [DataRow("entails", "fo: p(x);fo: p(y)", "refuted", null)]
    [DataRow("satisfiable", "ltl: G F p & G F !p", "holds", "example")]
    [DataRow("satisfiable", "ltl: G F p & F G !p", "refuted", null)]
    [DataRow("satisfiable", $"fo: ({Injective}) & ~{Surjective}", "holds", "example")]
    [DataRow("satisfiable", $"fo: ({Injective}) & ~{Surjective};assume: finite", "inconclusive", null)]
    [DataRow("unsatisfiable", "ctl: AG p & EF !p", "holds", "proved")]
    [DataRow("unsatisfiable", "ctl: EG p & EF !p", "refuted", null)]
    public void A_law_holds_and_its_near_miss_is_refuted(string kind, string lines, string outcome, string? basis)
    {
        var check = FirstCheck(kind, lines);

        Assert.AreEqual((outcome, basis), ((string)check["outcome"], (string)check["basis"]));
    }

    [TestMethod]
    [DataRow("valid", $"fo: ({Injective}) -> {Surjective}")]
    [DataRow("valid", $"fo: ({Injective}) -> exists x f(x) = z")]
    [DataRow("entails", $"fo: {Injective};fo: {Surjective}")]
    [DataRow("unsatisfiable", $"fo: ({Injective}) & ~{Surjective}")]
    [DataRow("equivalent", $"fo: {Injective};fo: {Surjective}")]
    public void What_holds_of_finite_structures_only_passes_only_as_that(string kind, string lines)
    {
        var claim = Check(kind, $"{lines};assume: finite", "--format", "json").Expect(0).Json["claims"][0];

        Assert.AreEqual(("exhausted", true), ((string)claim["basis"], (bool)claim["finiteOnly"]));
        Assert.AreNotEqual("holds", (string)FirstCheck(kind, lines)["outcome"]);
    }

    [TestMethod]
    public void Premises_that_hold_in_nothing_that_is_tried_test_nothing()
    {
        var check = FirstCheck("entails", $"fo: {Injective};fo: ~{Surjective};fo: p;assume: finite");

        Assert.AreEqual("the premises held in no structure tried", (string)check["problem"]);
    }

    [TestMethod]
    [DataRow("valid", "horn: p(a).;query: p(X)", "K0922")]
    [DataRow("entails", "ctl: p;ltl: G p;ctl: q", "K0923")]
    [DataRow("entails", "ctl: p", "K0914")]
    [DataRow("entails", "ctl: p;fo: r(x,y)", "K0914")]
    public void Texts_that_do_not_fit_are_an_error(string kind, string lines, string code) =>
        Assert.Contains(code, Check(kind, lines).Expect(2).Error);

    private JsonNode FirstCheck(string kind, string lines) =>
        Check(kind, lines, "--format", "json").Json["claims"][0]["checks"][0];

    private Outcome Check(string kind, string lines, params string[] flags)
    {
        string chapter = $"```claim\nid: x\nstatement: S.\n```\n```check {kind}\n{lines.Replace(';', '\n')}\n```\n"
            + "```near-miss valid\nnote: N.\nctl: p\n```\n";
        return workspace.Run(["check", workspace.Write("notes.md", chapter), "--cases", "50", .. flags]);
    }
}
