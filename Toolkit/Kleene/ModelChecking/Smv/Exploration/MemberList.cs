using System.Runtime.InteropServices;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Exploration;

/// <summary>Lists the values that the right side of an assignment allows.</summary>
internal sealed class MemberList(Frame frame, int sharedCount)
{
    private readonly List<Interval> runs = [];
    private readonly long[] lastListed = new long[sharedCount];
    private long listing;

    /// <summary>The members as runs of consecutive values, in increasing order, with gaps between them.</summary>
    public ReadOnlySpan<Interval> Runs => CollectionsMarshal.AsSpan(runs);

    /// <summary>Fills <see cref="Runs"/>, or gives the part of the term that is open or has a fault.</summary>
    public Term? List(Term term)
    {
        listing++;
        runs.Clear();
        var obstacle = Collect(term);
        if (obstacle is null && runs.Count > 1)
        {
            Merge();
        }

        return obstacle;
    }

    private Term? Collect(Term term)
    {
        frame.Work++;
        switch (term)
        {
            case { IsSet: false }:
                runs.Add(term.Evaluate(frame));
                return runs[^1].IsExact ? null : term;
            case SelectionTerm selection:
                return selection.Select(frame, out _) is { } option ? Collect(option) : term;
            case RangeTerm range:
                runs.Add(range.Members);
                return null;
            case SharedTerm shared when lastListed[shared.Number] == listing:
                return null;
            case SharedTerm shared:
                lastListed[shared.Number] = listing;
                return Collect(shared.Body);
        }

        foreach (var part in term.Operands)
        {
            if (Collect(part) is { } obstacle)
            {
                return obstacle;
            }
        }

        return null;
    }

    private void Merge()
    {
        runs.Sort(static (left, right) => left.Low.CompareTo(right.Low));
        int last = 0;
        for (int next = 1; next < runs.Count; next++)
        {
            if (runs[next].Low <= runs[last].High + 1)
            {
                runs[last] = runs[last].Hull(runs[next]);
            }
            else
            {
                runs[++last] = runs[next];
            }
        }

        CollectionsMarshal.SetCount(runs, last + 1);
    }
}
