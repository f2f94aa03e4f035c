using Kleene.Horn;

namespace Kleene.Checking.Horn.Types;

/// <summary>
/// Walks over a term together with its type. They recurse, so they are for terms of a few hundred nodes.
/// </summary>
internal static class SortedTerms
{
    /// <summary>
    /// Offers each part to a function, from the top and from the left. Null keeps the part, and goes on inside it.
    /// </summary>
    public static Term Rewrite(this Sort sort, Term term, Func<Term, Sort, Term?> replacement)
    {
        sort = sort.Representative;
        if (replacement(term, sort) is { } replaced)
        {
            return replaced;
        }

        if (term is not Compound { Arity: > 0 } compound || sort.ArgumentsOf(compound) is not { } inner)
        {
            return term;
        }

        var arguments = compound.Arguments;
        for (int index = 0; index < arguments.Length; index++)
        {
            arguments[index] = inner[index].Rewrite(arguments[index], replacement);
        }

        return new Compound(compound.Functor, arguments);
    }

    public static List<(Term Term, Sort Sort)> Parts(this Sort sort, Term term)
    {
        List<(Term, Sort)> parts = [];
        sort.Rewrite(term, (part, sortOfPart) =>
        {
            parts.Add((part, sortOfPart));
            return null;
        });
        return parts;
    }

    /// <summary>Whether a ground term is of the type.</summary>
    public static bool Contains(this Sort sort, Term term) => sort.Parts(term).TrueForAll(part => part.Term switch
    {
        Compound cell when cell.IsCell() =>
            part.Sort.Element is not null && cell[1] is Compound tail && (tail.IsCell() || tail.IsEmptyList()),
        Compound { Arity: > 0 } compound when part.Sort.Functors.ContainsKey(compound.Symbol) => true,
        var leaf when leaf.IsEmptyList() => part.Sort.Element is not null,
        Integer number when part.Sort.HasNaturals => part.Sort.HasNegatives || number.Value.Sign >= 0,
        Compound { Arity: 0 } when !part.Sort.IsStated && part.Sort.OtherValues > 0 => true,
        Integer when !part.Sort.IsStated && part.Sort.NamesOnlyIntegers => true,
        var leaf => part.Sort.Names(leaf),
    });

    public static bool IsLeaf(this Term term) =>
        term is not (Variable or Compound { Arity: > 0 }) && !term.IsEmptyList();
}
