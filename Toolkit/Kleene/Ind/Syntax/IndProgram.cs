using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Ind;

/// <summary>
/// A program of Harel and Kozen's language IND, with the sugar of their section 2. It has a statement or more.
/// </summary>
public sealed record IndProgram(ValueList<string> Inputs, ValueList<Statement> Statements)
{
    /// <summary>A line for a reader, printed above the program. Equality passes over it.</summary>
    internal string? Comment { get; init; }

    /// <summary>The statement after this one. Control wraps from the last to the first.</summary>
    internal int After(int statement) => (statement + 1) % Statements.Count;

    /// <summary>Applies a change to each statement.</summary>
    public IndProgram Rewrite(Func<Statement, Statement> change) => Rewrite((statement, _) => change(statement));

    /// <summary>Whether two programs have the same inputs and the same statements.</summary>
    public bool Equals(IndProgram? other) =>
        other is not null && Inputs.Equals(other.Inputs) && Statements.Equals(other.Statements);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Inputs, Statements);

    /// <summary>The text: the inputs, and a statement to a line.</summary>
    public override string ToString() => DeepStack.Run(() => IndPrinter.Print(this));

    /// <summary>Applies a change to each statement, which it is given with its number.</summary>
    public IndProgram Rewrite(Func<Statement, int, Statement> change) =>
        this with { Statements = [.. Statements.Select(change)] };

    /// <summary>The inputs, and then the other variables that are assigned or read.</summary>
    public IEnumerable<string> Variables() =>
        Inputs.Union(Statements.SelectMany(statement => statement.Writes().Concat(statement.Reads())));

    /// <summary>
    /// The variables, with those that the tests quantify and the constants: what a new name must avoid.
    /// </summary>
    internal IEnumerable<string> Names()
    {
        var vocabulary = Vocabulary();
        var bound = vocabulary.Subtrees().OfType<Quantification>().SelectMany(part => part.Variables.Names());
        return Variables().Union(bound).Union(vocabulary.Constants());
    }

    internal IEnumerable<string> Labels() => Statements.Select(statement => statement.Label).OfType<string>();

    /// <summary>
    /// A formula with every test and term of the program, so with all that a structure has to interpret.
    /// </summary>
    internal Formula Vocabulary() => Formulas.All(Statements.SelectMany(statement => statement switch
    {
        Conditional conditional => [conditional.Test],
        Assign assign => assign.Terms.Select(Formula (term) => new Equality(term, term)),
        _ => [],
    }));
}
