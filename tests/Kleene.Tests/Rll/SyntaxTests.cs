using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Values;

namespace Kleene.Tests.Rll;

[TestClass]
public class SyntaxTests
{
    [TestMethod]
    public void Printed_programs_read_back_the_same()
    {
        const string Awkward = """
            f(x) = (if x then x else x) & (x | x) | x & (let a, b <- x; a) | ¬x
            g = (\x: x) . (first . rest) . RS[nil_0, pi_3_3]
            h(x) = (first . rest)((\y: [y, #2, <|, |>, error, cond()])(x))
            """;
        RllProgram[] programs =
        [
            Library.Module.Program,
            Library.Read("simulation.rll"),
            Sample.Read(Awkward).Program,
            .. Sample.Generated(200, seed: 2).Select(call => ((RllQuery)call.Text).Program),
        ];
        foreach (var program in programs)
        {
            var source = new SourceText("printed", RllPrinter.Print(program));

            Assert.AreEqual(program, RllParser.Parse(source, new DiagnosticBag(), Limits.Default), source.Text);
        }
    }

    [TestMethod]
    [DataRow("t")]
    [DataRow("if")]
    [DataRow("error")]
    [DataRow("")]
    [DataRow("_")]
    [DataRow("it's \\ \"so\"\n")]
    [DataRow("1.5")]
    [DataRow("3rd")]
    [DataRow("λx")]
    [DataRow("ε")]
    [DataRow("café-au-lait")]
    [DataRow("50%")]
    public void A_printed_atom_reads_back_in_a_list_and_in_a_query(string name)
    {
        string text = Sample.Print(new Cell(new Atom(name), Value.Empty));

        Assert.AreEqual(name, ((Atom)Value.Parse(text).Elements.Single()).Name);
        Assert.AreEqual(name, ((Atom)Sample.Run($"first({text})").Result).Name);
    }

    [TestMethod]
    [DataRow("f(x) = «frist»(x)", "K1400")]
    [DataRow("f(x) = (\\y: «x»)(x)", "K1401")]
    [DataRow("f(x) = «mult»(x, x)", "K1402")]
    [DataRow("use «multiply»", "K1403")]
    [DataRow("use mult\n«mult»(x) = x", "K1404")]
    [DataRow("«min»(x) = x", "K1405")]
    [DataRow("f(x) = let «x», r <- x; r", "K1406")]
    [DataRow("f(y, x) = if null?(x) then y else let «y», r <- x; f(y, r)", "K1406")]
    [DataRow("f(x) = «cons(x)»", "K1407")]
    [DataRow("use add\nmult = CRS[nil_1, «\\x1, x2, x3, x4: add(x2, x4)»]", "K1408")]
    [DataRow("f = «cons» . first", "K1408")]
    [DataRow("f = «[]»", "K1409")]
    [DataRow("f(x) = cons(«first», x)", "K1410")]
    [DataRow("f(x) = equal?(x, «'a'»)", "K1411")]
    [DataRow("f(x) = «e/2»", "K1412")]
    [DataRow("f(x) = g(x)\ng(x) = «f»(rest(x))", "K1413")]
    [DataRow("f(x) = cons(x, «f(rest(x))»)", "K1414")]
    [DataRow("f(x) = if null?(x) then «f(x)» else x", "K1415")]
    [DataRow("f(x) = if null?(x) then x else f(«first(x)»)", "K1416")]
    [DataRow("f(y, x) = if null?(x) then y else f(«cons(first(x), y)», rest(x))", "K1416")]
    [DataRow("«% nothing»", "K1417")]
    [DataRow("f(x, y) = if x «=» y then x else y", "K0010")]
    [DataRow("f(«t») = t", "K0010")]
    public void A_mistake_is_reported_at_its_place(string marked, string code) => Sample.AssertReports(marked, code);

    [TestMethod]
    public void Another_recursion_is_refused_with_the_shape_that_it_should_have()
    {
        var refusal = Sample.AssertReports("rev(l, acc) = if null?(l) then acc else rev(rest(l), «[acc]»)", "K1416");

        Assert.Contains("rev(l, acc) = if null?(l) then … else … rev(rest(l), acc) …", refusal.Remedy);
    }

    [TestMethod]
    public void One_run_reports_the_mistakes_of_several_definitions()
    {
        var fault = Assert.ThrowsExactly<InputException>(() => Sample.Read("f(x) = cons(x x)\ng(x) = x\nh(x) = if x"));

        Assert.AreEqual("1, 3", string.Join(", ", fault.Diagnostics.Select(diagnostic => diagnostic.Line)));
    }

    [TestMethod]
    public void Deep_texts_and_long_chains_of_calls_end_in_a_limit()
    {
        string[] chain = [.. Enumerable.Range(1, 3_000).Select(n => $"f{n}(x) = f{n - 1}(x)\n"), "f0 = I\n"];
        string[] texts =
        [
            $"f(x) = {new string('[', 3_000)}x{new string(']', 3_000)}",
            $"f(x) = [{string.Join(", ", Enumerable.Repeat("x", 3_000))}]",
            string.Concat(chain),
            string.Concat(chain.Reverse()),
        ];
        foreach (string text in texts)
        {
            Assert.AreEqual(
                "K0021", Assert.ThrowsExactly<LimitReachedException>(() => Sample.Read(text)).Diagnostic.Code);
        }
    }

    [TestMethod]
    [DataRow("rll", "examples/rll/lists.rll")]
    [DataRow("rll", "Toolkit/Kleene/Rll/Machines/simulation.rll")]
    [DataRow("tm", "examples/rll/palindrome.tm")]
    public void A_damaged_text_gives_a_query_or_an_error_and_never_an_exception(string language, string path)
    {
        string text = Repository.Read(path);
        var random = new Random(3);
        for (int round = 0; round < 150; round++)
        {
            int at = random.Next(text.Length - 8);
            string damaged = text.Remove(at, random.Next(8))
                .Insert(at, text.Substring(random.Next(text.Length - 4), 3));
            var diagnostics = new DiagnosticBag();
            var query = Language.Named(language).Read(new SourceText(path, damaged), new(Limits.Default), diagnostics);

            Assert.AreEqual(query is null, diagnostics.HasErrors, damaged);
        }
    }
}
