using Kleene.Core;
using Kleene.Horn.Builtins;

namespace Kleene.Horn;

/// <summary>Clauses in the order of the text, and what its directives declare.</summary>
internal sealed record HornProgram(IReadOnlyList<Clause> Clauses)
{
    public IReadOnlyList<RelationSymbol> Tabled { get; init; } = [];

    /// <summary>Predicates whose clauses may change, and that exist even if they have none.</summary>
    public IReadOnlyList<RelationSymbol> Dynamic { get; init; } = [];

    /// <summary>The goals to run before the question, in the order of the text.</summary>
    public IReadOnlyList<Directive> Directives { get; init; } = [];

    /// <summary>The names that no goal may have which the program builds while it runs.</summary>
    public IReadOnlyList<string> Barred { get; init; } = [];

    public Operators Operators { get; init; } = Operators.Standard;

    /// <summary>What the text itself asks, with <c>?- goal.</c></summary>
    public Term? Question { get; init; }

    /// <summary>The predicates that have a clause or a declaration, in order of the first.</summary>
    public IEnumerable<RelationSymbol> Defined() =>
        Clauses
            .SelectMany(clause => clause.Heads)
            .Select(head => head.Symbol)
            .Concat(Tabled)
            .Concat(Dynamic)
            .Distinct();

    /// <summary>
    /// The predicates that only data can give facts: those called or declared, but neither written nor asserted.
    /// </summary>
    public IEnumerable<RelationSymbol> Undefined() =>
        Goals()
            .Where(goal => goal.ControlOf() == Control.None)
            .Select(goal => goal.Symbol)
            .Except(Defined())
            .Where(symbol => symbol is not (Structure.DomainPredicate, 1))
            .Where(symbol => !BuiltinTable.IsGiven(symbol) && !Unsupported.IsNeverData(symbol))
            .Union(Dynamic.Except(Clauses.SelectMany(clause => clause.Heads).Select(head => head.Symbol)))
            .Except(Asserted());

    /// <summary>The predicates that the program is seen to add clauses to.</summary>
    public IEnumerable<RelationSymbol> Asserted() => Goals()
        .Concat(Directives.SelectMany(directive => directive.Body.AllGoals(_ => false)))
        .Select(State.Effects.AssertedBy)
        .OfType<RelationSymbol>();

    /// <summary>The goals of all bodies and of the question, with those that they hand to the library.</summary>
    public IEnumerable<Compound> Goals()
    {
        var defined = Defined().ToHashSet();
        var bodies = Clauses.Select(clause => clause.Body).Append(Question ?? Clause.True);
        return bodies.SelectMany(body => body.AllGoals(defined.Contains));
    }
}

/// <summary>
/// <c>Head :- Body</c>; a fact has the body <c>true</c>. Model theory also takes a head <c>a ; b</c>, and the head
/// <c>false</c>, which makes the clause a goal statement.
/// </summary>
internal sealed record Clause(Compound Head, Term Body, SourceSpan Span = default)
{
    public static Compound True { get; } = new(new Functor("true", 0)) { IsWritten = true };

    public bool IsFact => Body is Compound body && body.Is("true", 0);

    /// <summary>Whether it has exactly one positive literal: what the paper calls a procedure declaration.</summary>
    public bool IsDefinite => !Head.Is(";", 2) && !Head.Is("false", 0);

    public IEnumerable<Compound> Heads =>
        IsDefinite ? [Head] : Head.Operands(";").Cast<Compound>().Where(head => !head.Is("false", 0));

    /// <summary>The conjuncts of the body; none for a fact.</summary>
    public IReadOnlyList<Term> Calls => IsFact ? [] : Body.Operands(",");

    public static Clause Of(Compound head, IEnumerable<Term> calls) => new(
        head, calls.Reverse().DefaultIfEmpty(True).Aggregate((rest, call) => Compound.Of(",", call, rest)));

    /// <summary>
    /// A variant that shares no variable with anything else. The suffix ends the names of its variables.
    /// </summary>
    public Clause RenamedApart(Meter meter, string suffix = "")
    {
        if (Head.IsGround && Body.IsGround)
        {
            return this;
        }

        var rename = Terms.Renaming(meter, suffix);
        return new Clause((Compound)rename(Head), rename(Body), Span);
    }
}
