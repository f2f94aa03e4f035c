using Kleene.Core;
using Kleene.Horn.Builtins;

namespace Kleene.Horn;

/// <summary>
/// Pure goals are those that logic alone gives a meaning: calls of pure predicates, <c>=</c>, <c>true</c> and
/// <c>fail</c>, joined by <c>,</c> and <c>;</c>. A predicate without clauses is pure; it stands for data.
/// </summary>
internal sealed class Purity(Procedures procedures)
{
    private readonly Dictionary<Procedure, bool> known = [];

    /// <summary>The procedures that some goals call, directly or not, each once.</summary>
    public IEnumerable<Procedure> Reached(IEnumerable<Term> bodies)
    {
        HashSet<Procedure> seen = [];
        var waiting = new Queue<Term>(bodies);
        while (waiting.TryDequeue(out var body))
        {
            foreach (var goal in body.Goals().OfType<Compound>())
            {
                if (procedures.Find(goal.Functor) is { } procedure && seen.Add(procedure))
                {
                    yield return procedure;
                    procedure.Rules.ToList().ForEach(rule => waiting.Enqueue(rule.Body));
                }
            }
        }
    }

    public bool IsPure(Procedure procedure)
    {
        if (!known.TryGetValue(procedure, out bool isPure))
        {
            known[procedure] = isPure = Reached(procedure.Rules.Select(rule => rule.Body)).Prepend(procedure)
                .SelectMany(reached => reached.Rules)
                .All(rule => rule.Body.Goals().All(goal => FaultOf(goal) is null));
        }

        return isPure;
    }

    /// <summary>Whether a goal is pure, with all that it calls.</summary>
    public bool IsPure(Term body) => body.Goals().All(goal => FaultOf(goal) is null
        && (procedures.Find(((Compound)goal).Functor) is not { } procedure || IsPure(procedure)));

    /// <summary>The first goal of a body that is not pure. The program's other clauses are not looked at.</summary>
    public Obstacle? ObstacleIn(Term body, SourceSpan whole)
    {
        foreach (var goal in body.Goals())
        {
            string? fault = FaultOf(goal)
                ?? (procedures.Find(((Compound)goal).Functor) is { IsLibrary: true } library && !IsPure(library)
                    ? $"{library.Symbol} is defined with more than logic"
                    : null);
            if (fault is not null)
            {
                return new Obstacle(goal is Compound { Span.Source: not null } written ? written.Span : whole, fault);
            }
        }

        return null;
    }

    private string? FaultOf(Term term) =>
        term is not Compound goal
            ? "a variable is called as a goal"
            : goal.ControlOf() switch
            {
                Control.True or Control.Fail or Control.And or Control.Or or Control.Unify => null,
                Control.Cut or Control.Conditional => "a cut or '->' discards answers that follow logically",
                Control.Not or Control.TabledNot or Control.NotUnifiable =>
                    "negation as failure is no part of a Horn clause",
                Control.Call or Control.FindAll or Control.Catch => $"{goal.Symbol} takes a goal as an argument",
                _ when !BuiltinTable.Has(goal.Symbol) && !Unsupported.IsNeverData(goal.Symbol) => null,
                _ when procedures.Find(goal.Functor) is not null => null,
                _ => $"{goal.Symbol} is built in, and not defined by clauses",
            };
}
