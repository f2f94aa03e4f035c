using Kleene.Core;

namespace Kleene.Horn;

/// <summary>A goal, whose answers are the values of its named variables in order of first appearance.</summary>
internal sealed class Question
{
    public Question(Term goal)
    {
        Goal = goal;
        Variables = [.. goal.Variables(meter: null).Where(variable => variable.Name != Variable.Anonymous).Distinct()];
    }

    public Term Goal { get; }

    public IReadOnlyList<Variable> Variables { get; }

    /// <summary>The goal as the body of a clause, whose head holds the answer.</summary>
    public Clause AsClause => new(Compound.Of("$answer", [.. Variables]), Goal, (Goal as Compound)?.Span ?? default);

    public static Question ForAll(RelationSymbol symbol, SourceSpan span = default) => new(new Compound(
        new Functor(symbol.Name, symbol.Arity, span),
        [.. Enumerable.Range(1, symbol.Arity).Select(column => new Variable($"X{column}", column))]));
}

/// <summary>
/// One answer: a term with an argument for each variable of the question. It is good until the search goes on.
/// <c>Waiting</c> is a call of <c>dif</c> that is still undecided, if there is one.
/// </summary>
internal readonly record struct Solution(Compound Values, bool IsUndefined, Compound? Waiting = null);
