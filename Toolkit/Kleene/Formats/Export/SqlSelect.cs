using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Formats.Export;

/// <summary>
/// The FROM and WHERE of one rule's body, read from left to right. An atom is a table, the first column that holds a
/// variable is its value, and every later one is an equation.
/// </summary>
internal sealed class SqlSelect
{
    private readonly Func<string, SqlSource> sourceOf;
    private readonly FreshNames aliases;
    private readonly Budget budget;
    private readonly Dictionary<Variable, string> values;
    private readonly List<string> tables = [];
    private readonly List<string> conditions = [];

    public SqlSelect(IEnumerable<Literal> body, Func<string, SqlSource> sourceOf, Budget budget)
    {
        (this.sourceOf, this.budget) = (sourceOf, budget);
        aliases = new FreshNames([]);
        values = [];
        foreach (var literal in body)
        {
            Add(literal);
        }
    }

    /// <summary>A subquery, which sees the variables of the query around it, apart from those that it hides.</summary>
    private SqlSelect(SqlSelect outer, IEnumerable<Variable> hidden)
    {
        (sourceOf, budget, aliases) = (outer.sourceOf, outer.budget, outer.aliases);
        values = outer.values.ExceptBy(hidden, pair => pair.Key).ToDictionary();
    }

    /// <summary>
    /// What follows the selected columns, with a separator before each clause. Take it after the values, as their
    /// arithmetic adds to it.
    /// </summary>
    public string Clauses(string separator) =>
        (tables.Count == 0 ? "" : $"{separator}FROM {string.Join(", ", tables)}")
        + (conditions.Count == 0 ? "" : $"{separator}WHERE {string.Join($"{separator}AND ", conditions.Distinct())}");

    public string ValueOf(Term term) => Paid(term switch
    {
        Variable variable => values[variable],
        Operation operation => Calculate(operation),
        _ => SqlText.Value(((Constant)term).Name),
    });

    private void Add(Literal literal)
    {
        switch (literal)
        {
            case Atom atom:
                Join(atom, this);
                break;
            case Negation(var atom):
                var match = new SqlSelect(this, []);
                match.Join(atom, this);
                Exclude(match);
                break;
            case Universal(var bound, var guard, var consequent):
                var exception = new SqlSelect(this, bound);
                exception.Add(guard);
                exception.Add(new Negation(consequent));
                Exclude(exception);
                break;
            case Comparison(Comparator.Equal, Variable variable, var term) when !values.ContainsKey(variable):
                values[variable] = ValueOf(term);
                break;
            case Comparison(Comparator.Equal, var term, Variable variable) when !values.ContainsKey(variable):
                values[variable] = ValueOf(term);
                break;
            case Comparison comparison:
                conditions.Add(Compare(comparison));
                break;
        }
    }

    /// <summary>Arithmetic is done by the owner, since without a value even a negated atom fails.</summary>
    private void Join(Atom atom, SqlSelect owner)
    {
        var source = sourceOf(atom.Predicate);
        string alias = aliases.Next("t");
        tables.Add($"{source.Table} AS {alias}");
        if (source.Tag is { } tag)
        {
            conditions.Add($"{alias}.{SqlSource.TagColumn} = {tag}");
        }

        foreach (var (position, argument) in atom.Arguments.Index().OrderBy(cell => cell.Item is Operation))
        {
            string column = $"{alias}.{SqlText.Column(position)}";
            if (argument is not Wildcard && !(argument is Variable variable && values.TryAdd(variable, column)))
            {
                conditions.Add($"{column} = {(argument is Operation ? owner : this).ValueOf(argument)}");
            }
        }
    }

    private void Exclude(SqlSelect subquery) => conditions.Add($"NOT EXISTS (SELECT 1{subquery.Clauses(" ")})");

    private string Compare(Comparison comparison)
    {
        string sign = comparison.Comparator == Comparator.NotEqual
            ? "<>"
            : Notation.Spell(comparison.Comparator, Dialect.Souffle);
        bool ordersText = comparison is { AsText: true, Comparator: not (Comparator.Equal or Comparator.NotEqual) };
        return $"{Side(comparison.Left)} {sign} {Side(comparison.Right)}";

        string Side(Term term) => ordersText ? $"CAST({ValueOf(term)} AS TEXT)" : ValueOf(term);
    }

    private string Calculate(Operation operation)
    {
        string left = Operand(operation.Left);
        string right = Operand(operation.Right);
        return RequireInteger(operation.Operator switch
        {
            Operator.Minimum => $"min({left}, {right})",
            Operator.Maximum => $"max({left}, {right})",
            Operator.Modulo =>
                $"({left} % {right} + CASE WHEN sign({left} % {right}) = -sign({right}) THEN {right} ELSE 0 END)",
            var other => $"({left} {Notation.Spell(other, Dialect.Souffle)} {right})",
        });

        string Operand(Term term) => term is Constant(var name) && Elements.AsInteger(name) is not null
            ? name
            : RequireInteger(ValueOf(term));
    }

    /// <summary>
    /// SQLite takes a name for 0, gives NULL for a division by zero, and a real for an overflow. In Datalog none of
    /// these has a value.
    /// </summary>
    private string RequireInteger(string value)
    {
        conditions.Add(Paid($"typeof({value}) = 'integer'"));
        return value;
    }

    private string Paid(string text)
    {
        budget.Spend((long)ExportedText.StepsPerCharacter * text.Length);
        return text;
    }
}

/// <summary>Where the rows of a predicate are. In a table that it shares with others, they carry its tag.</summary>
internal sealed record SqlSource(string Table, string? Tag = null)
{
    public const string TagColumn = "tag";
}
