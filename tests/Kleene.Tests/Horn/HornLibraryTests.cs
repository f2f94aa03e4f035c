using Kleene.Checking.Properties;
using Kleene.Datalog;
using Kleene.Formats;
using Kleene.Horn.Clauses;
using Kleene.Horn.Resolution;
using Kleene.Languages;
using Term = Kleene.Horn.Clauses.Term;
using Variable = Kleene.Horn.Clauses.Variable;

namespace Kleene.Tests.Horn;

[TestClass]
public class HornLibraryTests
{
    private const string Numbers = "nat(0). nat(s(X)) :- nat(X).";

    [TestMethod]
    public void Answers_come_one_by_one_as_terms()
    {
        var numbers = Ask(Numbers, "nat(N)").Answers();

        Assert.AreEqual("N = 0; N = s(0); N = s(s(0))", string.Join("; ", numbers.Take(3)));
        Assert.IsTrue(numbers.ElementAt(1)["N"] is Compound("s", [Integer { Value.IsZero: true }]));
        Assert.AreEqual("L = [_A,_B], M = [_B,_A]", $"{Ask("", "length(L, 2), reverse(L, M)").Answers().First()}");
        Assert.AreEqual("X = b", $"{Ask("t(Y) :- e(a,Y).", "t(X)").Answers(Structures.Parse("e(a,b).")).Single()}");
        Assert.IsTrue(Ask(":- table p/0. p :- tnot(p).", "p").Answers().Single().IsUndefined);
    }

    [TestMethod]
    public void A_fault_or_a_limit_comes_after_the_answers_before_it()
    {
        var faulty = Ask("p(1). p(X) :- X is _ + 1.", "p(X)").Answers();
        var endless = Ask("p(1). p(X) :- q(X). q(X) :- q(X).", "p(X)").Answers(budget: new(new() { Steps = 100_000 }));

        Assert.AreEqual("X = 1", $"{faulty.First()}");
        Assert.AreEqual("K1342", Assert.ThrowsExactly<InputException>(faulty.ToList).Diagnostics[0].Code);
        Assert.AreEqual("X = 1", $"{endless.First()}");
        Assert.ThrowsExactly<LimitReachedException>(endless.ToList);
        Assert.ThrowsExactly<InputException>(() => Ask(Numbers, "nat").WithGoal(new Integer(1)));
        Assert.ThrowsExactly<InputException>(() => Ask("p :- !.", "p").Ground());
    }

    [TestMethod]
    public void Deep_terms_and_terms_that_share_their_parts_are_compared_rewritten_and_printed()
    {
        const string Tower = "t(0, a). t(N, f(T,T)) :- N > 0, M is N - 1, t(M, T).";
        var counted = Ask("", "numlist(1, 50000, L)").Answers().Single()["L"];
        var towers = Ask(Tower, "t(80, T)").Answers();

        Assert.AreEqual(Term.List(Enumerable.Range(1, 50_000).Select(number => new Integer(number))), counted);
        Assert.AreNotEqual(counted, counted.Rewrite(part => part == new Integer(49_999) ? new Integer(0) : part));
        Assert.EndsWith(",50000]", $"{counted}");
        Assert.IsTrue(towers.First() == towers.First());
    }

    [TestMethod]
    public void A_unifier_makes_two_terms_identical()
    {
        var (left, right) = (Term.Parse("p(X, f(Y), Y)"), Term.Parse("p(g(Z), Z, a)"));
        var unifier = Term.Unifier(left, right);

        Assert.AreEqual(Term.Parse("p(g(f(a)), f(a), a)"), left.Substitute(unifier));
        Assert.AreEqual(left.Substitute(unifier), right.Substitute(unifier));
        Assert.IsNull(Term.Unifier(new Variable("X"), Term.Parse("f(X)")));
        Assert.IsTrue(left.Subsumes(Term.Parse("p(Y, f(X), X)")) && !left.Subsumes(Term.Parse("p(a, f(a), b)")));
    }

    [TestMethod]
    public void A_refutation_has_its_clauses_unifiers_and_resolvents()
    {
        var refutation = Ask("p(X) :- p(X). " + Numbers, "nat(s(N))")
            .Derivations(new Strategy(Order: SearchOrder.BreadthFirst))
            .Where(derivation => derivation.IsRefutation)
            .ElementAt(1);
        var steps = refutation.Steps();

        Assert.AreEqual("← nat(s(N))\n← nat(N)\n← nat(X_2)\n□", $"{refutation}");
        Assert.AreEqual("N = s(0)", $"{refutation.Answer}");
        Assert.AreEqual("nat(s(X)) :- nat(X). [(N, s(X_2))]", $"{steps[1].Clause} {steps[1].Unifier}");
        Assert.AreEqual(steps[1].Resolvent, steps[2].Goals);
    }

    [TestMethod]
    public void The_stages_of_T_end_in_the_least_model()
    {
        var ground = Ask(Numbers, "nat").Ground(depth: 1);
        var either = ((GoalQuery)Language.Clauses.Parse("p ; q. r :- p. r :- q.")).Ground();

        Assert.AreEqual("{} {nat(0)} {nat(0), nat(s(0))}", string.Join(' ', ground.Stages()));
        Assert.AreEqual(ground.LeastModel(), ground.Consequences());
        Assert.AreEqual("[nat(0)] [nat(s(0))]", string.Join(' ', Ask(Numbers, "nat").OpenStages().Take(2)));
        Assert.AreEqual("{r}", $"{either.Consequences()}");
        Assert.ThrowsExactly<InputException>(either.LeastModel);
        Assert.ThrowsExactly<ArgumentException>(() => ground.T([Compound.Of("nat")]));
    }

    [TestMethod]
    public void A_tree_means_what_it_says_or_is_refused()
    {
        var any = new Variable(Variable.Anonymous);
        var fact = new HornProgram([new Clause(Compound.Of("p", any, any), [])]) { Question = Term.Parse("p(a, b)") };
        var grammar = Language.Horn.SyntaxOf(":- op(200, xfy, of). :- table g//1. g(x of _) --> [a], g(_) ; [].");
        Term[] misfits = [new Variable("x"), new Variable("X, Y"), new Float(double.NaN)];

        Assert.HasCount(1, ((GoalQuery)Language.Horn.QueryOf(fact)).Answers());
        Assert.AreEqual(grammar, Language.Horn.SyntaxOf(Language.Horn.QueryOf(grammar)));
        Assert.IsFalse(misfits.Any(term => Language.Horn.Contains(fact.Rewrite(part => part == any ? term : part))));
        Assert.IsFalse(Language.Horn.Contains(new HornProgram([new Clause((Compound)Term.Parse("p :- q"), [])])));
    }

    [TestMethod]
    [DataRow("clauses")]
    [DataRow("horn")]
    [DataRow("pure-horn")]
    [DataRow("function-free-horn")]
    public void Generated_programs_obey_the_options(string language) =>
        GeneratedTexts.AssertObey(Language.Named<HornProgram>(language), program => program.Clauses.Count, 40);

    [TestMethod]
    public void The_order_of_goals_matters_only_with_control()
    {
        Reversing(Language.PureHorn).PreservesAnswers().Assert(GeneratedTexts.FewCases);
        var least = (Query)Reversing(Language.Horn).PreservesAnswers().AssertRefuted().Case;

        Assert.IsLessThanOrEqualTo(3, Language.Horn.SyntaxOf(least).Clauses.Count);

        static Translation Reversing(Language<HornProgram> language) => new Translation<HornProgram, HornProgram>(
            "reverse", language, language, program => program with
            {
                Clauses = [.. program.Clauses.Select(clause => clause with { Body = [.. clause.Body.Reverse()] })],
            });
    }

    [TestMethod]
    public void A_mistake_on_the_way_to_Datalog_is_refuted()
    {
        var right = Translation.Named<HornProgram, DatalogProgram>("horn-to-datalog");
        var wrong = new Translation<HornProgram, DatalogProgram>("wrong", right.From, right.To, program =>
            right.Apply(program.Rewrite(t => t is Compound("e", [var x, var y]) ? Compound.Of("e", y, x) : t)));

        Assert.AreEqual("goal(X,Y) :- e(X,Y).\n", $"{wrong.PreservesAnswers().AssertRefuted().Case}");
    }

    [TestMethod]
    public void CsCheck_shrinks_a_failing_program()
    {
        var least = GeneratedTexts.Shrunk(Language.Horn, program => program.Clauses.All(rule => rule.Body.Count < 2));

        Assert.HasCount(1, least.Clauses, $"{least}");
    }

    [TestMethod]
    public void The_translations_obey_the_laws() => GeneratedTexts.AssertLawsOfTranslationsFrom(Language.Horn);

    private static GoalQuery Ask(string program, string goal) => (GoalQuery)Language.Horn.Parse(program, goal);
}
