using Kleene.Checking.Properties;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Levels;
using Kleene.Rll.Machines;
using Kleene.Rll.Values;

namespace Kleene.Tests.Rll;

[TestClass]
public class RllLibraryTests
{
    [TestMethod]
    public void A_function_is_applied_to_values_and_has_a_level_and_bounds()
    {
        var mult = (RllQuery)Language.Rll.Parse("use mult");
        var (result, cost) = mult.Apply([Value.Numeral(2), Value.Parse("#3")]);
        var bound = mult.Level().DeriveBound();

        Assert.AreEqual((Value.Numeral(6), 20), (result, cost));
        Assert.AreEqual("mult(m, n): level 1", $"{mult.Levels().Single()}");
        Assert.AreEqual(("x1 x2 + 1", 2, 26), ($"{bound.Size}", bound.Size.Degree, (int)bound.Time.At(3, 4)));
        Assert.ThrowsExactly<ArgumentException>(() => mult.Apply([Value.Empty]));
    }

    [TestMethod]
    public void Weaker_rules_accept_a_function_that_doubles()
    {
        var doubling = Sample.Read("f = RS[nil_0, \\r, e, z: cons(z, z)]");

        Assert.AreEqual("K1430", doubling.Level().Refusal.Code);
        Assert.AreEqual(1, doubling.Level(LevelRules.Repaired with { Overlap = Overlap.Never }).Level);
        Assert.AreEqual("True, False", string.Join(", ", doubling.Level().Parts.Select(part => part.IsSafe)));
    }

    [TestMethod]
    public void Values_are_equal_when_they_are_written_alike_at_any_depth()
    {
        string deep = new string('[', 200_000) + "a" + new string(']', 200_000);
        HashSet<Value> values = [Value.Parse(deep), Value.Parse(deep), Value.Parse(deep.Replace('a', 'b'))];

        Assert.HasCount(2, values);
        Assert.IsTrue(Value.Parse("[a, []]") == Value.List(new Atom("a"), Value.Empty));
        Assert.IsTrue(Value.Parse("[a]") is Cell(Atom("a"), EmptyList));
        Assert.AreEqual(Value.Error, Value.List(Value.Empty, Value.Error, Value.True));
    }

    [TestMethod]
    public void A_tree_carries_its_question()
    {
        var program = Language.Rll.SyntaxOf(Language.Rll.Parse("f(x) = [x]\ng(x) = x", "f(first(_))"));
        var machine = new TuringMachine("halt", [1, 0], []) { Input = Value.Parse("[a]") };
        var changed = (ListQuery)Language.Rll.QueryOf(program.Rewrite(e => e is Name("first") ? new Name("rest") : e));

        Assert.AreEqual("[[b]]", $"{changed.Apply([Value.Parse("[a, b]")]).Result}");
        Assert.AreEqual(machine.Input, ((ListQuery)Language.TuringMachines.QueryOf(machine)).Apply([]).Result);
    }

    [TestMethod]
    public void A_tree_that_no_text_spells_is_refused()
    {
        Name x = new("x");
        Expression[] bodies = [new Name("rest(x)"), new Name("y"), new Infix(x, "+", x), new Numeral(-1)];
        TuringMachine[] machines = [new("halt", [-1], []), new("s", [1], [new("s", ["1 ,"], "halt", "1", Move.Left)])];

        Assert.IsTrue(Language.Prl.Contains(Program(x)));
        Assert.IsFalse(bodies.Select(Program).Any(Language.Prl.Contains));
        Assert.IsFalse(machines.Any(Language.TuringMachines.Contains));

        RllProgram Program(Expression body) => new([], [new Definition(new Name("f"), new Lambda([x], body))]);
    }

    [TestMethod]
    [DataRow("rll")]
    [DataRow("safe-rll")]
    [DataRow("prl")]
    [DataRow("printed-rll")]
    public void Generated_programs_obey_the_options(string language) =>
        GeneratedTexts.AssertObey(Language.Named<RllProgram>(language), program => program.Definitions.Count, 15);

    [TestMethod]
    public void Generated_machines_obey_the_options() =>
        GeneratedTexts.AssertObey(Language.TuringMachines, machine => machine.Transitions.Count, 60);

    [TestMethod]
    public void A_sound_rewriting_preserves_answers_and_an_unsound_one_is_refuted_by_a_small_program()
    {
        var sound = Rewriting(e => e is Call(Name("I"), [var x]) ? x : e);
        var unsound = Rewriting(e => e is Call(Name("first"), [Call(Name("cons"), [var x, _])]) ? x : e);

        sound.PreservesAnswers().Assert();
        Assert.IsLessThan(25, ((Query)unsound.PreservesAnswers().AssertRefuted().Case).Size);

        static Translation Rewriting(Func<Expression, Expression> rule) =>
            new Translation<RllProgram, RllProgram>("rule", Language.Rll, Language.Prl, text => text.Rewrite(rule));
    }

    [TestMethod]
    public void CsCheck_shrinks_a_failing_program()
    {
        var least = GeneratedTexts.Shrunk(Language.Rll, program => !$"{program}".Contains("append"));

        Assert.IsLessThan(30, $"{least}".Length, $"{least}");
    }

    [TestMethod]
    public void The_compiler_of_machines_obeys_the_laws() =>
        GeneratedTexts.AssertLawsOfTranslationsFrom(Language.TuringMachines);
}
