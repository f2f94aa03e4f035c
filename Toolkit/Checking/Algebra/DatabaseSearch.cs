using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Spaces;
using Kleene.Core;

namespace Kleene.Checking.Algebra;

/// <summary>
/// Searches databases of a few rows. A wide table has too many possible rows for exhaustion, and a random row hardly
/// ever passes several selections and joins. So this search changes a database a little at a time, with values that
/// suit each column, and goes on from those on which the texts get furthest.
/// </summary>
internal sealed class DatabaseSearch
{
    private const string Method = "found on a database of a few rows";
    private const long Steps = 40_000_000;
    private const int Rounds = 2_000;
    private const int MostRows = 16;
    private const int PlainValues = 3;

    private readonly Findings findings;
    private readonly Setting setting;
    private readonly PCG random;
    private readonly Domain domain;
    private readonly Dictionary<string, int[][]> choices;
    private readonly Progress progress;

    private DatabaseSearch(Findings findings)
    {
        (this.findings, setting) = (findings, findings.Setting);
        random = new PCG(3, setting.Options.Seed);
        var programs = setting.Sides.Select(side => SortedElements.ProgramOf(side, findings.Effort.Budget))
            .OfType<Kleene.Datalog.DatalogProgram>().ToList();
        var sorts = new ColumnSorts(keepsNumbersApart: true);
        setting.Schemas.ToList().ForEach(sorts.Add);
        programs.ForEach(program => sorts.Add(program, setting.Signature));
        progress = new Progress(programs);

        var names = setting.Names;
        string[] plain = [.. names.Usual(names.Constants.Count + PlainValues).Names.Skip(names.Constants.Count)];
        domain = new([.. names.Constants.Names.Union(plain).Union(names.Constants.Names.SelectMany(Near))]);
        choices = setting.Signature.Symbols.ToDictionary(
            symbol => symbol.Name,
            symbol =>
                Enumerable.Range(0, symbol.Arity).Select(column => ValuesOf(sorts[symbol.Name, column])).ToArray());

        IEnumerable<string> Near(string constant) => names.Matter ? names.NeighboursOf(constant) : [];

        // A column that is compared with constants has those half of the time, or more.
        int[] ValuesOf(object sort)
        {
            string[] constants = [.. names.Constants.Names.Where(name => sorts.Holds(sort, name))];
            var others = sorts.IsOfNumbers(sort) && constants.SelectMany(Near).ToArray() is [_, _, ..] near
                ? near
                : plain.Take(constants.Length > 0 ? 1 : PlainValues);
            return [.. constants.Concat(others).Select(name => domain.Find(name).GetValueOrDefault())];
        }
    }

    /// <summary>Does nothing unless a schema is known. Gives the number of databases that were tried.</summary>
    public static int Run(Findings findings)
    {
        int count = 0;
        if (findings is { IsSettled: false, HasWitness: false, Setting.Schemas.Count: > 0 }
            && findings.Setting.Signature.Symbols.Count > 0)
        {
            findings.Effort.Try(Steps, () => new DatabaseSearch(findings).Search(() => count++));
        }

        return count;
    }

    private void Search(Action count)
    {
        List<(Fact[] Rows, int Score)> kept = [([], 0)];
        HashSet<ValueList<int>> seen = [];
        for (int round = 0; round < Rounds && !findings.HasWitness; round++)
        {
            var start = Enumerable.Range(0, 4).Select(_ => Among(kept)).MaxBy(one => (one.Score, -one.Rows.Length));
            List<Fact> rows = [.. start.Rows];
            for (uint changes = 1 + random.Next(3); changes > 0; changes--)
            {
                Change(rows);
            }

            var database = setting.Enforce(setting.Build(domain, rows), findings.Effort.Budget);
            if (findings.Test(database, Method) is not null)
            {
                count();
                var reached = progress.On(database, findings.Effort.Budget);
                kept.AddRange(seen.Add(reached) ? [([.. FactList.Of(database)], reached.Sum())] : []);
            }
        }
    }

    private T Among<T>(IReadOnlyList<T> items) => items[(int)random.Next((uint)items.Count)];

    /// <summary>Adds a row, or one like another; changes a value; or removes a row.</summary>
    private void Change(List<Fact> rows)
    {
        uint choice = rows.Count == 0 ? 0 : rows.Count >= MostRows ? 9 : random.Next(10);
        if (choice < 3)
        {
            string relation = Among(setting.Signature.Symbols).Name;
            rows.Add(new Fact(relation, [.. choices[relation].Select(Among)]));
            return;
        }

        var row = Among(rows);
        if (choice >= 5)
        {
            rows.Remove(row);
        }

        int chosen = (int)random.Next((uint)Math.Max(1, row.Tuple.Count));
        var values = row.Tuple.Select((value, column) =>
            column == chosen || (choice < 5 && random.Next(3) == 0) ? Among(choices[row.Relation][column]) : value);
        rows.AddRange(choice < 9 ? [row with { Tuple = [.. values] }] : []);
    }
}
