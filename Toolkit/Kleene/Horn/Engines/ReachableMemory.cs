namespace Kleene.Horn.Engines;

/// <summary>
/// Adds up the memory that a machine can still reach, at the meter's fixed prices. It is the marking half of a garbage
/// collector: the host does the freeing, but its figures would differ from run to run.
/// </summary>
internal sealed class ReachableMemory(Machine machine)
{
    public const int FrameBytes = 48;
    public const int ChoiceBytes = 80;

    private const int BytesPerStep = 16;

    private readonly int stamp = machine.Bindings.NewStamp();
    private readonly Stack<Compound> waiting = [];
    private readonly HashSet<Quotation> strings = [];
    private long bytes;

    public static long BytesOf(ReadOnlySpan<Slot> slots) => 24 + (8L * slots.Length);

    public long Count()
    {
        Add(machine.Arguments);
        Add(machine.Slots);
        Add(machine.Bindings.Trail);
        Add(machine.Continuation);
        for (var choice = machine.Choices; choice is not null; choice = choice.Previous)
        {
            bytes += ChoiceBytes;
            Add(choice.Saved);
            Add(choice.Continuation);
        }

        for (var waiting = machine.Bindings.Disequations; waiting is not null; waiting = waiting.Rest)
        {
            bytes += Meter.Node;
            Add(waiting.Goal);
        }

        foreach (var (items, _) in machine.Bags)
        {
            bytes += Meter.Node + (16L * items.Count);
            items.ForEach(Add);
        }

        foreach (var (term, continuation) in machine.Tables.Contents())
        {
            Add(term);
            Add(continuation);
        }

        machine.Meter.Budget.Spend(bytes / BytesPerStep);
        return bytes;
    }

    private void Add(Frame? frame)
    {
        for (; frame is not null && frame.Stamp != stamp; frame = frame.Parent)
        {
            frame.Stamp = stamp;
            bytes += FrameBytes + frame.Site.CodeBytes;
            Add(frame.Slots);
        }
    }

    private void Add(ReadOnlySpan<Slot> slots)
    {
        bytes += BytesOf(slots);
        foreach (var slot in slots)
        {
            Add(slot.Term);
        }
    }

    private void Add(Term? term)
    {
        Meet(term);
        while (waiting.TryPop(out var compound))
        {
            for (int index = compound.Arity - 1; index >= 0; index--)
            {
                Meet(compound.Held(index));
            }
        }
    }

    /// <summary>A variable or number has no mark, and counts each time that it is met.</summary>
    private void Meet(Term? term)
    {
        for (; term is Variable variable; term = variable.Value)
        {
            bytes += Meter.Leaf;
        }

        if (term is Compound { IsWritten: false } compound && compound.Stamp != stamp)
        {
            compound.Stamp = stamp;
            bytes +=
                Terms.BytesOf(compound.Functor) + (compound.Arity == 0 ? Meter.Node + (2L * compound.Name.Length) : 0);
            waiting.Push(compound);
        }
        else if (term is Quotation quotation)
        {
            bytes += Meter.Leaf + (strings.Add(quotation) ? 2L * quotation.Text.Length : 0);
        }
        else if (term is Integer or Float)
        {
            bytes += Meter.Leaf + ((term as Integer)?.ExtraBytes ?? 0);
        }
    }
}
