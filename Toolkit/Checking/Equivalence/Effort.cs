using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;

namespace Kleene.Checking.Equivalence;

/// <summary>Shares one budget among methods, so that one which runs out leaves room for those after it.</summary>
internal sealed class Effort(Budget whole)
{
    /// <summary>A method takes over the last one's nodes, which it need not pay for, unless they are many.</summary>
    private const int MostInheritedNodes = 200_000;

    private Diagrams? diagrams;

    /// <summary>The share of the method that is running.</summary>
    public Budget Budget { get; private set; } = whole;

    public Diagrams Diagrams
    {
        get
        {
            diagrams ??= new Diagrams(Budget);
            diagrams.Budget = Budget;
            return diagrams;
        }
    }

    /// <summary>
    /// Runs work on at most half of the steps that are left, and at most on a given number. Tells whether it finished.
    /// </summary>
    public bool Try(long mostSteps, Action work) =>
        Budget.Share(Math.Min(mostSteps, Budget.Left / 2), share => TryOn(share, work));

    /// <summary>Runs work on a budget of its own, and tells whether it finished.</summary>
    public bool TryOn(Budget own, Action work)
    {
        var outer = Budget;
        Budget = own;
        diagrams = diagrams?.NodeCount > MostInheritedNodes ? null : diagrams;
        try
        {
            work();
            return true;
        }
        catch (LimitReachedException)
        {
            return false;
        }
        finally
        {
            Budget = outer;
        }
    }
}
