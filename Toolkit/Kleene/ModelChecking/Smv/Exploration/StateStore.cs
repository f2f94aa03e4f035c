using System.Numerics;
using Kleene.Core;
using Kleene.ModelChecking.Smv.Terms;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Smv.Exploration;

/// <summary>
/// The states found so far, numbered in that order. A state is a row of words with a bit field for each variable.
/// </summary>
internal sealed class StateStore
{
    private const int WordBits = 32;

    private readonly Field[] fields;
    private readonly TupleSet rows;

    // The corner of a box that is looked at now, and the variables along which the box extends.
    private readonly int[] row;
    private readonly Dial[] dials;
    private int dialCount;

    public StateStore(IEnumerable<Variable> variables)
    {
        List<Field> laidOut = [];
        var (word, shift) = (0, 0);
        foreach (var variable in variables.Where(variable => !variable.IsInput))
        {
            int bits = 64 - BitOperations.LeadingZeroCount((ulong)variable.Domain.Count - 1);
            if (shift + bits > WordBits)
            {
                (word, shift) = (word + 1, 0);
            }

            laidOut.Add(new Field(variable, word, shift, (1L << bits) - 1));
            shift += bits;
        }

        fields = [.. laidOut];
        row = new int[word + 1];
        rows = new TupleSet(row.Length);
        dials = new Dial[fields.Length];
    }

    public int Count => rows.Count;

    public int WordsPerState => row.Length;

    /// <summary>The number of the state at which the walk through a box stands. A new one is stored.</summary>
    public int Intern() => rows.Intern(row);

    /// <summary>Starts a walk through the next states that a frame allows, at the least of them.</summary>
    public void EnterBox(Frame frame)
    {
        Array.Clear(row);
        dialCount = 0;
        foreach (var field in fields)
        {
            var values = frame[field.Variable.ChosenSlot];
            long first = field.Variable.Domain.IndexOf(values.Low);
            row[field.Word] |= (int)(first << field.Shift);
            if (values.IsOpen)
            {
                long last = field.Variable.Domain.IndexOf(values.High);
                dials[dialCount++] = new Dial(field.Word, field.Shift, last - first);
            }
        }
    }

    /// <summary>Goes on to the next state of the box, as an odometer does, and tells whether there was one.</summary>
    public bool Advance()
    {
        for (int index = dialCount - 1; index >= 0; index--)
        {
            ref var dial = ref dials[index];
            long turn = dial.Position < dial.Last ? 1 : -dial.Position;
            dial.Position += turn;
            row[dial.Word] += (int)(turn << dial.Shift);
            if (turn == 1)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Makes a stored state the current one of a frame.</summary>
    public void Load(int state, Frame frame)
    {
        frame.BeginState();
        var words = rows[state];
        foreach (var field in fields)
        {
            frame.Set(field.Variable.Slot, Interval.Exactly(field.ValueIn(words)));
        }
    }

    public bool IsInBox(int state, Frame frame) =>
        fields.All(field => frame[field.Variable.ChosenSlot].Contains(field.ValueIn(rows[state])));

    public IReadOnlyList<Valuation> Describe(int state) =>
        Array.ConvertAll(fields, field => field.Variable.With(field.ValueIn(rows[state])));

    private readonly record struct Field(Variable Variable, int Word, int Shift, long Mask)
    {
        public long ValueIn(ReadOnlySpan<int> words) => Variable.Domain[((long)(uint)words[Word] >> Shift) & Mask];
    }

    private record struct Dial(int Word, int Shift, long Last)
    {
        public long Position { get; set; }
    }
}
