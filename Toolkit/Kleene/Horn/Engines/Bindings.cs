using System.Runtime.CompilerServices;

namespace Kleene.Horn.Engines;

/// <summary>A place for a term. An array of these is stored into without the type check of a <c>Term[]</c>.</summary>
internal struct Slot
{
    public Term Term;

    /// <summary>
    /// A loop passes most arguments on unchanged, and looking is cheaper than the collector's barrier.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(Term term)
    {
        if (Term != term)
        {
            Term = term;
        }
    }
}

/// <summary>
/// Unification in place: a variable points at its value. The trail lists what backtracking must undo, which is only
/// what is older than the newest choice; anything younger is simply dropped.
/// </summary>
internal sealed class Bindings(Meter meter) : IUnifier
{
    /// <summary>A ground term with more nodes than this is marked, so that the next occurs check can skip it.</summary>
    private const int WorthMarking = 32;

    private readonly Stack<(Term Left, Term Right)> equations = [];
    private readonly List<Compound> visited = [];
    private Slot[] trail = new Slot[64];
    private int stamp;

    public Meter Meter => meter;

    public int TrailLength { get; private set; }

    public ReadOnlySpan<Slot> Trail => trail.AsSpan(0, TrailLength);

    /// <summary>The number of the first variable made after the newest choice; −1 without a choice.</summary>
    public long Boundary { get; set; } = -1;

    /// <summary>The calls of <c>dif</c> that wait. A choice restores them.</summary>
    public Disequation? Disequations { get; set; }

    /// <summary>A mark that no term has yet, for one walk.</summary>
    public int NewStamp() => ++stamp;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bind(Variable variable, Term value)
    {
        variable.Value = value;
        if (variable.Number < Boundary)
        {
            Record(variable);
        }
    }

    public bool Unify(Term left, Term right)
    {
        equations.Clear();
        while (Equate(left.Resolved, right.Resolved))
        {
            if (!equations.TryPop(out var next))
            {
                return true;
            }

            (left, right) = next;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Occurs(Variable variable, Term resolved) =>
        resolved == variable
        || (resolved is Compound { HasVariables: true, IsSettled: false } compound && OccursIn(variable, compound));

    public bool KeepApart(Compound goal)
    {
        if (Substitution.Unifier(goal[0], goal[1], meter) is not { } unifier)
        {
            return true;
        }

        if (unifier.Domain.FirstOrDefault() is not { } variable)
        {
            return false;
        }

        meter.Make(Meter.Node);
        Disequations = new Disequation(goal, variable, unifier.Apply<Term>(variable), Disequations);
        return true;
    }

    /// <summary>Looks again at the disequations that bindings have touched, and tells whether all can hold.</summary>
    public bool KeepsDisequations()
    {
        var woken = Disequations;
        for (; woken is { IsWoken: false }; woken = woken.Rest)
        {
            meter.Budget.Spend();
        }

        var waiting = woken is null ? null : Disequations;
        for (Disequations = woken is null ? Disequations : null; waiting is not null; waiting = waiting.Rest)
        {
            meter.Visit(3);
            if (!waiting.IsWoken)
            {
                Disequations = waiting.Before(Disequations);
            }
            else if (!KeepApart(waiting.Goal))
            {
                return false;
            }
        }

        return true;
    }

    public void UndoTo(int length)
    {
        while (TrailLength > length)
        {
            ref var entry = ref trail[--TrailLength];
            if (entry.Term is Variable variable)
            {
                variable.Value = null;
            }
            else
            {
                ((Compound)entry.Term).IsSettled = false;
            }

            entry = default;
        }
    }

    /// <summary>After a cut, forgets the entries that only the discarded choices needed.</summary>
    public void TidyFrom(int start)
    {
        meter.Budget.Spend(TrailLength - start);
        int kept = start;
        for (int index = start; index < TrailLength; index++)
        {
            if (trail[index].Term is Variable variable ? variable.Number < Boundary : Boundary >= 0)
            {
                trail[kept++] = trail[index];
            }
        }

        trail.AsSpan(kept..TrailLength).Clear();
        TrailLength = kept;
    }

    private bool Equate(Term left, Term right)
    {
        if (left == right)
        {
            return true;
        }

        // The younger variable points at the older, which keeps chains short and the trail small.
        if (right is Variable other && (left is not Variable one || one.Number < other.Number))
        {
            (left, right) = (right, left);
        }

        if (left is Variable variable)
        {
            bool isFinite = !Occurs(variable, right);
            if (isFinite)
            {
                Bind(variable, right);
            }

            return isFinite;
        }

        if (left is not Compound compound)
        {
            return right is not Compound && StandardOrder.SameSymbol(left, right);
        }

        if (right is not Compound partner || !compound.Functor.SameAs(partner.Functor))
        {
            return false;
        }

        meter.Visit(compound.Arity);
        for (int index = compound.Arity - 1; index >= 0; index--)
        {
            equations.Push((compound.Held(index), partner.Held(index)));
        }

        return true;
    }

    /// <summary>Visits each shared part once, so it takes time in the memory of the term and not in its size.</summary>
    private bool OccursIn(Variable variable, Compound term)
    {
        int walk = NewStamp();
        bool isOpen = false;
        visited.Clear();
        visited.Add(term);
        for (int next = 0; next < visited.Count; next++)
        {
            var compound = visited[next];
            meter.Visit(compound.Arity);
            for (int index = 0; index < compound.Arity; index++)
            {
                var argument = compound[index];
                if (argument == variable)
                {
                    return true;
                }

                isOpen |= argument is Variable;
                if (argument is Compound { HasVariables: true, IsSettled: false } inner && inner.Stamp != walk)
                {
                    inner.Stamp = walk;
                    visited.Add(inner);
                }
            }
        }

        if (!isOpen && visited.Count > WorthMarking)
        {
            visited.ForEach(Settle);
        }

        return false;
    }

    private void Settle(Compound compound)
    {
        compound.IsSettled = true;
        if (Boundary >= 0)
        {
            Record(compound);
        }
    }

    private void Record(Term entry)
    {
        if (TrailLength == trail.Length)
        {
            Array.Resize(ref trail, 2 * trail.Length);
        }

        trail[TrailLength++].Term = entry;
    }
}
