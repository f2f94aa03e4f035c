using Kleene.Core;

namespace Kleene.Temporal.Engines.Ltl;

/// <summary>
/// A generalized Büchi automaton for a conjunction of terms, built only as far as a model asks for it. A state is a
/// set of obligations. A run is accepted if no until is postponed on all of its transitions from some point on.
/// </summary>
internal sealed class PathAutomaton
{
    public const int Start = 0;

    private const int StepsPerTransition = 200;

    private readonly PathTerms terms;
    private readonly Budget budget;
    private readonly List<Obligations> states = [];
    private readonly Dictionary<ValueList<int>, int> stateNumbers = [];
    private readonly List<(int Target, int[] Postponed, Obligations Choice)> transitions = [];
    private readonly Dictionary<ValueList<int>, int> transitionNumbers = [];

    // Positions that agree on every atom carry the same letter, and share their expansions.
    private readonly int[] stateLetters;
    private readonly int[]? stepLetters;
    private readonly TupleSet readings = new(3);
    private readonly List<int[]> transitionsOfReading = [];

    public PathAutomaton(PathTerms terms, IReadOnlyList<int> conjuncts, Graph model, Budget budget)
    {
        this.terms = terms;
        this.budget = budget;
        var stepAtoms = terms.Atoms.Where(atom => atom.IsOfSteps).ToList();
        stateLetters = Letters(terms.Atoms.Where(atom => !atom.IsOfSteps), model.NodeCount);
        stepLetters = stepAtoms.Count > 0 ? Letters(stepAtoms, model.EdgeCount) : null;

        // The first position has no yesterday: Y and S find nothing there, while Z and T are content.
        var strongPast = terms.Below(conjuncts, _ => true)
            .Where(term => terms[term].Operator is PathOperator.Yesterday or PathOperator.Since);
        StateOf(Obligations.Of(Obligation.Owed, conjuncts).With(Obligations.Of(Obligation.Forgotten, strongPast)));
    }

    public bool ReadsSteps => stepLetters is not null;

    /// <summary>The number of states that have been met so far.</summary>
    public int StateCount => states.Count;

    public int TargetOf(int transition) => transitions[transition].Target;

    public Obligations ChoiceOf(int transition) => transitions[transition].Choice;

    /// <summary>Whether nothing is owed any more, so that every continuation is accepted.</summary>
    public bool IsSettled(int state) => states[state].Codes.Length == 0;

    /// <summary>Whether a state of the model meets all obligations, whichever edge is taken from it.</summary>
    public bool IsSettledBy(int state, int modelState) =>
        new TableauStep(terms, states[state], modelState, PathTerms.NoEdge, budget).Choices()
            .Any(choice => choice.Codes is []);

    /// <summary>For each until that is ever postponed, whether each transition so far leaves it unpostponed.</summary>
    public IEnumerable<bool[]> AcceptingSets() =>
        transitions.SelectMany(transition => transition.Postponed).Distinct()
            .Select(until => transitions.Select(transition => !transition.Postponed.Contains(until)).ToArray());

    /// <summary>The transitions from a state of the automaton while the model leaves a state by an edge.</summary>
    public int[] Transitions(int state, int modelState, int edge)
    {
        int reading = readings.Intern([state, stateLetters[modelState], stepLetters?[edge] ?? 0]);
        if (reading == transitionsOfReading.Count)
        {
            var choices = new TableauStep(terms, states[state], modelState, edge, budget).Choices();
            transitionsOfReading.Add([.. choices.Select(TransitionOf).Distinct()]);
        }

        return transitionsOfReading[reading];
    }

    private int TransitionOf(Obligations choice)
    {
        var key = new ValueList<int>(choice.Codes);
        if (transitionNumbers.TryAdd(key, transitions.Count))
        {
            budget.Spend(StepsPerTransition * (1L + choice.Codes.Length));
            var obligations = Obligations.Of(Obligation.Owed, Essential([.. choice.Terms(Obligation.Owed)]))
                .With(Obligations.Of(Obligation.Forgotten, choice.Terms(Obligation.Forgotten)));
            transitions.Add((StateOf(obligations), [.. choice.Terms(Obligation.Postponed)], choice));
        }

        return transitionNumbers[key];
    }

    private int StateOf(Obligations obligations)
    {
        var key = new ValueList<int>(obligations.Codes);
        if (stateNumbers.TryAdd(key, states.Count))
        {
            states.Add(obligations);
        }

        return stateNumbers[key];
    }

    /// <summary>
    /// Drops the terms that others demand anyway: F p beside G F p, and the later of two deadlines. Otherwise there
    /// would be a state for every subset of them.
    /// </summary>
    private IEnumerable<int> Essential(int[] owed)
    {
        var implied = owed.Where(term => terms[term].Operator == PathOperator.Release)
            .SelectMany(release => terms.Conjuncts(terms[release].Right));
        var weaker = owed.Where(terms.Stages.ContainsKey)
            .GroupBy(term => terms.Stages[term].Family)
            .SelectMany(family => family.OrderByDescending(term => terms.Stages[term].Strength).Skip(1));
        return owed.Except(implied).Except(weaker);
    }

    /// <summary>Numbers the combinations of values that occur, splitting them by one atom after another.</summary>
    private int[] Letters(IEnumerable<PathAtom> atoms, int places)
    {
        int[] letters = new int[places];
        int count = 1;
        foreach (var atom in atoms)
        {
            budget.Spend(places);
            int?[] renumbered = new int?[2 * count];
            count = 0;
            for (int place = 0; place < places; place++)
            {
                letters[place] = renumbered[(2 * letters[place]) + (atom.Bits[place] ? 1 : 0)] ??= count++;
            }
        }

        return letters;
    }
}
