using System.Text.Json;
using System.Text.Json.Nodes;
using Kleene.Commands;
using Kleene.Playground.Commands;

namespace Kleene.Tests.Site;

/// <summary>What the playground's engine says can be done with the text of a command line.</summary>
[TestClass]
public class ActionsTests
{
    private static readonly Dictionary<string, string> Files = new()
    {
        ["a.dl"] = "p(X) :- e(X,Y).",
        ["b.dl"] = "q(X) :- e(X,",
        ["e.dl"] = "e(a,b).",
        ["f.ctl"] = "-- One formula.\nAG p",
        ["two.ctl"] = "AG p\nEF p",
        ["g.ltl"] = "F G p",
        ["h.pl"] = "p(a).",
        ["l.rll"] = "f(x) = x",
        ["m.smv"] = "MODULE main",
    };

    [TestMethod]
    [DataRow("run --count a.dl --query=p -F .", "stages a.dl --fact-dir . --query p --max-steps 5000000")]
    [DataRow("verify e.dl f.ctl", "stages f.ctl --input e.dl --max-steps 5000000")]
    [DataRow("classify f.ctl", "")]
    [DataRow("run g.ltl --input e.dl", "")]
    [DataRow("run l.rll", "")]
    public void Stages_are_offered_where_there_are_some(string line, string expected) =>
        Assert.AreEqual(expected, Words(Ask(line, [])["stages"]));

    [TestMethod]
    [DataRow("run a.dl", "mu ctl fo horn ind ra sql souffle")]
    [DataRow("run h.pl", "datalog mu ctl fo ind ra sql souffle")]
    [DataRow("run g.ltl", "mu datalog fo ctl horn ind ra sql souffle")]
    [DataRow("run l.rll", "")]
    public void The_targets_are_those_that_arrows_lead_to(string line, string expected) => Assert.AreEqual(
        expected, string.Join(' ', Ask(line, [])["translations"].AsArray().Select(one => (string)one["target"])));

    [TestMethod]
    [DataRow("")]
    [DataRow("run missing.dl")]
    [DataRow("check a.dl")]
    [DataRow("verify e.dl two.ctl")]
    [DataRow("verify m.smv f.ctl")]
    public void A_command_without_a_text_has_no_actions(string line) => Assert.AreEqual("{}", $"{Ask(line, [])}");

    [TestMethod]
    public void Both_texts_of_a_comparison_are_read_and_keep_their_flags()
    {
        var diagnostics = new DiagnosticBag();

        var actions = Ask("equiv a.dl b.dl --query p --query q --bound 2 --save x.dl", diagnostics);

        Assert.AreEqual("equiv a.dl b.dl --query p --query q --bound 2", Words(actions["compare"]));
        Assert.AreEqual("translate a.dl --to mu --query p", Words(actions["translations"][0]["args"]));
        Assert.AreEqual("b.dl", diagnostics.Single().File);
    }

    private static string Words(JsonNode array) => string.Join(' ', array.AsArray().Select(word => (string)word));

    private static JsonNode Ask(string line, DiagnosticBag diagnostics)
    {
        using var output = new StringWriter();
        var files = new MemoryFiles(Files.GetValueOrDefault, [.. Files.Keys]);
        var streams = new Streams(() => Stream.Null, output, TextWriter.Null) { Files = files };
        string words = JsonSerializer.Serialize(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        KleeneCommand.Run([new ActionsCommand()], ["actions", words], streams, diagnostics);
        return JsonNode.Parse(output.ToString());
    }
}
