using Kleene.Core;

namespace Kleene.Horn.Builtins;

/// <summary>The predicates that are written in Prolog, in <c>library.pl</c> beside this file.</summary>
internal static class Library
{
    private static readonly SourceText Source = Read();

    private static readonly Lazy<Dictionary<RelationSymbol, Procedure>> Table = new(() => InputException
        .Require(diagnostics => HornParser.Parse(Source, diagnostics, Limits.Default))
        .Clauses
        .GroupBy(clause => clause.Head.Symbol)
        .ToDictionary(group => group.Key, group => new Procedure(group.Key, [.. group]) { IsLibrary = true }));

    public static IEnumerable<RelationSymbol> Symbols => Table.Value.Keys.Where(symbol => symbol.Name[0] != '$');

    public static bool Contains(SourceSpan span) => span.Source == Source;

    /// <summary>Whether the user wrote it: it is neither the library's nor made at run time.</summary>
    public static bool IsUsers(SourceSpan span) => span.Source is not null && !Contains(span);

    public static Procedure? Find(RelationSymbol symbol) =>
        BuiltinTable.Find(symbol) is null ? Table.Value.GetValueOrDefault(symbol) : null;

    private static SourceText Read()
    {
        using var reader = new StreamReader(typeof(Library).Assembly.GetManifestResourceStream("library.pl")!);
        return new SourceText("library", reader.ReadToEnd());
    }
}
