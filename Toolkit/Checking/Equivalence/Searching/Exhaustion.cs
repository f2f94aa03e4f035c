using System.Numerics;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Spaces;
using Kleene.Core;

namespace Kleene.Checking.Equivalence.Searching;

/// <summary>
/// Tries every structure of each size in turn: on decision diagrams if both texts allow it, and otherwise one by one.
/// Where diagrams grow too large the SAT solver takes over. Exhaustion also runs when a witness is known, to find one
/// with fewer elements.
/// </summary>
internal sealed class Exhaustion(Findings findings)
{
    private const string Method = "found by exhaustion";

    // Up to the usual size a search may take about half a second; beyond it, hardly any time.
    private const int LeastUsualSize = 4;
    private const int LargestSize = 6;
    private const long StepsUpToUsualSize = 40_000_000;
    private const long StepsBeyond = 1_000_000;

    // Diagrams give the witness with the fewest facts, so they come first even where the solver would be quicker.
    private const long StepsBeforeSolver = 2_000_000;
    private const long StepsOnRecursion = 10_000_000;
    private const long StepsToDeepen = 200_000_000;
    private const int DeepestSize = 12;

    /// <summary>One by one, each subset of the possible facts is a structure to try.</summary>
    private const int MostFactsOneByOne = 24;

    private bool isSymbolic = true;

    /// <summary>The largest size that was searched to its end, with all below it; 0 if none was.</summary>
    public int Searched { get; private set; }

    /// <summary>The same, but 0 if the elements that were tried do not stand for all others.</summary>
    public int Bound => Setting.Names.OneDomainSuffices ? Searched : 0;

    public int UsualSize => Math.Max(LeastUsualSize, Setting.Names.Constants.Count + 2);

    public bool UsesSolver { get; init; } = true;

    private int NextSize => Math.Max(Setting.Names.LeastSize, Searched + 1);

    private Setting Setting => findings.Setting;

    /// <summary>Whether the texts and constraints are all such that the solver soon outruns the diagrams.</summary>
    private bool PrefersSolver => UsesSolver && Setting.Sides
        .Concat(Setting.Assumptions.OfType<TextAssumption>().Select(assumption => assumption.Constraint))
        .All(text => text.IsFirstOrder);

    /// <summary>
    /// Goes on from the last size that was searched: up to a bound, or without one as far as is cheap.
    /// </summary>
    public void Run(int? bound, Action? afterSize = null)
    {
        int largest = Math.Max(Setting.Names.LeastSize, bound ?? LargestSize + Setting.Names.Constants.Count);
        bool prefersSolver = PrefersSolver;
        var (diagrams, solver) = (new Trend(findings.Effort), new Trend(findings.Effort));
        for (int size = NextSize; size <= largest && SidesAt(size) is [_, ..] sides; size++)
        {
            long allowance = bound is not null ? long.MaxValue : size <= UsualSize ? StepsUpToUsualSize : StepsBeyond;
            long forDiagrams = prefersSolver ? Math.Min(allowance, StepsBeforeSolver) : allowance;
            bool maySolve = UsesSolver && (bound is not null || (prefersSolver && size <= UsualSize));
            if (!diagrams.Try(forDiagrams, () => Setting.Names.OfSize(size).All(domain => Search(domain, sides)))
                && !(maySolve && solver.Try(allowance, () => Solve(size, sides))))
            {
                return;
            }

            Searched = size;
            afterSize?.Invoke();
        }
    }

    /// <summary>
    /// The last resort. A random structure is hardly ever a group or a lattice, so only the solver finds one that has
    /// more than a few elements. On other than first-order texts it only does what the diagrams left undone.
    /// </summary>
    public void Deepen()
    {
        if (findings.HasWitness || findings.IsSettled || Setting.Options.Bound is not null)
        {
            return;
        }

        var (steps, largest) = PrefersSolver ? (StepsToDeepen, DeepestSize) : (StepsOnRecursion, UsualSize);
        findings.Effort.Try(steps, () =>
        {
            while (NextSize <= largest && !findings.HasWitness && Solve(NextSize, SidesAt(NextSize)))
            {
                Searched = NextSize;
            }
        });
    }

    private bool Solve(int size, int[] sides) =>
        Setting.Names.OfSize(size).All(domain => SolverSearch.Run(findings, sides, domain));

    /// <summary>The sides for which a structure of this size would be news.</summary>
    private int[] SidesAt(int size)
    {
        bool wantsBoth = Setting.Options.FindsDirection;
        return [.. Findings.BothSides.Where(side => findings.Proofs[side] is null && IsNews(side))];

        bool IsNews(int side) => !(findings.Witnesses[side]?.Structure.Size < size)
            && (wantsBoth || !(findings.Witnesses[1 - side]?.Structure.Size < size));
    }

    /// <summary>False if there are too many structures to try.</summary>
    private bool Search(Domain domain, int[] sides)
    {
        var facts = FactList.Possible(Setting.Signature, domain.Count);
        isSymbolic = isSymbolic && SymbolicSearch.Run(findings, sides, domain, facts, Method);
        if (isSymbolic)
        {
            return true;
        }

        if (OneByOne(domain, [.. facts.Take(MostFactsOneByOne + 1)]) is not { } structures)
        {
            return false;
        }

        foreach (var structure in structures)
        {
            findings.Test(structure, Method);
            if (sides.All(side => findings.Witnesses[side]?.Structure.Size <= domain.Count))
            {
                break;
            }
        }

        return true;
    }

    /// <summary>Those with few facts come first. Null if the budget cannot pay for them all.</summary>
    private IEnumerable<Structure>? OneByOne(Domain domain, Fact[] facts)
    {
        bool isAnonymous = !Setting.Names.Matter && Setting.Names.Constants.Count == 0;
        if (isAnonymous && domain.Count <= StructureEnumerator.Reach(Setting.Signature))
        {
            findings.Effort.Budget.Spend(50L << facts.Length);
            return StructureEnumerator.OfSize(Setting.Signature, domain.Count);
        }

        return facts.Length > MostFactsOneByOne || 10_000L << facts.Length > findings.Effort.Budget.Left
            ? null
            : from mask in Enumerable.Range(0, 1 << facts.Length)
              orderby BitOperations.PopCount((uint)mask)
              select Setting.Build(domain, facts.Where((_, bit) => (mask & (1 << bit)) != 0));
    }

    /// <summary>One method's costs from size to size. It is not tried where it is unlikely to finish.</summary>
    private sealed class Trend(Effort effort)
    {
        private double lastCost;
        private double expectedCost;

        public bool Try(long allowance, Func<bool> search)
        {
            long before = effort.Budget.Spent;
            bool isComplete = false;
            if (expectedCost <= allowance)
            {
                effort.Try(allowance, () => isComplete = search());
            }

            // The cost grows at least by the same factor again.
            double cost = effort.Budget.Spent - before + 1;
            expectedCost = !isComplete ? double.PositiveInfinity : lastCost == 0 ? cost : cost * cost / lastCost;
            lastCost = cost;
            return isComplete;
        }
    }
}
