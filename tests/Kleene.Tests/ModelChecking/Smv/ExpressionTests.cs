namespace Kleene.Tests.ModelChecking.Smv;

[TestClass]
public class ExpressionTests
{
    [TestMethod]
    [DataRow("2 + 3 * 4", 14)]
    [DataRow("10 - 3 - 2", 5)]
    [DataRow("2 * 7 mod 4", 2)]
    [DataRow("1 + 7 mod 4", 4)]
    [DataRow("-7 / 2", -3)]
    [DataRow("-7 mod 2", -1)]
    [DataRow("7 / -5", -1)]
    [DataRow("7 mod -5", 2)]
    [DataRow("- three + +1", -2)]
    [DataRow("007", 7)]
    [DataRow("abs(three - 8)", 5)]
    [DataRow("min(three, -2) + max(three, 1)", 1)]
    [DataRow("count(yes, !yes, three > 2)", 2)]
    [DataRow("toint(yes) + toint(FALSE) + toint(three)", 4)]
    [DataRow("!yes ? 1 : three = 3 ? 2 : 3", 2)]
    [DataRow("case three < 3 : 1; three < 5 : 2; TRUE : 3; esac", 2)]
    [DataRow("table[1][three - 3]", -1)]
    [DataRow("(yes ? table[0] : table[1])[1]", 4)]
    public void Integers_are_calculated_as_in_NuSMV(string expression, int value)
    {
        string model = $"""
            VAR x : -20..20; three : 0..9; yes : boolean;
            DEFINE table := [[12, 4], [-1, 2]];
            ASSIGN three := 3; yes := TRUE; x := {expression};
            """;

        Assert.AreEqual($"x={value} three=3 yes=TRUE", Sample.States(model));
    }

    [TestMethod]
    [DataRow("a -> b -> c", "a -> (b -> c)", "(a -> b) -> c")]
    [DataRow("a -> b <-> c", "a -> (b <-> c)", "(a -> b) <-> c")]
    [DataRow("a | b xor c", "(a | b) xor c", "a | (b xor c)")]
    [DataRow("a xor b | c", "(a xor b) | c", "a xor (b | c)")]
    [DataRow("a | b xnor c", "(a | b) <-> c", "a | (b <-> c)")]
    [DataRow("a | b & c", "a | (b & c)", "(a | b) & c")]
    [DataRow("a & b = c", "a & (b = c)", "(a & b) = c")]
    [DataRow("a | b ? c : b", "(a | b) ? c : b", "a | (b ? c : b)")]
    [DataRow("a ? b : c <-> b", "(a ? b : c) <-> b", "a ? b : (c <-> b)")]
    [DataRow("a in b union c", "a = b | a = c", "a = b")]
    [DataRow("¬a ∧ b → a ∨ c ≠ b", "(!a & b) -> (a | c != b)", "a")]
    [DataRow("bool(toint(a) * 2)", "a", "!a")]
    public void Operators_group_as_in_NuSMV(string written, string meant, string notMeant)
    {
        string model = $"""
            VAR a : boolean; b : boolean; c : boolean;
            INVARSPEC ({written}) = ({meant})
            INVARSPEC ({written}) = ({notMeant})
            """;

        Assert.AreEqual("TF", Sample.Verdicts(model));
    }

    [TestMethod]
    [DataRow("x in {1, 3}", "x=1; x=3")]
    [DataRow("x in -2..0 union 3", "x=-1; x=-2; x=0; x=3")]
    [DataRow("{x, x + 1} in 2..4", "x=2; x=3")]
    [DataRow("1..2 in {x, x + 1}", "x=1")]
    [DataRow("0..1000000 in -1..1000000 & x = 0", "x=0")]
    [DataRow("x in case x < 0 : {-2, 5}; TRUE : 2; esac", "x=-2; x=2")]
    public void In_tests_for_a_subset(string condition, string states) =>
        Assert.AreEqual(states, Sample.States($"VAR x : -3..3; INVAR {condition}"));

    [TestMethod]
    public void An_enumeration_may_mix_integers_and_constants() => Assert.AreEqual(
        "s=-1 > s=7; s=7 > s=off; s=off > s=-1",
        Sample.Edges("VAR s : {off, -1, 7}; ASSIGN next(s) := case s = off : -1; s = -1 : 7; TRUE : off; esac;"));

    [TestMethod]
    public void Constants_may_be_declared_alone_and_may_have_dots() => Assert.AreEqual("TT", Sample.Verdicts("""
        CONSTANTS low, high;
        VAR s : {full.stop, go};
        DEFINE level := s = full.stop ? low : high;
        INVARSPEC level = low <-> s != go
        INVARSPEC level in {low, high}
        """));

    [TestMethod]
    public void Dashes_occur_in_names_and_in_comments() => Assert.AreEqual("x-1=TRUE a$#=2", Sample.States("""
        VAR x-1 : boolean; -- to the end of the line
        /-- over
            two lines --/ a$# : 2..2;
        ASSIGN x-1 := TRUE;
        """));

    [TestMethod]
    public void A_guard_keeps_a_fault_harmless_in_either_order() => Assert.AreEqual("TTT", Sample.Verdicts("""
        VAR i : 0..2;
        DEFINE a := [1, 2];
        INVARSPEC i < 2 -> a[i] > 0
        INVARSPEC 4 / i > 1 | i = 0
        INVARSPEC case FALSE : a[7]; TRUE : 1; esac = 1
        """));

    [TestMethod]
    public void Long_chains_do_not_count_as_nesting()
    {
        string Chain(string operand, string symbol) => string.Join(symbol, Enumerable.Repeat(operand, 3_000));

        Assert.AreEqual("TT", Sample.Verdicts($"""
            VAR x : boolean;
            ASSIGN next(x) := {Chain("x", " union ")};
            INIT {Chain("x", " & ")}
            INVARSPEC {Chain("!x", " | ")} | count({Chain("x", ", ")}) = 3000
            SPEC {Chain("AX x", " & ")}
            """));
    }

    [TestMethod]
    [DataRow("(", "TRUE", ")")]
    [DataRow("!", "TRUE", "")]
    [DataRow("AG ", "TRUE", "")]
    [DataRow("", "x", ".x")]
    [DataRow("", "1", " + 1")]
    public void Deep_nesting_reaches_a_limit(string before, string middle, string after)
    {
        string formula =
            string.Concat([.. Enumerable.Repeat(before, 50_000), middle, .. Enumerable.Repeat(after, 50_000)]);

        Assert.AreEqual(
            "K0021", Assert.Throws<LimitReachedException>(() => Sample.Read("SPEC " + formula)).Diagnostic.Code);
    }
}
