using Kleene.Core;
using Kleene.Horn.Builtins;

namespace Kleene.Horn;

/// <summary>The clauses of one predicate.</summary>
internal sealed class Procedure(RelationSymbol symbol, IReadOnlyList<Clause> clauses)
{
    public RelationSymbol Symbol => symbol;

    public IReadOnlyList<Clause> Clauses => clauses;

    public IEnumerable<Clause> Rules => clauses.Where(clause => !clause.IsFact);

    public bool IsTabled { get; init; }

    public bool IsLibrary { get; init; }

    /// <summary>Whether the program may change its clauses: it is declared so, or is given by the data alone.</summary>
    public bool IsDynamic { get; init; }
}

/// <summary>
/// Finds what a goal calls: the program's clauses followed by the facts of the data, or else the library's. The
/// library itself never sees the program, so a new <c>append</c> cannot break <c>flatten</c>.
/// </summary>
internal sealed class Procedures
{
    private readonly Dictionary<RelationSymbol, Procedure> own = [];
    private readonly HashSet<RelationSymbol> tabled;
    private readonly HashSet<RelationSymbol> dynamic;
    private readonly Structure data;
    private readonly Term?[] elements;

    public Procedures(HornProgram program, Structure? data = null)
    {
        Program = program;
        this.data = data ?? Structure.Empty;
        elements = new Term[this.data.Size];
        tabled = [.. program.Tabled];
        dynamic = [.. program.Dynamic];
        var clauses = program.Clauses.Where(clause => clause.IsDefinite).ToLookup(clause => clause.Head.Symbol);
        foreach (var symbol in program.Defined())
        {
            Define(symbol, clauses[symbol], this.data.RelationOrEmpty(symbol.Name, symbol.Arity));
        }
    }

    public HornProgram Program { get; }

    /// <summary>The directives that may change what a question answers.</summary>
    public IReadOnlyList<Directive> Preparing => field ??= State.Effects.Preparing(Program);

    public IEnumerable<RelationSymbol> Symbols => Program.Defined().Union(data.Signature.Symbols);

    /// <summary>An element of a structure as a term: a numeral is an integer, and any other name an atom.</summary>
    public static Term Constant(string element) =>
        Elements.AsInteger(element) is { } value ? new Integer(value) : Compound.Of(element);

    /// <summary>Null for a built-in predicate, and for one that does not exist.</summary>
    public Procedure? Find(Functor functor)
    {
        var symbol = functor.Symbol;
        if (Library.Contains(functor.Span))
        {
            return Library.Find(symbol);
        }

        if (own.TryGetValue(symbol, out var procedure))
        {
            return procedure;
        }

        if (symbol is (Structure.DomainPredicate, 1))
        {
            return Define(symbol, [], Relation.Unary(Enumerable.Range(0, data.Size)));
        }

        return data.Relations.TryGetValue(symbol.Name, out var facts) && facts.Arity == symbol.Arity
            ? Define(symbol, [], facts)
            : Library.Find(symbol);
    }

    private Procedure Define(RelationSymbol symbol, IEnumerable<Clause> clauses, Relation facts)
    {
        var functor = new Functor(symbol.Name, symbol.Arity);
        var given = facts.Tuples.Select(tuple => new Compound(
            functor, Array.ConvertAll(tuple, element => elements[element] ??= Constant(data.Domain[element]))));
        List<Clause> all = [.. clauses, .. given.Select(fact => new Clause(fact, Clause.True))];
        return own[symbol] = new Procedure(symbol, all)
        {
            IsTabled = tabled.Contains(symbol),
            IsDynamic = dynamic.Contains(symbol) || !clauses.Any(),
        };
    }
}
