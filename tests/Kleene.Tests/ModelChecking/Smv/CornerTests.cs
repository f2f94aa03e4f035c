namespace Kleene.Tests.ModelChecking.Smv;

[TestClass]
public class CornerTests
{
    [TestMethod]
    [DataRow("*", -4, 3)]
    [DataRow("*", -5, -2)]
    [DataRow("/", -5, -2)]
    [DataRow("mod", -5, -2)]
    [DataRow("mod", 2, 5)]
    public void Bounds_on_ranges_with_negative_values_lose_no_state(string symbol, int least, int greatest)
    {
        var results =
            from x in Enumerable.Range(-6, 16)
            from y in Enumerable.Range(least, greatest - least + 1)
            select symbol switch { "*" => x * y, "/" => x / y, _ => x % y };
        foreach (var (result, count) in results.CountBy(result => result))
        {
            string model = $"FROZENVAR x : -6..9; y : {least}..{greatest}; INIT x {symbol} y = {result}";

            Assert.AreEqual(count, Sample.Read(model).Model.States.Count, model);
        }
    }

    [TestMethod]
    public void An_unfair_path_that_fails_before_a_window_refutes_nothing()
    {
        const string Model = """
            VAR s : 0..2;
            ASSIGN init(s) := 0; next(s) := case s = 0 : {1, 2}; TRUE : s; esac;
            """;
        const string Formula = "A [s != 2 BU 2..3 s = 1]";

        Assert.AreEqual("F", Sample.Verdicts(Model, Formula));
        Assert.AreEqual("T", Sample.Verdicts($"{Model} FAIRNESS s = 1", Formula));
    }
}
