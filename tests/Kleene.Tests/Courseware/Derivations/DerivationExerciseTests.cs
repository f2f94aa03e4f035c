using Kleene.Courseware.Authoring;
using Kleene.Tests.Courseware.Authoring;

namespace Kleene.Tests.Courseware.Derivations;

[TestClass]
public class DerivationExerciseTests
{
    private const string Program = "given\nnat(0).\n% One more.\nnat(s(N)) :-\n    nat(N).";

    [TestMethod]
    [DataRow("{p, q}\n{¬p}\n{¬q}")]
    [DataRow("{{p, q}, {¬p}, {¬q}}")]
    [DataRow("F = { {p, q},\n  {¬p},\n  {¬q}\n}")]
    [DataRow("(p | q) & ~p & ~q")]
    [DataRow("(p ∨ q)\n∧ ¬p\n∧ ¬q")]
    [DataRow("p ∨ q, ¬p, ¬q")]
    [DataRow("{p ∨ q, ¬p, ¬q}")]
    [DataRow("1. p or q\n2. not p\n3. not q")]
    [DataRow("C1: P v Q\nC2: -p\nC3: !q")]
    [DataRow("(1) p, q\n(2) ¬p\n(3) ¬q")]
    public void Clauses_may_be_given_in_any_usual_form(string given) =>
        DerivationAnswerTests.Asking("kind: refute; language: prop", given).Grade("q (1, 2)\n□ (3, 4)")
            .Expect("correct");

    [TestMethod]
    [DataRow("kind: refute; language: prop", "p -> q", "Give the clause form")]
    [DataRow("kind: refute; language: prop", "p | (q & r)", "not a clause")]
    [DataRow("kind: refute; language: fo", "exists x p(x)", "expected a literal")]
    [DataRow("kind: refute; language: ctl", "p", "another language")]
    [DataRow("kind: refute; language: prop; select: leftmost", "p", "'kind: derive'")]
    [DataRow("kind: derive", "p.", "begins with one goal")]
    [DataRow("kind: derive; query: p", "p :- q, !.", "without negation, cut")]
    [DataRow("kind: derive; query: p", "p :- \\+ q.", "without negation, cut")]
    [DataRow("kind: derive; query: p(X)", "p(X) :- X is 1 + 1.", "without negation, cut")]
    [DataRow("kind: derive; query: p(X)", "p(X) :- X = a.", "add the fact X = X")]
    [DataRow("kind: unify; language: horn", "f(X)", "two or more terms")]
    [DataRow("kind: unify; language: horn", "f(_) = f(a)", "Give the variable a name")]
    public void What_cannot_be_asked_is_refused_with_a_remedy(string keys, string given, string part) =>
        Assert.Contains(
        part, Assert.ThrowsExactly<InputException>(() => DerivationAnswerTests.Asking(keys, given)).Message);

    [TestMethod]
    public void The_statement_numbers_the_clauses_and_states_the_goal_and_the_rule()
    {
        string statement =
            Sample.Of("kind: derive\nquery: nat(s(X))\nselect: leftmost", Program, "solution\n□").Statement;

        Assert.Contains("1. nat(0).\n   % One more.\n2. nat(s(N)) :-\n       nat(N).\n", statement);
        Assert.Contains("`?- nat(s(X))`", statement);
        Assert.Contains("leftmost", statement);
    }

    [TestMethod]
    public void A_goal_among_the_given_clauses_has_no_number() => Assert.Contains(
        "1. p(a).\n2. p(b).\n```", Sample.Of("kind: derive", "given\np(a). p(b).\n?- p(X).", "solution\n□").Statement);

    [TestMethod]
    public void If_the_solution_is_no_refutation_a_wrong_answer_goes_to_review()
    {
        var exercise = Sample.Of("kind: refute\nlanguage: prop", "given\np | q\n~p", "solution\nq\n□");

        Assert.IsFalse(Validation.Of(exercise).IsValid);
        exercise.Grade("q").Expect("undecided");
    }

    [TestMethod]
    [DataRow(
        "kind: unify\nlanguage: horn", "given\nf(X, Y) = f(s(Z), Z)", "{X/s(Z), Y/Z}", "{X/s(a), Y/a, Z/a}", "X/s(Z)")]
    [DataRow("kind: derive\nquery: nat(s(X))", Program, "?- nat(X)\n□\nX = 0", "?- nat(X)\n□\nX = s(0)", "X/0")]
    [DataRow("kind: refute\nlanguage: prop", "given\np | q\n~p\n~q", "{q} (1, 2)\n□", "q", "{q}")]
    public void A_graded_exercise_gives_nothing_away(
        string keys, string given, string right, string wrong, string secret)
    {
        var exercise = Sample.Of($"{keys}\ngraded: true", given, $"solution\n{right}");
        var handout = Sample.Read(exercise.Handout());

        exercise.Grade(right).Expect("correct");
        Assert.DoesNotContain(secret, exercise.Grade(wrong).Feedback);
        Assert.DoesNotContain(right, exercise.Handout());
        Assert.AreEqual(exercise.Statement, handout.Statement);
        Assert.AreEqual(
            handout.Grade(right).Expect("undecided", "Ready to hand in").Feedback, handout.Grade(wrong).Feedback);
        handout.Grade("{zebra(").Expect("invalid");
    }

    [TestMethod]
    public void Parts_share_the_clauses_and_the_numbers_of_steps_are_no_labels()
    {
        var exercise = Sample.Of(
            "format: 2\nlanguage: prop\nkind: refute",
            "given\na | b\n~a",
            "part",
            "given\n~b",
            "solution\n4. b (1, 2)\n5. □ (3, 4)",
            "part",
            "given\n~b | a",
            "solution\n4. b\n5. a\n6. □");

        Assert.IsTrue(Validation.Of(exercise).IsValid);
        Assert.Contains("3. ~b | a", exercise.Statement);
        exercise.Grade("(a)\n4. b\n5. □\n(b)\n4. b\n5. a\n6. □").Expect("correct");
        exercise.Grade("(a)\n4. b\n5. □").Expect("partial", "(b) No answer");
        exercise.Grade("(a)\nb\n□\n(b)\n4. b\n5. ~b (1, 4)").Expect("partial", "Line 6: 5. ~b (1, 4)");
    }
}
