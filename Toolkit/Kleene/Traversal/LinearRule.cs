using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Traversal;

/// <summary>
/// A recursive rule in the paper's form, P_C ⇐ P_A ∧ Q, where both recursive atoms have only variables.
/// Q is the conjunction of all other literals. It is never stored, so it may well be a Cartesian product.
/// </summary>
public sealed class LinearRule
{
    private LinearRule(Rule source, Atom consequent, Atom antecedent, ValueList<Literal> @base, Term[] standIns)
    {
        Source = source;
        Consequent = consequent;
        Antecedent = antecedent;
        Base = @base;
        Graph = GraphOf(consequent, antecedent, @base);
        ConstantNodes = [.. standIns.Select(term => NodeOf(term, Graph.Names))];
    }

    /// <summary>The rule as it was written.</summary>
    public Rule Source { get; }

    /// <summary>P_C, the head.</summary>
    public Atom Consequent { get; }

    /// <summary>P_A, the recursive atom of the body.</summary>
    public Atom Antecedent { get; }

    /// <summary>Q, with an equation C = c for each constant c that a recursive atom had.</summary>
    public ValueList<Literal> Base { get; }

    /// <summary>The α-graph. Its nodes are the rule's variables, in order of name.</summary>
    public AlphaGraph Graph { get; }

    /// <summary>
    /// The nodes that stand for the constants of the recursive atoms, one for each distinct constant.
    /// </summary>
    public ValueList<int> ConstantNodes { get; }

    /// <summary>The rule with its two recursive atoms exchanged. It need not be range restricted.</summary>
    public LinearRule Opposite => new(
        new Rule(Antecedent, [Consequent, .. Base]),
        Antecedent,
        Consequent,
        Base,
        [.. ConstantNodes.Select(node => new Variable(Graph.Names[node]))]);

    /// <summary>Whether Q gives values to all its variables, so that the rule can be applied backwards too.</summary>
    internal bool IsReversible => Safety.Bound(Base, []).IsSupersetOf(Base.SelectMany(part => part.FreeVariables()));

    /// <summary>
    /// Names the wildcards of positive atoms, and puts a variable C in place of each constant c of the recursive atoms,
    /// with C = c as a part of Q. The rule must be that of a <see cref="LinearRecursion"/>.
    /// </summary>
    internal static LinearRule Of(Rule rule)
    {
        var names = new FreshNames(rule.Variables().Select(variable => variable.Name));
        List<Literal> body =
            [.. rule.Body.Select(literal => literal is Atom atom ? atom.RewriteArguments(NameWildcard) : literal)];
        var antecedent = body.OfType<Atom>().First(atom => atom.Predicate == rule.Head.Predicate);
        body.Remove(antecedent);

        var standIns = rule.Head.Arguments.Concat(antecedent.Arguments).OfType<Constant>().Distinct()
            .ToDictionary(Term (constant) => constant, Term (_) => new Variable(names.Next("C")));
        body.AddRange(standIns.Select(pair => new Comparison(Comparator.Equal, pair.Value, pair.Key)));

        return new LinearRule(
            rule,
            rule.Head.RewriteArguments(NameConstant),
            antecedent.RewriteArguments(NameConstant),
            [.. body],
            [.. standIns.Values]);

        Term NameWildcard(Term term) => term is Wildcard ? new Variable(names.Next("Any")) : term;

        Term NameConstant(Term term) => standIns.GetValueOrDefault(term, term);
    }

    internal Rule ToRule() => new(Consequent, [Antecedent, .. Base]);

    /// <summary>The rule in the paper's form, as it is typed.</summary>
    public override string ToString() => ToRule().ToString();

    private static AlphaGraph GraphOf(Atom consequent, Atom antecedent, ValueList<Literal> baseLiterals)
    {
        var inBase = baseLiterals.SelectMany(literal => literal.FreeVariables()).ToHashSet();
        var variables = consequent.FreeVariables().Union(antecedent.FreeVariables()).Union(inBase);
        ValueList<string> names = [.. variables.Select(variable => variable.Name).Order(Elements.DisplayOrder)];
        return new AlphaGraph(
            names,
            [.. antecedent.Arguments.Select(term => NodeOf(term, names))],
            [.. consequent.Arguments.Select(term => NodeOf(term, names))],
            [.. names.Select(name => inBase.Contains(new Variable(name)))]);
    }

    private static int NodeOf(Term variable, ValueList<string> names) =>
        names.TakeWhile(name => name != ((Variable)variable).Name).Count();
}
