using Kleene.Core;
using Kleene.ModelChecking.Smv.Flattening;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Exploration;

/// <summary>
/// Warns of a case whose conditions leave out some values of the variables, which NuSMV refuses even where no state
/// with those values is reached. The domains are halved until a branch is chosen, or none can be.
/// </summary>
internal sealed class OpenCases(FlatModel model)
{
    // The search has an allowance of its own, so that a warning cannot cost the answer.
    private const long MostWork = 500_000;
    private const int MostSplits = 500;

    private readonly Frame frame = model.NewFrame();
    private readonly List<(Variable Variable, int Slot)> split = [];

    public static void Warn(FlatModel model, DiagnosticBag diagnostics)
    {
        if (model.Cases.All(one => one.HasDefault))
        {
            return;
        }

        var search = new OpenCases(model);
        foreach (var variable in model.Variables)
        {
            search.frame.Set(variable.Slot, variable.Domain.Bounds);
            search.frame.Set(variable.ChosenSlot, variable.Domain.Bounds);
        }

        // A case inside a branch of another need only cover what leads to that branch.
        var inner = model.Cases.SelectMany(outer => outer.Options).ToHashSet();
        foreach (var outermost in model.Cases.Where(one => !inner.Contains(one) && MayBeOpen(one)))
        {
            if (search.FindGap(outermost) is var (open, values))
            {
                diagnostics.OpenCase(open.Span, values);
            }
        }
    }

    private static bool MayBeOpen(CaseTerm term) => !term.HasDefault || term.Options.OfType<CaseTerm>().Any(MayBeOpen);

    private (CaseTerm Case, string Values)? FindGap(CaseTerm term)
    {
        if (++frame.Work > MostWork || split.Count > MostSplits)
        {
            return null;
        }

        frame.BeginState();
        if (term.Select(frame, out var obstacle) is { } branch)
        {
            return branch is CaseTerm next ? FindGap(next) : null;
        }

        if (obstacle.IsFault)
        {
            return term.Culprit(frame) == term ? (term, Values()) : null;
        }

        var variable = term.Blocker(frame);
        int slot = !variable.IsInput && frame[variable.Slot].IsOpen ? variable.Slot : variable.ChosenSlot;
        var whole = frame[slot];
        long middle = whole.Low + ((whole.High - whole.Low) / 2);
        split.Add((variable, slot));
        var gap = Within(whole.Low, middle) ?? Within(middle + 1, whole.High);
        split.RemoveAt(split.Count - 1);
        frame.Set(slot, whole);
        return gap;

        (CaseTerm, string)? Within(long low, long high)
        {
            frame.Set(slot, variable.Domain.Within(low, high));
            return FindGap(term);
        }
    }

    private string Values() => SafeText.Shorten(
        string.Join(", ", split.Distinct().Select(one =>
            (one.Slot == one.Variable.Slot || one.Variable.IsInput ? one.Variable.Name : $"next({one.Variable.Name})")
            + $" = {one.Variable.Domain.Spell(frame[one.Slot].Low)}")),
        most: 600);
}
