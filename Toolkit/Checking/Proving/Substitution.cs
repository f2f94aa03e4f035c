using System.Collections.Immutable;
using Kleene.Core;
using Kleene.Logic;
using Kleene.Translations.DatalogAndLogic;

namespace Kleene.Checking.Proving;

/// <summary>
/// Puts terms for the free variables of a first-order formula. A bound variable is renamed if its name is taken, so
/// nothing is captured and nothing is shadowed.
/// </summary>
/// <param name="Values">A variable that has none stays.</param>
/// <param name="Taken">At least the variables that will be free in the result.</param>
internal sealed record Substitution(ImmutableDictionary<Variable, Term> Values, ImmutableHashSet<Variable> Taken)
{
    public static Substitution Empty { get; } = new([], []);

    /// <summary>
    /// If so, bound variables become x, y, z and so on, and formulas that differ in them alone become equal.
    /// </summary>
    public bool RenamesAll { get; init; }

    public static Substitution Canonical { get; } = Empty with { RenamesAll = true };

    public Substitution With(IEnumerable<Variable> variables, IReadOnlyList<Term> terms) =>
        Avoiding(terms.SelectMany(term => term.Subtrees()).OfType<Variable>()) with
        {
            Values = Values.SetItems(variables.Zip(terms, KeyValuePair.Create)),
        };

    public Substitution Avoiding(IEnumerable<Variable> variables) => this with { Taken = Taken.Union(variables) };

    /// <summary>Goes below a binder: gives its new variables, and the substitution for its body.</summary>
    public (ValueList<Variable> Variables, Substitution Inside) Bind(IEnumerable<Variable> variables)
    {
        List<Variable> renamed = [];
        var inside = this;
        foreach (var variable in variables)
        {
            var name = RenamesAll ? Names.VariableAt(0) : variable;
            for (int number = 0; inside.Taken.Contains(name); number++)
            {
                name = Names.VariableAt(number);
            }

            renamed.Add(name);
            inside = inside with { Values = inside.Values.SetItem(variable, name), Taken = inside.Taken.Add(name) };
        }

        return ([.. renamed], inside);
    }

    public ValueList<Term> Apply(IEnumerable<Term> terms) =>
        [.. terms.Select(term => term.Replace(variable => Values.GetValueOrDefault(variable, variable)))];

    public Formula Apply(Formula formula, Budget budget)
    {
        const int StepsPerPart = 40;
        budget.Spend(StepsPerPart);
        return formula is Quantification block && Bind(block.Variables) is var (variables, inside)
            ? block with { Variables = variables, Body = inside.Apply(block.Body, budget) }
            : formula.WithChildren(Array.ConvertAll(formula.Children(), child => Apply(child, budget)))
                .WithArguments(Apply(formula.Arguments()));
    }
}
