using Kleene.Formats;
using Kleene.Languages;
using Kleene.ModelChecking;
using Kleene.Temporal;

namespace Kleene.Tests.ModelChecking;

[TestClass]
public class VerificationTests
{
    private const string Counter = """
        MODULE main
        VAR n : 0..2;
        ASSIGN init(n) := 0; next(n) := (n + 1) mod 3;
        SPEC AG EF n = 0
        INVARSPEC n < 2
        """;

    private static readonly Structure Model =
        Structures.Parse("init(a). e(a,b). e(b,c). e(c,b). e(a,d). e(d,d). p(d).");

    [TestMethod]
    public void A_failure_of_liveness_has_a_lasso()
    {
        var verdict = Verification.Check(Model, Language.Ltl.SyntaxOf("F p"));

        Assert.IsFalse(verdict.Holds);
        Assert.AreEqual("d", verdict.Satisfying.Single().Name);
        Assert.AreEqual("a, b, c, back to b", $"{verdict.Trace}");
        Assert.AreEqual(1, verdict.Trace.LoopStart);
        Assert.StartsWith("F p fails\n", $"{verdict}");
    }

    [TestMethod]
    public void A_formula_that_holds_has_a_witness_if_a_path_can_show_it()
    {
        var verdict = Verification.Check(Model, Language.Ctl.SyntaxOf("EF p"));

        Assert.IsTrue(verdict.Holds);
        Assert.AreEqual("a, d", $"{verdict.Trace}");
        Assert.IsNull(verdict.Trace.LoopStart);
        Assert.IsNull(Verification.Check(Model, Language.Ctl.SyntaxOf("AG (p -> AX p)")).Trace);
    }

    [TestMethod]
    public void Two_obligations_make_branches()
    {
        var start = Verification.Check(Model, Language.Ctl.SyntaxOf("EX p & EX !p")).Trace;

        var ends = start.Steps[0].Branches.Append(start).Select(trace => trace.Steps[^1].State.Name);

        CollectionAssert.IsSubsetOf(new[] { "b", "d" }, ends.ToList());
    }

    [TestMethod]
    public void An_SMV_model_is_checked_against_its_own_specifications_or_others()
    {
        var own = Verification.CheckSmv(Counter);

        Assert.IsTrue(own[0].Holds);
        Assert.AreEqual("0 1 2", string.Join(' ', own[1].Trace.Steps.Select(step => step.State.Values["n"])));
        Assert.AreEqual("2", Verification.CheckSmv(Counter, ["AX n = 0"]).Single().Satisfying.Single().Values["n"]);
    }

    [TestMethod]
    public void The_steps_of_a_transition_system_have_their_actions()
    {
        var verdict = Verification.CheckAldebaran(
            "des (0,2,3)\n(0,send,1)\n(1,lose,2)", Language.Mu.SyntaxOf("[true*]<true>true"));

        Assert.AreEqual("send lose", string.Join(' ', verdict.Trace.Steps.Skip(1).Select(step => step.Via["action"])));
    }

    [TestMethod]
    public void Warnings_go_with_their_verdict_and_errors_are_thrown()
    {
        var verdicts = Verification.CheckSmv(Counter, ["AG (n = 0 & n = 1 -> AX n = 0)", "AG n < 3"]);

        Assert.HasCount(1, verdicts[0].Warnings);
        Assert.IsEmpty(verdicts[1].Warnings);
        Assert.ThrowsExactly<InputException>(() => Verification.Check(Model, new FixpointVariable("Z")));
        Assert.ThrowsExactly<InputException>(() => Verification.CheckAldebaran("des", new Truth(true)));
    }
}
