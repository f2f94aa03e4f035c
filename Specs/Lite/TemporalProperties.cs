using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Specs.Lite;

/// <summary>The logics of section 2 of Gottlob, Grädel and Veith, and what alternation means for rules.</summary>
internal static class TemporalProperties
{
    /// <summary>Two fixpoints that depend on each other need more room than the usual formulas have.</summary>
    private static readonly TextOptions Roomy = new() { Size = 14 };

    /// <summary>The translation of a path formula can be doubly exponential in its length.</summary>
    private static readonly TextOptions Short = new() { Size = 7 };

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["lite/alternation-free-is-stratified"] = () => AdmitsWhatIsStratified(
            Language.Named<Formula>("alternation-free-mu").Contains),
        ["lite/alternation-without-pushing-negations"] = () => AdmitsWhatIsStratified(NoVariableCrosses),
        ["lite/alternation-by-nesting-alone"] = () => AdmitsWhatIsStratified(NoOppositesAreNested),
        ["lite/subformula-rules"] = SubformulaRulesAgree,
        ["lite/ltl-to-mu"] = () => TranslatesToMu("ltl"),
        ["lite/ctlstar-to-mu"] = () => TranslatesToMu("ctlstar"),
        ["lite/ctl-as-ctlstar"] = () => AsCtlStar("ctl", OutsideCtl),
        ["lite/ltl-as-ctlstar"] = () => AsCtlStar("ltl", NoPathRefutes),
    };

    /// <summary>
    /// A definition of "alternation-free" is right if it admits just the formulas whose rules are stratified.
    /// </summary>
    private static Property<Query> AdmitsWhatIsStratified(Func<Formula, bool> isAdmitted) =>
        new(
            QuerySpaces.Of("mu", Roomy),
            (text, budget) =>
            {
                var formula = Language.Mu.SyntaxOf(text);
                var rules = SubformulaRules.Of(formula);
                bool isStratified = Language.Named("stratified").Contains(rules);
                return isAdmitted(formula) == isStratified
                    ? Trial.Passed(formula.Subtrees().OfType<Fixpoint>().Count() > 1)
                    : Trial.Failed(
                        [CaseFile.Of("text", text), CaseFile.Of("rules", rules)],
                        new Finding("this definition says", isAdmitted(formula) ? "alternation-free" : "alternating"),
                        new Finding("the rules are", isStratified ? "stratified" : "not stratified"));
            });

    private static Property<Instance> SubformulaRulesAgree()
    {
        var rules = Programs.PerText(text => SubformulaRules.Of(Language.Mu.SyntaxOf(text)));
        return InstanceTests.Over("alternation-free-mu", (instance, budget) => InstanceTests.MatchesReference(
            "the rules", rules(instance.Text).Evaluate(instance.Structure, budget), instance, budget));
    }

    private static Property<Instance> TranslatesToMu(string texts)
    {
        var translated = Programs.PerText(Translate);
        return new(InstanceSpace.Of(QuerySpaces.Of(texts, Short), StructureClass.Total), (instance, budget) =>
            translated(instance.Text) is [var formula]
                ? InstanceTests.MatchesReference(
                    "the translation", (instance with { Text = formula }).Reference(budget), instance, budget)
                : Trial.Trivial);

        static Query[] Translate(Query text)
        {
            try
            {
                return [Translator.By(text, "ctlstar-to-mu")];
            }
            catch (LimitReachedException)
            {
                return [];
            }
        }
    }

    /// <summary>As the formula is written, no variable of a μ is free in a ν inside it, nor the reverse.</summary>
    private static bool NoVariableCrosses(Formula formula) =>
        !NestedOpposites(formula).Any(pair => pair.Inner.FreeVariables().Contains(pair.Outer.Variable));

    private static bool NoOppositesAreNested(Formula formula) =>
        !NestedOpposites(formula.ToNegationNormalForm()).Any();

    private static IEnumerable<(Fixpoint Outer, Fixpoint Inner)> NestedOpposites(Formula formula) =>
        from outer in formula.Subtrees().OfType<Fixpoint>()
        from inner in outer.Subtrees().OfType<Fixpoint>()
        where inner.Extremum != outer.Extremum
        select (outer, inner);

    /// <summary>
    /// A double negation under each quantifier takes a formula out of CTL, and so onto the general semantics.
    /// </summary>
    private static Formula OutsideCtl(Formula formula) =>
        formula.Rewrite(part => part is PathQuantification paths ? paths with { Path = !!paths.Path } : part);

    /// <summary>All paths satisfy a formula if none satisfies its negation.</summary>
    private static Formula NoPathRefutes(Formula formula) => !new PathQuantification(Quantifier.Some, !formula);

    private static Property<Instance> AsCtlStar(string texts, Func<Formula, Formula> embed)
    {
        var embedded = Programs.PerText(text => Language.CtlStar.QueryOf(embed(Language.CtlStar.SyntaxOf(text))));
        return InstanceTests.Over(texts, Test, StructureClass.Total);

        Trial Test(Instance instance, Budget budget) => InstanceTests.MatchesReference(
            "the CTL* checker", embedded(instance.Text).Evaluate(instance.Structure, budget), instance, budget);
    }
}
