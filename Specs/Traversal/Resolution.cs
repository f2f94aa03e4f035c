using Kleene.Datalog;

namespace Kleene.Specs.Traversal;

/// <summary>Expansions by their definition, with unification and no table. The rule must have only atoms.</summary>
internal static class Resolution
{
    /// <summary>
    /// R_0, R_1 and so on, each as its consequent, its antecedent, and its base atoms. They end where two distinct
    /// constants would have to be unified.
    /// </summary>
    public static IEnumerable<Atom[]> Expansions(Rule rule)
    {
        Atom[] atoms = [rule.Head, .. rule.Body.Cast<Atom>().OrderBy(atom => atom.Predicate != rule.Head.Predicate)];
        var expansion = atoms;
        for (int copy = 1; expansion is not null; copy++)
        {
            yield return expansion;
            var apart = Substitute(atoms, term => term is Variable(var name) ? new Variable($"{name}#{copy}") : term);
            expansion = Resolve(expansion, apart);
        }
    }

    /// <summary>
    /// The atoms with their variables renamed in order of first occurrence, so that variants print alike.
    /// </summary>
    public static string Canonical(IEnumerable<Atom> atoms)
    {
        var variables = atoms.SelectMany(atom => atom.FreeVariables()).Distinct().ToList();
        var renamed = Substitute(
            atoms, term => term is Variable old ? new Variable($"V{variables.IndexOf(old)}") : term);
        return string.Join(", ", renamed);
    }

    private static Atom[]? Resolve(Atom[] upper, Atom[] lower)
    {
        Dictionary<Term, Term> bindings = [];
        foreach (var (one, other) in upper[1].Arguments.Zip(lower[0].Arguments))
        {
            var (left, right) = (ValueOf(one), ValueOf(other));
            if (left is Constant && right is Constant && left != right)
            {
                return null;
            }

            if (left != right)
            {
                bindings.Add(right is Variable ? right : left, right is Variable ? left : right);
            }
        }

        return Substitute([upper[0], lower[1], .. upper[2..], .. lower[2..]], ValueOf);

        Term ValueOf(Term term) => bindings.TryGetValue(term, out var value) ? ValueOf(value) : term;
    }

    private static Atom[] Substitute(IEnumerable<Atom> atoms, Func<Term, Term> change) =>
        [.. atoms.Select(atom => atom.RewriteArguments(change))];
}
