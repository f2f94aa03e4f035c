using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Spaces;
using Kleene.Core;

namespace Kleene.Checking.Proving.Models;

/// <summary>
/// That a text answers a tuple, or that it does not. An undefined answer counts if it is only possible.
/// </summary>
internal sealed record Demand(Side Text, bool Value, bool IsOnlyPossible = false);

/// <summary>
/// Finds a structure on a given domain, in the manner of Mace (McCune, 1994) and Paradox (Claessen and Sörensson,
/// 2003). Each possible fact is a propositional variable, a function being a relation with one value for each argument.
/// The texts are evaluated to a circuit over these variables, and the SAT solver looks for values that make it true.
/// </summary>
internal sealed class ModelFinder(Setting setting, Domain domain, Budget budget)
{
    /// <summary>
    /// Whether a text or an assumption could not be made a circuit, so that no answer means anything.
    /// </summary>
    public bool HasDeclined { get; private set; }

    /// <summary>
    /// A structure that meets the assumptions, and at some one tuple all the demands. Null if there is none.
    /// </summary>
    public Structure? Find(params Demand[] demands)
    {
        // New constants stand for that tuple, and for the elements that the texts say exist.
        var taken = setting.Signature.Symbols.Concat(setting.Sides.SelectMany(side => side.Defined));
        var fresh = new FreshNames(taken.Select(symbol => symbol.Name).Concat(domain.Names));
        int arity = demands.Length == 0 ? 0 : demands[0].Text.Query.Arity;
        RelationSymbol[] columns = [.. Enumerable.Range(0, arity).Select(_ => new RelationSymbol(fresh.Next("@"), 1))];
        demands = [.. demands.Select(one => one with { Text = one.Text.WithWitnesses(one.Value, fresh) })];
        var witnesses = demands.SelectMany(one => one.Text.Inputs.Symbols).Except(setting.Signature.Symbols);
        RelationSymbol[] added = [.. columns, .. witnesses];
        Assumption[] assumptions = [.. added.Select(table => new FunctionAssumption(table)), .. setting.Assumptions];

        var circuit = new Circuit(budget);
        var facts = FactList.Possible(new Signature(added), domain.Count)
            .Concat(FactList.Possible(setting.Signature, domain.Count));
        var structure = new SymbolicStructure(domain, setting.Signature, facts, circuit);
        var goal = circuit.True;

        // The shorter text may rule everything out, as "false" does, before the longer one is evaluated.
        var parts = demands.OrderBy(one => one.Text.Size).Select(one => Meets(one, structure, columns))
            .Concat(assumptions.Select(assumption => assumption.Holds(structure)));
        foreach (var part in parts)
        {
            HasDeclined |= part is null;
            goal &= part ?? circuit.False;
            if (goal.IsFalse)
            {
                return null;
            }
        }

        var functions = assumptions.OfType<FunctionAssumption>().Select(function => function.Graph.Name);
        var order = Symmetry.InOrder(facts, functions.ToHashSet());
        int fixedElements = setting.Names.Matter ? domain.Count : setting.Names.Constants.Count;
        goal &= Symmetry.Breaking(structure, order, fixedElements);
        return CircuitClauses.Solve(circuit, goal, order.Select(structure.Has)) is { } values
            ? setting.Build(domain, order.Where((_, place) => values[place]))
            : null;
    }

    private static Condition? Meets(Demand demand, SymbolicStructure structure, RelationSymbol[] columns)
    {
        if (demand.Text.Evaluate(structure) is not { } answer)
        {
            return null;
        }

        var (algebra, tuples) = (structure.Algebra, demand.IsOnlyPossible ? answer.Possible : answer.Certain);
        Condition[] values = [.. structure.Tuples(columns.Length).Select(t => demand.Value ? tuples[t] : !tuples[t])];
        return Array.TrueForAll(values, value => value.IsFalse)
            ? algebra.False
            : algebra.All(structure.Tuples(columns.Length).Zip(values, (at, value) => IsChosen(at).Implies(value)));

        Condition IsChosen(int[] tuple) => algebra.All(columns.Zip(tuple, (name, element) => structure[name][element]));
    }
}
