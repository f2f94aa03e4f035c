using Kleene.ModelChecking;
using Kleene.ModelChecking.Traces;
using Kleene.Temporal;
using Kleene.Temporal.Engines;

namespace Kleene.Tests.ModelChecking;

[TestClass]
public class CheckerAgreementTests
{
    private const int Cases = 300;

    public static IEnumerable<object[]> Logics =>
        "ctl ltl future assumptions ctlstar mu two-way alternating".Split(' ').Select(logic => new object[] { logic });

    [TestMethod]
    [DynamicData(nameof(Logics))]
    public void The_checker_agrees_with_the_reference_semantics(string logic)
    {
        int telling = CountCases(logic, (model, formula) =>
        {
            int[] expected = [.. ReferenceSemantics.Satisfying(formula, model, new Budget(Limits.Default)).Members()];
            int[] actual = [.. ModelChecker.Satisfying(formula, model, new Budget(Limits.Default)).Members()];
            CollectionAssert.AreEqual(expected, actual);
            return expected.Length > 0 && expected.Length < model.States.Count;
        });

        Assert.IsGreaterThan(Cases / 12, telling, "Too few formulas told states apart.");
    }

    [TestMethod]
    [DynamicData(nameof(Logics))]
    public void Every_failure_has_a_trace_and_every_trace_passes_the_reference_semantics(string logic)
    {
        int withSteps = CountCases(logic, (model, formula) =>
        {
            var diagnostics = new DiagnosticBag();
            var specification = Specification.Of(formula, diagnostics);
            if (specification.Kind == SpecificationKind.Ctl && formula.NeedsPath(model))
            {
                specification = specification with { Kind = SpecificationKind.Ltl };
            }

            var task = new VerificationTask(model, [specification]);
            var verdict = new Verifier(task, Limits.Default, diagnostics) { WantsWitnesses = true }.Verdicts().Single();
            if (verdict.Trace is null)
            {
                Assert.IsTrue(verdict.Holds);
                return false;
            }

            new TraceAudit(model, verdict).Check();
            Assert.IsNotEmpty(TraceText.Lines(verdict.Trace, model, ""));
            return verdict.Trace.AllSteps().Any();
        });

        Assert.IsGreaterThan(Cases / 12, withSteps, "Too few traces had a step.");
    }

    private static int CountCases(string logic, Func<KripkeStructure, Formula, bool> check) =>
        Enumerable.Range(0, Cases).Count(seed =>
        {
            var cases = new RandomCases(seed);
            var (model, formula) = (cases.Model(), cases.Of(logic));
            try
            {
                // The tableau of the reference semantics doubles with each operator and each step of a window.
                return formula.Subtrees().Sum(TableauBits) <= 8 && check(model, formula);
            }
            catch (Exception fault)
            {
                throw new AssertFailedException($"Seed {seed}: {FormulaPrinter.Print(formula)}", fault);
            }
        });

    private static int TableauBits(Formula part) => part switch
    {
        UnaryTemporal unary => unary.Window?.To ?? 1,
        BinaryTemporal binary => binary.Window?.To ?? 1,
        _ => 0,
    };
}
