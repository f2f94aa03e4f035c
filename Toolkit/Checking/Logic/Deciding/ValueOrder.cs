using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Logic.Deciding;

/// <summary>
/// What a proof may use of the order of values. These laws do not say all that is true of it, so a pair that they do
/// not prove may still be equivalent.
/// </summary>
internal static class ValueOrder
{
    public const string Less = "<";

    private static readonly Variable X = new("x");
    private static readonly Variable Y = new("y");
    private static readonly Variable Z = new("z");

    /// <summary>
    /// It is a strict linear order, the constants stand in their places, and no integer lies between two neighbours.
    /// </summary>
    public static IEnumerable<Formula> Laws(Setting setting)
    {
        if (!setting.Names.Matter)
        {
            return [];
        }

        Constant[] constants =
            [.. setting.Names.Constants.Names.Order(Elements.ValueOrder).Select(name => new Constant(name))];
        var neighbours = constants.Zip(constants.Skip(1)).ToList();
        return
        [
            All([X], !Below(X, X)),
            All([X, Y, Z], new Compound(Connective.Implies, Below(X, Y) & Below(Y, Z), Below(X, Z))),
            All([X, Y], Below(X, Y) | new Equality(X, Y) | Below(Y, X)),
            .. neighbours.Select(pair => Below(pair.First, pair.Second)),
            .. from pair in neighbours
               where (Int128?)Elements.AsInteger(pair.Second.Name) - Elements.AsInteger(pair.First.Name) == 1
               select All([X], !(Below(pair.First, X) & Below(X, pair.Second))),
        ];
    }

    /// <summary>A structure with the order as one more relation, if the texts see it.</summary>
    public static Structure With(Structure structure, Setting setting)
    {
        var pairs = Tuples.Over(structure.Size, 2)
            .Where(pair => Elements.ValueOrder.Compare(structure.Domain[pair[0]], structure.Domain[pair[1]]) < 0);
        return setting.Names.Matter ? structure.With(Less, Relation.Of(2, pairs)) : structure;
    }

    private static Atom Below(Term low, Term high) => new(Less, [low, high]);

    private static Quantification All(ValueList<Variable> variables, Formula body) =>
        new(Quantifier.Forall, variables, body);
}
