using CsCheck;
using Kleene.Logic;

namespace Kleene.Benchmarks.Proofs;

/// <summary>Random changes to a formula.</summary>
internal static class Rewritings
{
    private static readonly Variable W = new("w");

    /// <summary>Applies a textbook law to about every second subformula, and so keeps the meaning.</summary>
    public static Formula Reworded(Formula formula, PCG random) => formula.Rewrite(part => (part, random.Next(6)) switch
    {
        (Compound(Connective.And, var left, var right), 0) => !(!left | !right),
        (Compound(Connective.And, var left, var right), 1) => right & left,
        (Compound(Connective.And, var left, Compound(Connective.Or, var one, var other)), 2 or 3) =>
            (left & one) | (left & other),
        (Compound(Connective.Or, var left, var right), 0) => new Compound(Connective.Implies, !left, right),
        (Compound(Connective.Or, var left, var right), 1) => right | left,
        (Compound(Connective.Or, var left, Compound(Connective.And, var one, var other)), 2 or 3) =>
            (left | one) & (left | other),
        (Compound(Connective.Implies, var left, var right), 0) => new Compound(Connective.Implies, !right, !left),
        (Compound(Connective.Implies, var left, var right), 1 or 2) => !(left & !right),
        (Compound(Connective.Iff, var left, var right), 0 or 1) => (left & right) | (!left & !right),
        (Compound(var connective and (Connective.And or Connective.Or), var left, Quantification block), 4)
            when !left.FreeVariables().Intersect(block.Variables.Names()).Any() =>
            block with { Body = new Compound(connective, left, block.Body) },
        (Quantification block, 0 or 1) => !(block with
        {
            Quantifier = block.Quantifier == Quantifier.Exists ? Quantifier.Forall : Quantifier.Exists,
            Body = !block.Body,
        }),
        (Quantification(Quantifier.Exists, _, Compound(Connective.Or, var left, var right)) block, 2 or 3) =>
            (block with { Body = left }) | (block with { Body = right }),
        (Quantification(Quantifier.Forall, _, Compound(Connective.And, var left, var right)) block, 2 or 3) =>
            (block with { Body = left }) & (block with { Body = right }),
        (Equality(var left, var right), 0 or 1) => new Equality(right, left),
        (Atom(_, [var first, ..] arguments) atom, 0) when !arguments.Any(term => term.Variables().Contains(W.Name)) =>
            new Quantification(
                Quantifier.Exists,
                [W],
                new Equality(W, first) & atom with { Arguments = arguments.Replace(0, W) }),
        _ => part,
    });

    /// <summary>Puts constants and a function in the place of some arguments.</summary>
    public static Formula WithTerms(Formula formula, PCG random)
    {
        return formula.Rewrite(part => part.WithArguments([.. part.Arguments().Select(Changed)]));

        Term Changed(Term term) => random.Next(12) switch
        {
            0 => new Constant("a"),
            1 => new Constant("b"),
            2 => new Application("f", [term]),
            _ => term,
        };
    }
}
