using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Specs.Lite;

/// <summary>The logics of section 2 of Gottlob, Grädel and Veith, and its two definitions of alternation.</summary>
internal static class TemporalProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["lite/alternation-is-read-off-the-normal-form"] = () => OfFormulas(
            Language.Named<Formula>("alternation-free-mu").Contains),
        ["lite/alternation-as-in-definition-29"] = () => OfFormulas(NoVariableCrosses),
        ["lite/alternation-as-in-section-2"] = () => OfFormulas(NoVariableUnderBoth),
        ["lite/ctl-as-ctlstar"] = () => AsCtlStar("ctl", OutsideCtl),
        ["lite/ltl-as-ctlstar"] = () => AsCtlStar("ltl", NoPathRefutes),
    };

    /// <summary>
    /// A definition of "alternation-free" is right if it says what dependency in the normal form says.
    /// </summary>
    private static Property<Query> OfFormulas(Func<Formula, bool> isAdmitted) =>
        new(
            QuerySpaces.Of("mu"),
            (text, budget) =>
            {
                var formula = Language.Mu.SyntaxOf(text);
                var normal = formula.ToNegationNormalForm();
                return isAdmitted(formula) == NoVariableCrosses(normal)
                    ? Trial.Passed(formula.Subtrees().OfType<Fixpoint>().Count() > 1)
                    : Trial.Failed(
                        [CaseFile.Of("text", text)],
                        new Finding("the definition says", isAdmitted(formula) ? "alternation-free" : "alternating"),
                        new Finding(
                            NoVariableCrosses(normal)
                                ? "but there is no alternation in"
                                : "but there is alternation in",
                            $"{normal}"));
            });

    /// <summary>Definition 29: no variable of a μ is free in a ν inside it, nor the reverse.</summary>
    private static bool NoVariableCrosses(Formula formula) =>
        !NestedOpposites(formula).Any(pair => pair.Inner.FreeVariables().Contains(pair.Outer.Variable));

    /// <summary>Section 2: no variable at all occurs in the scope of both a μ and a ν.</summary>
    private static bool NoVariableUnderBoth(Formula formula) =>
        !NestedOpposites(formula).Any(pair => pair.Inner.Subtrees().Any(part => part is FixpointVariable));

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
