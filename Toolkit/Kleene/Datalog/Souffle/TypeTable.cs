using Kleene.Core;

namespace Kleene.Datalog.Souffle;

/// <summary>Reduces aliases, subtypes and unions, declared in any order, to number, symbol or float.</summary>
internal sealed class TypeTable(DiagnosticBag diagnostics)
{
    private readonly List<(Token Name, ValueList<Token> Bases)> definitions = [];
    private readonly Dictionary<string, ValueKind?> kindOf = new()
    {
        ["number"] = ValueKind.Number,
        ["symbol"] = ValueKind.Symbol,
        ["float"] = ValueKind.Float,
    };

    public static void RefuseUnsigned(SourceSpan span, DiagnosticBag diagnostics) =>
        diagnostics.Unsupported(span, "type 'unsigned'", "Use 'number', a signed integer of 32 bits.");

    public void Define(Token name, ValueList<Token> bases)
    {
        if (kindOf.TryAdd(name.Text, null))
        {
            definitions.Add((name, bases));
        }
        else
        {
            diagnostics.DeclaredTwice(name.Span, "type");
        }
    }

    /// <summary>Works out every definition, each after those it is based on.</summary>
    public void Resolve()
    {
        var nodeOf = definitions.Index().ToDictionary(entry => entry.Item.Name.Text, entry => entry.Index);
        var edges = definitions.SelectMany((definition, node) => definition.Bases
            .Where(type => nodeOf.ContainsKey(type.Text))
            .Select(type => (From: node, To: nodeOf[type.Text])));
        var components = Components.Of(Graph.FromEdges(definitions.Count, edges));
        foreach (var (node, _) in edges.Where(edge => components[edge.From] == components[edge.To]).Take(1))
        {
            diagnostics.CircularType(definitions[node].Name);
        }

        foreach (var (name, bases) in definitions.OrderBy(definition => components[nodeOf[definition.Name.Text]]))
        {
            ValueKind[] kinds = [.. bases.Select(KindOf).OfType<ValueKind>().Distinct()];
            if (kinds.Length > 1)
            {
                diagnostics.MixedUnion(name);
            }

            kindOf[name.Text] = kinds is [var kind] ? kind : null;
        }
    }

    /// <summary>Null for a type with a mistake, which has then been reported.</summary>
    public ValueKind? KindOf(Token type)
    {
        if (kindOf.TryGetValue(type.Text, out var known))
        {
            return known;
        }

        if (type.Text == "unsigned")
        {
            RefuseUnsigned(type.Span, diagnostics);
        }
        else if (diagnostics.ErrorCount <= DiagnosticBag.MostKept)
        {
            diagnostics.UnknownType(type, kindOf.Keys);
        }

        return null;
    }
}
