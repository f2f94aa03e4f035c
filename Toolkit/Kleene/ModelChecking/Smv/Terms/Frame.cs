namespace Kleene.ModelChecking.Smv.Terms;

/// <summary>
/// What terms are evaluated in: an interval for each slot. The slots of the current state are exact. Those of the
/// inputs and the next state narrow as a search goes on, and a trail lets it take that back.
/// </summary>
internal sealed class Frame(int slotCount, int sharedCount)
{
    private readonly Interval[] slots = new Interval[slotCount];
    private readonly (Interval Value, long Time)[] remembered = new (Interval, long)[sharedCount];
    private readonly Stack<(int Slot, Interval Before)> trail = new();
    private long timeOfState = 1;
    private long timeOfUndo = 1;

    /// <summary>Advances whenever a slot changes.</summary>
    public long Time { get; private set; } = 1;

    /// <summary>Counts the slots and shared terms that were looked at, for the budget.</summary>
    public long Work { get; set; }

    /// <summary>
    /// Whether any term has had a fault in this state. It may have been harmless, as in FALSE &amp; 1/0 = 1.
    /// </summary>
    public bool SawFault { get; private set; }

    public int TrailLength => trail.Count;

    public Interval this[int slot] => slots[slot];

    /// <summary>
    /// Takes back all narrowing, and forgets all values. The new state is then put in with <see cref="Set"/>.
    /// </summary>
    public void BeginState()
    {
        UndoTo(0);
        timeOfState = Time;
        SawFault = false;
    }

    public void Set(int slot, Interval value) => slots[slot] = value;

    public void Narrow(int slot, Interval value)
    {
        trail.Push((slot, slots[slot]));
        slots[slot] = value;
        Time++;
    }

    public void UndoTo(int trailLength)
    {
        while (trail.Count > trailLength)
        {
            var (slot, before) = trail.Pop();
            slots[slot] = before;
        }

        timeOfUndo = ++Time;
    }

    public Interval Fail()
    {
        SawFault = true;
        return Interval.Fault;
    }

    /// <summary>
    /// The value of a shared term, computed only if it may have changed. One about the current state lasts as long as
    /// that state, an exact one until something is taken back, and an open one only until something narrows.
    /// </summary>
    public Interval Recall(SharedTerm term)
    {
        Work++;
        ref var entry = ref remembered[term.Number];
        long validSince = term.Uses == Uses.None ? timeOfState : entry.Value.IsOpen ? Time : timeOfUndo;
        if (entry.Time < validSince)
        {
            entry = (term.Body.Evaluate(this), Time);
        }

        return entry.Value;
    }
}
