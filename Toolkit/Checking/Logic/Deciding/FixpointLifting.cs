using System.Collections.Immutable;
using Kleene.Checking.Proving;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Logic.Deciding;

/// <summary>
/// Takes the fixpoints out of formulas, and leaves atoms of new predicates in their place. The variables that a
/// fixpoint has from outside become further arguments. A greatest fixpoint is the complement of the least one of its
/// dual.
/// </summary>
internal sealed class FixpointLifting(FreshNames names, Budget budget)
{
    private const int StepsPerPart = 40;

    private readonly FreeNames free = new();

    /// <summary>Those of an outer fixpoint come before those within it.</summary>
    public List<Definition> Definitions { get; } = [];

    /// <summary>What each new predicate would best be called.</summary>
    public Dictionary<string, string> Stems { get; } = [];

    /// <summary>The label tells the predicates of this formula from those of others.</summary>
    public Formula Lift(Formula formula, Substitution values, string label) => Lift(formula, values, [], label);

    private Formula Lift(Formula formula, Substitution values, ImmutableDictionary<string, Lifted> scope, string label)
    {
        budget.Spend(StepsPerPart);
        switch (formula)
        {
            case Quantification block:
                var (variables, inside) = values.Bind(block.Variables);
                return block with { Variables = variables, Body = Lift(block.Body, inside, scope, label) };
            case Fixpoint fixpoint:
                return Define(fixpoint, values, scope, label).Of(values.Apply(fixpoint.Arguments));
            case Not((Fixpoint or FixpointAtom) and var operand):
                return Simplification.Negated(Lift(operand, values, scope, label));
            case FixpointAtom atom:
                return scope[atom.Relation].Of(values.Apply(atom.Arguments));
            default:
                return formula.WithChildren([.. formula.Children().Select(child => Lift(child, values, scope, label))])
                    .WithArguments(values.Apply(formula.Arguments()));
        }
    }

    private Lifted Define(
        Fixpoint fixpoint, Substitution values, ImmutableDictionary<string, Lifted> scope, string label)
    {
        bool isDual = fixpoint.Extremum == Extremum.Greatest;
        ValueList<Variable> parameters =
        [
            .. values.Apply(free.Parameters(fixpoint).Select(name => new Variable(name))).Cast<Variable>()
                .Union(free.Relations(fixpoint).SelectMany(relation => scope[relation].Parameters)),
        ];
        int first = Definitions.Count;
        foreach (var definition in fixpoint.Definitions)
        {
            string predicate = names.Next("#");
            Stems[predicate] = $"{(isDual ? "not_" : "")}{Notation.InData(definition.Relation)}_{label}";
            scope = scope.SetItem(definition.Relation, new Lifted(predicate, parameters, isDual));
            Definitions.Add(definition with { Relation = predicate });
        }

        foreach (var (offset, definition) in fixpoint.Definitions.Index())
        {
            var (variables, inside) = values.Bind(definition.Variables);
            var body = Lift(definition.Body, inside, scope, label);
            Definitions[first + offset] = new Definition(
                scope[definition.Relation].Predicate,
                [.. variables, .. parameters],
                isDual ? Simplification.Negated(body) : body);
        }

        return scope[fixpoint.Definitions[0].Relation];
    }

    private sealed record Lifted(string Predicate, ValueList<Variable> Parameters, bool IsDual)
    {
        public Formula Of(ValueList<Term> arguments)
        {
            var atom = new Atom(Predicate, [.. arguments, .. Parameters]);
            return IsDual ? !atom : atom;
        }
    }
}
