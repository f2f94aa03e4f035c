using Kleene.Core;
using Kleene.Datalog;
using static Kleene.Formats.Export.SqlText;

namespace Kleene.Formats.Export;

/// <summary>
/// Writes a linear program as one query for SQLite, with a common table expression for each predicate. A recursive one
/// joins each new row with complete tables only, which is exactly the evaluation of a rule with one recursive atom.
/// Predicates that recurse through each other share a table, in which a tag tells their rows apart.
/// </summary>
internal sealed class SqlWriter
{
    private const string Target = "SQL";

    private readonly ExplicitProgram program;
    private readonly Budget budget;
    private readonly Dictionary<string, int> arities = [];
    private readonly Dictionary<string, string> tables = [];
    private readonly FreshNames names;
    private readonly List<string> definitions = [];

    private SqlWriter(ExplicitProgram program, Atom question, Budget budget)
    {
        (this.program, this.budget) = (program, budget);
        HashSet<string> inputs = [.. program.Inputs.Select(input => input.Name)];
        names = new FreshNames(inputs.Select(Folded));
        var atoms = new DatalogProgram(program.Rules).Atoms().Append(question);
        foreach (var (name, arity) in program.Inputs.Union(atoms.Select(atom => atom.Symbol)))
        {
            arities[name] = arity;
            tables[name] = NewTable(inputs.Contains(name) ? $"{name}_rows" : name);
        }
    }

    public static ExportedText? Write(
        DatalogProgram source, Atom question, Structure? data, Budget budget, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var program = ExplicitProgram.Of(source, [question.Predicate], data, budget);
        var strata = new DependencyGraph(new DatalogProgram(program.Rules)).Strata;
        program.CheckNegations(Target, diagnostics);
        ReportObstacles(program, strata, diagnostics);
        if (diagnostics.ErrorCount > errorsBefore)
        {
            return null;
        }

        string query = new SqlWriter(program, question, budget).Query(strata, question);
        return new("--", [.. Notes(program, source.Dialect)], query);
    }

    private static void ReportObstacles(ExplicitProgram program, IReadOnlyList<Stratum> strata, DiagnosticBag bag)
    {
        var secondAtoms =
            from stratum in strata
            from rule in stratum.Rules
            let recursive = rule.Body.OfType<Atom>().Where(atom => stratum.Predicates.Contains(atom.Predicate))
            from atom in recursive.Skip(1).Take(1)
            select atom;
        foreach (var atom in secondAtoms)
        {
            bag.NotLinear(atom);
        }

        program.CheckOperations(Target, bag);
        foreach (var term in program.Rules.SelectMany(rule => rule.Terms()).Where(term => term.Uses(Operator.Power)))
        {
            bag.NotExported(term.Span, "a power", Target);
        }

        foreach (var alike in program.Inputs.GroupBy(input => Folded(input.Name)).Where(group => group.Count() > 1))
        {
            bag.TablesAlike(alike.First().Name, alike.Last().Name);
        }
    }

    private static IEnumerable<string> Notes(ExplicitProgram program, Dialect dialect)
    {
        if (program.Inputs.Count > 0)
        {
            yield return $"Reads these tables, with their columns in order: {string.Join(", ", program.Inputs)}.";
        }

        if (program.HasOpenDomain)
        {
            yield return "The domain is the values in those tables and the constants of the program.";
        }

        if (dialect != Dialect.Prolog && program.Rules.Any(rule => rule.Computes))
        {
            yield return "Numbers have 64 bits here, and do not wrap around at 32.";
        }
    }

    /// <summary>A table needs a column, so a predicate without arguments has one that nothing reads.</summary>
    private static List<string> Columns(int arity) =>
        [.. Enumerable.Range(0, Math.Max(arity, 1)).Select(SqlText.Column)];

    private string NewTable(string stem) => Name(stem + names.Next(Folded(stem))[Folded(stem).Length..]);

    private SqlSource OwnTable(string predicate) => new(tables[predicate]);

    private string Query(IReadOnlyList<Stratum> strata, Atom question)
    {
        var withoutRules = tables.Keys
            .Except(program.Rules.Select(rule => rule.Head.Predicate))
            .Select(name => new Stratum(new HashSet<string> { name }, []));
        foreach (var stratum in withoutRules.Concat(strata))
        {
            Define(stratum);
        }

        var select = new SqlSelect([question], OwnTable, budget);
        var columns = question.FreeVariables().Distinct()
            .Select(variable => $"{select.ValueOf(variable)} AS {Name(variable.Name)}");
        string answer = $"SELECT DISTINCT {string.Join(", ", columns.DefaultIfEmpty("1"))}{select.Clauses(" ")}";
        return $"WITH RECURSIVE\n{string.Join(",\n", definitions)}\n{answer};\n";
    }

    private void Define(Stratum stratum)
    {
        List<string> members = [.. stratum.Predicates.Order(StringComparer.Ordinal)];
        var columns = Columns(members.Max(member => arities[member]));
        if (members is [var only])
        {
            Define(tables[only], columns, Selects(OwnTable));
            return;
        }

        string shared = NewTable($"{members[0]}_and_others");
        Define(
            shared,
            columns.Prepend(SqlSource.TagColumn),
            Selects(name => stratum.Predicates.Contains(name) ? new(shared, Value(name)) : OwnTable(name)));
        foreach (string member in members)
        {
            var own = Columns(arities[member]);
            string filter = $"{SqlSource.TagColumn} = {Value(member)}";
            Define(tables[member], own, [$"SELECT {string.Join(", ", own)} FROM {shared} WHERE {filter}"]);
        }

        IEnumerable<string> Selects(Func<string, SqlSource> sourceOf) =>
            new SqlUnion(stratum, columns.Count, sourceOf, budget).Selects(program.Inputs);
    }

    private void Define(string table, IEnumerable<string> columns, IEnumerable<string> selects)
    {
        string body = string.Join("\nUNION\n", selects).Replace("\n", "\n  ");
        definitions.Add($"{table}({string.Join(", ", columns)}) AS (\n  {body}\n)");
    }
}
