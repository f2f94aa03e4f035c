using Kleene.Core;

namespace Kleene.Horn.State;

/// <summary>
/// What a program has changed since its question was asked. A predicate has the clauses of the text until it is first
/// opened here, so the text never changes, and a search that drops its state starts afresh.
/// </summary>
internal sealed class ProgramState(Procedures procedures, Meter meter)
{
    // Null for a predicate that was abolished.
    private readonly Dictionary<RelationSymbol, DynamicProcedure?> opened = [];

    public GlobalVariables Globals { get; } = new(meter);

    public Operators Operators { get; set; } = procedures.Program.Operators;

    /// <summary>Whether a call of an unknown predicate fails, as under the flag <c>unknown</c>.</summary>
    public bool FailsOnUnknown { get; set; }

    /// <summary>The predicates that exist now, apart from those that are built in.</summary>
    public IEnumerable<RelationSymbol> Symbols =>
        procedures.Symbols.Union(opened.Keys).Where(symbol => !opened.TryGetValue(symbol, out var now) || now != null);

    /// <summary>Whether the text no longer says what a predicate is. It is null if it does not exist.</summary>
    public bool HasOpened(RelationSymbol symbol, out DynamicProcedure? procedure) =>
        opened.TryGetValue(symbol, out procedure);

    /// <summary>Whether a predicate is dynamic, or would be if it were given a clause.</summary>
    public bool MayChange(RelationSymbol symbol) => Own(symbol)?.IsDynamic ?? !Builtins.BuiltinTable.IsGiven(symbol);

    /// <summary>The present clauses of one of the program's predicates; null if there is no such predicate.</summary>
    public DynamicProcedure? Find(RelationSymbol symbol)
    {
        if (!opened.TryGetValue(symbol, out var procedure) && Own(symbol) is { } written)
        {
            procedure = Create(symbol);
            written.Clauses.ToList().ForEach(clause => procedure.Add(clause, isFirst: false));
        }

        return procedure;
    }

    /// <summary>From now on the predicate exists, and has no clause.</summary>
    public DynamicProcedure Create(RelationSymbol symbol)
    {
        meter.Keep((8 * Meter.Node) + (2L * symbol.Name.Length));
        return opened[symbol] = new DynamicProcedure(meter);
    }

    public void Abolish(RelationSymbol symbol)
    {
        if (Find(symbol) is { } procedure)
        {
            procedure.All.ToList().ForEach(procedure.Remove);
            opened[symbol] = null;
        }
    }

    private Procedure? Own(RelationSymbol symbol) =>
        procedures.Find(new Functor(symbol.Name, symbol.Arity)) is { IsLibrary: false } own ? own : null;
}
