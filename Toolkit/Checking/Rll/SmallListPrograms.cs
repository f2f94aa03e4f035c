using Kleene.Core;
using Kleene.Rll;

namespace Kleene.Checking.Rll;

/// <summary>
/// Families of small PRL programs, each listed in full. Main takes y and x, and is a recursion of the given scheme, or
/// for null a λ-expression.
/// </summary>
internal static class SmallListPrograms
{
    private static readonly Name Identity = new("I");
    private static readonly Name Nil = new("nil_1");

    /// <summary>The body or step is one call of a base function on its parameters.</summary>
    public static IEnumerable<RllProgram> OfOneCall(SchemeKind? kind, bool usesCons) =>
        from entry in BaseFunctions.ByName
        where usesCons || entry.Value is not (Operation.Cons or Operation.Append)
        from first in Parameters(kind)
        from second in new Primitive(entry.Value, default).Arity == 1 ? [null] : (IEnumerable<Name?>)Parameters(kind)
        select Program(kind, Call.Of(entry.Key, second is null ? [first] : [first, second]));

    /// <summary>It splits its last parameter, and conses any two of the whole and the pieces, in any order.</summary>
    public static IEnumerable<RllProgram> WithPieces(SchemeKind? kind)
    {
        var (whole, head, tail) = (Parameters(kind)[^1], new Name("p"), new Name("q"));
        Name[] parts = [whole, head, tail];
        return
            from first in parts
            from second in parts
            select Program(kind, new Let(head, tail, whole, Call.Of("cons", first, second)));
    }

    /// <summary>A general recursion that drops y, its atoms or both, and whose step passes a result on.</summary>
    public static IEnumerable<RllProgram> WithOtherBases()
    {
        var (w, z) = (new Name("w"), new Name("z"));
        return
            from bases in new Expression[][] { [Nil, Identity], [Identity, Nil], [Nil, Nil] }
            from body in new Expression[] { w, z, Call.Of("cons", w, z) }
            select WithMain(new Scheme(SchemeKind.GRS, [.. bases, new Lambda(Parameters(SchemeKind.GRS), body)]));
    }

    private static ValueList<Name> Parameters(SchemeKind? kind)
    {
        string names = kind switch
        {
            SchemeKind.RS => "r y e z",
            SchemeKind.CRS => "r y e",
            SchemeKind.GRS => "y x w z",
            _ => "y x",
        };
        return [.. names.Split(' ').Select(name => new Name(name))];
    }

    private static RllProgram Program(SchemeKind? kind, Expression body)
    {
        var lambda = new Lambda(Parameters(kind), body);
        Expression[] bases = kind == SchemeKind.GRS ? [Identity, Identity] : [Identity];
        return WithMain(kind is { } scheme ? new Scheme(scheme, [.. bases, lambda]) : lambda);
    }

    private static RllProgram WithMain(Expression function) =>
        new([], [new Definition(new Name(RllProgram.Main), function)]);
}
