using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Translations.WithinDatalog;

/// <summary>Small edits to rules without arithmetic or aggregates.</summary>
internal static class PlainRules
{
    /// <summary>Makes up variables that a rule does not have, free or quantified.</summary>
    public static FreshNames FreshVariables(this Rule rule) =>
        new(rule.Terms().SelectMany(term => term.Variables()).Select(variable => variable.Name));

    /// <summary>
    /// Names each wildcard of a positive atom or a guard, and gives each generalized literal variables of its own.
    /// A variable can then be replaced without a thought for its scope.
    /// </summary>
    public static Rule WithPlainVariables(this Rule rule)
    {
        var names = rule.FreshVariables();
        HashSet<Variable> taken = [.. rule.Variables()];
        return rule with { Body = [.. rule.Body.Select(InLiteral)] };

        Literal InLiteral(Literal literal) => literal switch
        {
            Atom atom => InAtom(atom),
            Universal universal => InUniversal(universal),
            _ => literal,
        };

        Atom InAtom(Atom atom) => atom with
        {
            Arguments = [.. atom.Arguments.Select(term => term is Wildcard ? new Variable(names.Next("W")) : term)],
        };

        Universal InUniversal(Universal universal)
        {
            var clashes = universal.Bound.Distinct().Where(variable => !taken.Add(variable));
            var renaming = new Renaming(clashes.ToDictionary(clash => clash.Name, clash => names.Next(clash.Name)));
            var guard = InAtom(renaming.Apply(universal.Guard));
            ValueList<Variable> bound = [.. guard.FreeVariables().Except(universal.FreeVariables())];
            return universal with { Bound = bound, Guard = guard, Consequent = renaming.Apply(universal.Consequent) };
        }
    }
}
