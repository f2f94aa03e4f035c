using Kleene.Horn.Builtins;
using Kleene.Horn.Engines.Tabling;

namespace Kleene.Horn.Engines;

/// <summary>Gives each procedure its one callee, and keeps the calls that the user wrote.</summary>
internal sealed class Linker(Procedures procedures)
{
    private readonly Dictionary<Procedure, Callee> callees = [];

    public List<Call> WrittenCalls { get; } = [];

    public Procedures Procedures => procedures;

    /// <summary>
    /// Stops at a barred goal that stands neither in the program's text nor in the library. The engine and the library
    /// build calls, equations, <c>true</c> and <c>fail</c> themselves, so those are let through.
    /// </summary>
    public void RequireAllowed(Compound goal)
    {
        var program = procedures.Program;
        if (program.Barred.Count > 0 && program.Barred.Contains(goal.Name)
            && goal.ControlOf() is not (Control.Call or Control.Unify or Control.True or Control.Fail)
            && !Library.Contains(goal.Span)
            && (goal.Span.Source is not { } source || !program.Clauses.Any(clause => clause.Span.Source == source)))
        {
            throw GoalErrors.Barred(goal);
        }
    }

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
