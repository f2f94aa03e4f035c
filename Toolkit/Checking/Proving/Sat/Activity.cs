namespace Kleene.Checking.Proving.Sat;

/// <summary>
/// Orders variables by their part in recent conflicts (Eén and Sörensson, 2003). Each conflict adds to the scores of
/// its variables, and adds a little more than the one before it. The candidates stand in a binary heap.
/// </summary>
internal sealed class Activity
{
    private const double Growth = 1.05;
    private const double Ceiling = 1e100;
    private const int Absent = -1;

    private double[] scores = [];
    private int[] heap = [];
    private int[] places = [];
    private int count;
    private double reward = 1;

    public void MakeRoom(int variables)
    {
        int known = places.Length;
        Array.Resize(ref scores, variables);
        Array.Resize(ref heap, variables);
        Array.Resize(ref places, variables);
        places.AsSpan(known).Fill(Absent);
    }

    /// <summary>Makes a variable a candidate, unless it is one.</summary>
    public void Offer(int variable)
    {
        if (places[variable] == Absent)
        {
            Rise(variable, count++);
        }
    }

    public int TakeMostActive()
    {
        int best = heap[0];
        Sink(heap[--count]);
        places[best] = Absent;
        return best;
    }

    public void Reward(int variable)
    {
        scores[variable] += reward;
        if (places[variable] != Absent)
        {
            Rise(variable, places[variable]);
        }
    }

    /// <summary>Lets all that came before count for less.</summary>
    public void Age()
    {
        reward *= Growth;
        if (reward > Ceiling)
        {
            reward /= Ceiling;
            foreach (ref double score in scores.AsSpan())
            {
                score /= Ceiling;
            }
        }
    }

    /// <summary>Of two with one score, the older variable comes first.</summary>
    private bool Precedes(int one, int other) =>
        scores[one] > scores[other] || (scores[one] == scores[other] && one < other);

    private void Rise(int variable, int place)
    {
        for (; place > 0 && Precedes(variable, heap[(place - 1) / 2]); place = (place - 1) / 2)
        {
            Put(heap[(place - 1) / 2], place);
        }

        Put(variable, place);
    }

    private void Sink(int variable)
    {
        int place = 0;
        for (int child = 1; child < count; child = (2 * place) + 1)
        {
            child += child + 1 < count && Precedes(heap[child + 1], heap[child]) ? 1 : 0;
            if (!Precedes(heap[child], variable))
            {
                break;
            }

            Put(heap[child], place);
            place = child;
        }

        Put(variable, place);
    }

    private void Put(int variable, int place) => (heap[place], places[variable]) = (variable, place);
}
