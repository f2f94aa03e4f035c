using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Logic.Deciding;

/// <summary>What a proof may use of a comparison's assumptions. To leave one out is safe, but proves less.</summary>
internal static class Premises
{
    private static readonly Variable X = new("x");
    private static readonly Variable Y = new("y");
    private static readonly Variable Z = new("z");

    public static IEnumerable<Formula> Of(Assumption assumption, Setting setting, Budget budget) => assumption switch
    {
        ClassAssumption { Kind.Name: "acyclic", Symbol.Name: var relation } => NoShortCycles(relation),
        ClassAssumption named when LawOf(named) is { } law => [law],
        TextAssumption text when Problem.MeaningOf(text.Constraint, setting, budget) is ({ } meaning, _) =>
            [Formulas.Quantify(Quantifier.Forall, meaning.Columns, meaning.Body)],
        _ => assumption.Law is { } own ? [own] : [],
    };

    /// <summary>The sentence that defines a class; null if there is none in first-order logic.</summary>
    public static Formula? LawOf(ClassAssumption named)
    {
        return named.Kind.Name switch
        {
            "total" => All([X], new Quantification(Quantifier.Exists, [Y], Edge(X, Y))),
            "reflexive" => All([X], Edge(X, X)),
            "symmetric" => All([X, Y], new Compound(Connective.Implies, Edge(X, Y), Edge(Y, X))),
            "transitive" => All([X, Y, Z], new Compound(Connective.Implies, Edge(X, Y) & Edge(Y, Z), Edge(X, Z))),
            _ => null,
        };

        Atom Edge(Term from, Term to) => new(named.Symbol.Name, [from, to]);
    }

    /// <summary>That the constants differ. Without equality no formula could tell.</summary>
    public static IEnumerable<Formula> OfDistinctNames(Formula vocabulary, Setting setting, Budget budget)
    {
        Constant[] constants = vocabulary.Subtrees().Any(part => part is Equality)
            ? [.. setting.Names.Constants.Names.Select(name => new Constant(name))]
            : [];
        budget.Spend(100L * constants.Length * constants.Length);
        return constants.SelectMany((one, at) => constants[(at + 1)..].Select(other => !new Equality(one, other)));
    }

    private static Formula[] NoShortCycles(string relation)
    {
        return [Cycle([X]), Cycle([X, Y]), Cycle([X, Y, Z])];

        Formula Cycle(ValueList<Variable> nodes) =>
            All(nodes, !Formulas.All(nodes.Zip([.. nodes.Skip(1), nodes[0]], Edge)));

        Atom Edge(Variable from, Variable to) => new(relation, [from, to]);
    }

    private static Quantification All(ValueList<Variable> variables, Formula body) =>
        new(Quantifier.Forall, variables, body);
}
