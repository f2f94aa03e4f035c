using Kleene.Core;

namespace Kleene.Checking.Temporal.Deciding.Mu;

/// <summary>The propositional part of the tableau: it lists the ways to make some terms hold at one state.</summary>
internal sealed class LocalTableau
{
    private const int StepsPerBranch = 100;
    private const int StepsPerOperand = 8;

    private readonly IReadOnlyList<Term> terms;
    private readonly Traps traps;
    private readonly Budget budget;
    private readonly bool[] isPropositional;
    private readonly bool[] isUnguarded;

    public LocalTableau(IReadOnlyList<Term> terms, Traps traps, Budget budget)
    {
        this.terms = terms;
        this.traps = traps;
        this.budget = budget;
        var all = Enumerable.Range(0, terms.Count);
        var local = Components.Of(Graph.FromEdges(
            terms.Count,
            from term in all where !terms[term].IsModal from operand in terms[term].Operands select (term, operand)));
        isUnguarded = [.. all.Select(term => terms[term].Operands.Any(operand => local[operand] == local[term]))];

        // Only the operand of a fixpoint is made after it.
        isPropositional = new bool[terms.Count];
        foreach (var (number, term) in terms.Index())
        {
            isPropositional[number] =
                term is { IsModal: false, Priority: 0 } && term.Operands.All(operand => isPropositional[operand]);
        }
    }

    /// <summary>If the terms hold at a state of some structure, then one of these choices is right there.</summary>
    public IEnumerable<LocalChoice> Choices(IEnumerable<int> required)
    {
        var first = new Branch(terms);

        // Branches that differ only in propositions ask the same of the successors, so one of them is enough. A branch
        // that has nothing else left to pick knows how many others were waiting then.
        var waiting = new Stack<(Branch Branch, int? Others)>(required.All(first.Add) ? [(first, null)] : []);
        while (waiting.TryPop(out var top))
        {
            var (branch, others) = top;
            if (branch.Open.Count > 0)
            {
                var (disjunction, operands) = MostUrgent(branch);
                others ??= isPropositional[disjunction] && operands.Count > 1 ? waiting.Count : null;
                Split(branch, disjunction, operands).ForEach(child => waiting.Push((child, others)));
                continue;
            }

            while (waiting.Count > others)
            {
                waiting.Pop();
            }

            var choice = new LocalChoice(branch, terms, traps, budget);
            budget.Spend(StepsPerBranch + (2L * StepsPerOperand * choice.Members.Length));
            if (!choice.HasBadCycle(term => isUnguarded[term]))
            {
                yield return choice;
            }
        }
    }

    /// <summary>
    /// The best branch comes last. An operand is picked only if the propositional ones before it fail.
    /// </summary>
    private List<Branch> Split(Branch branch, int disjunction, List<int> operands)
    {
        List<Branch> children = [];
        for (int place = operands.Count - 1; place >= 0; place--)
        {
            budget.Spend(StepsPerBranch + (terms.Count / 16) + (StepsPerOperand * place));
            var child = place == 0 ? branch : branch.Copy();
            var failed = operands.Take(place).Where(operand => isPropositional[operand]);
            if (child.Pick(disjunction, operands[place]) && failed.Select(TermGraph.Not).All(child.Add))
            {
                children.Add(child);
            }
        }

        return children;
    }

    /// <summary>
    /// A disjunction that leaves no choice, or else one with few operands; propositional ones come last.
    /// </summary>
    private (int Disjunction, List<int> Operands) MostUrgent(Branch branch)
    {
        (int Disjunction, List<int> Operands)? best = null;
        foreach (int disjunction in branch.Open)
        {
            var operands = Candidates(branch, disjunction);
            if (operands.Count <= 1)
            {
                return (disjunction, operands);
            }

            if (best is not var (rival, its)
                || (isPropositional[disjunction], operands.Count).CompareTo((isPropositional[rival], its.Count)) < 0)
            {
                best = (disjunction, operands);
            }
        }

        var (urgent, candidates) = best!.Value;
        return (urgent, [.. candidates.OrderBy(next => (!isPropositional[next], traps.HoldBoth(urgent, next)))]);
    }

    /// <summary>
    /// The operands that do not plainly clash with the branch. One that is on it already costs nothing, and is the only
    /// candidate, unless picking it could keep a trace in a trap.
    /// </summary>
    private List<int> Candidates(Branch branch, int disjunction)
    {
        List<int> candidates = [];
        foreach (int operand in terms[disjunction].Operands)
        {
            budget.Spend(StepsPerOperand * (2L + terms[operand].Operands.Count));
            if (branch.Has(operand) && !traps.HoldBoth(disjunction, operand))
            {
                return [operand];
            }

            if (!Clashes(operand) && !(terms[operand].Kind == TermKind.And && terms[operand].Operands.Any(Clashes)))
            {
                candidates.Add(operand);
            }
        }

        return candidates;

        bool Clashes(int term) => branch.Has(TermGraph.Not(term));
    }
}
