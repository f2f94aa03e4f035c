using Kleene.Checking.Datalog.Chains;
using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal.Deciding.Mu;

/// <summary>Each kind stands next to its dual.</summary>
internal enum TermKind
{
    And,
    Or,
    Box,
    Diamond,
    Atom,
    NegatedAtom,
}

/// <summary>
/// A node of a <see cref="TermGraph"/>. An atom has a name, and a modality has a step. A fixpoint is a connective with
/// one operand and a priority: odd for a least one, even for a greatest, and higher for an outer one. Other terms have
/// the priority 0.
/// </summary>
internal sealed record Term(
    TermKind Kind, ValueList<int> Operands, string? Name = null, Step? Step = null, int Priority = 0)
{
    public bool IsModal => Step is not null;

    public Term Dual() => this with
    {
        Kind = (TermKind)((int)Kind ^ 1),
        Operands = [.. Operands.Select(TermGraph.Not).Order()],
        Priority = Priority == 0 ? 0 : Priority ^ 1,
    };
}

/// <summary>
/// Formulas of the mu-calculus in negation normal form, as a graph in which a variable is an edge back to its fixpoint.
/// A term is known by its number, and is made together with its negation. An infinite path through the graph is bad if
/// the highest priority that recurs on it is odd: it puts off a least fixpoint for ever.
/// </summary>
internal sealed class TermGraph
{
    public const int True = 0;
    public const int False = 1;

    private const int TopPriority = 1 << 30;
    private const int StepsPerTerm = 200;
    private const int StepsPerOperand = 20;

    /// <summary>Merging only saves work, and is given up where it would make more.</summary>
    private const int MostRounds = 60;

    private readonly Budget budget;
    private readonly List<Term> terms = [];
    private readonly Dictionary<Term, int> numberOf = [];

    public TermGraph(Budget budget)
    {
        this.budget = budget;
        Shared(new Term(TermKind.And, []));
    }

    public IReadOnlyList<Term> Terms => terms;

    public static int Not(int term) => term ^ 1;

    public int Atom(string name) => Shared(new Term(TermKind.Atom, [], name));

    public int Diamond(Step step, int operand) =>
        operand == False ? False : Shared(new Term(TermKind.Diamond, [operand], Step: step));

    public int Or(params IEnumerable<int> operands) => Not(And(operands.Select(Not)));

    public int And(params IEnumerable<int> operands)
    {
        SortedSet<int> flat = [];
        foreach (int operand in operands)
        {
            flat.UnionWith(terms[operand] is { Kind: TermKind.And, Priority: 0 } inner ? inner.Operands : [operand]);
        }

        budget.Spend(StepsPerOperand * (5L + flat.Count));
        return flat.Contains(False) || flat.Any(operand => flat.Contains(Not(operand))) ? False
            : flat.Count == 1 ? flat.Min
            : Shared(new Term(TermKind.And, [.. flat]));
    }

    /// <summary>A fixpoint inside a given number of others. Its body follows with <see cref="Define"/>.</summary>
    public int Fixpoint(Extremum extremum, int depth)
    {
        int least = Add(new Term(TermKind.Or, [], Priority: TopPriority - (2 * depth) + 1));
        return extremum == Extremum.Least ? least : Not(least);
    }

    public void Define(int fixpoint, int body)
    {
        terms[fixpoint] = terms[fixpoint] with { Operands = [body] };
        terms[Not(fixpoint)] = terms[fixpoint].Dual();
    }

    /// <summary>
    /// Lets the first of all terms that unfold to the same tree stand for them, so that a fixpoint which two texts
    /// share is one term, whatever its variable is called. The classes are refined as when an automaton is minimised.
    /// The result gives each term's representative.
    /// </summary>
    public int[] Merge()
    {
        int[] first = new int[terms.Count];
        bool isStable = false;
        for (int round = 0; !isStable; round++)
        {
            if (round == MostRounds)
            {
                return [.. Enumerable.Range(0, terms.Count)];
            }

            budget.Spend(terms.Sum(term => StepsPerOperand * (5L + term.Operands.Count)));
            Dictionary<Term, int> firstWith = [];
            int[] refined = new int[terms.Count];
            for (int term = 0; term < terms.Count; term++)
            {
                var signature = Renamed(terms[term]);
                refined[term] = firstWith.TryAdd(signature, term) ? term : firstWith[signature];
            }

            isStable = refined.SequenceEqual(first);
            first = refined;
        }

        for (int term = 0; term < terms.Count; term++)
        {
            terms[term] = Renamed(terms[term]);
        }

        return first;

        Term Renamed(Term term) => term with { Operands = [.. term.Operands.Select(o => first[o]).Distinct().Order()] };
    }

    private int Shared(Term term)
    {
        if (!numberOf.TryGetValue(term, out int number))
        {
            numberOf[term] = number = Add(term);
        }

        return number;
    }

    private int Add(Term term)
    {
        budget.Spend(StepsPerTerm);
        terms.AddRange(term, term.Dual());
        return terms.Count - 2;
    }
}
