using System.Runtime.InteropServices;
using Kleene.Core;
using Kleene.Datalog.Engines.Joins;
using Kleene.Datalog.Engines.Storage;

namespace Kleene.Datalog.Engines.Linear;

/// <summary>
/// EvalLITE's treatment of a generalized literal φ(y) = (∀x. α) β: an atom R_φ(d), with the one clause
/// R_φ(d) ← β(c₁,d), …, β(cₙ,d) over the tuples of α. The clause belongs to the rule's own stratum, where
/// the printed algorithm has the first. So α is complete, and β is either complete or in the same clause base.
/// The clause is made for each d that a rule needs, with an empty body if α has no match.
/// </summary>
internal sealed class UniversalInstances
{
    private readonly HornClauseBase clauses;
    private readonly GroundAtoms predicate;
    private readonly Template free;
    private readonly Lookup guard;
    private readonly Template consequent;

    // The consequent's predicate is one of the stratum's own, or else it is settled.
    private readonly GroundAtoms? own;
    private readonly StoredRelation settled;

    private readonly BitSet defined = new();
    private readonly List<int> body = [];

    public UniversalInstances(Universal literal, BoundVariables scope, GroundProgram program, Database database)
    {
        var inside = scope.Without(literal.Bound);
        clauses = program.Clauses;
        predicate = program.NewPredicateFor(literal);
        free = new Template(literal.FreeVariables().Distinct(), scope);
        guard = new Lookup(literal.Guard, inside, database);
        consequent = new Template(literal.Consequent.Arguments, inside);
        own = program.AtomsOf(literal.Consequent);
        settled = database[literal.Consequent.Symbol];
    }

    public int AtomFor(int[] registers)
    {
        var tuple = free.TupleIn(registers);
        int atom = predicate.NumberOf(tuple);
        if (defined.Add(predicate.PlaceOf(tuple)) && CollectBody(registers))
        {
            clauses.Add(atom, CollectionsMarshal.AsSpan(body));
        }

        return atom;
    }

    /// <summary>Tells whether the clause survives: a settled β that is false drops it.</summary>
    private bool CollectBody(int[] registers)
    {
        body.Clear();
        for (int row = guard.First(registers); row >= 0; row = guard.Next(row, registers))
        {
            if (own is not null)
            {
                body.Add(own.NumberOf(consequent.TupleIn(registers)));
            }
            else if (!settled.Contains(consequent.TupleIn(registers)))
            {
                return false;
            }
        }

        body.Reverse();
        return true;
    }
}
