using Kleene.Checking.Rll;
using Kleene.Languages;
using Kleene.Rll.Machines;
using Kleene.Rll.Values;

namespace Kleene.Tests.Rll;

[TestClass]
public class MachineTests
{
    private const string Heading = "start s\ntime n + 1\n";

    private static readonly Dictionary<string, Func<Value, Value>> Meanings = new()
    {
        ["reverse"] = Mirror,
        ["palindrome"] = list => Value.Of(Sample.Print(list) == Sample.Print(Mirror(list))),
        ["distinct"] = list => Value.List(list.Elements.DistinctBy(Sample.Print)),
    };

    [TestMethod]
    [DataRow("reverse")]
    [DataRow("palindrome")]
    [DataRow("distinct")]
    public void A_shipped_machine_computes_its_function_in_its_time_however_the_atoms_are_numbered(string name)
    {
        var machine = Shipped(name).Machine;
        var inputs = ListEnumerator.Generic.UpTo(7, ListKind.Flat)
            .Concat(name == "reverse" ? ListEnumerator.Generic.UpTo(5, ListKind.Any) : [])
            .Select(arguments => arguments[0])
            .Append(Value.List(Enumerable.Repeat(new Atom("a"), 80)))
            .Append(Value.List(Enumerable.Range(0, 16).Select(ListEnumerator.Generic.AtomNumbered)));
        foreach (var input in inputs)
        {
            foreach (var code in new[] { TapeCode.For(input), new(["x", "y", .. input.Atoms().Reverse()]) })
            {
                var result = new Simulator(machine, Sample.Budget()).Run(input, code);

                Assert.AreEqual(Sample.Print(Meanings[name](input)), Sample.Print(result), $"{input}");
            }
        }
    }

    [TestMethod]
    [DataRow("reverse")]
    [DataRow("palindrome")]
    [DataRow("distinct")]
    public void A_shipped_machine_compiles_to_a_level_1_program_with_the_same_results(string name)
    {
        var machine = Shipped(name);
        var program = (ListQuery)Translator.To(machine, Language.Named("rll"));
        Value[][] inputs = [.. ListEnumerator.Generic.UpTo(4, ListKind.Any), [Value.Parse("[a, b, c, b, a, a]")]];
        foreach (var input in inputs)
        {
            Assert.AreEqual(
                Sample.Print(machine.Apply(input, Sample.Budget()).Result),
                Sample.Print(program.Apply(input, Sample.Budget()).Result));
        }

        Assert.AreEqual(machine.Machine, Read(machine.ToString()).Machine);
    }

    [TestMethod]
    [DataRow("s * -> s * R", "has not halted after the 4 steps")]
    [DataRow("s < -> s < R", "no rule for ',' in the state 's'")]
    [DataRow("s < -> halt 1 N", "leaves no list")]
    public void A_machine_without_a_result_gives_the_error_value_and_says_why(string rule, string reason)
    {
        var result = Read(Heading + rule).Apply([Value.Parse("[a]")], Sample.Budget()).Result;

        Assert.Contains(reason, ((Failure)result).Reason);
    }

    [TestMethod]
    [DataRow("2n^2 + n + 4")]
    [DataRow("4 + 2 * n ^ 2 + n")]
    [DataRow("n² + n^2 + 1 n + 4")]
    public void A_polynomial_may_be_written_in_several_ways(string polynomial) =>
        Assert.AreEqual("[4, 1, 2]", Read($"time {polynomial}\nstart halt").Machine.Time.ToString());

    [TestMethod]
    [DataRow("«»start halt", "K1440")]
    [DataRow(Heading + "s 1 , -> s * R\n«s , -> halt * N»", "K1441")]
    [DataRow(Heading + "«s 1 -> hlat * R»", "K1442")]
    [DataRow(Heading + "s 1 -> s * «right»", "K0010")]
    [DataRow(Heading + "«halt» 1 -> halt * R", "K0010")]
    [DataRow("start halt\ntime «2»^n", "K0010")]
    public void A_mistake_is_reported_at_its_place(string marked, string code) =>
        Sample.AssertReports(marked, code, "tm");

    private static MachineQuery Read(string text) => (MachineQuery)Language.Named("tm").Parse(text);

    private static MachineQuery Shipped(string name) => Read(Repository.Read($"examples/rll/{name}.tm"));

    private static Value Mirror(Value value) =>
        value is Atom ? value : Value.List(value.Elements.Reverse().Select(Mirror));
}
