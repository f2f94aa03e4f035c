using Kleene.ModelChecking.Aldebaran;
using Kleene.Temporal;
using Kleene.Tests.Temporal;

namespace Kleene.Tests.Formats;

[TestClass]
public class AldebaranReaderTests
{
    private const string Varied = """
          des( 1 , 7 ,4 )
        (2, SEND !1 !"x", 3)
        (0,"put(1, [a, b])",1)

        ( 0 , put(1,[a,b]) , 1 )
        (1,"b | a",2)
        (1,e,0)
        (3,i,3)
        (3,"i",0)
        """;

    [TestMethod]
    [DataRow("<put(1, [a,b])>true", "0")]
    [DataRow("<'SEND!1 !\"x\"'>true", "2")]
    [DataRow("<a|b>true", "1")]
    [DataRow("<a>true", "")]
    [DataRow("<i>true && <tau>true", "3")]
    [DataRow("<e>true", "1")]
    [DataRow("<>true && EX true", "0 1 2 3")]
    [DataRow("<!i && !e>true", "0 1 2")]
    [DataRow("[true*]<true>true", "0 1 2 3")]
    public void Labels_match_formulas_however_they_are_spaced_or_quoted(string formula, string expected) =>
        Assert.AreEqual(expected, Samples.Satisfying(formula, Read(Varied.ReplaceLineEndings("\r\n"))));

    [TestMethod]
    public void Each_transition_is_kept_once_and_shows_its_label()
    {
        var model = Read(Varied);

        var steps = model.Transitions.Edges().Select(
            (edge, number) => $"{edge.From} {model.DescribeStep(number)[0].Value} {edge.To}");

        Assert.AreEqual(
            "0 put(1, [a, b]) 1; 1 b | a 2; 1 e 0; 2 SEND !1 !\"x\" 3; 3 i 3; 3 i 0", string.Join("; ", steps));
        Assert.AreEqual(1, model.Initial.Single());
        Assert.AreEqual(2, model.Actions["tau"].EdgeCount);
    }

    [TestMethod]
    public void In_a_file_with_both_i_and_tau_they_are_two_actions() =>
        Assert.AreEqual("1", Samples.Satisfying("<tau>true", Read("des (0,2,2)\n(0,i,1)\n(1,tau,0)")));

    [TestMethod]
    [DataRow("«»", "K0680")]
    [DataRow("«(0,a,1)»", "K0680")]
    [DataRow("des (0,1,2)\n«(0,a,1»", "K0681")]
    [DataRow("des (0,1,2)\n(«-1»,a,1)", "K0682")]
    [DataRow("des («0 1/2 1»,1,2)\n(0,a,1)", "K0683")]
    [DataRow("des (0,1,2)\n(0,\"a\",«0 1/7 1»)", "K0683")]
    [DataRow("des (0,1,2)\n(0,«\"a»,1)", "K0684")]
    [DataRow("des (0,2,2)\n(0,«\"a\",1) (1,\"b\"»,0)", "K0684")]
    [DataRow("des (0,2,2)\n(0,«\"a(1)\",1) (1,\"b\"»,0)", "K0684")]
    [DataRow("des (0,«2»,2)\n(0,a,1)", "K0685")]
    [DataRow("des (0,1,«1»)\n(0,a,1)", "K0686")]
    public void A_mistake_is_reported_at_its_place(string sample, string code) =>
        Marked.AssertReports(sample, code, (source, bag) =>
        {
            var model = AldebaranReader.Read(source, bag, Limits.Default);
            Assert.AreEqual(bag.HasErrors ? null : 2, model?.States.Count);
        });

    [TestMethod]
    [DataRow("des (0,0,99999999999999999999)")]
    [DataRow("des (0,1,1)\n(0,a,4000000000)")]
    public void Too_many_states_end_at_the_limit(string text) =>
        Assert.AreEqual("K0687", Assert.ThrowsExactly<LimitReachedException>(() => Read(text)).Diagnostic.Code);

    private static KripkeStructure Read(string text)
    {
        var diagnostics = new DiagnosticBag();
        var model = AldebaranReader.Read(new SourceText("model.aut", text), diagnostics, Limits.Default);
        Assert.IsEmpty(diagnostics);
        return model;
    }
}
