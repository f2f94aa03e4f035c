using System.Collections;
using Kleene.Core;
using Kleene.ModelChecking.Smv.Flattening;
using Kleene.ModelChecking.Smv.Terms;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Smv.Exploration;

/// <summary>
/// Builds the reachable part of a model, breadth first. So the first fault it meets is a nearest one.
/// </summary>
internal sealed class Explorer
{
    // Both bound memory: four bytes for each transition and each word, and a few times that for the checkers.
    private const int TransitionsPerState = 20;
    private const int MostWords = 500_000_000;

    // The store of states doubles as it grows.
    private const int BytesPerWord = 8;

    private const int BytesPerWrittenTransition = 12;

    private readonly FlatModel model;
    private readonly Budget budget;
    private readonly StateStore states;
    private readonly Stepper stepper;
    private readonly TransitionList transitions;
    private readonly Atom[] stateAtoms;
    private readonly BitArray[] stateTruths;
    private readonly bool[] stepTruths;
    private readonly int mostStates;
    private readonly long mostTransitions;
    private int explored;

    private Explorer(FlatModel model, Budget budget)
    {
        this.model = model;
        this.budget = budget;
        states = new StateStore(model.Variables);
        stepper = new Stepper(model, states, budget);
        transitions = new TransitionList(stepper.StepAtoms.Length);
        stepTruths = new bool[stepper.StepAtoms.Length];
        stateAtoms = [.. model.Atoms.Except(stepper.StepAtoms)];
        stateTruths = Array.ConvertAll(stateAtoms, _ => new BitArray(0));
        long mostWords = Math.Min(MostWords, budget.Limits.MemoryMegabytes * 1024L * 1024 / BytesPerWord);
        mostStates = (int)Math.Min(budget.Limits.States, mostWords / states.WordsPerState);
        mostTransitions = Math.Clamp((long)TransitionsPerState * budget.Limits.States, 1_000_000, Array.MaxLength - 1);
    }

    private Frame Frame => stepper.Frame;

    private Reached Reached => new(states.Count, explored, transitions.Count);

    public static KripkeStructure? Explore(FlatModel model, Budget budget, DiagnosticBag diagnostics)
    {
        var explorer = new Explorer(model, budget);
        try
        {
            var structure = explorer.Explore(diagnostics);
            budget.Limits.MakeRoomFor?.Invoke((long)BytesPerWrittenTransition * explorer.transitions.Count);
            return structure;
        }
        catch (LimitReachedException) when (budget.Left == 0)
        {
            throw ExplorationErrors.OutOfSteps(budget.Limits.Steps, explorer.Reached);
        }
        catch (OutOfMemoryException)
        {
            throw ExplorationErrors.OutOfMemory(explorer.Reached);
        }
    }

    private KripkeStructure? Explore(DiagnosticBag diagnostics)
    {
        if (AddInitialStates() is { } initialFault)
        {
            diagnostics.Report(initialFault, model, Frame, isInitial: true);
            return null;
        }

        int initialCount = states.Count;
        for (; explored < states.Count; explored++)
        {
            stepper.Leave(explored);
            if ((LabelState() ?? AddSteps()) is { } fault)
            {
                diagnostics.Report(fault, model, Frame, isInitial: false);
                return null;
            }
        }

        return ToStructure(initialCount);
    }

    private Fault? AddInitialStates()
    {
        var search = stepper.Search;
        search.Begin(model.Start, []);
        while (search.FindNext())
        {
            if (search.Fault is not null)
            {
                return search.Fault;
            }

            states.EnterBox(Frame);
            do
            {
                int countBefore = states.Count;
                Pay(isNew: Intern() == countBefore);
            }
            while (states.Advance());
        }

        return null;
    }

    private Fault? LabelState()
    {
        for (int index = 0; index < stateAtoms.Length; index++)
        {
            var value = stateAtoms[index].Condition.Evaluate(Frame);
            if (value.IsFault && stateAtoms[index].NeedsValue)
            {
                return new Fault(stateAtoms[index].Condition);
            }

            if (explored == stateTruths[index].Length)
            {
                stateTruths[index].Length = (2 * explored) + 1;
            }

            stateTruths[index][explored] = value.Is(true);
        }

        return null;
    }

    private Fault? AddSteps()
    {
        while (stepper.FindNext())
        {
            if ((stepper.Search.Fault ?? LabelStep()) is { } fault)
            {
                return fault;
            }

            states.EnterBox(Frame);
            do
            {
                Pay(isNew: transitions.Add(Intern(), stepTruths));
                if (transitions.Count > mostTransitions)
                {
                    throw ExplorationErrors.TooManyTransitions(mostTransitions, Reached);
                }
            }
            while (states.Advance());
        }

        transitions.EndSource();
        return null;
    }

    private Fault? LabelStep()
    {
        for (int index = 0; index < stepTruths.Length; index++)
        {
            var atom = stepper.StepAtoms[index];
            var value = atom.Condition.Evaluate(Frame);
            if (value.IsFault && atom.NeedsValue)
            {
                return new Fault(atom.Condition);
            }

            stepTruths[index] = value.Is(true);
        }

        return null;
    }

    private int Intern()
    {
        int state = states.Intern();
        return state < mostStates
            ? state
            : throw ExplorationErrors.TooManyStates(
                mostStates, isMemoryFull: mostStates < budget.Limits.States, Reached);
    }

    private void Pay(bool isNew)
    {
        stepper.Search.Spend(1 + states.WordsPerState);
        if (isNew)
        {
            budget.Spend();
            stepper.Search.RenewAllowance();
        }
    }

    private KripkeStructure ToStructure(int initialCount)
    {
        var graph = transitions.ToGraph();
        Array.ForEach(stateTruths, bits => bits.Length = states.Count);

        // The functions below outlive the exploration, and should not keep its tables in memory.
        var (flat, store, truths, limits) = (model, states, transitions.Truths, budget.Limits);
        return new KripkeStructure(new Domain(store.Count, state => NameOf(store.Describe(state))), graph)
        {
            Initial = [.. Enumerable.Range(0, initialCount)],
            Propositions = ByName(stateAtoms, stateTruths),
            StepPropositions = ByName(stepper.StepAtoms, truths),
            DescribeState = store.Describe,
            DescribeStep = flat.Variables.Any(variable => variable.IsInput)
                ? edge => new Stepper(flat, store, new Budget(limits))
                    .Explain(graph.Source(edge), graph.Target(edge), atom => truths[atom][edge])
                : null,
        };
    }

    private static string NameOf(IReadOnlyList<Valuation> state) =>
        state.Count == 0 ? "()" : string.Join(' ', state.Select(pair => $"{pair.Variable}={pair.Value}"));

    private static Dictionary<string, BitArray> ByName(Atom[] atoms, BitArray[] truths) =>
        atoms.Zip(truths)
            .Where(pair => pair.First.IsProposition)
            .ToDictionary(pair => pair.First.Name, pair => pair.Second);
}
