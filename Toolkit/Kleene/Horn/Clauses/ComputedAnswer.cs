using Kleene.Core;

namespace Kleene.Horn.Clauses;

/// <summary>
/// A value for each named variable of a goal, in order of first appearance. Variables that are left in the values are
/// named <c>_A</c>, <c>_B</c> and so on, so two answers that differ only by a renaming are equal.
/// </summary>
public sealed record ComputedAnswer(ValueList<Variable> Variables, ValueList<Term> Values)
{
    /// <summary>Whether it is neither true nor false in the well-founded model, as <c>tnot</c> can make it.</summary>
    public bool IsUndefined { get; init; }

    /// <summary>Whether it holds only as long as a call of <c>dif</c> does, which is still undecided.</summary>
    public bool IsConditional { get; init; }

    /// <summary>The value of the variable of this name.</summary>
    /// <exception cref="KeyNotFoundException">The goal has no such variable.</exception>
    public Term this[string variable] =>
        Variables.Zip(Values).FirstOrDefault(pair => pair.First.Name == variable).Second
        ?? throw new KeyNotFoundException($"The goal has no variable {variable}.");

    /// <summary>As Prolog says it: <c>X = a, Y = [b]</c>, or <c>true</c>.</summary>
    public override string ToString()
    {
        var equations = Variables.Zip(Values, (variable, value) => $"{variable} = {value.Print(TermPrinter.Value)}");
        return string.Join(", ", IsUndefined ? equations.Append("undefined") : equations.DefaultIfEmpty("true"));
    }

    internal static ComputedAnswer Of(Question question, Solution solution) => new(
        [.. question.Variables.Select(variable => new Variable(variable.Name))],
        FromStored.Canonical().Atom(solution.Values).Arguments)
    {
        IsUndefined = solution.IsUndefined,
        IsConditional = solution.Waiting is not null,
    };
}
