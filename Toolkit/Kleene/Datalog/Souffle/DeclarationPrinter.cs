using Kleene.Core;

namespace Kleene.Datalog.Souffle;

/// <summary>Writes a relation's directives, with each type reduced to number, symbol or float.</summary>
internal static class DeclarationPrinter
{
    public static string Print(Declaration relation)
    {
        var columns = relation.Columns.Select(column => $"{column.Name}: {column.Kind.Name()}");
        return $".decl {relation.Predicate}({string.Join(", ", columns)})\n"
            + string.Concat(relation.Ports.Select(port => Print(port, relation.Predicate)));
    }

    private static string Print(Port port, string predicate)
    {
        string?[] parameters =
        [
            port.IsStandard ? $"IO={PortParameters.StandardStream(port.Direction)}" : null,
            port.FileName is null ? null : $"filename={FactPrinter.Quote(port.FileName, '"')}",
            port.Delimiter is null ? null : $"delimiter={FactPrinter.Quote(port.Delimiter, '"')}",
            port.Columns is null ? null : $"columns=\"{string.Join(':', port.Columns)}\"",
            port.HasHeader ? "headers=true" : null,
            port.IsQuoted ? "rfc4180=true" : null,
        ];
        string list = string.Join(", ", parameters.OfType<string>());
        string directive = PortParameters.Directions.Single(pair => pair.Value == port.Direction).Key;
        return $".{directive} {predicate}{(list.Length == 0 ? "" : $"({list})")}\n";
    }
}
