using Kleene.Core;

namespace Kleene.Horn;

/// <summary>A predicate as a term, such as <c>path/2</c>.</summary>
internal static class Indicators
{
    public static Compound Of(RelationSymbol symbol) =>
        Compound.Of("/", Compound.Of(symbol.Name), new Integer(symbol.Arity));
}
