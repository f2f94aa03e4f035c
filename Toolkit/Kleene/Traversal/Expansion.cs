using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Traversal;

/// <summary>
/// R_m, the rule resolved with itself m times, read off its table: the consequent of row 0, the antecedent of row m,
/// and one Q from each row. A variable is named after its first cell, so X_2 is first met as the X of row 2.
/// </summary>
public sealed class Expansion(LinearRule rule, int lastRow, Budget? budget = null)
{
    /// <summary>Which cells are the same variable.</summary>
    public VariableTable Table { get; } = new(rule.Graph, lastRow, budget);

    internal LinearRule Rule => rule;

    /// <summary>m, the number of times that the rule was resolved with itself.</summary>
    public int LastRow => lastRow;

    internal Atom Consequent => RenamingOf(0).Apply(rule.Consequent);

    internal Atom Antecedent => RenamingOf(lastRow).Apply(rule.Antecedent);

    /// <summary>
    /// Whether two distinct constants are made equal, so that this and all later expansions give nothing.
    /// </summary>
    internal bool IsContradictory =>
        (from node in rule.ConstantNodes
         from row in Enumerable.Range(0, lastRow + 1)
         group node by Table[node, row]).Any(constants => constants.Distinct().Count() > 1);

    /// <summary>The variable of R_m that a node of the α-graph is in a row.</summary>
    public Variable VariableAt(int node, int row)
    {
        var first = Table[node, row];
        return new Variable($"{rule.Graph.Names[first.Node]}_{first.Row}");
    }

    /// <summary>The paper's Q_row.</summary>
    internal IReadOnlyList<Literal> BaseAt(int row) => [.. rule.Base.Select(RenamingOf(row).Apply)];

    /// <summary>The cells of Q in some rows.</summary>
    internal IEnumerable<Cell> BaseCells(IEnumerable<int> rows) =>
        from row in rows
        from node in rule.Graph.BaseNodes
        select new Cell(node, row);

    /// <summary>Some rows as a function. Values travel up the table, so it takes the last row first.</summary>
    internal Block BlockOf(IEnumerable<Term> inputs, IEnumerable<int> rows, IEnumerable<Term> outputs) =>
        new([.. inputs], [.. rows.Reverse().Select(BaseAt)], [.. outputs]);

    /// <summary>The function from a fact that matches the antecedent to the facts that follow.</summary>
    public Block ToBlock() => BlockOf(Antecedent.Arguments, Enumerable.Range(0, lastRow + 1), Consequent.Arguments);

    /// <summary>R_m as a rule: the antecedent, and then the Q of each row.</summary>
    public Rule ToRule() => new(Consequent, [Antecedent, .. Enumerable.Range(0, lastRow + 1).SelectMany(BaseAt)]);

    /// <summary>The expansion as a rule, as it is typed.</summary>
    public override string ToString() => ToRule().ToString();

    private Renaming RenamingOf(int row) =>
        new(rule.Graph.Nodes.ToDictionary(node => rule.Graph.Names[node], node => VariableAt(node, row).Name));
}
