using Kleene.Languages;
using Kleene.Temporal;
using static Kleene.Tests.Temporal.Samples;

namespace Kleene.Tests.Temporal;

[TestClass]
public class TemporalFragmentsTests
{
    [TestMethod]
    [DataRow("p & !q", "propositional modal ctl ltl ctlstar alternation-free-mu two-way-mu mu")]
    [DataRow("[a.b + c]<!a>true", "modal alternation-free-mu two-way-mu mu mcf")]
    [DataRow("AG (p -> E [q W EBF 1..2 p])", "ctl ctlstar")]
    [DataRow("G (p -> O q)", "ltl ctlstar")]
    [DataRow("E (G F p)", "ctlstar")]
    [DataRow("nu X. []X & mu Y. p | <>Y", "alternation-free-mu two-way-mu mu")]
    [DataRow("mu X. !nu Y. !<>X & []Y", "alternation-free-mu two-way-mu mu")]
    [DataRow("nu X. [a*]<b>X", "alternation-free-mu two-way-mu mu mcf")]
    [DataRow("<a^-*>p", "two-way-mu mu")]
    [DataRow("nu X. mu Y. p & <>X | <>Y", "mu")]
    [DataRow("mu X. p | EX X", "")]
    public void A_formula_is_in_these_fragments(string formula, string expected)
    {
        var fragments = TemporalFragments.Classify(Parse(formula)).Where(entry => entry.Holds);

        Assert.AreEqual(expected, string.Join(' ', fragments.Select(entry => entry.Fragment)));
    }

    [TestMethod]
    [DataRow("ctl", "AG (p -> «F q»)", "F needs an A or an E")]
    [DataRow("ctl", "AF«G p»", "G needs an A or an E")]
    [DataRow("ctl", "p | «E (F p & F q)»", "E must be followed directly")]
    [DataRow("ctl", "AG «O p»", "the past")]
    [DataRow("ctl", "AG «<a>p»", "modality")]
    [DataRow("ltl", "G «EF p»", "one path at a time")]
    [DataRow("modal", "<a.«b*»>p", "repetition")]
    [DataRow("mu", "mu X. p | «EX X»", "whole paths")]
    [DataRow("alternation-free-mu", "!mu X. !«mu Y. p & <>!X | <>Y»", "least fixpoint that depends on X")]
    [DataRow("alternation-free-mu", "nu X. «<a*><b>X»", "the repetition")]
    [DataRow("alternation-free-mu", "<a.«b^-»>p", "backwards")]
    [DataRow("mcf", "nu X. [a]X && «Done»", "no mu or nu binds")]
    public void An_obstacle_points_at_the_subformula(string language, string sample, string reason)
    {
        var found = Marked.AssertReports(
            sample, "K0052", (source, bag) =>
                Language.Named(language).Read(source, new ReadOptions(Limits.Default), bag));

        Assert.Contains(reason, found.Message);
    }

    [TestMethod]
    [DataRow("ctl", "AG p", "e/2, p/1")]
    [DataRow("mu", "<a>p & []q", "a/2, e/2, p/1, q/1")]
    [DataRow("mu", "<!a>other", "a/2, other/1, other2/2")]
    [DataRow("ctl", "EX (e | domain)", "e/2")]
    public void The_inputs_are_the_relations_that_can_matter(string language, string formula, string expected) =>
        Assert.AreEqual(expected, Language.Named(language).Parse(formula).Inputs.ToString());

    [TestMethod]
    public void Negation_normal_form_keeps_the_meaning_and_negates_only_propositions()
    {
        var samples = new Samples(2);
        for (int round = 0; round < 300; round++)
        {
            var model = samples.FairModel(3) with { Compassion = [] };
            foreach (var formula in new[] { samples.Ctl(3), samples.Ltl(2), samples.Mu(4) })
            {
                var normal = NegationNormalForm.Of(formula);

                Assert.AreEqual(Satisfying(formula, model), Satisfying(normal, model), FormulaPrinter.Print(formula));
                Assert.IsFalse(normal.Subtrees().Any(part =>
                    part is Not(not Proposition) or Compound(not (Connective.And or Connective.Or), _, _)));
            }
        }
    }
}
