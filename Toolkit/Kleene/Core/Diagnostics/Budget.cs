using System.Runtime.CompilerServices;

namespace Kleene.Core;

/// <summary>Counts the steps of one piece of work, and ends it at the limit. It belongs to one thread.</summary>
public sealed class Budget(Limits limits)
{
    private long most = limits.Steps;

    /// <summary>A budget with the default limits.</summary>
    public Budget()
        : this(Limits.Default)
    {
    }

    /// <summary>The limits of the work.</summary>
    public Limits Limits => limits;

    /// <summary>The steps that have been taken.</summary>
    public long Spent { get; private set; }

    /// <summary>The steps that may still be taken.</summary>
    public long Left => Math.Max(0, most - Spent);

    /// <summary>Counts some steps.</summary>
    /// <exception cref="LimitReachedException">The steps have run out.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spend(long steps = 1)
    {
        Spent += steps;
        if (Spent > most)
        {
            Stop();
        }
    }

    /// <summary>Whether so many bytes, reckoned at fixed prices, are within the limit on memory.</summary>
    internal bool HasRoomFor(long bytes) => bytes <= limits.MemoryMegabytes * 1024L * 1024;

    /// <summary>
    /// Breaks off some work once it has taken so many steps, and tells whether it ended by itself.
    /// The steps are spent either way.
    /// </summary>
    internal bool TryWithin(long steps, Action work)
    {
        long whole = most;
        most = Spent + Math.Min(steps, Left);
        try
        {
            work();
            return true;
        }
        catch (LimitReachedException) when (Spent > most && Spent <= whole)
        {
            return false;
        }
        finally
        {
            most = whole;
        }
    }

    /// <summary>
    /// Gives some work a budget of its own, and pays for what it spent. That never ends this budget's own work.
    /// </summary>
    internal T Share<T>(long steps, Func<Budget, T> work)
    {
        var share = new Budget(limits with { Steps = steps });
        try
        {
            return work(share);
        }
        finally
        {
            Spent += Math.Min(Math.Min(share.Spent, steps), Left);
        }
    }

    // Kept apart so that Spend is small enough to be inlined into the engines' loops.
    private void Stop() => throw CoreErrors.OutOfSteps(most);
}
