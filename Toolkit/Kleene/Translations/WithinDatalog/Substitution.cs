using Kleene.Datalog;

namespace Kleene.Translations.WithinDatalog;

/// <summary>
/// Puts terms for free variables, all at once, in rules without arithmetic or aggregates.
/// No generalized literal may quantify a variable that is replaced or put in: see
/// <see cref="PlainRules.WithPlainVariables"/>.
/// </summary>
internal sealed class Substitution(IReadOnlyDictionary<Variable, Term> values)
{
    public Term Apply(Term term) => term is Variable variable ? values.GetValueOrDefault(variable, term) : term;

    public Atom Apply(Atom atom) => atom with { Arguments = [.. atom.Arguments.Select(Apply)] };

    public Literal Apply(Literal literal) => literal switch
    {
        Negation negation => negation with { Atom = Apply(negation.Atom) },
        Comparison comparison => comparison with { Left = Apply(comparison.Left), Right = Apply(comparison.Right) },
        Universal universal => universal with
        {
            Guard = Apply(universal.Guard),
            Consequent = Apply(universal.Consequent),
        },
        _ => Apply((Atom)literal),
    };

    public Rule Apply(Rule rule) => rule with { Head = Apply(rule.Head), Body = [.. rule.Body.Select(Apply)] };
}
