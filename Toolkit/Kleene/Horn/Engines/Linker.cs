using Kleene.Horn.Builtins;
using Kleene.Horn.Engines.Tabling;

namespace Kleene.Horn.Engines;

/// <summary>Gives each procedure its one callee, and keeps the calls that the user wrote.</summary>
internal sealed class Linker(Procedures procedures)
{
    private readonly Dictionary<Procedure, Callee> callees = [];

    public List<Call> WrittenCalls { get; } = [];

    public Procedures Procedures => procedures;

    /// <summary>Null for a built-in predicate that succeeds at most once.</summary>
    public Callee? Find(Functor goal)
    {
        if (procedures.Find(goal) is not { } procedure)
        {
            return BuiltinTable.Find(goal.Symbol) is not null ? null
                : BuiltinTable.FindEnumerating(goal.Symbol) is { } builtin ? new EnumeratingCall(builtin)
                : new DynamicCall(written: null, procedures);
        }

        if (!callees.TryGetValue(procedure, out var callee))
        {
            var written = new ClauseList(procedure);
            Callee clauses = procedure.IsDynamic ? new DynamicCall(written, procedures) : written;
            callees[procedure] = callee = procedure.IsTabled ? new TabledCall(clauses) : clauses;
        }

        return callee;
    }
}
