using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Clauses;

/// <summary>
/// Whether a subformula stands under an even or an odd number of negations. Under "iff" it does both.
/// </summary>
[Flags]
internal enum Polarity
{
    Positive = 1,
    Negative = 2,
    Both = Positive | Negative,
}

/// <summary>
/// Distributing "or" over "and" multiplies the numbers of clauses. Where that would give many, an operand is replaced
/// by a new predicate and defined apart, so that the numbers add up (Tseitin; Plaisted and Greenbaum).
/// </summary>
internal sealed class Abbreviations(FreshNames symbols, Budget budget)
{
    private const int MostMultipliedClauses = 8;
    private const int StepsPerPart = 30;

    private readonly FreeNames free = new();

    /// <summary>Each definition comes after those that it uses.</summary>
    public List<(Formula Definition, Polarity Polarity)> Made { get; } = [];

    public Formula Shorten(Formula formula) => Shorten(formula, Polarity.Positive).Formula;

    private static Polarity Opposite(Polarity polarity) =>
        polarity == Polarity.Both ? polarity : polarity ^ Polarity.Both;

    private static Counted Join(Connective connective, Counted left, Counted right)
    {
        var (ifTrue, ifFalse) = connective switch
        {
            Connective.And => (left.IfTrue + right.IfTrue, left.IfFalse * right.IfFalse),
            Connective.Or => (left.IfTrue * right.IfTrue, left.IfFalse + right.IfFalse),
            Connective.Implies => (left.IfFalse * right.IfTrue, left.IfTrue + right.IfFalse),
            _ => (
                (left.IfFalse * right.IfTrue) + (left.IfTrue * right.IfFalse),
                (left.IfFalse * right.IfFalse) + (left.IfTrue * right.IfTrue)),
        };
        return new Counted(new Compound(connective, left.Formula, right.Formula), ifTrue, ifFalse);
    }

    private Counted Shorten(Formula formula, Polarity polarity)
    {
        budget.Spend(StepsPerPart);
        switch (formula)
        {
            case Not(var operand):
                var negated = Shorten(operand, Opposite(polarity));
                return new Counted(!negated.Formula, negated.IfFalse, negated.IfTrue);
            case Quantification block:
                var body = Shorten(block.Body, polarity);
                return body with { Formula = block with { Body = body.Formula } };
            case Compound compound:
                return Shorten(compound, polarity);
            default:
                return new Counted(formula, 1, 1);
        }
    }

    private Counted Shorten(Compound compound, Polarity polarity)
    {
        var ofRight = compound.Connective == Connective.Iff ? Polarity.Both : polarity;
        var ofLeft = compound.Connective == Connective.Implies ? Opposite(polarity) : ofRight;
        var (left, right) = (Shorten(compound.Left, ofLeft), Shorten(compound.Right, ofRight));
        while (Join(compound.Connective, left, right) is var whole
            && whole.Clauses(polarity) > Math.Max(MostMultipliedClauses, left.Clauses(ofLeft) + right.Clauses(ofRight)))
        {
            if (left.Clauses(ofLeft) >= right.Clauses(ofRight))
            {
                left = Define(left.Formula, ofLeft);
            }
            else
            {
                right = Define(right.Formula, ofRight);
            }
        }

        return Join(compound.Connective, left, right);
    }

    private Counted Define(Formula meaning, Polarity polarity)
    {
        var name = new Atom(symbols.Next("d"), [.. free.Variables(meaning).Select(variable => new Variable(variable))]);
        Made.Add((new Compound(Connective.Iff, name, meaning), polarity));
        return new Counted(name, 1, 1);
    }

    /// <summary>A formula, with the number of its clauses and of those of its negation.</summary>
    private readonly record struct Counted(Formula Formula, double IfTrue, double IfFalse)
    {
        public double Clauses(Polarity polarity) =>
            (polarity.HasFlag(Polarity.Positive) ? IfTrue : 0) + (polarity.HasFlag(Polarity.Negative) ? IfFalse : 0);
    }
}
