using Kleene.Core;
using Kleene.Datalog.Engines.Joins;
using Kleene.Datalog.Engines.Storage;

namespace Kleene.Datalog.Engines.WellFounded;

/// <summary>Grounds a component over the facts that are possible, and settles those that are not yet certain.</summary>
internal sealed class ResidualProgram
{
    private readonly Database certain;
    private readonly Database possible;
    private readonly NormalProgram program;

    // The component's possible facts are numbered by row, each predicate from its own start.
    private readonly Dictionary<RelationSymbol, int> firstAtom;

    // The facts of lower components are settled, so one atom of each truth value stands for them all.
    private readonly int trueAtom;
    private readonly int falseAtom;
    private readonly int undefinedAtom;

    public ResidualProgram(IEnumerable<RelationSymbol> predicates, Database certain, Database possible)
    {
        this.certain = certain;
        this.possible = possible;
        program = new NormalProgram(certain.Budget);
        firstAtom = predicates.ToDictionary(symbol => symbol, symbol => program.NewAtoms(possible[symbol].Count));
        (trueAtom, falseAtom, undefinedAtom) = (program.NewAtoms(1), program.NewAtoms(1), program.NewAtoms(1));
        program.Add(trueAtom);
        program.Add(undefinedAtom, ~undefinedAtom);
    }

    /// <summary>Leaves the component's true facts in one database, and those that are not false in the other.</summary>
    public void Solve(IEnumerable<Rule> rules)
    {
        var join = new Join(possible, certain);
        foreach (var rule in rules)
        {
            var loose = JoinOrder.Loosen(rule, certain.Budget);
            join.Compile(join.Arrange(loose.Body, []), scope => AddInstance(loose, scope))();
        }

        bool?[] values = program.WellFoundedModel();
        foreach (var symbol in firstAtom.Keys)
        {
            (certain[symbol], possible[symbol]) =
                (Keep(symbol, value => value is true), Keep(symbol, value => value is not false));
        }

        StoredRelation Keep(RelationSymbol symbol, Func<bool?, bool> isKept) => new(Relation.Of(
            symbol.Arity, possible[symbol].ToRelation().Tuples.Where((_, row) => isKept(values[AtomAt(symbol, row)]))));
    }

    // The join has checked the comparisons and aggregates, which are never undefined.
    private Step AddInstance(Rule rule, BoundVariables scope)
    {
        var head = SomeMatch(rule.Head, scope);
        var undecided = rule.Body.Where(literal => literal is not (Comparison or Aggregate));
        Func<int[], int>[] literals = [.. undecided.Select(literal => Ground(literal, scope))];
        return registers =>
        {
            if (head(registers) is var atom && atom != trueAtom && atom != falseAtom)
            {
                program.Add(atom, Array.ConvertAll(literals, literal => literal(registers)));
            }
        };
    }

    private Func<int[], int> Ground(Literal literal, BoundVariables scope)
    {
        if (literal is Universal universal)
        {
            return EveryMatch(universal, scope);
        }

        var (atom, isPositive) = literal.Occurrences().Single();
        var ground = SomeMatch(atom, scope);
        return isPositive ? ground : registers => ~ground(registers);
    }

    /// <summary>The ground atom of an instance. With wildcards, it is a new one that follows from each match.</summary>
    private Func<int[], int> SomeMatch(Atom atom, BoundVariables scope)
    {
        var lookup = new Lookup(atom, scope, possible);
        if (!atom.Arguments.Any(term => term is Wildcard))
        {
            return registers => lookup.First(registers) is >= 0 and var row ? AtomAt(atom.Symbol, row) : falseAtom;
        }

        return Defined(atom, scope, (some, registers) =>
        {
            for (int row = lookup.First(registers); row >= 0; row = lookup.Next(row, registers))
            {
                program.Add(some, AtomAt(atom.Symbol, row));
            }
        });
    }

    /// <summary>(∀ȳ. α) β is the conjunction, over the possible tuples of α, of ¬α ∨ β.</summary>
    private Func<int[], int> EveryMatch(Universal universal, BoundVariables scope)
    {
        var inside = scope.Without(universal.Bound);
        var guard = new Lookup(universal.Guard, inside, possible);
        var consequent = SomeMatch(universal.Consequent, inside);
        return Defined(universal, scope, (every, registers) =>
        {
            List<int> conjuncts = [];
            for (int row = guard.First(registers); row >= 0; row = guard.Next(row, registers))
            {
                conjuncts.Add(program.NewAtoms(1));
                program.Add(conjuncts[^1], ~AtomAt(universal.Guard.Symbol, row));
                program.Add(conjuncts[^1], consequent(registers));
            }

            program.Add(every, [.. conjuncts]);
        });
    }

    /// <summary>A new atom for each instance of a literal, which is given its clauses once.</summary>
    private Func<int[], int> Defined(Literal literal, BoundVariables scope, Action<int, int[]> addClauses)
    {
        var memo = new Memo(new Template(literal.FreeVariables().Distinct(), scope), Define, certain.Budget);
        return registers => memo.For(registers);

        int Define(int[] registers)
        {
            int atom = program.NewAtoms(1);
            addClauses(atom, registers);
            return atom;
        }
    }

    private int AtomAt(RelationSymbol symbol, int row) =>
        certain[symbol].Contains(possible[symbol][row]) ? trueAtom
        : firstAtom.TryGetValue(symbol, out int first) ? first + row
        : undefinedAtom;
}
