using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Grading;

/// <summary>The answers here are model-labelled.</summary>
[TestClass]
public class ModelQuestionTests
{
    private const string Head = "MODULE main\nVAR x : boolean;";

    private static readonly Exercise EveryThird = Sample.Of(
        "kind: model\nobserve: [x]\ngraded: true",
        $"solution\n{Head} zebra : 0..2;\nASSIGN init(zebra) := 0; next(zebra) := (zebra + 1) mod 3; x := zebra = 2;");

    [TestMethod]
    [DataRow("AG (pressure > 1 -> AF valve = open)", "correct", "decided")]
    [DataRow("CTLSPEC AG (pressure in {2, 3} -> AF !(valve = shut));", "correct", "")]
    [DataRow("AG (pressure = 2 -> AF valve = open)\nAG (pressure = 3 -> AF valve = open)", "correct", "")]
    [DataRow("¬EF (pressure ≥ 2 ∧ EG valve ≠ open)", "correct", "")]
    [DataRow("AG (pressure = 2 -> AF valve = open)", "partial", "pressure = 3, valve = shut")]
    [DataRow("INVARSPEC pressure >= 2 -> valve = open", "partial", "too strong")]
    [DataRow("AG pressure <= 3", "wrong", "too weak")]
    [DataRow("G (pressure > 1 -> F valve = open)", "invalid", "")]
    [DataRow("AG (presure > 1 -> AF valve = open)", "invalid", "pressure")]
    public void A_specification_is_judged_on_all_values_of_the_variables(string answer, string outcome, string part) =>
        CourseTests.Course.Find("specify-the-boiler").Grade(answer).Expect(outcome, part);

    [TestMethod]
    public void A_specification_may_use_inputs_and_the_box_of_LTL() => Sample
        .Of("language: ltl\nkind: specify", $"data language=smv\n{Head}\nIVAR go : boolean;", "solution\nG (go -> F x)")
        .Grade("[] (!go | <> x)").Expect("correct");

    [TestMethod]
    public void A_specification_that_the_types_make_true_is_a_fault() => Assert.IsFalse(Validation.Of(
        Sample.Of("language: ctl\nkind: specify", $"data language=smv\n{Head} n : 0..2;", "solution\nAG n < 3")).IsValid);

    [TestMethod]
    [DataRow("a : boolean;\nINIT !a & !x\nTRANS next(a) = (!a & !x) & next(x) = a", "correct", "decided")]
    [DataRow("n : 0..5;\nASSIGN init(n) := {0, 3}; next(n) := (n + 1) mod 6; x := n mod 3 = 2;", "correct", "")]
    [DataRow("n : 0..6;\nASSIGN init(n) := 0; next(n) := (n + 1) mod 7; x := n mod 3 = 2;", "wrong", " 9  x = FALSE\nYour")]
    [DataRow("", "wrong", "1  x = TRUE\nYour model can start")]
    [DataRow("TRANS FALSE", "wrong", "no infinite run")]
    [DataRow("FAIRNESS x", "invalid", "FAIRNESS")]
    public void A_model_is_compared_on_the_observed_variables(string rest, string outcome, string part) =>
        Assert.DoesNotContain("zebra", EveryThird.Grade($"{Head}\n{rest} -- mine\n").Expect(outcome, part).Feedback);

    [TestMethod]
    public void A_handout_checks_the_names_and_has_no_hidden_model()
    {
        var handout = Sample.Read(EveryThird.Handout());

        Assert.DoesNotContain("zebra", EveryThird.Handout());
        handout.Grade(Head).Expect("undecided", "Ready");
        handout.Grade("MODULE main\nVAR y : boolean;\nDEFINE x := !y;").Expect("undecided", "Ready");
        handout.Grade("MODULE main\nVAR y : boolean;").Expect("invalid", "does not have 'x'");
    }
}
