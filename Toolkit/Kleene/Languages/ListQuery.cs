using Kleene.Core;
using Kleene.Formats.Documents;
using Kleene.Rll;
using Kleene.Rll.Values;

namespace Kleene.Languages;

/// <summary>A result, and what it cost: calls of base functions, or the steps of a machine.</summary>
public sealed record Evaluation(Value Result, long Cost);

/// <summary>
/// A function from lists to a list: a program of RLL, or a Turing machine. On a structure its answer is the printed
/// result, or the rows in the result if the question has a head.
/// </summary>
public abstract class ListQuery : Query
{
    private Value[] documents = [];

    private protected ListQuery()
    {
    }

    /// <summary>
    /// How many lists it is applied to: those that its question leaves open, and then the rows of each relation that
    /// the question names.
    /// </summary>
    public int ArgumentCount => Holes + Relations.Count;

    /// <summary>The number of documents that it takes.</summary>
    internal abstract int Holes { get; }

    internal virtual ValueList<RelationSymbol> Relations => [];

    internal virtual RelationSymbol? Head => null;

    /// <inheritdoc/>
    public sealed override int Arity => Head?.Arity ?? 1;

    internal sealed override int Width => Head?.Arity ?? Holes;

    /// <inheritdoc/>
    public sealed override Signature Inputs =>
        new(Relations.Where(symbol => symbol.Name != Structure.DomainPredicate));

    /// <inheritdoc/>
    public sealed override IReadOnlyList<string> Engines => [AutoEngine, ReferenceEngine];

    /// <summary>Runs the reference semantics. Where the function is undefined, it gives the error value.</summary>
    /// <exception cref="ArgumentException">There are not <see cref="ArgumentCount"/> arguments.</exception>
    /// <exception cref="LimitReachedException">The budget ran out.</exception>
    public Evaluation Apply(IReadOnlyList<Value> arguments, Budget? budget = null) =>
        DeepStack.Run(() => Compute(Counted(arguments), budget ?? new()));

    internal abstract Explanation Explain(Value[] arguments, Budget budget);

    /// <summary>The atoms that the query names, and so may treat unlike all others.</summary>
    internal virtual IEnumerable<string> NamedAtoms() => [];

    /// <summary>The query that asks for this one's result on these documents, as a user would write it.</summary>
    internal abstract string GoalFor(IEnumerable<string> printedDocuments);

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
        return values.Any(value => value is null) ? null : copy;
    }

    internal Evaluation? Apply(Structure structure, Budget budget, DiagnosticBag diagnostics) =>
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

    private protected abstract Evaluation Compute(Value[] arguments, Budget budget);

    private protected Value[] Counted(IReadOnlyList<Value> arguments) => arguments.Count == ArgumentCount
        ? [.. arguments]
        : throw new ArgumentException(
            $"The function takes {Plural.Of(ArgumentCount, "argument")}, not {arguments.Count}.", nameof(arguments));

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
