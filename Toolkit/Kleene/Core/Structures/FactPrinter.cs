using System.Text;

namespace Kleene.Core;

/// <summary>Writes elements, facts and structures in the syntax that structure files have.</summary>
internal static class FactPrinter
{
    private const int LineWidth = 100;

    /// <summary>
    /// One relation after another, each starting a line; isolated elements come first, as domain facts.
    /// </summary>
    public static string Print(Structure structure)
    {
        var mentioned = structure.Relations.Values.SelectMany(relation => relation.Cells.ToArray()).ToHashSet();
        var isolated = Relation.Unary(
            Enumerable.Range(0, structure.Size).Where(element => !mentioned.Contains(element)));
        var text = new StringBuilder();
        AppendFacts(text, Structure.DomainPredicate, new Table(structure.Domain, isolated));
        foreach (var symbol in structure.Signature.Symbols)
        {
            AppendFacts(text, symbol.Name, new Table(structure.Domain, structure.Relations[symbol.Name]));
        }

        return text.ToString();
    }

    /// <summary>A fact without its full stop: <c>e(a,'New York')</c>, or <c>done</c>.</summary>
    public static string Fact(string relation, IReadOnlyList<string> elements) =>
        elements.Count == 0 ? Name(relation) : $"{Name(relation)}({string.Join(',', elements.Select(Element))})";

    public static string Element(string name) => Elements.AsInteger(name) is null ? Name(name) : name;

    /// <summary>A name, quoted unless it is a word that begins with a small letter.</summary>
    public static string Name(string name)
    {
        bool isWord = name.Length > 0 && char.IsLower(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c == '_');
        return isWord && name is not ("not" or "forall" or "true" or "false" or "is" or "mod")
            ? name
            : Quote(name, '\'');
    }

    public static string Quote(string text, char quote)
    {
        string escaped = text.Replace("\\", "\\\\").Replace($"{quote}", $"\\{quote}");
        return quote + escaped.Replace("\n", "\\n").Replace("\r", "\\r").Replace("\t", "\\t") + quote;
    }

    private static void AppendFacts(StringBuilder text, string relation, Table table)
    {
        int lineStart = text.Length;
        foreach (var row in table.Rows)
        {
            string fact = Fact(relation, row) + ".";
            if (text.Length > lineStart)
            {
                bool fits = text.Length - lineStart + fact.Length < LineWidth;
                text.Append(fits ? ' ' : '\n');
                lineStart = fits ? lineStart : text.Length;
            }

            text.Append(fact);
        }

        if (table.Count > 0)
        {
            text.Append('\n');
        }
    }
}
