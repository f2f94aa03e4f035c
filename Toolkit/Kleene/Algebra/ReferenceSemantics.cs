using Kleene.Core;
using Row = Kleene.Core.ValueList<string>;

namespace Kleene.Algebra;

/// <summary>Each operator as its definition has it, on sets of rows (Codd, 1972).</summary>
internal sealed class ReferenceSemantics(Structure database, Budget budget)
{
    private const int StepsPerRow = 20;

    private readonly Dictionary<Plan, HashSet<Row>> known = new(ReferenceEqualityComparer.Instance);

    public Answer Answer(Plan plan)
    {
        var rows = RowsOf(plan);
        var domain = database.WithConstants(rows.SelectMany(row => row)).Domain;
        var tuples = rows.Select(int[] (row) => [.. row.Select(value => domain.Find(value).GetValueOrDefault())]);
        return new Answer(new Table(domain, Relation.Of(plan.Heading.Count, tuples)));
    }

    public HashSet<Row> RowsOf(Plan plan) =>
        known.TryGetValue(plan, out var rows) ? rows : known[plan] = [.. Meaning(plan).Select(Kept)];

    public bool Passes(Condition? test, Row row)
    {
        budget.Spend(StepsPerRow);
        return test switch
        {
            Not(var operand) => !Passes(operand, row),
            And(var left, var right) => Passes(left, row) && Passes(right, row),
            Or(var left, var right) => Passes(left, row) || Passes(right, row),
            Comparison(var sign, var left, var right) => Holds(sign, Order(ValueOf(left), ValueOf(right))),
            _ => true,
        };

        string ValueOf(Term term) => term is Place(var index) ? row[index] : ((Constant)term).Name;
    }

    private static bool Holds(Comparator sign, int order) => sign switch
    {
        Comparator.Equal => order == 0,
        Comparator.NotEqual => order != 0,
        Comparator.Less => order < 0,
        Comparator.LessOrEqual => order <= 0,
        Comparator.Greater => order > 0,
        _ => order >= 0,
    };

    private static int Order(string left, string right) => Elements.ValueOrder.Compare(left, right);

    private IEnumerable<Row> Meaning(Plan plan) => plan switch
    {
        Scan(_, var (name, arity)) => database.RelationOrEmpty(name, arity).Tuples
            .Select(Row (tuple) => [.. tuple.Select(element => database.Domain[element])]),
        Listed(_, var rows) => rows,
        Filter(_, var test, var operand) => RowsOf(operand).Where(row => Passes(test, row)),
        Pick(_, var places, var operand) => RowsOf(operand).Select(Row (row) => [.. places.Select(at => row[at])]),
        Pairs(_, var test, var left, var right) =>
            from one in RowsOf(left)
            from other in RowsOf(right)
            let row = new Row([.. one, .. other])
            where Passes(test, row)
            select row,
        Matching(var test, var isWanted, var left, var right) =>
            RowsOf(left).Where(one => RowsOf(right).Any(other => Passes(test, [.. one, .. other])) == isWanted),
        Either(_, var left, var right) => RowsOf(left).Concat(RowsOf(right)),
        Quotient(var heading, var left, var right) => RowsOf(left)
            .Select(Row (row) => [.. row.Take(heading.Count)])
            .Where(start => RowsOf(right).All(end => RowsOf(left).Contains(Kept([.. start, .. end])))),
        Chains(_, var operand) => Close(RowsOf(operand)),
        _ => RowsOf(((Named)plan).Operand),
    };

    private HashSet<Row> Close(HashSet<Row> steps)
    {
        HashSet<Row> chains = [.. steps];
        for (int before = 0; before < chains.Count;)
        {
            before = chains.Count;
            budget.Spend((long)chains.Count * steps.Count);
            var longer =
                from chain in chains from step in steps where chain[1] == step[0] select Kept([chain[0], step[1]]);
            chains.UnionWith([.. longer]);
        }

        return chains;
    }

    /// <summary>A row that is kept costs enough for the default budget to end before memory does.</summary>
    private Row Kept(Row row)
    {
        budget.Spend(StepsPerRow * (5 + row.Count));
        return row;
    }
}
