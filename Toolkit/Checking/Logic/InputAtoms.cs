using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Logic;

/// <summary>The relations that generated formulas read: those of a signature, or else e/2, p/1, q/1 and r/3.</summary>
internal sealed class InputAtoms(Signature? signature)
{
    private static readonly RelationSymbol[] UsualGuards = [new("p", 1), new("e", 2), new("r", 3)];

    /// <summary>A symbol that is listed twice is drawn twice as often.</summary>
    public RelationSymbol[] Symbols { get; } = signature is null
        ? [new("e", 2), new("e", 2), new("p", 1), new("p", 1), new("q", 1)]
        : [.. signature.Symbols.DistinctBy(symbol => symbol.Name)];

    /// <summary>The most variables that one guard can have. An equation guards two.</summary>
    public int WidestGuard => Guards.Select(symbol => symbol.Arity).Append(2).Max();

    private RelationSymbol[] Guards => signature is null ? UsualGuards : Symbols;

    /// <summary>
    /// An atom with all of some terms: one of the narrowest that have room for them, or else an equation.
    /// </summary>
    public Formula With(IReadOnlyList<Term> terms, int choice = 0)
    {
        var fitting = Guards.Where(symbol => symbol.Arity >= terms.Count).GroupBy(symbol => symbol.Arity);
        if (fitting.MinBy(symbols => symbols.Key) is not { } narrowest)
        {
            return new Equality(terms[0], terms[^1]);
        }

        var (name, arity) = narrowest.ElementAt(choice % narrowest.Count());
        return new Atom(name, [.. Enumerable.Range(0, arity).Select(place => terms[place % terms.Count])]);
    }
}
