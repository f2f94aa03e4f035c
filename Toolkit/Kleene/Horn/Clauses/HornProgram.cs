using Kleene.Core;

namespace Kleene.Horn.Clauses;

/// <summary>Clauses in the order of the text, and what its directives declare.</summary>
public sealed record HornProgram(ValueList<Clause> Clauses) : Node
{
    /// <summary>The predicates of <c>:- table</c>.</summary>
    public ValueList<RelationSymbol> Tabled { get; init; } = [];

    /// <summary>Predicates that exist even if they have no clause.</summary>
    public ValueList<RelationSymbol> Dynamic { get; init; } = [];

    /// <summary>The goal after <c>?-</c>. Without one, a predicate is chosen as <c>kleene run</c> chooses it.</summary>
    public Term? Question { get; init; }

    /// <summary>What the text declares with <c>op</c>. It changes only how terms are written.</summary>
    internal ValueList<Operator> Operators { get; init; } = [];

    /// <summary>The goals after <c>:-</c>, each with the number of clauses above it.</summary>
    internal ValueList<(Term Goal, int ClausesBefore)> Directives { get; init; } = [];

    /// <summary>Rewrites the terms of each clause, each directive and the question, from the leaves up.</summary>
    /// <exception cref="ArgumentException">A head became a variable, a number or a string.</exception>
    public HornProgram Rewrite(Func<Term, Term> rewrite) => this with
    {
        Clauses = [.. Clauses.Select(clause => clause.Rewrite(rewrite))],
        Directives = [.. Directives.Select(directive => directive with { Goal = directive.Goal.Rewrite(rewrite) })],
        Question = Question?.Rewrite(rewrite),
    };

    /// <summary>The text: the directives, a clause to a line, and the question.</summary>
    public override string ToString() => HornPrinter.Print(ToStored.Program(this));
}

/// <summary>
/// <c>Head :- a, b</c>; a fact has an empty body. Model theory also takes a head <c>a ; b</c>, and the head
/// <c>false</c>, which makes the clause a goal statement.
/// </summary>
public sealed record Clause(Compound Head, ValueList<Term> Body) : Node
{
    /// <summary>Rewrites the head and each goal, from the leaves up.</summary>
    /// <exception cref="ArgumentException">The head became a variable, a number or a string.</exception>
    public Clause Rewrite(Func<Term, Term> rewrite) => this with
    {
        Head = Head.Rewrite(rewrite) as Compound
            ?? throw new ArgumentException($"The head {Head} must stay an atom.", nameof(rewrite)),
        Body = [.. Body.Select(goal => goal.Rewrite(rewrite))],
    };

    /// <summary>The clause with its full stop.</summary>
    public override string ToString() => HornPrinter.Print(ToStored.Clause(this), Operators.Standard);
}
