using Kleene.Core;
using Kleene.Formats.Documents;
using Kleene.Rll;
using Kleene.Rll.Values;

namespace Kleene.Languages;

/// <summary>A result, and what it cost: calls of base functions, or the steps of a machine.</summary>
internal sealed record Evaluation(Value Result, long Cost);

/// <summary>
/// A function from lists to a list. Its arguments are first the documents that it is given, and then the relations that
/// it reads from a structure. Its answer is the printed result, or with a <see cref="Head"/> the rows in the result.
/// </summary>
internal abstract class ListQuery : Query
{
    private Value[] documents = [];

    /// <summary>The number of documents that it takes.</summary>
    public abstract int Holes { get; }

    public virtual ValueList<RelationSymbol> Relations => [];

    public virtual RelationSymbol? Head => null;

    public sealed override int Arity => Head?.Arity ?? 1;

    internal sealed override int Width => Head?.Arity ?? Holes;

    public sealed override Signature Inputs =>
        new(Relations.Where(symbol => symbol.Name != Structure.DomainPredicate));

    public sealed override IReadOnlyList<string> Engines => [AutoEngine, ReferenceEngine];

    public abstract Evaluation Apply(Value[] arguments, Budget budget);

    public abstract Explanation Explain(Value[] arguments, Budget budget);

    /// <summary>The atoms that the query names, and so may treat unlike all others.</summary>
    public virtual IEnumerable<string> NamedAtoms() => [];

    /// <summary>The query that asks for this one's result on these documents, as a user would write it.</summary>
    public abstract string GoalFor(IEnumerable<string> printedDocuments);

    /// <summary>Every input file is a document, unless the query reads relations and the file can hold some.</summary>
    internal override bool TakesItself(string path) => Relations.Count == 0 || DocumentReader.IsDocument(path);

    /// <summary>The query with the documents among some files for its arguments.</summary>
    internal override Query? Given(
        DataFiles files, Func<string, SourceText?> read, Budget budget, DiagnosticBag diagnostics)
    {
        Value?[] values =
        [
            .. files.Paths.Where(TakesItself).Select(read).Select(source =>
                source is null ? null : DocumentReader.Read(source, files.HasHeaders, budget, diagnostics)),
        ];
        var copy = (ListQuery)MemberwiseClone();
        copy.documents = [.. values.OfType<Value>()];
        return values.Contains(null) ? null : copy;
    }

    public Evaluation? Apply(Structure structure, Budget budget, DiagnosticBag diagnostics) =>
        Arguments(structure, budget, diagnostics) is { } arguments ? Apply(arguments, budget) : null;

    internal sealed override Explanation? Explain(Structure structure, Budget budget, DiagnosticBag diagnostics) =>
        Arguments(structure, budget, diagnostics) is { } arguments ? Explain(arguments, budget) : null;

    private protected sealed override Answer? Run(
        Structure structure, string engine, Budget budget, DiagnosticBag diagnostics)
    {
        if (Apply(structure, budget, diagnostics) is not { Result: var result })
        {
            return null;
        }

        var table = Head is null
            ? new Table(new Domain([ListPrinter.Print(result, budget.Limits)]), Relation.Unary([0]))
            : RelationLists.TableOf(result, Arity, budget);
        if (table is null)
        {
            diagnostics.NotARelation($"{result}", Arity);
        }

        return table is null ? null : new Answer(table);
    }

    private Value[]? Arguments(Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        if (documents.Length != Holes)
        {
            diagnostics.WrongInputCount(Holes, documents.Length, GoalFor(Enumerable.Repeat("[a, b]", Holes)));
            return null;
        }

        return [.. documents, .. Relations.Select(symbol => RelationLists.RowsOf(structure, symbol, budget))];
    }
}
