using Kleene.Core;
using Row = Kleene.Core.ValueList<string>;

namespace Kleene.Algebra;

/// <summary>
/// Follows a row down an expression: to the rows that it comes from, or to the operator that loses it. A pattern is a
/// row with null for each value that does not matter.
/// </summary>
internal sealed class AlgebraExplainer(Structure database, Budget budget)
{
    private const int StepsPerReason = 5_000;
    private const int MostRowsShown = 4;

    private readonly ReferenceSemantics semantics = new(database, budget);

    /// <summary>Why some row fits a pattern, or none does.</summary>
    public Explanation Explain(Plan plan, IReadOnlyList<string?> pattern) =>
        new(Find(plan, pattern) is not null, Why(plan, pattern));

    /// <summary>The value of each operator, from the result down.</summary>
    public Explanation Survey(Plan plan) =>
        new(semantics.RowsOf(plan).Count > 0, Survey(plan, new(ReferenceEqualityComparer.Instance)));

    private static string Print(Row row) => $"({string.Join(", ", row.Select(FactPrinter.Element))})";

    private static string NameOf(Plan plan) => AlgebraPrinter.Outline(plan.Source!);

    private static string?[] Anything(Plan plan) => new string?[plan.Heading.Count];

    /// <summary>The nearest operands that are expressions.</summary>
    private static IEnumerable<Plan> OperandsOf(Plan plan) =>
        plan.Operands.SelectMany(operand => operand.Source is null ? OperandsOf(operand) : [operand]);

    private Reason Survey(Plan plan, HashSet<Plan> seen)
    {
        var rows = Sorted(plan).ToList();
        string shown =
            string.Join(", ", rows.Take(MostRowsShown).Select(Print)) + (rows.Count > MostRowsShown ? ", …" : "");
        var operands = seen.Add(plan) ? OperandsOf(plan) : [];
        return new Reason(
            $"{NameOf(plan)} has {Plural.Of(rows.Count, "row")} of ({plan.Heading})",
            shown,
            plan.Source!.Span,
            [.. operands.Select(operand => Survey(operand, seen))]);
    }

    private IEnumerable<Row> Sorted(Plan plan) => semantics.RowsOf(plan).OrderBy(Print, StringComparer.Ordinal);

    private IEnumerable<Row> Fitting(Plan plan, IReadOnlyList<string?> pattern)
    {
        budget.Spend(semantics.RowsOf(plan).Count);
        return semantics.RowsOf(plan)
            .Where(row => pattern.Zip(row).All(cell => (cell.First ?? cell.Second) == cell.Second));
    }

    private Row? Find(Plan plan, IReadOnlyList<string?> pattern) =>
        Fitting(plan, pattern).MinBy(Print, StringComparer.Ordinal);

    private Reason Why(Plan plan, IReadOnlyList<string?> pattern)
    {
        budget.Spend(StepsPerReason);
        var row = Find(plan, pattern);
        var (note, premises) = row is null ? Absence(plan, pattern) : Presence(plan, row);
        if (plan.Source is null)
        {
            return premises is [var only] && note == "" ? only : new Reason("", note, default, premises);
        }

        // A step on the way to an operator's value has no line of its own.
        (note, premises) = premises is [{ Statement: "" } step] ? (step.Note, [.. step.Premises]) : (note, premises);
        var given = plan.Heading.Labels.Zip(pattern).Where(cell => cell.Second is not null)
            .Select(cell => $"{cell.First} = {FactPrinter.Element(cell.Second!)}").ToList();
        string statement = row is not null ? $"{NameOf(plan)} has {Print(row)}"
            : given.Count == 0 ? $"{NameOf(plan)} is empty"
            : $"{NameOf(plan)} has no row with {string.Join(", ", given)}";
        return new Reason(statement, note, plan is Scan ? default : plan.Source.Span, premises);
    }

    private (string Note, Reason[] Premises) Presence(Plan plan, Row row) => plan switch
    {
        Pick pick => ("", [Why(pick.Operand, Below(pick, row))]),
        Pairs(_, _, var left, var right) =>
            ("", [Why(left, [.. row.Take(left.Heading.Count)]), Why(right, [.. row.Skip(left.Heading.Count)])]),
        Matching matching => Partners(matching, row),
        Either(_, var left, var right) => ("", [Why(Find(left, row) is null ? right : left, row)]),
        Quotient(_, var left, var right) => semantics.RowsOf(right).Count == 0
            ? ("nothing is asked of it", [Why(left, [.. row, .. Anything(right)]), Why(right, Anything(right))])
            : ("with every row of the divisor",
                [.. Sorted(right).Take(MostRowsShown).Select(end => Why(left, [.. row, .. end]))]),
        Chains(_, var steps) => ("by this chain", [.. ShortestChain(steps, row).Select(step => Why(steps, step))]),
        _ => ("", Array.ConvertAll(plan.Operands, operand => Why(operand, row))),
    };

    private (string Note, Reason[] Premises) Absence(Plan plan, IReadOnlyList<string?> pattern)
    {
        switch (plan)
        {
            case Pick pick:
                return ("", [Why(pick.Operand, Below(pick, pattern))]);
            case Filter(_, _, var operand) when Find(operand, pattern) is not null:
                return ("each such row fails the condition", [Why(operand, pattern)]);
            case Pairs(_, var test, var left, var right):
                string?[] start = [.. pattern.Take(left.Heading.Count)];
                string?[] end = [.. pattern.Skip(start.Length)];
                return Find(left, start) is null ? ("", [Why(left, start)])
                    : Find(right, end) is null ? ("", [Why(right, end)])
                    : start.All(value => value is null) || test is null
                        ? ("no two such rows join", [Why(left, start), Why(right, end)])
                    : ("no two such rows join", [Why(left, start), Why(right, Partner(test, Find(left, start)!, end))]);
            case Matching matching:
                return Find(matching.Left, pattern) is { } row
                    ? Partners(matching, row)
                    : ("", [Why(matching.Left, pattern)]);
            case Quotient(_, var left, var right):
                if (Find(left, [.. pattern, .. Anything(right)]) is not { } some)
                {
                    return ("", [Why(left, [.. pattern, .. Anything(right)])]);
                }

                Row candidate = [.. some.Take(pattern.Count)];
                var lacking = Sorted(right).First(end => !semantics.RowsOf(left).Contains([.. candidate, .. end]));
                return ("a row of the divisor is lacking",
                    [Why(right, lacking), Why(left, [.. candidate, .. lacking])]);
            case Chains:
                return ("there is no such chain", []);
            default:
                return ("", Array.ConvertAll(plan.Operands, operand => Why(operand, pattern)));
        }
    }

    private static string?[] Below(Pick pick, IReadOnlyList<string?> pattern)
    {
        string?[] below = Anything(pick.Operand);
        foreach (var (place, value) in pick.Places.Zip(pattern))
        {
            below[place] = value;
        }

        return below;
    }

    /// <summary>
    /// What the equations of a test demand of a right row, beyond a pattern, for it to join a left one.
    /// </summary>
    private static string?[] Partner(Condition? test, Row row, string?[] pattern)
    {
        string?[] partner = [.. pattern];
        foreach (var part in test?.Conjuncts() ?? [])
        {
            if (part is Comparison(Comparator.Equal, Place(var one), Place(var other))
                && Math.Min(one, other) < row.Count && Math.Max(one, other) >= row.Count)
            {
                partner[Math.Max(one, other) - row.Count] ??= row[Math.Min(one, other)];
            }
        }

        return partner;
    }

    private (string Note, Reason[] Premises) Partners(Matching matching, Row row)
    {
        var (test, _, left, right) = matching;
        var partner = Sorted(right).FirstOrDefault(other => semantics.Passes(test, [.. row, .. other]));
        string?[] pattern = partner is null ? Partner(test, row, Anything(right)) : [.. partner];
        bool isNear = partner is null && Find(right, pattern) is not null;
        return (isNear ? "no row on the right meets the condition" : "", [Why(left, row), Why(right, pattern)]);
    }

    private List<Row> ShortestChain(Plan steps, Row ends)
    {
        var leaving = Sorted(steps).ToLookup(step => step[0]);
        Dictionary<string, Row> arrivals = [];
        var waiting = new Queue<string>([ends[0]]);
        while (!arrivals.ContainsKey(ends[1]))
        {
            foreach (var step in leaving[waiting.Dequeue()].Where(step => arrivals.TryAdd(step[1], step)))
            {
                waiting.Enqueue(step[1]);
            }
        }

        List<Row> chain = [arrivals[ends[1]]];
        while (chain[^1][0] != ends[0])
        {
            chain.Add(arrivals[chain[^1][0]]);
        }

        chain.Reverse();
        return chain;
    }
}
