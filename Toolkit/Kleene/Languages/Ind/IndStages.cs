using Kleene.Core;

namespace Kleene.Languages;

/// <summary>The stages of an IND program are its running times: each adds the inputs that are settled next.</summary>
internal static class IndStages
{
    public static Staging? Of(IndQuery program, Structure data, Budget budget, DiagnosticBag diagnostics)
    {
        if (program.Evaluate(data, Query.AutoEngine, budget, diagnostics)
            is not { Rejected: { } rejected, Times: { } timeOf } answer)
        {
            return null;
        }

        Table[] settled = [answer.Tuples, rejected];
        int[] times = [.. settled.SelectMany(table => table.Relation.Tuples).Select(timeOf).Distinct().Order()];
        Table[][] stages = [.. times.Prepend(-1).Select(time => Array.ConvertAll(settled, table => By(time, table)))];
        return new Staging(data, [new Iteration("the inputs", default, ["accepted", "rejected"], stages)])
        {
            Note = times.Length == 0
                ? "No input is ever accepted or rejected."
                : $"The stages add the inputs whose running times are {string.Join(", ", times)}.",
        };

        Table By(int time, Table table) => Staging.Keep(
            table.Domain, Relation.Of(table.Arity, table.Relation.Tuples.Where(row => timeOf(row) <= time)), budget);
    }
}
