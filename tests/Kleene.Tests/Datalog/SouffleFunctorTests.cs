using Kleene.Datalog.Functors;

namespace Kleene.Tests.Datalog;

[TestClass]
public class SouffleFunctorTests
{
    private const string Prelude = """
        .pragma "magic-transform" "*"
        .decl n(x: number) n(1). n(2). n(6).
        .decl s(x: symbol) s("ab"). s("10"). s("9").

        """;

    [TestMethod]
    [DataRow(
        "number",
        "out(2 ^ 32). out(2 ^ 31). out((-2) ^ 33). out(2 ^ 30). out(2 ^ -1).",
        "-2147483648 0 1073741824")]
    [DataRow("number", "out(6 band 3). out(6 bor 1). out(6 bxor 3). out(bnot 5).", "-6 2 5 7")]
    [DataRow("number", "out(1 bshl 33). out(-8 bshr 1). out(-8 bshru 28).", "-4 2 15")]
    [DataRow(
        "number",
        "out(1 bor 2 bxor 3 band 1 bshl 0 + 1). out(10 + (2 land 3) + (0 lor 0) + lnot 7 + (2 lxor 4)).",
        "1 11")]
    [DataRow("number", "out(x) :- x = range(0, 3). out(range(12, 10)). out(range(20, 27, 3)).", "0 1 2 11 12 20 23 26")]
    [DataRow(
        "number",
        "out(range(5, 0, -2)). out(range(7, 9, 0)). out(range(9, 9)). out(range(9, 20, -1)).",
        "1 3 5 7")]
    [DataRow("number", "out(x) :- n(x), x = range(0, 9, 2).", "2 6")]
    [DataRow("number", "out(c) :- n(x), c = count : { y = range(x, 4) }.", "2 3")]
    [DataRow("number", "out(9). out(y) :- out(x), x > 6, y = range(x - 2, x).", "5 6 7 8 9")]
    [DataRow(
        "number",
        "out(strlen(\"né\")). out(to_number(\"0x1F\")). out(to_number(\" -7up\")). out(to_number(2.9)).",
        "-7 2 3 31")]
    [DataRow("symbol", "out(cat(x, \"-\", x)) :- s(x), contains(\"b\", x). out(\"c\" + \"d\").", "ab-ab cd")]
    [DataRow(
        "symbol",
        "out(substr(\"hello\", 1, 3)). out(substr(\"hello\", 3, -1)). out(cat(\"x\", substr(\"a\", 5, 1))).",
        "ell lo x")]
    [DataRow("symbol", "out(x) :- s(x), !match(\"[0-9]+\", x). out(min(\"10\", \"9\")).", "10 ab")]
    [DataRow(
        "symbol",
        "out(x) :- s(x), cat(x, \"0\") < \"2\", !contains(\"b\", x). out(to_string(1.5)).",
        "10 1.500000")]
    [DataRow(
        "symbol",
        "out(x) :- s(x), match(\"(\", x). out(x) :- s(x), !match(\"(\", x). out(substr(\"é\", 0, 1)).",
        "")]
    [DataRow("symbol", "out(\"a\"). out(cat(x, \"a\")) :- out(x), strlen(x) < 3.", "a aa aaa")]
    [DataRow(
        "float",
        "out(m) :- m = mean to_float(x) : { n(x), x < 3 }. out(m) :- m = mean to_float(x) : { n(x), x > 9 }.",
        "1.5")]
    [DataRow("float", "out(1 / 4). out(0.1). out(16777217).", "16777216 0.25 0.100000001")]
    [DataRow(
        "float",
        ".decl f(x: float) f(9.5). f(10.25). f(-1). out(max x : f(x)). out(sum x : f(x)).",
        "10.25 18.75")]
    [DataRow("float", "out(x) :- n(y), x = to_float(y) / 4, x < 1.", "0.5 0.25")]
    public void A_program_gives_this(string type, string rules, string rows) =>
        Programs.AssertGives($"{Prelude}.decl out(x: {type})\n{rules}", rows);

    [TestMethod]
    [DataRow("a.*", "abba", true)]
    [DataRow("a", "ab", false)]
    [DataRow("(ab|a)(bc|c)?", "abc", true)]
    [DataRow("fo{2}", "foo", true)]
    [DataRow("fo{3,}", "foo", false)]
    [DataRow("[^a-c]\\d+?", "x12", true)]
    [DataRow("[[:upper:]_-]+", "A_-", true)]
    [DataRow("\\W", "a", false)]
    [DataRow("(?!ab)\\w+", "abc", false)]
    [DataRow("^a\\b.\\.$", "a .", true)]
    [DataRow(".", "é", false)]
    [DataRow("(a*)*b", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", false)]
    public void A_pattern_must_match_the_whole_text(string pattern, string text, bool matches) =>
        Assert.AreEqual(matches, TextPattern.Parse(pattern, new Budget()).Matches(text));

    [TestMethod]
    [DataRow("b[")]
    [DataRow("a{x}")]
    [DataRow("*a")]
    [DataRow("a)")]
    [DataRow("(a)\\1")]
    [DataRow("[z-a]")]
    [DataRow("[[:vowel:]]")]
    [DataRow("a\\")]
    public void This_is_no_pattern(string pattern) => Assert.IsNull(TextPattern.Parse(pattern, new Budget()));

    [TestMethod]
    [DataRow("out(\"a\"). out(cat(x, x)) :- out(x).")]
    [DataRow("out(\"a\") :- x = range(0, 2000000000), x < 0.")]
    [DataRow("out(\"a\") :- match(\"(((a?){999}){999}){999}\", \"a\").")]
    public void The_steps_end_what_would_take_too_long(string rules)
    {
        using var workspace = new Workspace();
        string program = workspace.Write("p.dl", $".decl out(x: symbol) {rules}");

        workspace.Run("run", program, "--max-steps", "1000000").Expect(3);
    }

    [TestMethod]
    public void An_operation_without_a_value_is_named_with_its_cause()
    {
        using var workspace = new Workspace();
        string program = workspace.Write("p.dl", Prelude + ".decl out(x: number) out(to_number(x)) :- s(x).");

        Assert.Contains("\"ab\" is not a number", workspace.Run("run", program).Expect(0).Error);
    }

    [TestMethod]
    public void Functors_are_refused_by_name_in_SQL_and_in_a_comparison()
    {
        using var workspace = new Workspace();
        string program = workspace.Write("p.dl", Prelude + ".decl out(x: number) out(strlen(x)) :- s(x).");

        Assert.Contains("'strlen' cannot be exported", workspace.Run("translate", program, "--to", "sql").Error);
        Assert.Contains("K0214", workspace.Run("equiv", program, program).Expect(2).Error);
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(20_000)]
    public void A_comma_between_brackets_separates_nothing(int plainRows)
    {
        using var workspace = new Workspace();
        workspace.Write("e.facts", string.Concat(Enumerable.Repeat("x,y\n", plainRows)) + "[a,[b,c]],d\n[u,v\n");
        string program = workspace.Write("p.dl", ".decl e(a: symbol, b: symbol) .input e(delimiter=\",\") .output e");

        Assert.Contains("[a,[b,c]]\td\n[u\tv\nx\ty\n", workspace.Run("run", program).Expect(0).Output);
    }

    [TestMethod]
    public void A_relation_that_is_sent_to_two_places_is_printed_once()
    {
        using var workspace = new Workspace();
        string program = workspace.Write("p.dl", ".decl p(x: number) p(7). .output p .output p(IO=stdout)");

        Assert.AreEqual(1, workspace.Run("run", program).Expect(0).Output.Count(letter => letter == '7'));
        Assert.AreEqual("1\n", workspace.Run("run", program, "--count").Output);
    }
}
