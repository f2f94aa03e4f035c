using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Checking.Equivalence;

/// <summary>
/// Which columns hold the same sort of thing, as far as some programs tell: those in which one variable or one constant
/// stands, and those that are compared. A sort is known by one of its places, each of which is a column, a constant, or
/// a variable of one rule.
/// </summary>
/// <param name="keepsNumbersApart">Whether ordered columns are of one sort only if something else joins them.</param>
internal sealed class ColumnSorts(bool keepsNumbersApart = false)
{
    private static readonly object Numbers = new();

    private readonly List<object> ordered = [Numbers];
    private readonly Dictionary<object, object> sameAs = [];
    private readonly Dictionary<(string Relation, int Column), string> variables = [];

    /// <summary>The sort of a column.</summary>
    public object this[string relation, int column] => SortOf((relation, column));

    public bool IsOfNumbers(object sort) => ordered.Exists(place => sort.Equals(SortOf(place)));

    public bool Holds(object sort, string constant) => sort.Equals(SortOf(new Constant(constant)));

    /// <summary>The first variable that stands in a column.</summary>
    public string? VariableIn(string relation, int column) => variables.GetValueOrDefault((relation, column));

    /// <summary>A relation that is transitive, say, relates things of one sort.</summary>
    public void JoinColumnsOf(string relation) => Join((relation, 0), (relation, 1));

    /// <summary>A foreign key holds what it refers to.</summary>
    public void Add(Kleene.Algebra.Schema schema)
    {
        foreach (var (from, to) in schema.ForeignKeys)
        {
            from.Columns.Zip(to.Columns).ToList()
                .ForEach(pair => Join((to.Relation, pair.Second), (from.Relation, pair.First)));
        }

        foreach (var relation in schema.Relations)
        {
            relation.Numbers.ToList().ForEach(column => Order((relation.Name, column)));
        }
    }

    /// <summary>Programs share the relations of a signature. Their other predicates are their own.</summary>
    public void Add(DatalogProgram program, Signature shared)
    {
        object own = new();
        foreach (var rule in program.Rules)
        {
            object scope = new();
            foreach (var atom in rule.Occurrences().Select(use => use.Atom).Append(rule.Head)
                .Where(one => !one.IsDomain))
            {
                bool isShared = shared.Symbols.Contains(atom.Symbol);
                foreach (var (column, term) in atom.Arguments.Index())
                {
                    object place = isShared ? (atom.Predicate, column) : (own, atom.Predicate, column);
                    Join(place, PlaceOf(term, scope));
                    if (isShared && term is Variable(var name))
                    {
                        variables.TryAdd((atom.Predicate, column), name);
                    }
                }
            }

            foreach (var literal in rule.Body
                .SelectMany(one => one is Aggregate group ? group.Body.Append(one) : [one]))
            {
                Add(literal, scope);
            }
        }

        var columns =
            program.Declarations.SelectMany(one => one.Columns.Index(), (one, column) => (one.Predicate, column));
        foreach (var (predicate, column) in columns.Where(entry => entry.column.Item.IsNumber))
        {
            Join((predicate, column.Index), Numbers);
        }
    }

    private void Add(Literal literal, object scope)
    {
        if (literal is Comparison(Comparator.Equal or Comparator.NotEqual, var left, var right))
        {
            Join(PlaceOf(left, scope), PlaceOf(right, scope));
        }
        else if (literal is Comparison(_, var low, var high) && keepsNumbersApart)
        {
            Join(Order(PlaceOf(low, scope)), PlaceOf(high, scope));
        }
        else if (literal is Comparison or Aggregate)
        {
            Term[] terms = literal is Aggregate group ? [group.Result] : [.. literal.Terms()];
            Array.ForEach(terms, term => Join(PlaceOf(term, scope), Numbers));
        }
    }

    private object PlaceOf(Term term, object scope)
    {
        if (term is Operation(_, var left, var right))
        {
            Join(PlaceOf(left, scope), Numbers);
            Join(PlaceOf(right, scope), Numbers);
        }

        return term switch
        {
            Variable(var name) => (scope, name),
            Constant(var name) when Elements.AsInteger(name) is null => new Constant(name),
            Constant(var name) when keepsNumbersApart => Order(new Constant(name)),
            Wildcard => new object(),
            _ => Numbers,
        };
    }

    private object Order(object place)
    {
        ordered.Add(place);
        return place;
    }

    private void Join(object one, object other)
    {
        var (first, second) = (SortOf(one), SortOf(other));
        if (!first.Equals(second))
        {
            sameAs[second] = first;
        }
    }

    private object SortOf(object place)
    {
        while (sameAs.TryGetValue(place, out object? next))
        {
            place = next;
        }

        return place;
    }
}
