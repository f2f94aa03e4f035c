using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Induction;

/// <summary>
/// Seeks proofs about least fixpoints. What resolution cannot prove is strengthened as far as small structures allow,
/// and then proved by induction on one of its conditions; each case of the induction is treated in the same way. If
/// that fails, lemmas are guessed from the small structures, and proved stratum by stratum.
/// </summary>
internal sealed class InductionProver(Theory theory, Lazy<Samples> samples, Budget budget)
{
    private const int MostSequents = 40;

    /// <summary>
    /// The steps for one attempt at resolution, the inductions within each other, and whether to guess.
    /// </summary>
    private static readonly (long Patience, int Depth, bool Guesses)[] Rounds =
        [(40_000, 2, false), (40_000, 2, true), (400_000, 3, true)];

    private readonly Knowledge knowledge = new(theory, budget);

    /// <summary>Null if none was found. The lemmas stay, for the next goal.</summary>
    public Proof? Prove(Formula goal)
    {
        foreach (var (patience, depth, guesses) in Rounds.TakeWhile(_ => samples.Value.Satisfy(goal)))
        {
            knowledge.Patience = patience;
            if (guesses)
            {
                ProveGuesses(depth - 1);
            }

            var found = knowledge.Has(goal) ? null : Establish(goal, goal, depth);
            if (found is not null || knowledge.Has(goal))
            {
                return new Proof(theory, [.. knowledge.Lemmas, .. found is null ? [] : new[] { Plain(found) }], [goal]);
            }
        }

        return null;
    }

    private static Lemma Plain(Case only) => new(only.Goal, [], [only]);

    private void ProveGuesses(int depth)
    {
        var guesses = theory.Definitions.SelectMany(Guesses.Irreflexivities)
            .Concat(theory.Definitions.SelectMany(definition => Guesses.Compositions(definition, theory)))
            .Concat(theory.Definitions.SelectMany(definition => Guesses.Inclusions(definition, theory)))
            .Concat(theory.Definitions.SelectMany(definition => Guesses.Alternatives(definition, theory)));
        foreach (var guess in guesses.Where(IsTelling))
        {
            Establish(guess, depth);
        }
    }

    /// <summary>Proves a goal, if need be by way of the parts of a sentence that implies it.</summary>
    private Case? Establish(Formula goal, Formula stronger, int depth)
    {
        var found = knowledge.Derive(goal);
        if (found is not null || depth == 0)
        {
            return found;
        }

        List<Sequent> sequents = [.. Sequent.Split(stronger, knowledge.IsDefined, budget).Take(MostSequents + 1)];
        List<Formula> lemmas = [];

        // One sequent may need what is proved for a later one, so those that fail get a second try.
        var open = sequents.Count > MostSequents ? sequents : sequents.FindAll(sequent => !IsEstablished(sequent));
        return open.Count < sequents.Count && open.TrueForAll(IsEstablished)
            ? knowledge.Derive(goal) ?? knowledge.Derive(goal, lemmas, 10 * knowledge.Patience)
            : null;

        bool IsEstablished(Sequent sequent)
        {
            var lemma = Establish(sequent, depth);
            lemmas.AddRange(lemma is null ? [] : [lemma]);
            return lemma is not null;
        }
    }

    /// <summary>Proves a lemma that implies a sequent, and gives its statement.</summary>
    private Formula? Establish(Sequent sequent, int depth)
    {
        if (knowledge.Derive(sequent.AsSentence(budget)) is { } direct)
        {
            return knowledge.Add(Plain(direct));
        }

        var shortest = Strengthened(sequent, one => one.Shortenings());
        Sequent[] variants =
            [Strengthened(shortest, one => one.Witnessings(budget).Concat(one.Shortenings())), shortest, sequent];
        var inductions =
            from variant in variants.DistinctBy(variant => variant.Parts)
            from condition in ConditionsOf(variant)
            select Induct(variant, condition, depth);
        if (inductions.FirstOrDefault(lemma => lemma is not null) is { } found)
        {
            return knowledge.Add(found);
        }

        var invariants =
            from condition in ConditionsOf(shortest)
            from invariant in Guesses.Invariants(shortest, condition, budget)
            where Seems(invariant)
            select Induct(invariant, condition, depth);
        foreach (var lemma in invariants.OfType<Lemma>())
        {
            knowledge.Add(lemma);
            if (knowledge.Derive(sequent.AsSentence(budget)) is { } consequence)
            {
                return knowledge.Add(Plain(consequence));
            }
        }

        return null;
    }

    private IEnumerable<Atom> ConditionsOf(Sequent sequent) =>
        sequent.Parts.Where(part => !part.Sign).Select(part => part.Formula).OfType<Atom>().Where(knowledge.IsDefined);

    /// <summary>
    /// How a predicate seems to stand to those of other strata. Each guess begins with an atom of it.
    /// </summary>
    private IEnumerable<Sequent> GuessesAbout(Definition definition, Definition[] stratum)
    {
        var others = theory with { Strata = [.. theory.Strata.Where(other => other != stratum)] };
        var empty = new Sequent([new Signed(Theory.Head(definition), false)]);
        return Seems(empty)
            ? [empty]
            : Guesses.Inclusions(definition, others).Concat(Guesses.Compositions(definition, others)).Where(IsTelling);
    }

    private bool IsTelling(Sequent guess) => Seems(guess) && !guess.Shortenings().Any(Seems);

    private Lemma? Induct(Sequent sequent, Atom atom, int depth)
    {
        var stratum = theory.Strata.First(one => one.Any(definition => definition.Relation == atom.Predicate));
        var induction = new Induction(stratum, budget);
        foreach (var definition in stratum)
        {
            // The predicates that are defined together with this one need claims too.
            var guessed = stratum.Length == 1 ? [] : GuessesAbout(definition, stratum);
            induction.Claim(guessed.Select(guess => (guess, (Atom)guess.Parts[0].Formula)), definition);
        }

        induction.Claim([(sequent, atom)], stratum.First(definition => definition.Relation == atom.Predicate));

        // A claim that the rules do not pass on by itself is too weak for further inductions to be of help.
        Formula[] byItself = [.. induction.Cases(keepsAtoms: false)];
        int rest = depth > 1 && byItself.All(samples.Value.Satisfy) ? depth - 1 : 0;
        List<Case> cases = [];
        foreach (var (goal, stronger) in induction.Cases(keepsAtoms: true).Zip(byItself))
        {
            if (Establish(goal, stronger, rest) is not { } found)
            {
                return null;
            }

            cases.Add(found);
        }

        return induction.AsLemma(cases);
    }

    private Sequent Strengthened(Sequent sequent, Func<Sequent, IEnumerable<Sequent>> stronger)
    {
        while (stronger(sequent).FirstOrDefault(Seems) is { } next)
        {
            sequent = next;
        }

        return sequent;
    }

    private bool Seems(Sequent sequent) => samples.Value.Satisfy(sequent.AsSentence(budget));
}
