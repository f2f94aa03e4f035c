using System.Collections;
using System.Collections.Immutable;
using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Languages;

/// <summary>
/// Kleene's iteration for each fixpoint of a formula, inner ones first. An inner fixpoint is shown as it runs when
/// those around it have come to rest.
/// </summary>
internal sealed class MuStages(Structure data, FreshNames fresh, Budget budget)
{
    private readonly KripkeStructure model = KripkeStructures.From(data);
    private readonly List<Iteration> iterations = [];

    public static IReadOnlyList<Iteration> Of(TemporalQuery query, Structure data, Budget budget)
    {
        var fresh = new FreshNames([.. data.Relations.Keys, .. query.Formula.Propositions()]);
        var lister = new MuStages(data, fresh, budget);
        lister.Visit(query.Formula, ImmutableDictionary<string, Stand>.Empty);
        return lister.iterations;
    }

    private void Visit(Formula formula, ImmutableDictionary<string, Stand> variables)
    {
        budget.Spend();
        if (formula is not Fixpoint(var extremum, var name, var body))
        {
            Array.ForEach(formula.Children(), child => Visit(child, variables));
            return;
        }

        var stand = new Stand(fresh.Next(name), new BitArray(data.Size, extremum == Extremum.Greatest));
        List<Table[]> stages = [];
        bool hasChanged = true;
        while (hasChanged)
        {
            stages.Add([Staging.Keep(data.Domain, KripkeStructures.ToRelation(stand.States), budget)]);
            var next = Value(body, variables.SetItem(name, stand));
            hasChanged = new BitArray(next).Xor(stand.States).HasAnySet();
            stand = stand with { States = next };
        }

        Visit(body, variables.SetItem(name, stand));
        iterations.Add(new Iteration(FormulaPrinter.Excerpt(formula), formula.Span, [name], stages));
    }

    private BitArray Value(Formula formula, ImmutableDictionary<string, Stand> variables)
    {
        var stands = variables.Values.Select(stand => KeyValuePair.Create(stand.Proposition, stand.States));
        var extended = model with { Propositions = model.Propositions.Concat(stands).ToDictionary() };
        return ReferenceSemantics.Satisfying(Closed(formula, variables), extended, budget);
    }

    private Formula Closed(Formula formula, ImmutableDictionary<string, Stand> variables)
    {
        budget.Spend();
        var free = formula is Fixpoint binder ? variables.Remove(binder.Variable) : variables;
        return formula is FixpointVariable(var name) && free.TryGetValue(name, out var stand)
            ? new Proposition(stand.Proposition)
            : formula.WithChildren(Array.ConvertAll(formula.Children(), child => Closed(child, free)));
    }

    /// <summary>A new proposition that stands for a free variable, and the states where it holds.</summary>
    private sealed record Stand(string Proposition, BitArray States);
}
