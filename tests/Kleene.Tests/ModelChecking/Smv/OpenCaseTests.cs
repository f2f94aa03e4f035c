namespace Kleene.Tests.ModelChecking.Smv;

[TestClass]
public class OpenCaseTests
{
    [TestMethod]
    [DataRow("x = 0 : 1; x = 1 : 0;", "with x = 2")]
    [DataRow("x < 9 : 0; y = a : 0;", "with x = 9, y = b")]
    [DataRow("x = 0 : case y = a : 0; esac; TRUE : 0;", "with x = 0, y = b")]
    [DataRow("x < 5 : 0; x >= 5 : 1;", "")]
    [DataRow("y = a : 0; y in {b, c} : 1;", "")]
    [DataRow("x < 2 : case x = 0 : 1; x = 1 : 0; esac; TRUE : 0;", "")]
    public void A_case_draws_a_warning_only_if_it_leaves_out_some_values(string branches, string values)
    {
        using var workspace = new Workspace();
        string model = workspace.Write("m.smv", $$"""
            MODULE main
            VAR x : 0..9; y : {a, b, c};
            ASSIGN init(x) := 0; init(y) := a; next(y) := y; next(x) := case {{branches}} esac;
            SPEC AG x < 2
            """);

        string error = workspace.Run("verify", model).Expect(0).Error;

        Assert.AreEqual(values != "", error.Contains($"K0575: no condition of this case holds {values}"), error);
    }
}
