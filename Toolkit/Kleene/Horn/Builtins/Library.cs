using Kleene.Core;

namespace Kleene.Horn.Builtins;

/// <summary>
/// The predicates that are written in Prolog, in the <c>.pl</c> files beside this one. A file is parsed only when the
/// ones before it lack a predicate.
/// </summary>
internal static class Library
{
    private static readonly SourceText[] Sources = [Read("library.pl"), Read("system.pl"), Read("collections.pl")];

    private static readonly Lazy<Dictionary<RelationSymbol, Procedure>>[] Tables =
        Array.ConvertAll(Sources, source => new Lazy<Dictionary<RelationSymbol, Procedure>>(() => Parse(source)));

    public static IEnumerable<RelationSymbol> Symbols =>
        Tables.SelectMany(table => table.Value.Keys).Where(symbol => symbol.Name[0] != '$');

    /// <summary>Those of the first file, which has the predicates that exercises build on.</summary>
    public static IEnumerable<RelationSymbol> CommonSymbols =>
        Tables[0].Value.Keys.Where(symbol => symbol.Name[0] != '$');

    public static bool Contains(SourceSpan span) =>
        span.Source == Sources[0] || span.Source == Sources[1] || span.Source == Sources[2];

    /// <summary>Whether the user wrote it: it is neither the library's nor made at run time.</summary>
    public static bool IsUsers(SourceSpan span) => span.Source is not null && !Contains(span);

    public static Procedure? Find(RelationSymbol symbol)
    {
        if (BuiltinTable.Has(symbol) || Controls.Of(symbol) != Control.None)
        {
            return null;
        }

        foreach (var table in Tables)
        {
            if (table.Value.TryGetValue(symbol, out var procedure))
            {
                return procedure;
            }
        }

        return null;
    }

    private static Dictionary<RelationSymbol, Procedure> Parse(SourceText source) => InputException
        .Require(diagnostics => HornParser.Parse(source, diagnostics, Limits.Default))
        .Clauses
        .GroupBy(clause => clause.Head.Symbol)
        .ToDictionary(group => group.Key, group => new Procedure(group.Key, [.. group]) { IsLibrary = true });

    private static SourceText Read(string name)
    {
        using var reader = new StreamReader(typeof(Library).Assembly.GetManifestResourceStream(name)!);
        return new SourceText("library", reader.ReadToEnd());
    }
}
