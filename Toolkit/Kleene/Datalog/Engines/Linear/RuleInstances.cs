using Kleene.Core;
using Kleene.Datalog.Engines.Joins;
using Kleene.Datalog.Engines.Storage;

namespace Kleene.Datalog.Engines.Linear;

internal delegate void ClauseSink(GroundAtoms predicate, ReadOnlySpan<int> head, ReadOnlySpan<int> body);

/// <summary>
/// Turns instances of one rule into Horn clauses, by the Gelfond-Lifschitz transform: an instance with a false literal
/// of a lower stratum is dropped, and the true ones are left out of the others.
/// </summary>
internal sealed class RuleInstances
{
    private readonly Budget budget;
    private readonly ClauseSink addClause;
    private readonly Pattern guard;
    private readonly GroundAtoms predicate;
    private readonly Template head;

    // The literals that are settled already, and those that stay in the clause as an atom.
    private readonly Func<int[], bool>[] settled;
    private readonly Func<int[], int>[] open;

    private readonly int[] registers;
    private readonly int[] body;
    private readonly int cost;

    /// <summary>The guard's arguments have every variable of the rule.</summary>
    public RuleInstances(
        Rule rule, ValueList<Term> guard, GroundProgram program, Database database, ClauseSink addClause)
    {
        var scope = new BoundVariables(database.Universe);
        this.guard = new Pattern(guard, scope);
        this.addClause = addClause;
        budget = database.Budget;
        predicate = program.AtomsOf(rule.Head)!;
        head = new Template(rule.Head.Arguments, scope);
        settled = [.. rule.Body.Where(literal => !IsOpen(literal)).Select(literal => Test(literal, scope, database))];
        open = [.. rule.Body.Where(IsOpen).Select(literal => Numbering(literal, scope, program, database))];
        registers = scope.NewRegisters();
        body = new int[open.Length];
        cost = 1 + rule.Body.Sum(literal => literal is Atom atom ? Math.Max(1, atom.Arguments.Count) : 1);

        bool IsOpen(Literal literal) => literal is Atom atom ? program.AtomsOf(atom) is not null : literal is Universal;
    }

    /// <summary>Adds the instance in which the guard is this tuple, if there is one.</summary>
    public void AddFor(ReadOnlySpan<int> tuple)
    {
        budget.Spend(cost);
        if (!guard.Match(tuple, registers))
        {
            return;
        }

        foreach (var holds in settled)
        {
            if (!holds(registers))
            {
                return;
            }
        }

        for (int place = 0; place < open.Length; place++)
        {
            body[place] = open[place](registers);
        }

        addClause(predicate, head.TupleIn(registers), body);
    }

    private static Func<int[], bool> Test(Literal literal, BoundVariables scope, Database database)
    {
        var terms = new Template(literal.Terms(), scope);
        if (literal is Comparison comparison)
        {
            return registers => terms.TupleIn(registers) is [var left, var right]
                && database.Universe.Holds(comparison, left, right);
        }

        var (atom, isPositive) = literal.Occurrences().Single();
        var relation = database[atom.Symbol];
        return registers => relation.Contains(terms.TupleIn(registers)) == isPositive;
    }

    private static Func<int[], int> Numbering(
        Literal literal, BoundVariables scope, GroundProgram program, Database database)
    {
        if (literal is Universal universal)
        {
            return new UniversalInstances(universal, scope, program, database).AtomFor;
        }

        var atoms = program.AtomsOf((Atom)literal)!;
        var terms = new Template(literal.Terms(), scope);
        return registers => atoms.NumberOf(terms.TupleIn(registers));
    }
}
