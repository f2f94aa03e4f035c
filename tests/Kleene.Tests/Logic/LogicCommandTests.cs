namespace Kleene.Tests.Logic;

[TestClass]
public class LogicCommandTests
{
    private const string Graph = "e(a,b). e(b,c). e(c,b). e(a,d). p(c). f(a,b). f(b,c). f(c,c). f(d,a).";

    [TestMethod]
    public Task Explanations_walk_through_the_quantifiers() => Transcript(
        "explanations",
        "explain",
        "forall x exists y e(x,y)",
        "forall x, y (e(x,y) -> x != y & (p(y) | exists z e(x,z)))",
        "exists x (p(x) & forall y (e(x,y) -> p(y)))",
        "forall x (e(x,x) -> p(x))",
        "exists x (p(f(x)) <-> ~f(x) = x)",
        "[lfp T(x). p(x) | exists y (e(x,y) & T(y))](a)",
        "[lfp W(x). forall y (e(x,y) -> W(y))](a)",
        "[gfp S(x). ~p(x) & exists y (e(x,y) & S(y))](a)",
        "e(x, b)");

    [TestMethod]
    public Task Stages_are_listed_for_each_fixpoint() => Transcript(
        "stages",
        "run --stages",
        "[gfp I(x). exists y (e(x,y) & I(y))](x)",
        "[lfp Even(x). p(x) | ∃y (e(x,y) & Odd(y)); Odd(x). ∃y (e(x,y) & Even(y))](x)",
        "[lfp T(y). e(x,y) | exists z (T(z) & e(z,y))](x)",
        "[gfp N(x). [lfp M(x). exists y (e(x,y) & ((p(y) & N(y)) | M(y)))](x)](a)",
        "p(x)");

    [TestMethod]
    public void Stages_are_in_the_json_beside_the_answers()
    {
        using var workspace = new Workspace();
        string formula = workspace.Write("w.fo", "[lfp W(x). forall y (e(x,y) -> W(y))](x)");

        var json = workspace
            .Run("run", formula, "--input", workspace.Write("g.dl", Graph), "--stages", "--format", "json")
            .Expect(0)
            .Json;

        Assert.AreEqual("""[["d"]]""", json["answers"].ToJsonString());
        Assert.AreEqual("""[{"W":[]},{"W":[["d"]]}]""", json["fixpoints"][0]["stages"].ToJsonString());
    }

    [TestMethod]
    [DataRow("r.dl", "r(X) :- p(X). r(X) :- e(X,Y), r(Y).", "r = {b}")]
    [DataRow("r.pl", "r(X) :- p(X). r(X) :- e(X,Y), r(Y).", "r = {b}")]
    [DataRow("r.mu", "mu X. p | <>X", "X = {b}")]
    [DataRow("r.ctl", "EF p", " = {b}")]
    [DataRow("r.ind", "input x\nif p(x) then accept else reject", "accepted = {b}")]
    public void Other_languages_have_stages_too(string file, string text, string first)
    {
        using var workspace = new Workspace();
        string[] run = ["run", workspace.Write(file, text), "--input", workspace.Write("g.dl", "e(a,b). p(b).")];

        Assert.Contains(first, workspace.Run([.. run, "--stages"]).Expect(0).Output);
        Assert.HasCount(1, workspace.Run([.. run, "--stages", "--format", "json"]).Json["fixpoints"].AsArray());
    }

    [TestMethod]
    [DataRow("p.ltl", "G F p", "--stages", "K0060")]
    [DataRow("p.fo", "true", "--query=q(a)", "K1030")]
    public void A_flag_that_does_not_fit_the_text_is_an_error(string file, string text, string flag, string code)
    {
        using var workspace = new Workspace();

        Assert.Contains(code, workspace.Run("run", workspace.Write(file, text), flag).Expect(2).Error);
    }

    private static Task Transcript(string name, string command, params string[] formulas)
    {
        using var workspace = new Workspace();
        string data = workspace.Write("graph.dl", Graph);
        var outcomes =
            from formula in formulas
            let outcome = workspace.Run([.. command.Split(' '), workspace.Write("sample.fo", formula), "--input", data])
            select $"> {formula}\n{outcome.Output}{outcome.Error}";
        return Snapshot.Verify(name, $"{Graph}\n\n{string.Join('\n', outcomes)}");
    }
}
