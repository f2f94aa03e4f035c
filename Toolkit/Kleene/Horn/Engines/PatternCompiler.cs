namespace Kleene.Horn.Engines;

/// <summary>
/// Numbers the variables of one clause in the order in which it runs, so that the slots in use are always the first
/// few. For a goal made at run time, each argument instead gets a slot that holds it from the start.
/// </summary>
internal sealed class PatternCompiler(bool isAtRunTime)
{
    private const int MostDepth = 24;

    private readonly Dictionary<Variable, int> slots = [];
    private readonly Dictionary<Variable, int> homes = [];

    public int SlotCount { get; private set; }

    public List<(int Slot, Term Term)> Given { get; } = [];

    /// <summary>
    /// For a clause that only passes control on, the slots can be the argument registers. A variable is then put
    /// straight where the call wants it, provided that the head has been matched that far when it is first met.
    /// </summary>
    public void UseRegisters(Compound head, Compound call)
    {
        SlotCount = Math.Max(head.Arity, call.Arity);
        var firstPlaces = head.Arguments
            .SelectMany((argument, place) => argument.Variables(meter: null).Select(variable => (variable, place)))
            .DistinctBy(pair => pair.variable)
            .ToDictionary();
        foreach (var (register, argument) in call.Arguments.Index())
        {
            if (argument is Variable variable && firstPlaces.GetValueOrDefault(variable, -1) >= register)
            {
                homes.TryAdd(variable, register);
            }
        }
    }

    /// <summary>Whether an argument of a call is in its register already.</summary>
    public bool IsAtHome(Term argument, int register) =>
        argument is Variable variable && homes.GetValueOrDefault(variable, -1) == register;

    public int NewSlot() => SlotCount++;

    public bool IsNew(Term term) => !isAtRunTime && term is Variable variable && !slots.ContainsKey(variable);

    public bool HasNew(Term term) => !isAtRunTime && term.Variables(meter: null).Any(IsNew);

    /// <summary>The first occurrences of the variables in a goal that have no slot yet.</summary>
    public Pattern[] Introduce(Term goal) =>
        isAtRunTime ? [] : [.. goal.Variables(meter: null).Where(IsNew).Select(variable => Of(variable))];

    /// <summary>As <see cref="Of"/>, but ground arithmetic too is taken apart, for quick evaluation.</summary>
    public Pattern Expression(Term term) =>
        !isAtRunTime && term is Compound { Arity: > 0 } compound ? Structure(compound, 0, opensGround: true) : Of(term);

    public Pattern Of(Term term, int depth = 0, bool opensGround = false)
    {
        if (isAtRunTime)
        {
            Given.Add((SlotCount, term));
            return new LaterOccurrence(NewSlot());
        }

        return term switch
        {
            Variable variable when slots.TryGetValue(variable, out int slot) => new LaterOccurrence(slot),
            Variable variable =>
                new FirstOccurrence(slots[variable] = homes.TryGetValue(variable, out int home) ? home : NewSlot()),
            Compound { Arity: > 0 } compound when depth < MostDepth && (compound.HasVariables || opensGround) =>
                Structure(compound, depth, opensGround),
            { IsGround: true } => new GroundPattern(term),
            _ => new DeepPattern(
                term, [.. term.Variables(meter: null).Distinct().Select(variable => (variable, Of(variable)))]),
        };
    }

    private Pattern Structure(Compound compound, int depth, bool opensGround)
    {
        int[] known =
        [
            .. compound.Variables(meter: null).Where(slots.ContainsKey).Distinct().Select(variable => slots[variable]),
        ];
        var arguments = Array.ConvertAll(compound.Arguments, argument => Of(argument, depth + 1, opensGround));
        return arguments switch
        {
            [FirstOccurrence head, FirstOccurrence tail] when compound.IsCell() =>
                new CellPattern(head.Slot, isHeadNew: true, tail.Slot),
            [LaterOccurrence head, FirstOccurrence tail] when compound.IsCell() =>
                new CellPattern(head.Slot, isHeadNew: false, tail.Slot),
            _ => new CompoundPattern(compound.Functor, arguments, known),
        };
    }
}
