using System.Collections;
using Kleene.Temporal;
using Kleene.Temporal.Engines;
using Kleene.Tests.Temporal;

namespace Kleene.Tests.ModelChecking;

/// <summary>Small models and formulas from a seed. The propositions are o, p and q, and r is one of steps.</summary>
internal sealed class RandomCases(int seed)
{
    private readonly Random random = new(~seed);
    private readonly Samples samples = new(seed);

    /// <summary>A third of the models may deadlock, and half of them have fairness conditions.</summary>
    public KripkeStructure Model()
    {
        int size = random.Next(1, 7);
        var transitions = Steps(size, least: random.Next(3) == 0 ? 0 : 1);
        bool isFair = Flip();
        return new KripkeStructure(Domain.Numbered(size), transitions)
        {
            Initial = [.. Enumerable.Range(0, size).Where(state => state == 0 || random.Next(4) == 0)],
            Propositions = new[] { "o", "p", "q" }.ToDictionary(name => name, _ => Bits(size)),
            StepPropositions = new Dictionary<string, BitArray> { ["r"] = Bits(transitions.EdgeCount) },
            Actions = new[] { "a", "b" }.ToDictionary(name => name, _ => Steps(size, least: 0)),
            Justice = [.. Enumerable.Range(0, isFair ? random.Next(3) : 0).Select(_ => AnyName())],
            Compassion = [.. Enumerable.Range(0, isFair ? random.Next(3) : 0).Select(_ => (AnyName(), AnyName()))],
        };
    }

    public Formula Of(string logic) => logic switch
    {
        "ctl" => samples.Ctl(3),
        "ltl" => samples.Ltl(4),
        "future" => samples.Ltl(4).Rewrite(part => part.IsPast() ? part.Children()[^1] : part),
        "assumptions" => new Compound(Connective.Implies, Join(Connective.And, Assumption), samples.Ltl(1)),
        "ctlstar" => Quantified(
            samples.Ltl(2).Rewrite(part => part is Proposition && Flip() ? Quantified(samples.Ltl(2)) : part)),
        "mu" => samples.Mu(5),
        "two-way" => samples.Mu(3, isTwoWay: true),
        _ => Alternating(random.Next(2, 5), []),
    };

    private PathQuantification Quantified(Formula path) => new(Pick<Quantifier>(), path);

    private Formula Assumption() =>
        Flip() ? Eventually() : Join(Flip() ? Connective.Or : Connective.Implies, Eventually);

    private UnaryTemporal Eventually() => Flip()
        ? new(UnaryTense.Globally, new UnaryTemporal(UnaryTense.Finally, new Proposition(AnyName())))
        : new(UnaryTense.Finally, new UnaryTemporal(UnaryTense.Globally, new Proposition(AnyName())));

    /// <summary>Binders of alternating kinds, over a body that picks a variable by the propositions.</summary>
    private Formula Alternating(int binders, string[] variables) => binders > 0
        ? new Fixpoint(
            (Extremum)((binders + seed) % 2), $"X{binders}", Alternating(binders - 1, [.. variables, $"X{binders}"]))
        : variables.Concat([Pick(variables)])
            .Select(name => (Formula)new Compound(
                Connective.And,
                Flip() ? Atom() : new Not(Atom()),
                new Modality(Pick<Quantifier>(), new NamedAction(Pick(["e", "a"])), new FixpointVariable(name))))
            .Aggregate((left, right) => new Compound(Connective.Or, left, right));

    private static Compound Join(Connective connective, Func<Formula> operand) => new(connective, operand(), operand());

    private Proposition Atom() => new(Pick(["o", "p", "q"]));

    private string AnyName() => Pick(["o", "p", "q", "r"]);

    private Graph Steps(int size, int least) => Graph.FromEdges(size,
    [
        .. Enumerable.Range(0, size)
            .SelectMany(from => Enumerable.Range(0, random.Next(least, 4)).Select(_ => (from, random.Next(size)))),
    ]);

    private BitArray Bits(int count) => BitSets.Where(count, _ => Flip());

    private bool Flip() => random.Next(2) == 0;

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];

    private T Pick<T>()
        where T : struct, Enum => Pick(Enum.GetValues<T>());
}
