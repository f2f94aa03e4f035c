using Kleene.Checking.Ind;
using Kleene.Checking.Properties;
using Kleene.Formats;
using Kleene.Ind;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Tests.Ind;

[TestClass]
public class IndLibraryTests
{
    private const string WellFounded = "input x\nl: y <- forall\nif not e(x, y) then accept\nx <- y";

    private static readonly Structure Graph = Structures.Parse("e(a,b). e(c,c).");

    [TestMethod]
    public void A_run_has_an_outcome_and_a_time()
    {
        var program = (IndQuery)Language.Ind.Parse(WellFounded);

        Assert.AreEqual(
            "accepted at time 5; accepted at time 2; undefined", string.Join("; ", program.Outcomes(Graph)));
        Assert.AreEqual(new RunOutcome(true, 2), program.OutcomeOf(Graph, ["b"]));
        Assert.ThrowsExactly<ArgumentException>(() => program.OutcomeOf(Graph, []));
        Assert.ThrowsExactly<InputException>(() => program.Outcomes(Graph, engine: "linear"));
    }

    [TestMethod]
    public void Configurations_lead_to_others_and_are_labelled_alike_in_two_ways()
    {
        var graph = ((IndQuery)Language.Ind.Parse(WellFounded)).Configurations(Graph);
        var labels = graph.Label(graph.Starts());
        var next = graph.Next(graph.Starts().First());

        Assert.AreEqual("x=a, y=a; x=a, y=b; x=a, y=c", string.Join("; ", next.Select(graph.Describe)));
        CollectionAssert.AreEqual(labels.Values.ToList(), graph.Outcomes(labels.Keys).ToList());
        Assert.ThrowsExactly<ArgumentException>(() => graph.Next(new Configuration(1, [0, Configuration.Unset])));
    }

    [TestMethod]
    public void A_tree_means_what_it_says_or_is_refused()
    {
        var test = new Conditional(new Atom("p", [new Variable("x")]), Halt.Accept, new Fork(Quantifier.Exists, []));
        var constant = test with { Test = new Atom("p", [new Constant("x")]) };
        Statement[] misfits =
            [new Transfer(new Jump("l")), new Choice(Quantifier.Exists, ["x, y"]), new Assign(["x"], [])];

        Assert.AreEqual("input x\nif p(x) then accept else reject\n", $"{Language.Ind.QueryOf(new(["x"], [test]))}");
        Assert.IsTrue(Language.Ind.Contains(new IndProgram(["x"], [constant])));
        Assert.IsFalse(Language.Ind.Contains(new IndProgram([], [test])), "x is no input");
        Assert.IsFalse(misfits.Any(misfit => Language.Ind.Contains(new IndProgram(["x"], [misfit]))));
    }

    [TestMethod]
    [DataRow("ind")]
    [DataRow("primitive-ind")]
    [DataRow("loop-free-ind")]
    public void Generated_programs_obey_the_options(string language) =>
        GeneratedTexts.AssertObey(Language.Named<IndProgram>(language), program => program.Statements.Count, 60);

    [TestMethod]
    [DataRow("dynamic")]
    [DataRow("star-free-dynamic")]
    public void Generated_formulas_obey_the_options(string language) =>
        GeneratedTexts.AssertObey(Language.Named<OpenFormula>(language), text => DynamicSpace.SizeOf(text.Body), 80);

    [TestMethod]
    public void A_mistake_in_a_rewriting_is_refuted_by_a_short_program()
    {
        var wrong = new Translation<IndProgram, IndProgram>("wrong", Language.Ind, Language.Ind, program =>
            program.Rewrite(old => old is Conditional(Not(var test), _, _) branch ? branch with { Test = test } : old));
        var (least, _) = (Kleene.Checking.Spaces.Instance)wrong.PreservesAnswers().AssertRefuted().Case;

        Assert.HasCount(1, Language.Ind.SyntaxOf(least).Statements, $"{least}");
    }

    [TestMethod]
    public void CsCheck_shrinks_a_failing_program()
    {
        var least = GeneratedTexts.Shrunk(Language.Ind, program => !program.Statements.OfType<Assign>().Any());

        Assert.IsLessThanOrEqualTo(2, least.Statements.Count, $"{least}");
    }

    [TestMethod]
    public void The_translations_obey_the_laws() =>
        GeneratedTexts.AssertLawsOfTranslationsFrom(Language.Ind, Language.Dynamic);
}
