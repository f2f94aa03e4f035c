using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Reports.Grades;

namespace Kleene.Tests.Algebra;

[TestClass]
public class AlgebraGradingTests
{
    private const string Bids = "```schema\nbid(lot, bidder, amount)\nlot(lot, kind)\nkey lot(lot)\n"
        + "foreign key bid(lot) references lot(lot)\n```\n";

    private const string Beaten = "π[a.lot, a.amount](ρ[a](bid) ⋈[a.lot = b.lot ∧ a.amount < b.amount] ρ[b](bid))";

    private const string Staff = """
        ```schema
        employee(ssn, first, last, born, sex, salary, boss, dno)
        department(dnumber, dname, manager, start)
        works(essn, pno, hours)
        project(pnumber, pname, place, dnum)
        key employee(ssn) key department(dnumber) key works(essn, pno) key project(pnumber)
        foreign key employee(dno) references department(dnumber)
        foreign key works(essn) references employee(ssn)
        foreign key works(pno) references project(pnumber)
        ```

        """;

    private const string Idle = """
        busy := π[essn](σ[hours > 10 ∧ place = 'York'](works ⋈[pno = pnumber] project))
        rich := σ[salary ≥ 300 ∧ sex = 'F' ∧ born < '1970-01-05' ∧ dname = 'Art'](employee ⋈[dno = dnumber] department)
        low := π[a.ssn](ρ[a](rich) ⋈[a.salary < b.salary] ρ[b](rich))
        π[last]((rich ▷ low) ▷[ssn = essn] busy)
        """;

    private static readonly Exercise Highest = Read("language: ra", Bids, $"π[lot, amount](bid) − {Beaten}");
    private static readonly Exercise Wide = Read("language: ra", Staff, Idle);

    [TestMethod]
    [DataRow($"π[amount, lot](bid) − {Beaten}", true)]
    [DataRow($"ρ[(x, y)](π[lot, amount](bid ⋈ lot) − {Beaten})", true)]
    [DataRow($"bid(l, b, m)\nπ[l, m](bid ▷[bid.l = o.l and not bid.m >= o.m] ρ[o](bid))", true)]
    [DataRow($"bid(amount, lot, bidder)\nπ[lot, amount](bid) − {Beaten}", true)]
    [DataRow($"ρ[(x, y)](π[amount, lot](bid) − {Beaten})", false)]
    [DataRow($"ρ[(amount, lot)](π[lot, amount](bid) − {Beaten})", false)]
    [DataRow("bid(lot, bidder, amount)\nkey bid(lot)\nπ[lot, amount](bid)", false)]
    public void Columns_count_by_name_or_else_in_order_and_an_answer_adds_no_key(string answer, bool isRight)
    {
        var grade = Grade(Highest, answer);

        Assert.AreEqual(isRight ? 1 : 0, Math.Floor(grade.Score), grade.Feedback);
        Assert.IsFalse(grade.NeedsReview, grade.Feedback);
    }

    [TestMethod]
    public void An_answer_that_is_right_only_because_tables_are_finite_passes_as_tested()
    {
        var exercise = Read("language: ra", "```schema\np(v)\n```\n", "π[a.v](ρ[a](p) ⋈[a.v > b.v] ρ[b](p))");

        var grade = Grade(exercise, "least := p ▷[p.v > q.v] ρ[q](p)\nπ[p.v](p ⋈[p.v > least.v] least)");

        Assert.StartsWith("Correct: tested to a bound", grade.Feedback);
    }

    [TestMethod]
    [DataRow("hours > 10", "hours ≥ 10")]
    [DataRow("born <", "born ≤")]
    [DataRow(" ∧ place = 'York'", "")]
    [DataRow("[pno = pnumber]", "[pno ≤ pnumber]")]
    [DataRow("a.salary < b.salary", "a.salary < b.salary ∧ a.dno = b.dno")]
    public void A_slip_deep_in_a_query_on_wide_tables_is_found(string right, string wrong) =>
        Assert.StartsWith("Wrong", Grade(Wide, Idle.Replace(right, wrong)).Feedback);

    [TestMethod]
    public void A_counterexample_is_tables_that_keep_to_the_keys()
    {
        var grade = Grade(Highest, "π[lot, amount](bid)");

        Assert.Contains("  lot:\n    lot  | kind\n    -----+------\n    lot1 | kind1\nExpected:\n", grade.Feedback);
        Assert.Contains("<caption>bid</caption><tr><th scope=\"col\">lot</th>", $"{new Pictures().Of(grade)}");
    }

    [TestMethod]
    [DataRow("datalog", "sold(L) :- bid(L,_,_), lot(L,_).", "sold(L) :- bid(L,_,_).", "Correct: ")]
    [DataRow("datalog", "sold(L) :- lot(L,K), K != art.", "sold(L) :- lot(L,_), not lot(L,art).", "Correct: ")]
    [DataRow("datalog", "sold(L) :- lot(L,_).", "no(L) :- not lot(L,_). sold(L) :- not no(L).", "Invalid: ")]
    [DataRow("fo", "exists b, m, k (bid(x, b, m) & lot(x, k))", "exists b, m bid(x, b, m)", "Correct: ")]
    [DataRow("fo", "exists b, m bid(x, b, m)", "exists k lot(x, k)", "Wrong: ")]
    [DataRow("fo", "exists k lot(x, k)", "(exists k lot(x, k)) & forall y (y = y)", "Invalid: ")]
    public void Rules_and_formulas_have_the_keys_too_and_may_have_to_be_safe(
        string language, string solution, string answer, string verdict) =>
        Assert.StartsWith(
            verdict, Grade(Read($"format: 2\nlanguage: {language}\nrequire: [safe]", Bids, solution), answer).Feedback);

    [TestMethod]
    public void A_handout_has_the_schema_and_the_columns_of_a_solution_that_it_leaves_out()
    {
        var graded = Read("language: ra\ngraded: true", "", "r(a, b, c)\nkey r(a)\nπ[c, a](σ[b = 'secret'](r))");
        var handout = InputException.Require(
            bag => ExerciseReader.Read(new SourceText("x.md", graded.Handout()), Limits.Default, bag));

        Assert.Contains("```ra\nr(a, b, c)\nkey r(a)\n```", handout.Statement);
        Assert.Contains("No two rows of `r` have the same `a`.", handout.Statement);
        Assert.Contains("The result has the columns `c`, `a`", handout.Statement);
        Assert.DoesNotContain("secret", graded.Handout());
        Assert.StartsWith("Ready to hand in", Grade(handout, "π[a, b](r)").Feedback);
        Assert.StartsWith("Correct", Grade(graded, "π[a, c](σ[b = Secret](R))").Feedback);
    }

    [TestMethod]
    public void In_format_1_a_block_called_schema_stays_prose_unless_it_states_keys()
    {
        Assert.IsNull(
            Read("language: datalog", "```schema\nTABLE e (a, b)\n```\n", "t(X) :- e(X,_).").Conditions.Schema);
        Assert.AreEqual(
            "K1717",
            Assert.Throws<InputException>(() => Read("language: datalog", Bids, "t(X) :- lot(X,_)."))
                .Diagnostics[0].Code);
    }

    private static Exercise Read(string keys, string statement, string solution) => InputException.Require(
        bag => ExerciseReader.Read(
            new SourceText("x.md", $"---\n{keys}\n---\n# X\n{statement}\n```solution\n{solution}\n```\n"),
            Limits.Default,
            bag));

    private static Grade Grade(Exercise exercise, string answer) => Grader.Grade(exercise, new SourceText("x", answer));
}
