using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Prop;

/// <summary>The answers here are model-labelled.</summary>
[TestClass]
public class AnswerTests
{
    private static readonly Exercise Rewriting =
        Of("kind: translate\nrequire: [nnf]", "given\n~(p -> q)", "solution\np & ~q");

    private static readonly Exercise Table = Of("kind: predict", "given\n~p | q");

    private static readonly Exercise Argument =
        Of("kind: decide\ndecide: valid", "given\np | t -> q", "given\nq & ~t", "given\np");

    [TestMethod]
    [DataRow("p ∧ ¬q", "correct")]
    [DataRow("P * -Q", "correct")]
    [DataRow("{{p}, {¬q}}", "correct")]
    [DataRow("¬(p→q) ≡ p∧¬q", "correct")]
    [DataRow("¬(p→q) ≡ ¬(¬p∨q) ≡ p∧¬q", "correct")]
    [DataRow("~(p->q) <=> ~(~p v q) (implication) <=> p & ~q (De Morgan's law).", "correct")]
    [DataRow("~(p->q) = ~(~p|q) by definition = p & ~q by De Morgan", "correct")]
    [DataRow("¬(p→q)\n≡ ¬(¬p∨q)   [def. of →]\n≡ ¬¬p∧¬q  De Morgan\n≡ p∧¬q  -- double negation", "correct")]
    [DataRow("¬(p→q) ≡\n¬(¬p∨q) ≡\np∧¬q", "correct")]
    [DataRow("≡ ¬(¬p∨q)\n≡ p∧¬q", "correct")]
    [DataRow("¬(p→q)\n¬(¬p∨q)\np∧¬q", "correct")]
    [DataRow("1. ¬(p→q)   given\n2. ¬(¬p∨q)  (implication, 1)\n3. p∧¬q  (De Morgan)", "correct")]
    [DataRow("¬(p→q)\n= {implication}\n¬(¬p∨q)\n= {De Morgan and double negation}\np∧¬q", "correct")]
    [DataRow("¬(p→q) ≡ ¬(¬p∨q)\n¬(¬p∨q) ≡ p∧¬q", "correct")]
    [DataRow("¬(p→q)\n≡ ¬(¬p∨q)  since a→b ≡ ¬a∨b\n≡ (p∧¬q) ∨ F", "correct")]
    [DataRow(@"$\neg(p \to q) \equiv \neg(\neg p \lor q) \equiv p \land \neg q$", "correct")]
    [DataRow(
        "\\begin{align*}\n\\neg(p \\to q) &\\equiv \\neg(\\neg p \\lor q) && \\text{def. of $\\to$} \\\\\n"
        + "&\\equiv p \\land \\neg q \\quad \\text{(De Morgan)}\n\\end{align*}",
        "correct")]
    [DataRow("¬(p→q) ≡ ¬(¬p∨q)", "invalid")]
    [DataRow("¬(p→q) ≡ ¬(¬p∨q ≡ p∧¬q", "invalid")]
    [DataRow("¬(p→q) ≡ ¬(¬p∨q) ≡", "invalid")]
    [DataRow("¬(p→q) ≡ ¬(¬p∨q) ≡ p ¬q", "invalid")]
    [DataRow("¬(p→q) ≡ p∧¬q (p∨q)", "invalid")]
    [DataRow("p & ~q\nor maybe p | q", "invalid")]
    public void A_chain_is_read_as_it_is_typed(string answer, string outcome) =>
        Rewriting.Grade(answer).Expect(outcome);

    [TestMethod]
    [DataRow("¬(p→q) ≡ ¬(p∨q) ≡ ¬p∧¬q", "step 1,", "p = ")]
    [DataRow("¬(p→q) ≡ ¬(¬p∨q) ≡ ¬¬p∨¬q ≡ p∨¬q", "step 2,", "p = ")]
    [DataRow("¬(p→q) ≡ ¬p→¬q ≡ p∧¬q", "step 1,", "as the last formula is right")]
    [DataRow("¬(p→q) ≡ ¬p∨q", "step 1,", "q = ")]
    [DataRow("¬(q→p) ≡ ¬(¬q∨p) ≡ q∧¬p", "the first formula is not", "q = ")]
    public void The_first_bad_step_is_named(string answer, string headline, string detail)
    {
        var grade = Rewriting.Grade(answer);

        Assert.Contains($"Wrong: {headline}", grade.Summary);
        Assert.Contains(detail, grade.Feedback);
        Assert.IsLessThanOrEqualTo(0.5, grade.Score);
    }

    [TestMethod]
    [DataRow("p <-> q", "p ≡ q", "correct")]
    [DataRow("p -> q", "(p ∧ q) ≡ p", "correct")]
    [DataRow("(p <-> q) <-> r", "p ≡ q ≡ r", "correct")]
    [DataRow("(p <-> q) <-> (q <-> r)", "p ≡ q ≡ q ≡ r", "correct")]
    [DataRow("p <-> q", "p ⇔ q ≡ (p ⇒ q) ∧ (q ⇒ p)", "correct")]
    [DataRow("~(p <-> q)", "p ⊕ q", "correct")]
    [DataRow("p & (q | r)", "p &\n(q\n| r)", "correct")]
    [DataRow("fire_door -> shut", "FireDoor => Shut", "correct")]
    [DataRow("p | q -> r & p", "If p or q, then r and p.", "correct")]
    [DataRow("p -> q", "p -> r", "invalid")]
    public void The_sign_of_a_chain_may_be_a_biconditional(string solution, string answer, string outcome) =>
        Of("points: 1", $"solution\n{solution}").Grade(answer).Expect(outcome);

    [TestMethod]
    [DataRow("p q | ~p | q\nT T | T\nT F | F\nF T | T\nF F | T", "correct", 1)]
    [DataRow("0 0 1\n0 1 1\n1 0 0\n1 1 1", "correct", 1)]
    [DataRow(
        "| q | p | ¬p ∨ q |\n|:-:|---|---|\n| F | T | **F** |\n| T | T | T |\n| F | F | T |\n| T | F | T |",
        "correct", 1)]
    [DataRow(
        "P,Q,~P,result\nTRUE,TRUE,FALSE,TRUE\nTRUE,FALSE,FALSE,FALSE\nFALSE,TRUE,TRUE,TRUE\nFALSE,FALSE,TRUE,TRUE",
        "correct",
        1)]
    [DataRow("p\tq\t¬p∨q\t¬p\nT\tT\tT\tF\nT\tF\tF\tF\nF\tT\tT\tT\nF\tF\tT\tT", "correct", 1)]
    [DataRow(
        "\\begin{tabular}{cc|c}\n$p$ & $q$ & $\\neg p \\lor q$ \\\\ \\hline\n"
        + "T & T & T \\\\\nT & F & F \\\\\nF & T & T \\\\\nF & F & T\n\\end{tabular}",
        "correct",
        1)]
    [DataRow("Here is my table:\nTT T\nTF F\nFT T\nFF T\nSo it is no tautology.", "correct", 1)]
    [DataRow("q=T, p=T: T\nq=F, p=T: F\np=F, q=T -> T\np=F, q=F -> T", "correct", 1)]
    [DataRow("T F T T", "correct", 1)]
    [DataRow("answer: [1, 0, 1, 1]", "correct", 1)]
    [DataRow("TFTT", "correct", 1)]
    [DataRow("~p | q\ntrue\nfalse\ntrue\ntrue", "correct", 1)]
    [DataRow("T F T F", "partial", 0.75)]
    [DataRow("p q\nT T T\nT F F\nF T\nF F ?", "partial", 0.5)]
    [DataRow("T T T T", "wrong", 0)]
    [DataRow("T T T\nT F T\nF T T\nF F T", "wrong", 0)]
    [DataRow("1 1 0 1", "undecided", 0)]
    [DataRow("T F T", "invalid", 0)]
    [DataRow("T T T\nT F F\nT F T\nF T T\nF F T", "invalid", 0)]
    [DataRow("T T T\nT F X\nF T T\nF F T", "invalid", 0)]
    [DataRow("p q | ~p v q\nT T | F T T\nT F | F F F\nF T | T T T\nF F | T T F", "invalid", 0)]
    [DataRow("a b | c\nT T T\nT F F\nF T T\nF F T", "invalid", 0)]
    [DataRow("I do not know", "invalid", 0)]
    public void A_table_is_read_as_it_is_typed(string answer, string outcome, double score) =>
        Assert.AreEqual(score, Table.Grade(answer).Expect(outcome).Score);

    [TestMethod]
    public void The_starter_is_a_table_to_fill_in()
    {
        Assert.AreEqual("p q | ~p | q\nT T | \nT F | \nF T | \nF F | \n", Table.Starter);
        Table.Grade(Table.Starter).Expect("missing");
    }

    [TestMethod]
    public void A_graded_table_does_not_tell_which_row_is_wrong() => Assert.DoesNotContain(
        "p = ", Of("kind: predict\ngraded: true", "given\n~p | q").Grade("T F T F").Expect("partial").Feedback);

    [TestMethod]
    [DataRow("not valid\np = false, q = true, t = false", "correct")]
    [DataRow("Invalid: P=F, Q=T, T=F", "correct")]
    [DataRow("No. Take v(p) = 0, v(q) = 1, v(t) = 0.", "correct")]
    [DataRow("not valid, since when p and t are false and q is true, the premises hold", "correct")]
    [DataRow("not valid\n{p ↦ f, q ↦ t, t ↦ f}", "correct")]
    [DataRow("not valid\n(p, q, t) = (0, 1, 0)", "correct")]
    [DataRow("not valid\n| p | q | t |\n|---|---|---|\n| F | T | F |", "correct")]
    [DataRow("not valid\n¬p ∧ q ∧ ¬t", "correct")]
    [DataRow("not valid\nM = {q}", "correct")]
    [DataRow("not valid\nq.", "correct")]
    [DataRow("not valid\nq is true, all others false", "correct")]
    [DataRow("not valid\ntrue: q\nfalse: p, t", "correct")]
    [DataRow("not valid\n- p: false\n- q: true\n- t: false\nThis makes the premises true.", "correct")]
    [DataRow("not valid\np = t = 0, q = 1 because then p fails", "correct")]
    [DataRow("not valid\np = false, q = true", "wrong")]
    [DataRow("not valid\np = true, q = true, t = false", "wrong")]
    [DataRow("not valid\n{}", "wrong")]
    [DataRow("valid", "wrong")]
    [DataRow("not valid", "invalid")]
    [DataRow("not valid\np = false, q = true, t = false, p = true", "invalid")]
    [DataRow("not valid\np = false, q = true, r = false", "invalid")]
    public void A_countermodel_is_read_as_it_is_typed(string answer, string outcome) =>
        Argument.Grade(answer).Expect(outcome);

    [TestMethod]
    public void A_value_is_predicted_under_a_valuation()
    {
        var exercise = Of("kind: predict", "given\np -> q", "data\np = true, q = false");

        exercise.Grade("false").Expect("correct");
        exercise.Grade("true").Expect("wrong");
    }

    [TestMethod]
    public void A_solution_with_a_bad_step_is_a_fault() => Assert.IsFalse(
        Validation.Of(Of("kind: translate", "given\n~(p -> q)", "solution\n~(p -> q) = q = p & ~q")).IsValid);

    private static Exercise Of(string keys, params string[] blocks)
    {
        string text = $"---\nid: one\nlanguage: prop\n{keys}\n---\n# One\n"
            + string.Concat(blocks.Select(block => $"```{block}\n```\n"));
        return InputException.Require(bag => ExerciseReader.Read(new SourceText("one.md", text), Limits.Default, bag));
    }
}
