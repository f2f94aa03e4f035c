using Kleene.Checking.Proving.Proofs;
using Kleene.Core;

namespace Kleene.Checking.Proving.Resolution;

/// <summary>
/// Simplifies clauses by what is known of equality. A clause that is one equation replaces instances of one side by the
/// other, wherever that gives a smaller term. A literal <c>x != t</c> goes, and t takes the place of x.
/// </summary>
internal sealed class Rewriting(Ordering ordering, Budget budget)
{
    private readonly Matcher matcher = new(budget);
    private readonly List<(Clause Clause, Term Left, Term Right)> rules = [];

    /// <summary>Takes up a clause if it is an equation that can rewrite, and tells whether it is.</summary>
    public bool Add(ActiveClause active)
    {
        int before = rules.Count;
        foreach (var equation in active.Clause.Literals.Length == 1 ? active.Equations : [])
        {
            var variables = Enumerable.Range(0, equation.Right.VariableCount).Select(Term.Variable);
            if (variables.Where(equation.Right.Contains).All(equation.Left.Contains))
            {
                rules.Add((active.Clause, equation.Left, equation.Right));
            }
        }

        return rules.Count > before;
    }

    public void Remove(Clause clause) => rules.RemoveAll(rule => rule.Clause == clause);

    public Clause Simplify(Clause clause)
    {
        while (!clause.IsTautology && (WithoutInequation(clause) ?? RewriteOnce(clause, only: null)) is { } simpler)
        {
            budget.Spend(4L * simpler.Size);
            clause = simpler;
        }

        return clause;
    }

    /// <summary>Null if no rule applies, or if a given one does not.</summary>
    public Clause? RewriteOnce(Clause clause, Clause? only)
    {
        budget.Spend(rules.Count);
        foreach (var (rule, left, right) in rules)
        {
            if ((only ?? rule) != rule || (left.Symbols & ~clause.Symbols) != 0)
            {
                continue;
            }

            foreach (var literal in clause.Literals)
            {
                if (FindBelow(literal.Atom, left, right) is var (old, smaller))
                {
                    return new Clause(Replace(clause.Literals, old, smaller), ProofRule.Paramodulation, rule, clause);
                }
            }
        }

        return null;
    }

    private static List<Literal> Replace(IEnumerable<Literal> literals, Term old, Term replacement) =>
        [.. literals.Select(literal => literal with { Atom = literal.Atom.Replace(old, replacement) })];

    private static Clause? WithoutInequation(Clause clause)
    {
        for (int place = 0; place < clause.Literals.Length; place++)
        {
            if (clause.Literals[place] is not { IsEquation: true, IsPositive: false, Left: var left, Right: var right })
            {
                continue;
            }

            var (variable, term) = left.IsVariable ? (left, right) : (right, left);
            if (left.SameAs(right) || (variable.IsVariable && !term.Contains(variable)))
            {
                var rest = Replace(clause.Without(place), variable, term);
                rest.RemoveAll(new Literal(false, new Term(Term.Equality, [term, term])).SameAs);
                return new Clause(rest, ProofRule.Reflexivity, clause);
            }
        }

        return null;
    }

    private (Term Old, Term Smaller)? FindBelow(Term parent, Term left, Term right)
    {
        foreach (var term in parent.Arguments)
        {
            if (term.Size < left.Size || (left.Symbols & ~term.Symbols) != 0)
            {
                continue;
            }

            matcher.Undo();
            if (matcher.Match(left, term) && matcher.Apply(right) is var other && ordering.IsGreater(term, other))
            {
                return (term, other);
            }

            if (FindBelow(term, left, right) is { } found)
            {
                return found;
            }
        }

        return null;
    }
}
