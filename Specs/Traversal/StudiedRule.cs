using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Checking.Traversal;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Traversal;

namespace Kleene.Specs.Traversal;

/// <summary>A rule with its analysis and its tables, in the terms in which the lemmas speak of them.</summary>
internal sealed class StudiedRule(LinearRule rule, Budget budget)
{
    private readonly Dictionary<int, VariableTable> tables = [];

    public Analysis Analysis { get; } = new(rule, budget);

    public LinearRule Rule => rule;

    public AlphaGraph Graph => rule.Graph;

    public Budget Budget => budget;

    /// <summary>Every two variables, r and s.</summary>
    public (int R, int S)[] Pairs => field ??= [.. Graph.Nodes.SelectMany(r => Graph.Nodes.Select(s => (r, s)))];

    /// <summary>
    /// A statement about every rule, given as the search for its violations. A case counts as non-trivial if some two
    /// variables become equal in a row, unless another test is given.
    /// </summary>
    public static Func<Property> Always(
        Func<StudiedRule, IEnumerable<string>> violations,
        Func<Analysis, bool>? isNonTrivial = null,
        Space<Query>? rules = null)
    {
        isNonTrivial ??= analysis => analysis.Threshold > 0;
        return () => new Property<Query>(rules ?? LinearSpaces.Plain, (text, budget) =>
        {
            var studied = new StudiedRule(Examples.RecursionOf(text).Rule, budget);
            return violations(studied).FirstOrDefault() is { } violation
                ? Trial.Failed(
                    [CaseFile.Of("rule", text)], new Finding("it fails", violation, "kleene classify rule.dl"))
                : Trial.Passed(isNonTrivial(studied.Analysis));
        });
    }

    /// <summary>The numbers from the first to the last.</summary>
    public static IEnumerable<int> Between(int first, int last) =>
        Enumerable.Range(first, Math.Max(0, last - first + 1));

    /// <summary>The room above, the distance of two cells, and the room below, each up to a bound.</summary>
    public static IEnumerable<(int N, int K, int L)> Windows(int mostAbove, int mostBelow) =>
        from n in Between(0, mostAbove)
        from k in Between(0, 2)
        from l in Between(0, mostBelow)
        select (n, k, l);

    public VariableTable Table(int m) =>
        tables.TryGetValue(m, out var table) ? table : tables[m] = new VariableTable(Graph, m, budget);

    /// <summary>σ_{n+k+l} ⋯ γ_n(r) = σ_{n+k+l} ⋯ γ_{n+k}(s).</summary>
    public bool Equal(int r, int s, int n, int k, int l)
    {
        var table = Table(n + k + l);
        return table[r, n] == table[s, n + k];
    }

    /// <summary>Which variables are equal in a row with n rows above it and l below.</summary>
    public ValueList<int> Partition(int n, int l) => Table(n + l).PartitionOf(n);

    /// <summary>The arguments of Q in some rows of R_m, in order.</summary>
    public Cell[] Base(int m, IEnumerable<int> rows) =>
        [.. rows.SelectMany(row => Graph.BaseNodes.Select(node => Table(m)[node, row]))];

    public Cell[] Consequent(int m) => [.. Graph.Consequent.Select(node => Table(m)[node, 0])];

    public Cell[] Antecedent(int m) => [.. Graph.Antecedent.Select(node => Table(m)[node, m])];

    /// <summary>The arguments of P_C, J, each B, H and P_A.</summary>
    public Cell[][] Parts(int m, Blocking blocking) =>
        [Consequent(m), .. blocking.Split(m).Select(block => Base(m, block.Rows)), Antecedent(m)];

    /// <summary>For each position of the consequent that no Q has, the first of the antecedent that feeds it.</summary>
    public ValueList<int> Carrying(int m)
    {
        var inBase = Base(m, Between(0, m));
        return [.. Consequent(m).Select(variable => inBase.Contains(variable) ? -1 : Antecedent(m).IndexOf(variable))];
    }

    public string NameOf(Cell variable) => $"{Graph.Names[variable.Node]}_{variable.Row}";

    public string Describe(int r, int s, int n, int k, int l) =>
        $"for r = {Graph.Names[r]}, s = {Graph.Names[s]}, n = {n}, k = {k}, l = {l}";
}
