using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>A relation as Soufflé declares it: its columns, and where it is read from and written to.</summary>
public sealed record Declaration(string Predicate, ValueList<Column> Columns, ValueList<Port> Ports) : Node
{
    // Soufflé has no built-in 'domain', so a relation of that name goes by another while it is evaluated.
    private const string OwnDomain = Structure.DomainPredicate + "?";

    internal RelationSymbol Symbol => new(Predicate, Columns.Count);

    /// <summary>The name that files and results have.</summary>
    internal string Name => Predicate == OwnDomain ? Structure.DomainPredicate : Predicate;

    internal bool IsOutput => Has(Direction.Output) || Has(Direction.PrintSize);

    /// <summary>Treats a predicate without directives as if it had a plain <c>.output</c>.</summary>
    internal static Declaration OutputOf(RelationSymbol symbol) => new(
        symbol.Name,
        [.. Enumerable.Range(1, symbol.Arity).Select(number => new Column($"x{number}", IsNumber: false))],
        [new Port(Direction.Output)]);

    internal static string PredicateFor(string name) => name == Structure.DomainPredicate ? OwnDomain : name;

    internal bool Has(Direction direction) => Ports.Any(port => port.Direction == direction);
}

/// <summary>Of a column's type, evaluation needs only whether it holds numbers or symbols.</summary>
public sealed record Column(string Name, bool IsNumber)
{
    /// <summary>Whether its numbers are floats.</summary>
    internal bool IsFloat { get; init; }

    internal ValueKind Kind => IsFloat ? ValueKind.Float : IsNumber ? ValueKind.Number : ValueKind.Symbol;
}

/// <summary>What a <see cref="Port"/> does with its relation.</summary>
public enum Direction
{
    /// <summary><c>.input</c> reads it.</summary>
    Input,

    /// <summary><c>.output</c> writes it.</summary>
    Output,

    /// <summary><c>.printsize</c> writes the number of its tuples.</summary>
    PrintSize,
}

/// <summary>One <c>.input</c>, <c>.output</c> or <c>.printsize</c>, with its parameters.</summary>
public sealed record Port(Direction Direction) : Node
{
    /// <summary>Standard input or output, rather than a file.</summary>
    public bool IsStandard { get; init; }

    /// <summary>Null for the file that is named after the relation.</summary>
    public string? FileName { get; init; }

    /// <summary>What stands between values; null for a tab, or with quoting a comma.</summary>
    public string? Delimiter { get; init; }

    /// <summary>Whether the first line names the columns.</summary>
    public bool HasHeader { get; init; }

    /// <summary>Whether values may be quoted, as RFC 4180 has it.</summary>
    public bool IsQuoted { get; init; }

    /// <summary>For each column of the relation, the column of the file that it is read from.</summary>
    public ValueList<int>? Columns { get; init; }

    internal string Separator => Delimiter ?? (IsQuoted ? "," : "\t");

    internal string FileFor(Declaration relation) =>
        FileName ?? relation.Name + (Direction == Direction.Input ? ".facts" : ".csv");
}
