using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll.Values;

namespace Kleene.Checking.Rll;

/// <summary>
/// Compares a list function with its translation. A law has a thousand texts to get through, so each gets few
/// arguments, and a run that takes long is passed over.
/// </summary>
internal sealed class QuickListComparison(ListQuery text, ListQuery result, Budget budget)
{
    private const int Rounds = 8;
    private const int Longest = 4;
    private const long StepsPerRun = 2_000_000;
    private const long StepsPerText = 500_000;

    private bool isNonTrivial;

    /// <summary>Null unless both are functions of the same number of lists, and of no relations.</summary>
    public static Trial? Of(Query text, Query result, Budget budget) =>
        (text, result) is (ListQuery { Relations: [] } one, ListQuery { Relations: [] } other)
            && one.Holes == other.Holes
            ? new QuickListComparison(one, other, budget).Run()
            : null;

    private Trial Run()
    {
        long end = budget.Spent + StepsPerText;
        if (Calls().TakeWhile(_ => budget.Spent < end).FirstOrDefault(Differs) is not { } call)
        {
            return Trial.Passed(isNonTrivial);
        }

        while (ListSpace.WithSmallerArguments(call).FirstOrDefault(Differs) is { } smaller)
        {
            call = smaller;
        }

        return Trial.Failed(
            [CaseFile.Of("text", text), CaseFile.Of("result", result)],
            new Finding(
                $"on ({string.Join(", ", call.Arguments)})",
                $"{call.Run(budget).Result} became {result.Apply(call.Arguments, budget).Result}"));
    }

    /// <summary>Random lists, on which most functions are defined, take turns with the smallest values.</summary>
    private IEnumerable<ListCall> Calls()
    {
        var choices = new RandomChoices(new PCG(1, (ulong)text.Print().Length));
        var names = new ListEnumerator([.. text.NamedAtoms().Union(result.NamedAtoms())]);
        return
            from round in Enumerable.Range(0, text.Holes == 0 ? 1 : Rounds)
            from make in new Func<Value>[] { () => Drawn(ListKind.List), Least, () => Drawn(ListKind.Number) }
            select new ListCall(text, [.. choices.Several(text.Holes, text.Holes, make)]);

        Value Drawn(ListKind kind) => ListSpace.Draw(choices, kind, names, Longest);

        Value Least() => choices.Among(Value.Empty, Value.True, names.AtomNumbered(0), names.AtomNumbered(1));
    }

    private bool Differs(ListCall call)
    {
        bool differs = false;
        budget.TryWithin(StepsPerRun, () =>
        {
            var before = call.Run(budget).Result;
            differs = !Lists.AreEqual(before, result.Apply(call.Arguments, budget).Result, budget);
            isNonTrivial |= before is not (EmptyList or Failure);
        });
        return differs;
    }
}
