using CsCheck;
using Kleene.Checking;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Languages;
using Kleene.Temporal;

namespace OwnTranslation;

[TestClass]
public class ExistentialTests
{
    private static readonly Translation<Formula, Formula> Translation =
        new("existential", Language.Ctl, Language.Ctl, Existential.Of);

    [TestMethod]
    public void It_preserves_answers() => Translation.PreservesAnswers().Assert();

    [TestMethod]
    public void It_lands_in_ctl() => Translation.LandsIn(Language.Ctl).Assert();

    [TestMethod]
    public void Its_output_is_as_it_was_read() => Translation.AssertSnapshot(["AG (p -> AF q)", "A [p U q]"]);

    [TestMethod]
    public void No_universal_quantifier_is_left() => Arbitrary.Syntax(Language.Ctl, new() { Size = 30 }).Sample(
        formula => !Existential.Of(formula).Subtrees().Any(part => part is PathQuantification(Quantifier.Every, _)));

    [TestMethod]
    public void A_planted_mistake_is_found_and_shrunk()
    {
        // This takes AF p for the negation of EF !p, and not of EG !p.
        var mistaken = new Translation<Formula, Formula>("mistaken", Language.Ctl, Language.Ctl, formula =>
            Existential.Of(formula.Rewrite(part =>
                part is PathQuantification(Quantifier.Every, UnaryTemporal { Tense: UnaryTense.Finally } path) all
                    ? all with { Path = path with { Tense = UnaryTense.Globally } }
                    : part)));

        Evidence evidence = mistaken.PreservesAnswers().AssertRefuted();

        var smallest = (Instance)evidence.Case!;
        Assert.AreEqual("AF p", smallest.Text.ToString().Trim());
        Assert.AreEqual(2, smallest.Structure.Size);
        Console.WriteLine(evidence);
    }
}
