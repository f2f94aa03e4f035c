using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Courseware.Grading.Derivations.Reading;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>A clause that later steps may use.</summary>
internal sealed record Line(Literal[] Clause, string Name)
{
    /// <summary>If it only spells out an instance of another, that clause.</summary>
    public Literal[]? General { get; init; }
}

/// <summary>The given clauses and the steps so far, by their labels and by what they could be the parents of.</summary>
internal sealed class EarlierLines
{
    private readonly Budget budget;
    private readonly List<Line> lines = [];
    private readonly List<(Label Label, Line Line, bool IsGiven)> labelled = [];
    private readonly HashSet<Label> replaced = [];
    private int written;
    private int derived;

    public EarlierLines(Givens givens, Budget budget)
    {
        this.budget = budget;
        foreach (var given in givens.Clauses)
        {
            lines.Add(new Line(given.Clause, $"clause {given.Label}"));
            labelled.Add((given.Label!, lines[^1], IsGiven: true));
        }

        Given = [.. lines];
    }

    public IReadOnlyList<Line> Given { get; }

    /// <summary>The number of a derived line that has no label.</summary>
    public int NextNumber => Given.Count + derived + 1;

    public Line Last => lines[^1];

    /// <summary>The latest first.</summary>
    public IEnumerable<Line> All => Enumerable.Reverse(lines);

    /// <summary>
    /// A given clause that is copied takes its label over. A line without a label has the number that follows those of
    /// the given clauses and, if the answer copies any, its place in the answer.
    /// </summary>
    public void Add(Step step, Line line, bool isGiven)
    {
        (written, derived) = (written + 1, derived + (isGiven ? 0 : 1));
        int[] numbers =
            [.. isGiven ? [] : new[] { Given.Count + derived }, .. written > derived ? [written] : (int[])[]];
        var labels = step.Label is { } own ? [own] : numbers.Distinct().Select(number => new Label("", number));
        lines.Add(line);
        labelled.AddRange(labels.Select(label => (label, line, false)));
        replaced.UnionWith(isGiven && step.Label is not null ? [step.Label] : []);
    }

    /// <summary>
    /// What a citation may mean. <c>C3</c> and <c>3</c> stand for each other where only one is a label.
    /// </summary>
    public List<Line> Called(Label label)
    {
        budget.Spend(labelled.Count);
        var alike =
            labelled.FindAll(one => one.Label.Number == label.Number && !(one.IsGiven && replaced.Contains(one.Label)));
        var same = alike.FindAll(one => one.Label == label);
        var meant = same.Count == 0 ? alike
            : same.Exists(one => !one.IsGiven) ? same
            : [.. same, .. alike.Where(one => one is { IsGiven: false, Label.Letters: "" or "C" })];
        return [.. meant.Select(one => one.Line).Reverse()];
    }

    /// <summary>
    /// The lines and pairs of lines that might give a clause: each of its literals may be an instance of one of theirs,
    /// and those of theirs that it lacks have one predicate, or so many.
    /// </summary>
    public IEnumerable<Line[]> PossibleParents(Literal[] clause, int mostPivots = 1)
    {
        ulong whole = (1UL << clause.Length) - 1;
        var fitting = All.Select(line => FitOf(line, clause)).Where(fit => fit.Lost.Length <= mostPivots).ToList();
        foreach (var fit in fitting.Where(fit => fit.Covered == whole && fit.Lost.Length == 0))
        {
            yield return [fit.Line];
        }

        foreach (var (at, later) in fitting.Index())
        {
            budget.Spend(fitting.Count - at);
            foreach (var earlier in fitting.Skip(at).Where(earlier => (earlier.Covered | later.Covered) == whole))
            {
                if (Opposes(earlier.Line, later.Lost) && Opposes(later.Line, earlier.Lost))
                {
                    yield return [earlier.Line, later.Line];
                }
            }
        }

        static bool Opposes(Line line, (bool Sign, string? Predicate)[] lost) =>
            lost.All(one => line.Clause.Any(literal => literal.Sign != one.Sign && literal.Predicate == one.Predicate));
    }

    private Fit FitOf(Line line, Literal[] clause)
    {
        budget.Spend(1 + (line.Clause.Length * clause.Length));
        ulong covered = 0;
        List<(bool, string?)> lost = [];
        foreach (var literal in line.Clause)
        {
            ulong reached = 0;
            for (int at = 0; at < clause.Length; at++)
            {
                bool isAlike = literal.Sign == clause[at].Sign && literal.Predicate == clause[at].Predicate;
                reached |= isAlike && MayMatch(literal.Arguments, clause[at].Arguments) ? 1UL << at : 0;
            }

            covered |= reached;
            if (reached == 0 && !lost.Contains((literal.Sign, literal.Predicate)))
            {
                lost.Add((literal.Sign, literal.Predicate));
            }
        }

        return new Fit(line, covered, [.. lost]);
    }

    /// <summary>Whether some terms would match others if each occurrence of a variable were a new one.</summary>
    private bool MayMatch(ValueList<Term> patterns, ValueList<Term> terms)
    {
        budget.Spend();
        return patterns.Count == terms.Count && patterns.Zip(terms).All(pair => pair switch
        {
            (Variable, _) => true,
            (Application one, Application other) =>
                one.Function == other.Function && MayMatch(one.Arguments, other.Arguments),
            var (one, other) => one == other,
        });
    }

    /// <param name="Line">A possible parent.</param>
    /// <param name="Covered">A bit for each literal of the clause that may come from it.</param>
    /// <param name="Lost">The signed predicates of its literals that cannot be in the clause.</param>
    private sealed record Fit(Line Line, ulong Covered, (bool Sign, string? Predicate)[] Lost);
}
