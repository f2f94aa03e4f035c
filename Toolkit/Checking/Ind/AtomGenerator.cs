using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Ind;

/// <summary>Atomic tests over a signature that was asked for.</summary>
internal sealed class AtomGenerator(Signature signature)
{
    private readonly RelationSymbol[] symbols =
        [.. signature.Symbols.Where(symbol => symbol.Name != Structure.DomainPredicate)];

    /// <summary>Null if none was, so that the generator keeps to its own atoms.</summary>
    public static AtomGenerator? For(TextOptions options) => options.Signature is { } asked ? new(asked) : null;

    /// <summary>The text of an atom about x alone, for stock programs: of the first relation, or of the last.</summary>
    public string About(Index relation) => symbols.Length == 0
        ? "x = x"
        : FormulaPrinter.Print(
            new Atom(symbols[relation].Name, [.. Enumerable.Repeat(new Variable("x"), symbols[relation].Arity)]));

    /// <summary>A relation of the signature, or now and then an equation, about two variables.</summary>
    public Gen<Formula> Over(string one, string other) =>
        from kind in Gen.Int[0, 4]
        from atom in kind == 4 || symbols.Length == 0
            ? Gen.Const<Formula>(new Equality(new Variable(one), new Variable(other)))
            : Generators.Among(symbols).SelectMany(symbol => Generators.Among(one, other).Array[symbol.Arity]
                .Select(Formula (names) => new Atom(symbol.Name, [.. names.Select(name => new Variable(name))])))
        select atom;
}
