namespace Kleene.Tests.Cli;

[TestClass]
public class ClassifyCommandTests
{
    [TestMethod]
    public void Each_obstacle_is_shown_once_with_its_rule()
    {
        using var workspace = new Workspace();
        string program = workspace.Write("t.dl", "t(X,Y) :- e(X,Y).\nw(X) :- t(X,Y), not w(Y).\n");

        string output = workspace.Run("classify", program).Expect(0).Output;

        Assert.StartsWith("in: datalog, safe\n", output);
        Assert.Contains(
            "not in: stratified, lit, lite, non-recursive-lite, modal-datalog, non-recursive-modal-datalog, ctlog\n"
                + "  t.dl:2:1: ",
            output);
        Assert.Contains("\n    w(X) :- t(X,Y), not w(Y).\n    ^^^", output);
    }

    [TestMethod]
    public void Json_has_an_entry_for_each_fragment()
    {
        using var workspace = new Workspace();
        string program = workspace.Write("t.dl", "\nh(X) :- forall(e(X,Y), p(Y)).");

        var fragments = workspace.Run("classify", program, "--format", "json").Expect(0).Json["fragments"].AsArray()
            .ToDictionary(entry => (string)entry["name"]);

        Assert.IsTrue((bool)fragments["ctlog"]["holds"]);
        Assert.IsFalse((bool)fragments["lit"]["holds"]);
        Assert.AreEqual(2, (int)fragments["lit"]["line"]);
    }
}
