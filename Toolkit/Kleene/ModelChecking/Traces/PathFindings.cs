using Kleene.Temporal;
using Kleene.Temporal.Engines;
using Kleene.Temporal.Engines.Ltl;

namespace Kleene.ModelChecking.Traces;

/// <summary>Finds the places on a route that give a path formula its value: where G breaks, where F is met.</summary>
internal sealed class PathFindings(GraphPath route, ModelChecker checker)
{
    // An operand that matters at every position of a long path is explained at the first few.
    private const int MostRepeated = 24;

    private readonly RouteValues values = new(route, checker.NewCompiler(), checker.Budget);
    private readonly HashSet<(Claim, int)> examined = [];
    private readonly List<(Claim Claim, int Position)> findings = [];

    /// <summary>Claims about state formulas, and about path formulas that no one position decides.</summary>
    public List<(Claim Claim, int Position)> Of(Claim claim)
    {
        Examine(claim, 0);
        findings.RemoveAll(found => found.Claim == claim && claim.Formula.NeedsPath(checker.Model));
        return findings;
    }

    private void Examine(Claim claim, int position)
    {
        if (!examined.Add((claim, position)))
        {
            return;
        }

        if (claim.Formula is Proposition || !claim.Formula.NeedsPath(checker.Model))
        {
            findings.Add((claim, position));
        }
        else if (claim.Formula is Not or Compound)
        {
            var (causes, needsAll) = claim.Causes(cause => Shows(cause, position));
            foreach (var cause in needsAll ? causes : causes.Take(1))
            {
                Examine(cause, position);
            }
        }
        else if (!claim.Formula.IsPast())
        {
            ExamineFuture(claim, position);
        }
    }

    private void ExamineFuture(Claim claim, int position)
    {
        Claim[] operands = [.. claim.Formula.Children().Select(operand => new Claim(operand, claim.Value))];
        Claim[] quantified = [.. operands.Where(operand => IsQuantified(operand.Formula))];
        var (decider, window) = DeciderOf(claim);
        bool isGoal = decider == operands[^1];
        long last = Math.Min(window?.To ?? long.MaxValue, (window?.From ?? 0L) + values.Length - 1);
        int? now = position;
        for (int distance = 0; distance <= last && now is { } here; distance++, now = values.After(here))
        {
            checker.Budget.Spend(8);
            bool hasBegun = distance >= (window?.From ?? 0);
            if (decider is not null && (hasBegun || !isGoal) && Shows(decider.Value, here))
            {
                ExamineShown(isGoal ? [decider.Value] : operands, here);
                return;
            }

            if (distance < MostRepeated)
            {
                var lasting = quantified.Where(operand => operand != decider && (hasBegun || operand != operands[^1]));
                ExamineShown(lasting, here);
            }
        }

        findings.Add((claim, position));
    }

    /// <summary>The claim about an operand that settles this one where it first comes true, if there is any.</summary>
    private static (Claim? Decider, Window? Window) DeciderOf(Claim claim) => claim.Formula switch
    {
        UnaryTemporal(UnaryTense.Next, var operand, _) => (claim with { Formula = operand }, PathGoal.OneStep),
        UnaryTemporal(var tense, var operand, var window) =>
            ((tense == UnaryTense.Finally) == claim.Value ? claim with { Formula = operand } : null, window),
        BinaryTemporal(var tense, var left, var right, var window) =>
            (claim with { Formula = (tense == BinaryTense.Release) == claim.Value ? left : right }, window),
        _ => throw new ArgumentException("This is no temporal operator.", nameof(claim)),
    };

    private void ExamineShown(IEnumerable<Claim> claims, int position)
    {
        foreach (var claim in claims.Where(claim => Shows(claim, position)))
        {
            Examine(claim, position);
        }
    }

    private bool IsQuantified(Formula formula) => !formula.IsPropositional() && !formula.NeedsPath(checker.Model);

    private bool Shows(Claim claim, int position) => values.Shows(claim.Formula, claim.Value, position);
}
