namespace Kleene.ModelChecking.Traces;

/// <summary>Keeps a tree small enough to read, which bounds its depth too. Its paths may have any length.</summary>
internal sealed class BranchAllowance
{
    private const int MostAtOneVisit = 6;

    private int left = 24;

    /// <summary>Adds a branch for as many of the cases as are allowed, and records how many are left out.</summary>
    public List<(T Case, Trace Branch)> Grant<T>(Visit visit, IReadOnlyList<T> cases)
    {
        int granted = Math.Min(Math.Min(cases.Count, MostAtOneVisit), left);
        left -= granted;
        visit.OmittedBranches += cases.Count - granted;
        return [.. cases.Take(granted).Select(item => (item, visit.AddBranch()))];
    }
}
