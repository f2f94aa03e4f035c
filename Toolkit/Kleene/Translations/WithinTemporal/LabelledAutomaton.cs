using System.Collections;
using System.Globalization;
using Kleene.Core;
using Kleene.Temporal;
using Kleene.Temporal.Engines;
using Kleene.Temporal.Engines.Ltl;

namespace Kleene.Translations.WithinTemporal;

/// <summary>A transition of a <see cref="LabelledAutomaton"/>.</summary>
/// <param name="Target">The state that it leads to.</param>
/// <param name="Postponed">The untils whose goal it puts off.</param>
/// <param name="Needed">The letters on which no other transition is as good.</param>
/// <param name="Allowed">Those, and the letters on which it is sound but another leaves fewer obligations.</param>
internal sealed record Move(int Target, int[] Postponed, BitArray Needed, BitArray Allowed);

/// <summary>
/// The whole <see cref="PathAutomaton"/> of a path formula. A letter is a set of atoms, as the bits of a number.
/// The automaton is built as a model asks for it, so it is run on the model with one state and a loop for each letter.
/// </summary>
internal sealed class LabelledAutomaton
{
    private const int MostAtoms = 16;

    private readonly IReadOnlyList<Formula> atoms;
    private readonly Budget budget;
    private readonly int letters;
    private readonly PathAutomaton automaton;
    private readonly List<Move[]> moves = [];

    /// <summary>The propositions of the path formula stand for the atoms, by <see cref="NameOfAtom"/>.</summary>
    public LabelledAutomaton(Formula path, IReadOnlyList<Formula> atoms, Budget budget)
    {
        this.atoms = atoms;
        this.budget = budget;
        letters = atoms.Count <= MostAtoms ? 1 << atoms.Count : throw TranslationErrors.TooManyAtoms(MostAtoms);
        var model = new KripkeStructure(new Domain(["s"]), new Graph([0, letters], new int[letters]))
        {
            Initial = [0],
            Propositions = new Dictionary<string, BitArray>(),
            StepPropositions = Enumerable.Range(0, atoms.Count)
                .ToDictionary(NameOfAtom, atom => BitSets.Where(letters, letter => Has(letter, atom))),
        };
        var compiler = new PathCompiler(model, part => ReferenceSemantics.Satisfying(part, model, budget), budget);
        var conjuncts = compiler.Terms.Conjuncts(compiler.Compile(path, true));
        automaton = new PathAutomaton(compiler.Terms, conjuncts, model.Transitions, budget);
        while (moves.Count < automaton.StateCount)
        {
            moves.Add(Explore(moves.Count));
        }

        Graph = Graph.FromEdges(
            moves.Count, moves.SelectMany((leaving, state) => leaving.Select(move => (state, move.Target))));
    }

    public Graph Graph { get; }

    public static string NameOfAtom(int atom) => atom.ToString(CultureInfo.InvariantCulture);

    public IReadOnlyList<Move> MovesFrom(int state) => moves[state];

    /// <inheritdoc cref="PathAutomaton.IsSettled"/>
    public bool IsSettled(int state) => automaton.IsSettled(state);

    /// <summary>
    /// A condition on the atoms that holds wherever one of the moves is needed, and only where one is allowed. Each
    /// needed letter is a conjunction of literals, which loses as many of them as it can.
    /// </summary>
    public Formula Label(IEnumerable<Move> alternatives)
    {
        var needed = alternatives.Select(move => move.Needed).Aggregate(BitSets.Union);
        var allowed = alternatives.Select(move => move.Allowed).Aggregate(BitSets.Union);
        int[] forbidden = [.. allowed.Complement().Members()];
        List<(int Letter, int Kept)> conjunctions = [];
        foreach (int letter in needed.Members())
        {
            budget.Spend(1 + conjunctions.Count);
            if (!conjunctions.Exists(known => Agree(known.Letter, letter, known.Kept)))
            {
                budget.Spend((long)atoms.Count * letters);
                conjunctions.Add((letter, AtomsThatTellApart(letter, forbidden)));
            }
        }

        return Folding.Any(conjunctions.Select(conjunction => Folding.All(
            from atom in Enumerable.Range(0, atoms.Count)
            where Has(conjunction.Kept, atom)
            select Has(conjunction.Letter, atom) ? atoms[atom] : !atoms[atom])));
    }

    private static bool Has(int set, int atom) => ((set >> atom) & 1) == 1;

    private static bool Agree(int letter, int other, int onAtoms) => ((letter ^ other) & onAtoms) == 0;

    private int AtomsThatTellApart(int letter, int[] others)
    {
        int kept = letters - 1;
        for (int atom = 0; atom < atoms.Count; atom++)
        {
            int fewer = kept & ~(1 << atom);
            kept = others.Any(other => Agree(letter, other, fewer)) ? kept : fewer;
        }

        return kept;
    }

    private Move[] Explore(int state)
    {
        var taken = Enumerable.Range(0, letters)
            .SelectMany(letter => automaton.Transitions(state, 0, letter).Select(transition => (transition, letter)))
            .GroupBy(pair => pair.transition, pair => pair.letter)
            .OrderBy(on => automaton.ChoiceOf(on.Key).Codes.Length)
            .ToList();
        budget.Spend((long)taken.Count * (letters + taken.Count));
        var needed = taken.ConvertAll(on => BitSets.Where(letters, on.ToHashSet().Contains));
        return [.. taken.Select((on, index) => MoveOf(on.Key, needed[index]))];

        Move MoveOf(int transition, BitArray own)
        {
            var choice = automaton.ChoiceOf(transition);
            var allowed = needed.Where((_, other) => automaton.ChoiceOf(taken[other].Key).IsWithin(choice))
                .Aggregate(BitSets.Union);
            return new Move(automaton.TargetOf(transition), [.. choice.Terms(Obligation.Postponed)], own, allowed);
        }
    }
}
