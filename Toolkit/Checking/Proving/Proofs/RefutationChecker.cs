using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Proofs;

/// <summary>
/// Replays a refutation line by line. Each line that it accepts is true in some expansion of any model of the premises,
/// so premises that lead to the empty clause have no model, finite or infinite. It uses nothing of the prover.
/// </summary>
internal sealed class RefutationChecker(IReadOnlyList<Formula> premises, IReadOnlyList<ProofStep> steps, Budget budget)
{
    private const int StepsPerLine = 2_000;

    /// <summary>The predicates, functions and constants of the premises and of the lines so far.</summary>
    private readonly HashSet<string> symbols = [.. premises.SelectMany(SymbolsOf)];

    /// <summary>Null if the steps refute the premises.</summary>
    public static Objection? Check(IReadOnlyList<Formula> premises, IReadOnlyList<ProofStep> steps, Budget budget) =>
        new RefutationChecker(premises, steps, budget).Check();

    public static IEnumerable<string> SymbolsOf(Formula formula) => formula.Constants()
        .Concat(formula.Terms().OfType<Application>().Select(call => call.Function))
        .Concat(formula.Subtrees().OfType<Atom>().Select(atom => atom.Predicate));

    private Objection? Check()
    {
        foreach (var (index, step) in steps.Index())
        {
            budget.Spend(StepsPerLine);
            if ((FaultOfForm(step, index) ?? Fault(step)) is { } reason)
            {
                return new Objection(index, reason);
            }

            symbols.UnionWith(SymbolsOf(step.Formula));
        }

        return steps.Count > 0 && Literal.AllOf(steps[^1].Formula) is []
            ? null
            : new Objection(Math.Max(0, steps.Count - 1), "the refutation does not end with the empty clause");
    }

    private static string? FaultOfForm(ProofStep step, int index)
    {
        int needed = step.Rule switch
        {
            ProofRule.Premise or ProofRule.Definition => 0,
            ProofRule.Resolution or ProofRule.Paramodulation => 2,
            ProofRule.Abbreviation => Math.Max(2, step.Parents.Count),
            _ => 1,
        };
        return step.Parents.Any(parent => parent < 0 || parent >= index)
            ? "it cites a line that does not come before it"
            : step.Parents.Count != needed ? $"its rule needs {Plural.Of(needed, "earlier line")}"
            : !step.Formula.Subtrees().All(IsFirstOrder) ? "it is not a first-order formula"
            : null;

        static bool IsFirstOrder(Formula part) =>
            part is Truth or Atom or Equality or Not or Compound or Quantification;
    }

    /// <summary>
    /// Whether each model of a formula without quantifiers makes one of some literals true, by its form.
    /// </summary>
    private static bool Yields(Formula formula, Literal[] clause) => formula switch
    {
        Truth(var value) => !value,
        Compound(Connective.And, var left, var right) => Yields(left, clause) || Yields(right, clause),
        Compound(Connective.Or, var left, var right) => Yields(left, clause) && Yields(right, clause),
        _ => Literal.AllOf(formula) is [var literal] && clause.Any(literal.SameAs),
    };

    private static string? FaultOfAbbreviation(Formula formula, Formula[] parents)
    {
        Formula unfolded = formula;
        foreach (var definition in parents.Skip(1))
        {
            if (definition is not Compound(Connective.Iff, Atom name, var meaning))
            {
                return "a line that it cites is no definition";
            }

            unfolded = unfolded.Rewrite(part => part == name ? meaning : part);
        }

        return unfolded == parents[0] ? null : "with the definitions written out, it is not the line that it cites";
    }

    private string? Fault(ProofStep step)
    {
        Formula[] parents = [.. step.Parents.Select(parent => steps[parent].Formula)];
        return step.Rule switch
        {
            ProofRule.Premise => premises.Contains(step.Formula) ? null : "it is none of the premises",
            ProofRule.Definition => FaultOfDefinition(step.Formula),
            ProofRule.Abbreviation => FaultOfAbbreviation(step.Formula, parents),
            ProofRule.SkolemForm => new SkolemCheck(symbols).Fault(parents[0], step.Formula),
            ProofRule.Clause => Literal.AllOf(step.Formula) is not { } clause ? "it is not a clause"
                : Yields(parents[0], clause) ? null
                : "it is no clause of the line that it cites",
            _ => new InferenceCheck(budget).Judge(step.Rule, parents, step.Formula).Fault,
        };
    }

    private string? FaultOfDefinition(Formula formula)
    {
        if (formula is not Compound(Connective.Iff, Atom(var predicate, var arguments), var meaning))
        {
            return "a definition has the form d(x) <-> …";
        }

        string[] variables = [.. arguments.OfType<Variable>().Names().Distinct()];
        return symbols.Contains(predicate) || SymbolsOf(meaning).Contains(predicate) ? $"{predicate} is not a new name"
            : variables.Length < arguments.Count ? $"the arguments of {predicate} are not distinct variables"
            : meaning.FreeVariables().Except(variables).FirstOrDefault() is { } lost ? $"{predicate} lacks {lost}"
            : null;
    }
}
