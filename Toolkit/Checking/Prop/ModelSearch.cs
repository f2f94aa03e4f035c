using System.Numerics;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Proving.Models;
using Kleene.Core;
using Kleene.Prop;

namespace Kleene.Checking.Prop;

/// <summary>Finds and counts the models of a formula.</summary>
internal static class ModelSearch
{
    public const string BySolver = "the SAT solver";

    private const string ByDiagrams = "decision diagrams";
    private const long BriefSteps = 5_000_000;

    /// <summary>An operation on diagrams recurses once for each variable.</summary>
    private static int MostVariablesOfDiagram => DeepStack.MostNesting;

    /// <summary>
    /// A model, or null if there is none, and what found that out. Resolution, on which the solver rests, is slow on
    /// formulas about parity, whose diagrams are small. So if the solver is not quick, the diagrams get a turn.
    /// </summary>
    /// <exception cref="LimitReachedException">The steps ran out.</exception>
    public static (Valuation? Model, string Method) Find(Formula formula, Budget budget)
    {
        string[] names = InOrderOfUse(formula);
        var effort = new Effort(budget);
        Valuation? model = null;
        if (names.Length <= MostVariablesOfDiagram)
        {
            if (effort.Try(BriefSteps, () => model = Solve(formula, names, effort.Budget)))
            {
                return (model, BySolver);
            }

            if (effort.Try(4 * BriefSteps, () => model = LeastModel(formula, names, effort.Diagrams)))
            {
                return (model, ByDiagrams);
            }
        }

        return (Solve(formula, names, budget), BySolver);
    }

    /// <exception cref="LimitReachedException">The steps ran out, or the diagram is too large.</exception>
    public static BigInteger Count(Formula formula, Budget budget)
    {
        string[] names = InOrderOfUse(formula);
        if (names.Length > MostVariablesOfDiagram)
        {
            throw EquivalenceErrors.DiagramsTooLarge();
        }

        // Each function of the variables that are left, with the number of valuations of the others that lead to it.
        var diagrams = new Diagrams(budget);
        List<(Bdd Left, BigInteger Ways)> level = [((Bdd)ConditionOf(formula, diagrams, names), 1)];
        foreach (int number in Enumerable.Range(0, names.Length))
        {
            var (variable, forget) = (diagrams.Variable(number), diagrams.Exists([number]));
            level =
            [
                .. from known in level
                   from literal in new[] { variable, !variable }
                   let rest = forget(known.Left & literal)
                   where !rest.IsFalse
                   group (Left: rest, known.Ways) by rest.Root into alike
                   select (alike.First().Left, alike.Aggregate(BigInteger.Zero, (sum, one) => sum + one.Ways)),
            ];
        }

        return level is [({ IsTrue: true }, var ways)] ? ways : 0;
    }

    public static Condition ConditionOf(Formula formula, BooleanAlgebra algebra, Func<string, Condition> variable) =>
        Trees.Fold<Formula, Condition>(formula, part => part.Children(), (part, operands) => part switch
        {
            Variable(var name) => variable(name),
            Not => !operands[0],
            And => algebra.All(operands),
            Or => algebra.Any(operands),
            Implies => operands[0].Implies(operands[1]),
            Iff => operands[0].Iff(operands[1]),
            _ => algebra.Constant(part is Truth(true)),
        });

    private static Condition ConditionOf(Formula formula, BooleanAlgebra algebra, string[] names)
    {
        var numbers = names.Index().ToDictionary(one => one.Item, one => one.Index, VariableNames.Comparer);
        return ConditionOf(formula, algebra, name => algebra.Variable(numbers[name]));
    }

    /// <summary>Variables that are written side by side stay so, which keeps diagrams small.</summary>
    private static string[] InOrderOfUse(Formula formula) =>
        [.. formula.Subtrees().OfType<Variable>().Select(variable => variable.Name).Distinct(VariableNames.Comparer)];

    private static Valuation? Solve(Formula formula, string[] names, Budget budget)
    {
        var circuit = new Circuit(budget);
        var goal = ConditionOf(formula, circuit, names);
        return CircuitClauses.Solve(circuit, goal, names.Select((_, number) => circuit.Variable(number))) is { } values
            ? new Valuation(names.Zip(values))
            : null;
    }

    private static Valuation? LeastModel(Formula formula, string[] names, Diagrams diagrams) =>
        ConditionOf(formula, diagrams, names) is Bdd { IsFalse: false } all && diagrams.LeastSolution(all) is var truths
            ? new Valuation(names.Select((name, number) => (name, truths.Contains(number))))
            : null;
}
