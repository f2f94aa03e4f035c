using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>A relation as Soufflé declares it: its columns, and where it is read from and written to.</summary>
internal sealed record Declaration(string Predicate, ValueList<Column> Columns, ValueList<Port> Ports) : Node
{
    // Soufflé has no built-in 'domain', so a relation of that name goes by another while it is evaluated.
    private const string OwnDomain = Structure.DomainPredicate + "?";

    public RelationSymbol Symbol => new(Predicate, Columns.Count);

    /// <summary>The name that files and results have.</summary>
    public string Name => Predicate == OwnDomain ? Structure.DomainPredicate : Predicate;

    public bool IsOutput => Has(Direction.Output) || Has(Direction.PrintSize);

    /// <summary>Treats a predicate without directives as if it had a plain <c>.output</c>.</summary>
    public static Declaration OutputOf(RelationSymbol symbol) => new(
        symbol.Name,
        [.. Enumerable.Range(1, symbol.Arity).Select(number => new Column($"x{number}", IsNumber: false))],
        [new Port(Direction.Output)]);

    public static string PredicateFor(string name) => name == Structure.DomainPredicate ? OwnDomain : name;

    public bool Has(Direction direction) => Ports.Any(port => port.Direction == direction);
}

/// <summary>Of a column's type, evaluation needs only whether it holds numbers or symbols.</summary>
internal sealed record Column(string Name, bool IsNumber);

internal enum Direction
{
    Input,
    Output,
    PrintSize,
}

/// <summary>One <c>.input</c>, <c>.output</c> or <c>.printsize</c>, with its parameters.</summary>
internal sealed record Port(Direction Direction) : Node
{
    /// <summary>Standard input or output, rather than a file.</summary>
    public bool IsStandard { get; init; }

    public string? FileName { get; init; }

    public string? Delimiter { get; init; }

    public bool HasHeader { get; init; }

    /// <summary>Whether values may be quoted, as RFC 4180 has it.</summary>
    public bool IsQuoted { get; init; }

    /// <summary>For each column of the relation, the column of the file that it is read from.</summary>
    public ValueList<int>? Columns { get; init; }

    public string Separator => Delimiter ?? (IsQuoted ? "," : "\t");

    public string FileFor(Declaration relation) =>
        FileName ?? relation.Name + (Direction == Direction.Input ? ".facts" : ".csv");
}
