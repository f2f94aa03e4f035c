using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Horn.Clauses;
using Kleene.Languages;
using Compound = Kleene.Horn.Clauses.Compound;

namespace Kleene.Checking.Horn;

/// <summary>
/// Compares a Prolog program with its translation, on a few structures. Each answer that one side finds must be an
/// instance of an answer of the other, if the other has found all of its own. Order and repeats do not count.
/// </summary>
internal sealed class QuickAnswerComparison(Query text, Query result, Budget budget)
{
    private const int Structures = 4;
    private const int MostElements = 3;
    private const int MostAnswers = 40;
    private const long StepsPerRun = 60_000;

    private bool isNonTrivial;

    public Trial Run()
    {
        var inputs = new Signature(text.Inputs.Symbols.Union(result.Inputs.Symbols));
        var space = StructureSpace.Of(inputs, StructureClass.Any, MostElements) with
        {
            Random = StructureGenerator.Of(inputs, StructureClass.Any, MostElements),
        };
        var drawn = space.Sample(new PCG(1, (ulong)text.Print().Length), inputs.Symbols.Count == 0 ? 1 : Structures);
        if (drawn.FirstOrDefault(data => Difference(data) is not null) is not { } witness)
        {
            return Trial.Passed(isNonTrivial);
        }

        while (space.Shrink(witness).FirstOrDefault(data => Difference(data) is not null) is { } smaller)
        {
            witness = smaller;
        }

        return Trial.Failed(
            [CaseFile.Of("text", text), CaseFile.Of("result", result), CaseFile.Of(witness)], Difference(witness)!);
    }

    private Finding? Difference(Structure data)
    {
        var (before, after) = (AnswersOf(text, data), AnswersOf(result, data));
        isNonTrivial |= before.Rows.Count + after.Rows.Count > 0 && (before.AreAll || after.AreAll);
        return Missing(before, after, "only the text") ?? Missing(after, before, "only its translation");
    }

    private Finding? Missing(Found some, Found other, string label) =>
        other.AreAll && some.Rows.Find(row => !other.Rows.Exists(known => known.Subsumes(row, budget))) is { } lost
            ? new Finding(label, $"{lost}")
            : null;

    /// <summary>A pure program is run from the facts up, which ends more often than Prolog's search.</summary>
    private Found AnswersOf(Query query, Structure data)
    {
        if (query is not GoalQuery program)
        {
            var answer = query.Evaluate(data, budget, Query.ReferenceEngine);
            return new([.. RowsOf(answer.Tuples, "answer"), .. RowsOf(answer.Undefined, "undefined")], AreAll: true);
        }

        string engine = program.IsPure(new DiagnosticBag()) ? HornSearch.Fixpoint : Query.AutoEngine;
        HashSet<Compound> rows = [];
        bool hasEnded = budget.TryWithin(StepsPerRun, () =>
        {
            foreach (var answer in program.Answers(data, engine, budget).TakeWhile(_ => rows.Count < MostAnswers))
            {
                rows.Add(new Compound(answer.IsUndefined ? "undefined" : "answer", answer.Values));
            }
        });
        return new([.. rows], hasEnded && rows.Count < MostAnswers);

        static IEnumerable<Compound> RowsOf(Table table, string name) => table.Rows.Select(row =>
            new Compound(name, [.. row.Select(element => FromStored.Written(Procedures.Constant(element)))]));
    }

    private sealed record Found(List<Compound> Rows, bool AreAll);
}
