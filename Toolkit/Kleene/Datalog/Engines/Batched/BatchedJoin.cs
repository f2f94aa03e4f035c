using Kleene.Datalog.Engines.Joins;
using Kleene.Datalog.Engines.Storage;

namespace Kleene.Datalog.Engines.Batched;

/// <summary>
/// Compiles the same nested loops as <see cref="Join"/>, but each takes a batch at a time. Plain atoms and their
/// negations have loops of their own; any other literal is left to <see cref="Join"/>, row by row. An atom whose
/// arguments are all known sees even the facts of the present round, which can only bring the fixpoint sooner.
/// </summary>
internal sealed class BatchedJoin(Database positive, Database negative)
{
    private readonly Join join = new(positive, negative);

    /// <summary>The last step gets the head's tuples, column by column, and their number.</summary>
    public Action Compile(Atom head, IReadOnlyList<(Literal Literal, Rows Rows)> body, Action<int[][], int> derive)
    {
        // An operation in the head becomes one more equation.
        List<(Literal Literal, Rows Rows)> literals = [.. body];
        Term[] terms = [.. head.Arguments.Select((term, column) => term is Operation ? Named(term, column) : term)];

        // The batch before each literal has the variables that occur both before it and from it on.
        Dictionary<Variable, int> lastUse = [];
        foreach (var (place, (literal, _)) in literals.Index())
        {
            foreach (var variable in literal.FreeVariables())
            {
                lastUse[variable] = place;
            }
        }

        foreach (var variable in terms.OfType<Variable>())
        {
            lastUse[variable] = literals.Count;
        }

        List<Batch> batches = [new Batch([])];
        foreach (var (place, (literal, _)) in literals.Index())
        {
            var known = batches[^1].Variables.Union(literal.FreeVariables());
            batches.Add(new Batch(known.Where(variable => lastUse[variable] > place)));
        }

        int[][] columns = batches[^1].ColumnsOf(terms, positive.Universe);
        BatchStep step = count => derive(columns, count);
        for (int place = literals.Count - 1; place >= 0; place--)
        {
            step = Compile(literals[place].Literal, literals[place].Rows, batches[place], batches[place + 1], step);
        }

        return () => step(1);

        Term Named(Term operation, int column)
        {
            var value = new Variable($"#head{column}");
            literals.Add((new Comparison(Comparator.Equal, value, operation), Rows.All));
            return value;
        }
    }

    /// <summary>
    /// Whether an atom only gives values, and some that are needed. If none is, one match is enough.
    /// </summary>
    private static bool Extends(Atom atom, Rows rows, Batch input, Batch output)
    {
        Variable[] fresh = [.. atom.FreeVariables().Where(variable => !input.Has(variable))];
        return fresh.Any(output.Has)
            && fresh.Distinct().Count() == fresh.Length
            && !(rows == Rows.New && atom.Arguments.Any(input.Knows))
            && !atom.Arguments.Any(term => term is Operation);
    }

    private BatchStep Compile(Literal literal, Rows rows, Batch input, Batch output, BatchStep next)
    {
        var database = rows == Rows.Assumed ? negative : positive;
        return literal switch
        {
            Atom atom when rows != Rows.New && atom.Arguments.All(input.Knows) =>
                Filter(atom, present: true, database, input, output, next),
            Negation(var atom) when atom.Arguments.All(input.Knows) =>
                Filter(atom, present: false, negative, input, output, next),
            Atom atom when Extends(atom, rows, input, output) =>
                new Extension(atom, rows, database, input, output, next).Run,
            _ => RowByRow(literal, rows, input, output, next),
        };
    }

    private static BatchStep Filter(
        Atom atom, bool present, Database database, Batch input, Batch output, BatchStep next)
    {
        var relation = database[atom.Symbol];
        int[][] tuples = input.ColumnsOf(atom.Arguments, database.Universe);
        var carried = input.CarriedTo(output);
        int[] places = new int[Batches.Size];
        return count =>
        {
            database.Budget.Spend((long)count * (1 + tuples.Length));
            int picked = relation.Pick(tuples, count, present, places);
            if (picked > 0)
            {
                Batch.Carry(carried, places.AsSpan(0, picked));
                next(picked);
            }
        };
    }

    private BatchStep RowByRow(Literal literal, Rows rows, Batch input, Batch output, BatchStep next)
    {
        var scope = new BoundVariables(positive.Universe);
        (int Register, int[] Column)[] inputs = [.. input.Variables.Select(v => (scope.Declare(v), input[v]))];
        int filled = 0;
        var step = join.Compile([(literal, rows)], scope, Collect);
        int[] registers = scope.NewRegisters();
        return count =>
        {
            for (int place = 0; place < count; place++)
            {
                foreach (var (register, column) in inputs)
                {
                    registers[register] = column[place];
                }

                step(registers);
            }

            Flush();
        };

        Step Collect(BoundVariables after)
        {
            (int Register, int[] Column)[] outputs = [.. output.Variables.Select(v => (after.Read(v), output[v]))];
            return values =>
            {
                foreach (var (register, column) in outputs)
                {
                    column[filled] = values[register];
                }

                if (++filled == Batches.Size)
                {
                    Flush();
                }
            };
        }

        void Flush()
        {
            if (filled > 0)
            {
                next(filled);
                filled = 0;
            }
        }
    }
}
