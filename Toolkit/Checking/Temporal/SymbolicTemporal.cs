using System.Collections.Immutable;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Temporal.Deciding;
using Kleene.Core;
using Kleene.Temporal;
using Kleene.Temporal.Reference;
using States = Kleene.Core.ValueList<Kleene.Checking.Equivalence.Symbolic.Bdd>;

namespace Kleene.Checking.Temporal;

/// <summary>
/// Evaluates a formula of CTL* or the mu-calculus on many structures at once, with a condition for each state.
/// </summary>
internal sealed class SymbolicTemporal(SymbolicStructure structure)
{
    private const int StepsPerOperator = 50;

    private readonly FreeVariableTable free = new();
    private readonly Dictionary<Formula, States> closedValues = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Formula, bool> isPathFormula = new(ReferenceEqualityComparer.Instance);
    private readonly SymbolicActions actions = new(structure);

    /// <summary>The states with an infinite path.</summary>
    private States Alive => field ??= structure.IsTotal ? All(true) : StateVectors.Fixpoint(All(true), Next);

    public SymbolicAnswer Answer(Formula formula)
    {
        var answer = structure.NewRelation(1);
        foreach (var (state, condition) in Value(formula, ImmutableDictionary<string, States>.Empty).Index())
        {
            answer.Add([state], condition);
        }

        return new SymbolicAnswer(answer);
    }

    private States Value(Formula formula, ImmutableDictionary<string, States> variables)
    {
        if (closedValues.TryGetValue(formula, out var known))
        {
            return known;
        }

        structure.Budget.Spend(StepsPerOperator);
        var value = formula switch
        {
            _ when IsPathFormula(formula) => SomePath(formula, holds: false, Of).Not(),
            Truth(var truth) => All(truth),
            Proposition(Structure.DomainPredicate) => All(false),
            Proposition(var name) => [.. structure.Elements.Select(state => (Bdd)structure[new(name, 1)][state])],
            Not(var operand) => Of(operand).Not(),
            Compound(var connective, var left, var right) => Of(left).Combine(connective, Of(right)),
            Modality(Quantifier.Some, var along, var operand) => actions.Before(along, Of(operand)),
            Modality(_, var along, var operand) => actions.Before(along, Of(operand).Not()).Not(),
            PathQuantification(Quantifier.Some, var path) => SomePath(path, holds: true, Of),
            PathQuantification(_, var path) => SomePath(path, holds: false, Of).Not(),
            Fixpoint(var extremum, var name, var body) =>
                StateVectors.Fixpoint(All(extremum == Extremum.Greatest), x => Value(body, variables.SetItem(name, x))),
            _ => variables[((FixpointVariable)formula).Name],
        };
        return free.IsClosed(formula) ? closedValues[formula] = value : value;

        States Of(Formula operand) => Value(operand, variables);
    }

    /// <summary>The states with a path on which a formula holds, or on which it fails.</summary>
    private States SomePath(Formula path, bool holds, Func<Formula, States> valueOf)
    {
        if (UntilForm.Of(path) is { IsPast: false } until && !path.Children().Any(IsPathFormula))
        {
            var (p, q) = (valueOf(until.Left), valueOf(until.Right));
            return holds != until.IsNegated
                ? SomeUntil(p, q, until.Window)
                : SomeRelease(p.Not(), q.Not(), until.Window);
        }

        int bits = 0;
        var tableau = new PathTableau(
            structure.Diagrams,
            structure.Size,
            atoms: part => IsPathFormula(part) ? null : valueOf(part),
            bitFor: (_, _) =>
                2 * bits < SymbolicStructure.SpareVariables ? bits++ : throw EquivalenceErrors.DiagramsTooLarge());
        return tableau.SomePath(holds ? tableau.Value(path) : tableau.Value(path).Not(), Next);
    }

    private States SomeUntil(States p, States q, Window? window)
    {
        var arrived = q.And(Alive);
        return Solve(window, arrived, early: later => p.And(Next(later)), within: arrived.Or);
    }

    private States SomeRelease(States p, States q, Window? window)
    {
        var released = p.And(Alive);
        return Solve(window, q.And(Alive), early: later => released.Or(Next(later)), within: q.And);
    }

    /// <summary>
    /// Goes back from the last position of a window. Without one it goes on until nothing changes, which from this
    /// start is upwards for an until and downwards for a release.
    /// </summary>
    private static States Solve(Window? window, States last, Func<States, States> early, Func<States, States> within) =>
        window is var (from, to)
            ? Enumerable
                .Range(0, to)
                .Aggregate(last, (later, back) => to - back > from ? within(early(later)) : early(later))
            : StateVectors.Fixpoint(last, later => within(early(later)));

    private bool IsPathFormula(Formula formula)
    {
        if (!isPathFormula.TryGetValue(formula, out bool isPath))
        {
            isPathFormula[formula] = isPath = formula is UnaryTemporal or BinaryTemporal
                || (formula is Not or Compound && formula.Children().Any(IsPathFormula));
        }

        return isPath;
    }

    private States Next(States targets) => actions.Before(NamedAction.Default, targets);

    private States All(bool value) => [.. structure.Elements.Select(_ => structure.Diagrams.Constant(value))];
}
