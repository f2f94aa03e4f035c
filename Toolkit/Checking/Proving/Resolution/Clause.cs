using Kleene.Checking.Proving.Clauses;
using Kleene.Checking.Proving.Proofs;

namespace Kleene.Checking.Proving.Resolution;

/// <summary>An atom or its negation. An equation is the same literal in either direction.</summary>
internal readonly record struct Literal(bool IsPositive, Term Atom)
{
    public bool IsEquation => Atom.Symbol == Term.Equality;

    public Term Left => Atom.Arguments[0];

    public Term Right => Atom.Arguments[1];

    /// <summary>An equation the other way round.</summary>
    public Literal Flipped => this with { Atom = new Term(Term.Equality, [Right, Left]) };

    public bool SameAs(Literal other) => IsPositive == other.IsPositive && HasAtomOf(other);

    public bool HasAtomOf(Literal other) => Atom.SameAs(other.Atom)
        || (IsEquation && other.IsEquation && Left.SameAs(other.Right) && Right.SameAs(other.Left));
}

/// <summary>A set of literals of which one holds, whatever the variables stand for; and where it came from.</summary>
internal sealed class Clause
{
    public Clause(List<Literal> literals, ProofRule rule, params Clause[] parents)
    {
        (Rule, Parents) = (rule, parents);
        IsOfGoal = Array.Exists(parents, parent => parent.IsOfGoal);
        List<Literal> distinct = new(literals.Count);
        foreach (var literal in literals)
        {
            int same = 0;
            while (same < distinct.Count && !distinct[same].HasAtomOf(literal))
            {
                same++;
            }

            IsTautology |= same < distinct.Count
                ? distinct[same].IsPositive != literal.IsPositive
                : literal is { IsEquation: true, IsPositive: true } && literal.Left.SameAs(literal.Right);
            if (same == distinct.Count || IsTautology)
            {
                distinct.Add(literal);
                Size += literal.Atom.Size;
                Symbols |= literal.Atom.Symbols;
                VariableCount = Math.Max(VariableCount, literal.Atom.VariableCount);
            }
        }

        Literals = [.. distinct];
    }

    public Literal[] Literals { get; }

    public ProofRule Rule { get; }

    public Clause[] Parents { get; }

    /// <summary>For a clause of the input, how it came of its formula.</summary>
    public Derivation? Source { get; init; }

    /// <summary>Whether it descends from the negation of what is to be proved.</summary>
    public bool IsOfGoal { get; init; }

    public bool IsTautology { get; }

    /// <inheritdoc cref="Term.Size"/>
    public int Size { get; }

    /// <inheritdoc cref="Term.Symbols"/>
    public ulong Symbols { get; }

    /// <inheritdoc cref="Term.VariableCount"/>
    public int VariableCount { get; }

    public bool IsEmpty => Literals.Length == 0;

    public List<Literal> Without(int place) => [.. Literals.AsSpan(0, place), .. Literals.AsSpan(place + 1)];
}
