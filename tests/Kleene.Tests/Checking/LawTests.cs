using CsCheck;
using Kleene.Checking;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Languages;
using Kleene.Temporal;
using Logical = Kleene.Logic;
using Rules = Kleene.Datalog;

namespace Kleene.Tests.Checking;

[TestClass]
public class LawTests
{
    private static readonly CheckSettings Few = CheckSettings.Default with { Cases = 50 };

    private static readonly Translation<Formula, Formula> Same = Rewriting(part => part);

    private static readonly Translation<Formula, Formula> Doubling =
        Rewriting(part => new Compound(Connective.And, part, part));

    [TestMethod]
    public void A_true_law_holds_and_says_how()
    {
        var evidence = Doubling.PreservesAnswers().Assert(Few);

        Assert.StartsWith("exhausted all formulas", evidence.Method);
        Assert.ThrowsExactly<CheckFailedException>(() => Doubling.PreservesAnswers().AssertRefuted(Few));
    }

    [TestMethod]
    public void A_mistake_beyond_the_small_cases_is_shrunk_and_its_replay_fails_alone()
    {
        var law = Rewriting(part => part is Not(Not(Not(Not(var inner)))) ? new Not(inner) : part).PreservesAnswers()
            .Over(Space.Single("one text", Language.Modal.Parse("q | <>!!!!p")) with
            {
                IsSingle = false,
                Shrink = QuerySpaces.Of(Language.Modal).Shrink,
            });

        var failure = Assert.ThrowsExactly<CheckFailedException>(() => law.Assert(Few));

        Assert.EndsWith("replay: law.Replay(\"!!!!p\", \"domain(s0).\")", failure.Message);
        Assert.AreEqual(1, law.Replay("!!!!p", "domain(s0).").AssertRefuted().Cases);
        law.Replay("!!p", "domain(s0).").Assert();
    }

    [TestMethod]
    public void A_result_outside_the_fragment_refutes_the_law_of_fragments()
    {
        var loops = Rewriting(part => new Fixpoint(Extremum.Least, "Z", part));

        loops.LandsIn(Language.Mu).Assert(Few);
        Assert.AreEqual("p", loops.LandsIn().AssertRefuted(Few).Case.ToString().Trim());
    }

    [TestMethod]
    public void A_round_trip_may_keep_the_answers_and_change_the_text()
    {
        Doubling.RoundTrips(Same).Assert(Few);
        Doubling.RoundTrips(Same, exactly: true).AssertRefuted(Few);
        Same.RoundTrips(Same, exactly: true).Assert(Few);
        Same.RoundTrips(Rewriting(part => part is Not(var inner) ? inner : part)).AssertRefuted(Few);
    }

    [TestMethod]
    public void Exponential_growth_passes_no_linear_bound()
    {
        Same.GrowsAtMost(size => size).Assert(Few);
        Doubling.GrowsAtMost(size => 10 * size).AssertRefuted(Few);
    }

    [TestMethod]
    public void A_translation_that_throws_is_shown_the_smallest_text_on_which_it_does()
    {
        var evidence = Rewriting(part => part is Not ? throw new NotSupportedException("no negation") : part)
            .LandsIn().Run(Few);

        Assert.AreEqual((Standing.Inconclusive, "!p"), (evidence.Standing, evidence.Case.ToString().Trim()));
        Assert.Contains("no negation", evidence.Problem);
    }

    [TestMethod]
    public void A_mistake_about_comparisons_constants_or_functions_is_found()
    {
        Programs(program => program.RewriteRules(rule =>
            [rule with { Body = [.. rule.Body.Where(literal => literal is not Rules.Comparison)] }]))
            .PreservesAnswers().AssertRefuted();
        Dropping(term => term is Logical.Constant).PreservesAnswers().AssertRefuted();
        Dropping(term => term is Logical.Application).PreservesAnswers().AssertRefuted();
        Dropping(term => false).PreservesAnswers().Assert(Few);

        static Translation Dropping(Func<Logical.Term, bool> isDropped) =>
            new Translation<Logical.OpenFormula, Logical.OpenFormula>(
                "mine", Language.FirstOrder, Language.FirstOrder, text => text with
                {
                    Body = text.Body.Rewrite(part =>
                        part is Logical.Atom atom && atom.Arguments.Any(isDropped) ? new Logical.Truth(false) : part),
                });
    }

    [TestMethod]
    public void A_rewriting_keeps_the_question_and_a_mismatch_can_be_asked_for()
    {
        var program = Language.Datalog.Parse("r(X) :- p(X). s(X) :- q(X).");
        var reversed = Programs(rules => new([.. rules.Rules.Reverse()])).Apply(program);
        var data = new StructureBuilder().Add("p", "a", "a").Add("q", "b").Build();

        Assert.AreEqual("{b}", $"{reversed.Evaluate(data)}");
        Assert.Contains("p", reversed.Mismatches(data).Single().Message);
    }

    [TestMethod]
    public void A_class_of_structures_may_be_about_any_relation()
    {
        var space = StructureSpace.Of(Signature.Of(("knows", 2)), StructureClass.Reflexive.Of("knows"));

        Property.ForAll(space, data => data["knows"].Contains("s0", "s0") && data.Relations.Count == 1).Assert(Few);
    }

    [TestMethod]
    public void A_case_that_is_too_slow_counts_for_nothing_and_its_replay_is_no_pass()
    {
        const string Wide = "exists a, b, c, d, f, g, h, i, j (p(a) & ~p(a) & e(b,c) & e(d,f) & e(g,h) & e(i,j))";
        var text = Language.FirstOrder.Parse(Wide);
        var law = new Translation<Logical.OpenFormula, Logical.OpenFormula>(
            "mine", Language.FirstOrder, Language.FirstOrder, same => same).PreservesAnswers();
        var small = Few with { Limits = Limits.Default with { Steps = 100_000 } };

        var replay = law.Replay($"{text}", "e(a,b). e(c,d). e(f,g). p(h).").Run(small);

        Assert.AreEqual(Standing.LimitReached, replay.Standing);
        Translation.Named("fixpoint-to-ind").PreservesAnswers().Assert(Few);
    }

    [TestMethod]
    public void A_built_in_translation_has_its_types()
    {
        var toMu = Translation.Named<Formula, Formula>("ctl-to-mu");

        Assert.IsInstanceOfType<Fixpoint>(toMu.Apply(Language.Ctl.SyntaxOf("EF p")));
        Assert.ThrowsExactly<ArgumentException>(() => Translation.Named<Formula, Formula>("ctl-to-ctlog"));
        Assert.IsTrue(Translation.All.All(one => one.GetType().GetGenericTypeDefinition() == typeof(Translation<,>)));
    }

    [TestMethod]
    public void A_snapshot_fails_until_it_is_accepted_and_when_it_changes()
    {
        string folder = Directory.CreateTempSubdirectory().FullName;
        string test = Path.Combine(folder, "Test.cs");

        Assert.ThrowsExactly<CheckFailedException>(() => Same.AssertSnapshot(beside: test));
        File.Move(Path.Combine(folder, "mine.received.txt"), Path.Combine(folder, "mine.verified.txt"));
        Same.AssertSnapshot(beside: test);
        Assert.ThrowsExactly<CheckFailedException>(() => Doubling.AssertSnapshot(beside: test));
        Directory.Delete(folder, recursive: true);
    }

    [TestMethod]
    public void The_least_size_that_Sample_sees_is_that_of_the_smallest_failure()
    {
        var structures = Arbitrary.Structures(Signature.Of(("e", 2)), mostElements: 12);
        var random = new PCG(1, 1);
        var drawn = Enumerable.Range(0, 300)
            .Select(index => (Value: structures.Generate(random, null, out var size), Size: size)).ToList();

        var least = drawn.Where(one => one.Value.FactCount > 0)
            .Aggregate((best, next) => Size.IsLessThan(next.Size, best.Size) ? next : best);

        Assert.AreEqual((1, 12), (drawn.Min(one => one.Value.Size), drawn.Max(one => one.Value.Size)));
        Assert.AreEqual("e(s0,s0).", least.Value.ToString().Trim());
    }

    [TestMethod]
    public void Trees_are_listed_by_size_and_pairs_shrink_on_both_sides()
    {
        Formula p = new Proposition("p");
        var trees = TreeSpace.Of([p, new Not(p), new Compound(Connective.And, p, p)], size: 15);

        var evidence = Property.ForAll(Space.Pairs(trees, trees), pair => $"{pair.Second}".Count('&') < 3)
            .AssertRefuted();

        Assert.AreEqual("p, !p, !!p, p & p", string.Join(", ", trees.Small));
        Assert.AreEqual("(p, p & p & p & p)", $"({$"{evidence.Case}".Replace("(", "").Replace(")", "")})");
    }

    [TestMethod]
    public void A_structure_is_built_and_read_by_name()
    {
        var builder = new StructureBuilder().Add("e", "a", "b").Add("domain", "c");
        var structure = builder.Build().With("p", Relation.Of(1, [[2]]));

        Assert.AreEqual("{(a,b)} {c}", $"{structure["e"]} {structure["p"]}");
        Assert.ThrowsExactly<ArgumentException>(() => structure.With("p", Relation.Of(1, [[3]])));
        Assert.ThrowsExactly<InvalidOperationException>(() => builder.Add("e", "b", "a"));
    }

    private static Translation<Rules.DatalogProgram, Rules.DatalogProgram> Programs(
        Func<Rules.DatalogProgram, Rules.DatalogProgram> rewrite) =>
        new("mine", Language.Datalog, Language.Datalog, rewrite);

    private static Translation<Formula, Formula> Rewriting(Func<Formula, Formula> rewrite) =>
        new("mine", Language.Modal, Language.Modal, formula => formula.Rewrite(rewrite));
}
