using Kleene.Checking.Equivalence;
using Kleene.Checking.Logic.Deciding;
using Kleene.Tests.Checking.Equivalence;

namespace Kleene.Tests.Checking.Proving;

[TestClass]
public class ProvedComparisonTests
{
    private const string Walk =
        "ind: input x\nwalk: if p(x) then accept\n y <- exists\n if not e(x, y) then reject\n x <- y\n goto walk";
    private const string PatientWalk =
        "ind: input x\nwalk: if p(x) then accept\n y <- exists\n if not e(x, y) then goto walk\n x <- y\n goto walk";

    [TestMethod]
    [DataRow("modal: []p -> [][]p", "modal: true", "transitive")]
    [DataRow("modal: p -> []<>p", "modal: true", "symmetric")]
    [DataRow("modal: <>p -> []<>p", "modal: true", "symmetric transitive")]
    [DataRow("ctl: EF p", "ctl: EX p", "reflexive transitive")]
    [DataRow("fo: exists x e(x, x)", "fo: false", "acyclic")]
    [DataRow("fo: a = b", "fo: false", "distinct-names")]
    [DataRow("fo: query(x) := x = a & x = b", "fo: query(x) := false", "")]
    [DataRow("fo: forall x p(f(x))", "fo: forall x, y (f(x, y) -> p(y))", "")]
    [DataRow("fo: query(y, x) := e(y, x) & domain(y)", "fo: query(x, y) := ~~e(x, y) | false", "")]
    [DataRow("t(X,Y) :- e(X,Y). t(X,Z) :- t(X,Y), t(Y,Z).", "t(X,Y) :- e(X,Y).", "transitive")]
    [DataRow("fo: [lfp T(y). y = x | ∃z (T(z) & e(z, y))](w)", "fo: [lfp T(y). y = w | ∃z (T(z) & e(y, z))](x)", "")]
    public void Assumptions_and_conventions_are_premises(string first, string second, string classes)
    {
        var options = new ComparisonOptions { Classes = classes.Split(' ', StringSplitOptions.RemoveEmptyEntries) };

        Assert.IsNotNull(Pairs.Compare(first, second, options).Is(VerdictKind.Equivalent).Proof);
    }

    /// <summary>Exhaustion would refute these first, and so hide a proof of something false.</summary>
    [TestMethod]
    [DataRow("fo: a = b", "fo: false")]
    [DataRow("fo: query(x, y) := e(x, y)", "fo: query(y, x) := e(x, y)")]
    [DataRow("p(X) :- q(X). t(X) :- p(X).", "fo: q(x) & (p(x) | ~p(x))")]
    [DataRow("t(X) :- e(X,Y), X < Y.", "t(X) :- e(X,Y), X > Y.")]
    [DataRow("mu: nu X. mu Y. (p & <>X) | <>Y", "mu: mu X. (p & <>X) | <>X")]
    [DataRow("fo: [gfp T(x). exists y (e(x, y) & T(y))](x)", "fo: [lfp T(x). exists y (e(x, y) & T(y))](x)")]
    [DataRow("modal: <true>p", "modal: <>p")]
    [DataRow(PatientWalk, Walk)]
    public void Texts_that_differ_in_a_corner_of_the_semantics_are_not_proved_equal(string first, string second)
    {
        var options = new ComparisonOptions { IsThreeValued = true };
        var findings =
            new Findings(Setting.Of(Pairs.Read(first), Pairs.Read(second), options, new()), new Effort(new Budget()));

        new ProofSearch(findings).Run(_ => true, 1_000_000, 4_000_000);

        Assert.IsNull(findings.Proofs[0]);
        Pairs.Compare(first, second, options).Is(VerdictKind.Different);
    }

    [TestMethod]
    public void With_two_values_only_what_a_game_accepts_is_compared() =>
        Pairs.Compare(Walk, PatientWalk).Is(VerdictKind.Equivalent);

    [TestMethod]
    public void Assumptions_that_contradict_each_other_prove_nothing()
    {
        var options = new ComparisonOptions { Classes = ["reflexive", "acyclic"] };

        Pairs.Compare("fo: exists x e(x, x)", "fo: forall x p(x)", options).Is(VerdictKind.Undecided);
    }

    [TestMethod]
    [DataRow("(forall x (p(x) | q(x))) -> (exists x p(x)) | forall x q(x)", "valid: decided by resolution")]
    [DataRow("(forall x r(x, f(x))) -> forall x exists y r(x, y)", "valid: proved by resolution")]
    [DataRow("p | ~p", "valid: decided by resolution")]
    public void Only_in_a_decidable_class_is_a_proof_called_a_decision(string sentence, string verdict)
    {
        using var workspace = new Workspace();

        Assert.StartsWith(verdict + "\n", workspace.Run("valid", sentence, "--language", "fo").Expect(0).Output);
    }

    [TestMethod]
    [DataRow("AG p <-> p & AX p", "ctl")]
    [DataRow("(mu X. p | <>X) <-> (p | <>p)", "mu")]
    [DataRow("[lfp T(y). p(y) | exists z (e(y, z) & T(z))](x) <-> p(x) | exists z (e(x, z) & p(z))", "fo")]
    public void An_equivalence_is_proved_as_one_formula_too(string law, string language)
    {
        using var workspace = new Workspace();

        workspace.Run("valid", law, "--language", language, "--assume", "transitive").Expect(0);
        workspace.Run("valid", law, "--language", language).Expect(1);
    }

    [TestMethod]
    public void A_law_with_a_free_variable_has_the_verdict_of_its_closure()
    {
        using var workspace = new Workspace();
        string claim = workspace.Write(
            "claim.md", "```claim\nid: c\nstatement: S\n```\n```check entails\nfo: x = a\nfo: x != b\n```\n");

        workspace.Run("valid", "x = a -> x != b", "--language", "fo").Expect(1);
        Assert.Contains("is false", workspace.Run("check", claim).Expect(1).Output);
        var distinct = workspace.Run("valid", "x = a -> x != b", "--language", "fo", "--assume", "distinct-names");
        Assert.AreEqual("", distinct.Expect(0).Error);
        Assert.AreEqual("", workspace.Run("valid", "exists x (d(x) -> forall y d(y))", "--language", "fo").Error);
    }

    [TestMethod]
    public void Formulas_that_were_only_searched_are_said_to_agree_on_finite_structures()
    {
        using var workspace = new Workspace();
        string[] texts = ["p(w) & forall x, y (f(x) = f(y) -> x = y)", "p(w) & forall y exists x f(x) = y"];
        string claim = workspace.Write(
            "claim.md",
            $"```claim\nid: c\nstatement: S\n```\n```check equivalent\nfo: {texts[0]}\nfo: {texts[1]}\n"
            + "non-trivial: 0%\n```\n```near-miss valid\nsays: N\nfo: p\n```\n");

        Assert.Contains("on finite structures", workspace.Run(["equiv", .. texts, "--language", "fo"]).Output);
        Assert.Contains("finite structures only", workspace.Run("check", claim).Expect(0).Output);
    }

    [TestMethod]
    public Task Details_are_the_proof()
    {
        using var workspace = new Workspace();
        string left = workspace.Write("left.dl", "live(X) :- root(X). live(Y) :- live(X), e(X,Y).");
        string right = workspace.Write("right.fo", "~[gfp Dead(y). ~root(y) & forall z (e(z, y) -> Dead(z))](x)");
        string[] barber =
            ["sat", "exists x forall y (shaves(x, y) <-> ~shaves(y, y))", "--language", "fo", "--details"];

        Assert.Contains("resolving", (string)workspace.Run([.. barber, "--format", "json"]).Json["proof"]);
        string induction = workspace.Run("equiv", left, right, "--details").Expect(0).Output;
        return Snapshot.Verify("proofs", $"{workspace.Run(barber).Expect(1).Output}\n{induction}");
    }

    [TestMethod]
    [DataRow("forall x, y (before(x, y) -> ~before(y, x))", "exists x forall y ~before(x, y)", "undecided")]
    [DataRow("forall x ~before(x, x)", "forall x, y (before(x, y) -> ~before(y, x))", "correct")]
    public void A_first_order_answer_needs_a_proof_and_is_not_shown_it(string solution, string answer, string outcome)
    {
        using var workspace = new Workspace();
        string exercise = workspace.Write(
            "order.md",
            "---\nid: order\nlanguage: fo\ngraded: true\nassume: [transitive, acyclic]\n---\n# Order\nSay it.\n\n"
            + $"```solution\nquery(z) := p(z) & {solution}\n```\n");

        var graded = workspace.Run(
            "grade", exercise, workspace.Write("order.fo", $"query(z) := p(z) & {answer}"), "--format", "json");

        Assert.AreEqual(outcome, (string)graded.Expect(0).Json["submissions"][0]["exercises"][0]["outcome"]);
        Assert.DoesNotContain("before(", graded.Output);
    }
}
