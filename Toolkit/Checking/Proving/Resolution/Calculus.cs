using Kleene.Checking.Proving.Proofs;
using Kleene.Core;

namespace Kleene.Checking.Proving.Resolution;

/// <summary>
/// Ordered resolution and paramodulation, known together as superposition (Bachmair and Ganzinger, 1994). From clauses
/// that have no model these rules derive the empty clause. <see cref="ProofRule"/> states them.
/// </summary>
internal sealed class Calculus(Ordering ordering, Budget budget, Action<Clause> conclude)
{
    private readonly Unifier unifier = new(budget);

    /// <summary>Draws the conclusions that need one clause only.</summary>
    public void Infer(ActiveClause given)
    {
        var clause = given.Clause;
        foreach (var literal in given.Eligible)
        {
            if (literal is { IsEquation: false, IsPositive: true })
            {
                Factor(clause, literal);
            }
            else if (literal is { IsEquation: true, IsPositive: false }
                && unifier.Unify(literal.Left, 0, literal.Right, 0))
            {
                conclude(new Clause(Rest(clause, literal, 0), ProofRule.Reflexivity, clause));
            }
        }

        foreach (var equation in given.Equations)
        {
            FactorEquation(clause, equation);
        }
    }

    /// <summary>Draws the conclusions in which the first clause gives a positive literal to the second.</summary>
    public void Infer(ActiveClause from, ActiveClause into)
    {
        budget.Spend(from.Eligible.Length * into.Eligible.Length);
        foreach (var positive in from.Eligible)
        {
            foreach (var negative in into.Eligible)
            {
                if (positive.Atom.Symbol == negative.Atom.Symbol
                    && positive is { IsPositive: true, IsEquation: false }
                    && !negative.IsPositive)
                {
                    Resolve(from.Clause, positive, into.Clause, negative);
                }
            }
        }

        foreach (var equation in from.Equations)
        {
            foreach (var term in into.Subterms)
            {
                Paramodulate(from.Clause, equation, into.Clause, term);
            }
        }
    }

    private void Resolve(Clause first, Literal positive, Clause second, Literal negative)
    {
        if (unifier.Unify(positive.Atom, 0, negative.Atom, 1))
        {
            var literals = Rest(second, negative, 1);
            literals.AddRange(Rest(first, positive, 0));
            conclude(new Clause(literals, ProofRule.Resolution, first, second));
        }
    }

    private void Factor(Clause clause, Literal literal)
    {
        foreach (var other in clause.Literals)
        {
            if (other.IsPositive && other != literal && unifier.Unify(literal.Atom, 0, other.Atom, 0))
            {
                conclude(new Clause(unifier.Apply(clause, 0), ProofRule.Factoring, clause));
            }
        }
    }

    /// <summary>Replaces all occurrences of the term at once, and never by a greater one.</summary>
    private void Paramodulate(Clause from, Literal equation, Clause into, Term term)
    {
        if (!unifier.Unify(equation.Left, 0, term, 1))
        {
            return;
        }

        var used = unifier.Apply(equation, 0);
        if (!used.Left.SameAs(used.Right) && !ordering.IsGreater(used.Right, used.Left))
        {
            var literals = unifier.Apply(into, 1)
                .ConvertAll(literal => literal with { Atom = literal.Atom.Replace(used.Left, used.Right) });
            literals.AddRange(Rest(from, equation, 0));
            conclude(new Clause(literals, ProofRule.Paramodulation, from, into));
        }
    }

    private void FactorEquation(Clause clause, Literal equation)
    {
        Literal[] rest = Array.FindAll(clause.Literals, literal => !literal.SameAs(equation));
        foreach (var other in rest.Where(literal => literal is { IsEquation: true, IsPositive: true }))
        {
            foreach (var reading in (Literal[])[other, other.Flipped])
            {
                if (unifier.Unify(equation.Left, 0, reading.Left, 0))
                {
                    var apart = new Literal(false, new Term(Term.Equality, [equation.Right, reading.Right]));
                    conclude(new Clause(
                        [.. rest.Append(apart).Select(literal => unifier.Apply(literal, 0))],
                        ProofRule.EqualityFactoring,
                        clause));
                }
            }
        }
    }

    /// <summary>A clause under the unifier, without one of its literals and all that have become the same.</summary>
    private List<Literal> Rest(Clause clause, Literal removed, int side)
    {
        var literals = unifier.Apply(clause, side);
        literals.RemoveAll(unifier.Apply(removed, side).SameAs);
        return literals;
    }
}
