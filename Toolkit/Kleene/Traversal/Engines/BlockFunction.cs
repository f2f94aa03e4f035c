using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Engines.Joins;
using Kleene.Datalog.Engines.Storage;

namespace Kleene.Traversal.Engines;

/// <summary>
/// A block, compiled into joins that start from its inputs, so that an index finds the facts which agree with them.
/// Between two rows it drops the matches that differ only in variables which are no longer needed; without that, a
/// block of many rows would try exponentially many.
/// </summary>
internal sealed class BlockFunction
{
    private const int StepsPerKeptCell = 8;

    private readonly Block block;
    private readonly Database database;
    private readonly BoundVariables scope;
    private readonly Pattern inputs;
    private readonly Step first;
    private readonly int[] registers;

    // For each gap between two rows, the values that have passed it during this call.
    private readonly TupleSet?[] passed;
    private Action<ReadOnlySpan<int>> receive = _ => { };

    public BlockFunction(Block block, Database database)
    {
        // The joins nest, one level for each literal and one for each gap.
        if (block.Rows.Sum(row => row.Count + 1) > database.Budget.Limits.Nesting)
        {
            throw TraversalErrors.BlockTooDeep(database.Budget.Limits.Nesting);
        }

        this.block = block;
        this.database = database;
        passed = new TupleSet?[block.Rows.Count - 1];
        scope = new BoundVariables(database.Universe);
        inputs = new Pattern(block.Inputs, scope);
        first = CompileRow(0);
        registers = scope.NewRegisters();
    }

    /// <summary>
    /// Passes on the outputs for some inputs, perhaps repeatedly. The receiver must not call it again.
    /// </summary>
    public void Apply(ReadOnlySpan<int> values, Action<ReadOnlySpan<int>> receiver)
    {
        database.Budget.Spend(inputs.Cost);
        if (inputs.Match(values, registers))
        {
            receive = receiver;
            Array.Clear(passed);
            first(registers);
        }
    }

    /// <summary>The block's literals without variables, in a match that has these ends; null if none has.</summary>
    public IReadOnlyList<Literal>? Witness(ReadOnlySpan<int> values, int[] outputs)
    {
        Literal[]? witness = null;
        Apply(values, found => witness ??= found.SequenceEqual(outputs) ? Instance() : null);
        return witness;

        Literal[] Instance() => [.. block.Rows.SelectMany(row => row).Select(literal => literal switch
        {
            Comparison test => test with { Left = ValueOf(test.Left), Right = ValueOf(test.Right) },
            Negation(var atom) => new Negation(Ground(atom)),
            _ => (Literal)Ground((Atom)literal),
        })];

        Atom Ground(Atom atom) => atom with { Arguments = [.. atom.Arguments.Select(ValueOf)] };

        Term ValueOf(Term term) =>
            term is Variable variable ? new Constant(database.Universe.NameOf(registers[scope.Read(variable)])) : term;
    }

    private Step CompileRow(int row)
    {
        var join = new Join(database, database);
        var literals = block.Rows[row];
        var given = literals.SelectMany(literal => literal.FreeVariables()).Where(scope.Knows);
        return join.Compile(join.Arrange(literals, given), scope, _ => row == passed.Length ? Output() : Gap(row));
    }

    private Step Gap(int row)
    {
        var later = block.Rows.Skip(row + 1).SelectMany(literals => literals).SelectMany(literal => literal.Terms());
        var needed = new Template(later.Concat(block.Outputs).OfType<Variable>().Distinct().Where(scope.Knows), scope);
        var next = CompileRow(row + 1);
        return values =>
        {
            database.Budget.Spend(StepsPerKeptCell * needed.Cost);
            if ((passed[row] ??= new TupleSet(needed.Tuple.Length)).Add(needed.TupleIn(values)))
            {
                next(values);
            }
        };
    }

    private Step Output()
    {
        var outputs = new Template(block.Outputs, scope);
        return values =>
        {
            database.Budget.Spend(2 * outputs.Cost);
            receive(outputs.TupleIn(values));
        };
    }
}
