using Kleene.Checking.Spaces;
using Kleene.Core;

namespace Kleene.Checking.Equivalence;

/// <summary>Turns a witness into a counterexample: tidied, checked by the reference semantics, and explained.</summary>
internal static class Presentation
{
    private const long StepsPerExplanation = 20_000_000;

    /// <summary>Null if the budget does not suffice to check it.</summary>
    public static Counterexample? Of(Findings findings, int side, Structure witness, Minimality minimality)
    {
        var (setting, effort) = (findings.Setting, findings.Effort);
        Counterexample? confirmed = null;
        effort.Try(long.MaxValue, () =>
        {
            var structure = setting.Names.Matter ? witness : InReadingOrder(witness, Confirm(witness).At, setting);
            var (answers, at) = Confirm(structure);
            if (SortedElements.Of(structure, setting, effort.Budget).FirstOrDefault(IsWitness) is { } sorted)
            {
                minimality = sorted.Size > structure.Size ? Minimality.Split : minimality;
                (answers, at) = Confirm(structure = sorted);
            }

            if (setting.Denotations.Names.Count > 0)
            {
                var shown = setting.Denotations.ForShowing(structure, setting.Names.Constants.Count);
                answers =
                    [.. setting.Texts.Select(text => ComparisonTable.SideOf(text).Reference(shown, effort.Budget))];
                at = [.. at.Select(element => shown.Domain[structure.Domain.Find(element)!.Value])];
                structure = shown;
            }

            confirmed = new Counterexample(structure.Size, at, answers[0].ToString(), answers[1].ToString())
            {
                Structure = structure,
                Denotations = [.. setting.Denotations.Explain(structure)],
                Tabulated = FunctionTables.WorthShowing(setting, structure),
                Tables = Algebra.SchemaTables.Of(setting, structure, answers),
                FirstSaysMore = side == 0,
                IsUndefined = (answers[0].Undefined.Contains(at), answers[1].Undefined.Contains(at)),
                Method = findings.Witnesses[side]!.Method,
                Minimality = minimality,
            };
        });
        return confirmed is null ? null : confirmed with { FirstReason = Why(0), SecondReason = Why(1) };

        (Answer[] Answers, IReadOnlyList<string> At) Confirm(Structure structure) =>
            findings.Answers(structure, byReference: true) is { } answers
            && setting.Excess(answers[side], answers[1 - side]) is { } at
                ? (answers, at)
                : throw new InvalidOperationException($"The reference semantics reject this witness:\n{structure}");

        bool IsWitness(Structure structure) =>
            findings.Answers(structure) is { } answers && setting.Excess(answers[side], answers[1 - side]) is not null;

        Explanation? Why(int text)
        {
            Explanation? reason = null;
            var given = ComparisonTable.SideOf(setting.Texts[text]);
            effort.Try(
                StepsPerExplanation, () => reason = given.Explain(confirmed.Structure!, confirmed.At, effort.Budget));
            return reason;
        }
    }

    /// <summary>
    /// Renames the elements breadth first from where the texts differ, so that a path reads s0, s1, s2.
    /// </summary>
    private static Structure InReadingOrder(Structure structure, IReadOnlyList<string> at, Setting setting)
    {
        Fact[] facts = [.. FactList.Of(structure)];
        var successors = facts
            .SelectMany(fact => fact.Tuple.Zip(fact.Tuple.Skip(1)))
            .ToLookup(e => e.First, e => e.Second);
        var starts = at.Select(structure.Domain.Find).OfType<int>().Concat(Enumerable.Range(0, structure.Size));
        List<int> order = [];
        HashSet<int> seen = [];
        foreach (int start in starts.Where(seen.Add))
        {
            order.Add(start);
            for (int next = order.Count - 1; next < order.Count; next++)
            {
                order.AddRange(successors[order[next]].Where(seen.Add));
            }
        }

        var place = Enumerable.Range(0, setting.Names.Constants.Count).Union(order).Index()
            .ToDictionary(pair => pair.Item, pair => pair.Index);
        return setting.Build(
            setting.Names.Usual(structure.Size), facts.Select(fact => fact.Renamed(old => place[old])));
    }
}
