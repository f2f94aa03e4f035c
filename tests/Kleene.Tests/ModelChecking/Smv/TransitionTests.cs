namespace Kleene.Tests.ModelChecking.Smv;

[TestClass]
public class TransitionTests
{
    private const string TwoCounters = """
        VAR p : process counter; q : process counter;
        MODULE counter VAR x : 0..1; ASSIGN init(x) := 0; next(x) := 1;
        """;

    [TestMethod]
    public void Example_1_of_the_paper_has_twelve_states_although_an_unreachable_one_overflows()
    {
        const string Model = """
            VAR reset : {0, 1}; x : 0..3; y : 0..3;
            ASSIGN
              init(reset) := 0; init(x) := 0; init(y) := 1;
              next(reset) := {0, 1};
              next(x) := case reset = 1 : 0; x < y : x + 1; x = y : 0; TRUE : x; esac;
              next(y) := case reset = 1 : 0; (x = y) ∧ ¬(y = 2) : y + 1; x = y : 0; TRUE : y; esac;
            SPEC AG EF reset = 1
            SPEC EF AG x = 1
            """;

        Assert.AreEqual(12, Sample.Read(Model).Model.States.Count);
        Assert.AreEqual("TF", Sample.Verdicts(Model));
    }

    [TestMethod]
    [DataRow("ASSIGN init(x) := 0; next(x) := x = 0 ? {0, 2} : x;", "x=0 > x=0; x=0 > x=2; x=2 > x=2")]
    [DataRow("ASSIGN init(x) := 0; next(x) := x = 0 ? 1..2 : 0;", "x=0 > x=1; x=0 > x=2; x=1 > x=0; x=2 > x=0")]
    [DataRow("INIT x < 2 INIT x > 0 TRANS next(x) >= x TRANS next(x) != x", "x=1 > x=2")]
    [DataRow("INVAR x != 1 TRANS next(x) != x", "x=0 > x=2; x=2 > x=0")]
    [DataRow("INIT x = 0 TRANS next(x) = x + 1", "x=0 > x=1; x=1 > x=2")]
    [DataRow("DEFINE up := next(x + 1) - 2 = x; INIT x = 1 TRANS up", "x=1 > x=2")]
    [DataRow("ASSIGN init(x) := 1; next(x) := x + 1; TRANS x < 2", "x=1 > x=2")]
    [DataRow("VAR m : mover(next(x), x); MODULE mover(new, old) TRANS new = old - 2", "x=2 > x=0")]
    public void Assignments_and_constraints_give_the_transitions(string body, string edges) =>
        Assert.AreEqual(edges, Sample.Edges("VAR x : 0..2; " + body));

    [TestMethod]
    public void Assignments_may_read_each_other_in_any_order() => Assert.AreEqual(
        "c=1 b=0 a=0 > c=2 b=1 a=1; c=2 b=1 a=1 > c=1 b=0 a=0", Sample.Edges("""
            VAR c : 0..2; b : 0..1; a : 0..1;
            ASSIGN c := b + 1; next(b) := next(a); init(b) := a; next(a) := 1 - a; init(a) := 0;
            """));

    [TestMethod]
    public void A_loop_through_a_plain_assignment_is_read_as_constraints_as_NuSMV_does() => Assert.AreEqual(
        "x=FALSE y=FALSE; x=TRUE y=TRUE",
        Sample.States("VAR x : boolean; y : boolean; ASSIGN init(y) := TRUE; x := y; next(y) := next(x);"));

    [TestMethod]
    public void A_frozen_variable_keeps_its_first_value() => Assert.AreEqual(
        "k=1 > k=1; k=3 > k=3", Sample.Edges("FROZENVAR k : 0..3; ASSIGN init(k) := {1, 3};"));

    [TestMethod]
    public void A_set_valued_define_chooses_anew_at_each_use() => Assert.AreEqual(
        "a=0 b=0; a=0 b=2; a=2 b=0; a=2 b=2",
        Sample.States("VAR a : 0..2; b : 0..2; DEFINE some := {0, 2}; ASSIGN a := some; b := some;"));

    [TestMethod]
    public void A_model_may_have_no_variables_or_no_initial_state()
    {
        Assert.AreEqual("() > ()", Sample.Edges(""));
        Assert.AreEqual(0, Sample.Read("VAR x : boolean; INIT x & !x").Model.States.Count);
        Assert.AreEqual("TTT", Sample.Verdicts("VAR x : boolean; INIT FALSE SPEC FALSE LTLSPEC G x INVARSPEC x"));
    }

    [TestMethod]
    public void Inputs_are_not_part_of_states_and_edges_are_parallel_only_where_a_formula_can_tell()
    {
        const string Model = "IVAR i : 0..9; VAR x : boolean; ASSIGN init(x) := FALSE; next(x) := x & i > 4;";

        var plain = Sample.Read(Model).Model;
        var labelled = Sample.Read(Model, "F i = 7").Model;

        Assert.AreEqual((1, 1), (plain.States.Count, plain.Transitions.EdgeCount));
        Assert.AreEqual(2, labelled.Transitions.EdgeCount);
        foreach (int edge in new[] { 0, 1 })
        {
            Assert.AreEqual(labelled.StepPropositions["i = 7"][edge], labelled.DescribeStep(edge) is [("i", "7")]);
        }
    }

    [TestMethod]
    public void One_process_moves_at_a_time_and_main_lets_the_system_stutter()
    {
        var model = Sample.Read(TwoCounters).Model;

        var steps = Enumerable.Range(0, model.Transitions.EndEdge(0)).Select(edge =>
            $"{model.DescribeStep(edge).Single().Value}: {model.States[model.Transitions.Target(edge)]}");

        Assert.AreEqual(4, model.States.Count);
        Assert.AreEqual("main: p.x=0 q.x=0; p: p.x=1 q.x=0; q: p.x=0 q.x=1", Sample.Sorted(steps));
    }

    [TestMethod]
    public void Running_serves_in_fairness_and_in_LTL()
    {
        Assert.AreEqual("TT", Sample.Verdicts(TwoCounters, "G (p.running -> X p.x = 1)", "G !(running & q.running)"));
        Assert.AreEqual("F", Sample.Verdicts(TwoCounters, "AF p.x = 1"));
        Assert.AreEqual("T", Sample.Verdicts(TwoCounters + " FAIRNESS running", "AF (p.x = 1 & q.x = 1)"));
        Assert.AreEqual("T", Sample.Verdicts(TwoCounters, "G (_process_selector_ = p <-> p.running)"));
        Assert.AreEqual("T", Sample.Verdicts(TwoCounters, "G (_process_selector_ != main <-> !running)"));
    }

    [TestMethod]
    public void An_idle_process_holds_only_what_has_a_next_assignment_and_its_TRANS_still_applies() =>
        Assert.AreEqual("TFT", Sample.Verdicts("""
            VAR p : process worker;
            LTLSPEC G (!p.running -> next(p.held) = p.held)
            LTLSPEC G (!p.running -> next(p.free) = p.free)
            LTLSPEC G next(p.flipped) != p.flipped
            MODULE worker
            VAR held : boolean; free : boolean; flipped : boolean;
            ASSIGN next(held) := !held;
            TRANS next(flipped) = !flipped
            """));

    [TestMethod]
    public void Processes_may_share_a_variable_and_own_the_instances_inside_them() => Assert.AreEqual(
        "x=0 > x=0; x=0 > x=1; x=0 > x=2; x=1 > x=1; x=1 > x=2; x=2 > x=1; x=2 > x=2", Sample.Edges("""
            VAR x : 0..2; p : process writer(x, 1); q : process outer(x);
            ASSIGN init(x) := 0;
            MODULE outer(x) VAR inner : writer(x, 2);
            MODULE writer(x, value) ASSIGN next(x) := value;
            """));

    [TestMethod]
    [DataRow("ASSIGN init(x) := 0; «next(x)» := x + 1;", "K0570",
        "next(x) would be 3, outside its type 0..2, in a reachable state with x = 2")]
    [DataRow("ASSIGN «init(x)» := 1..5;", "K0570", "init(x) would be 3, outside its type 0..2, in an initial state")]
    [DataRow("VAR s : {a, b}; CONSTANTS c; ASSIGN «s» := x = 2 ? c : a;", "K0570",
        "s would be c, outside its type {a, b}, in an initial state with x = 2")]
    [DataRow("ASSIGN next(x) := «case» x < 2 : {0, 1}; esac;", "K0571",
        "no condition of this case holds in a reachable state with x = 2")]
    [DataRow("TRANS «case» next(x) < 2 : TRUE; esac", "K0571",
        "no condition of this case holds in a reachable state with x = 0, on a step with next(x) = 2")]
    [DataRow("DEFINE a := [1, 2]; SPEC AG «a[x]» > 0", "K0572",
        "the index 2 is outside the array's 0..1 in a reachable state with x = 2")]
    [DataRow("DEFINE a := [1, 2]; SPEC x > 0 -> «a[x]» > 0", "K0572",
        "the index 2 is outside the array's 0..1 in a reachable state with x = 2")]
    [DataRow("IVAR i : 0..1; ASSIGN next(x) := «x / i»;", "K0573",
        "this divides by zero in a reachable state with x = 0, on a step with i = 0")]
    [DataRow("INIT «1 mod x» = 0", "K0573", "this divides by zero in an initial state with x = 0")]
    [DataRow("INVARSPEC «x * 2000000000» >= 0", "K0574",
        "this result is beyond ±2147483647 in a reachable state with x = 2")]
    public void A_fault_in_a_reachable_state_is_reported_with_that_state(string body, string code, string message) =>
        Assert.AreEqual(message, Sample.AssertReports("VAR x : 0..2; " + body, code).Message);
}
