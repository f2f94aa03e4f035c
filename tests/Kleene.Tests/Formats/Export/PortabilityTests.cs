namespace Kleene.Tests.Formats.Export;

[TestClass]
public class PortabilityTests
{
    [TestMethod]
    [DataRow(
        "recursive_iteration_cnt(RAM_DOMAIN_SIZE) :- p(RAM_DOMAIN_SIZE).",
        "souffle",
        "recursive_iteration_cnt_(RAM_DOMAIN_SIZE_) :- p(RAM_DOMAIN_SIZE_).")]
    [DataRow("e('FUN','NEXTWFF').", "smv", "state : {FUN_, NEXTWFF_};")]
    [DataRow("p(a). q(X) :- p(X).", "sql", "('a')) AS facts")]
    public void An_export_is_written_as_its_reader_demands(string text, string target, string part)
    {
        using var workspace = new Workspace();

        Assert.Contains(part, workspace.Run("translate", workspace.Write("p.dl", text), "--to", target).Output);
    }

    [TestMethod]
    [DataRow("form <a>true;", 0)]
    [DataRow("form\n  [a]false;", 1)]
    public void A_formula_of_mCRL2_may_be_announced(string text, int status)
    {
        using var workspace = new Workspace();
        string model = workspace.Write("m.aut", "des (0,1,2)\n(0,\"a\",1)\n");

        workspace.Run("verify", model, workspace.Write("f.mcf", text)).Expect(status);
    }
}
