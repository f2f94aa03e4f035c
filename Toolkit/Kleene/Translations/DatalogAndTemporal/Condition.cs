using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;

namespace Kleene.Translations.DatalogAndTemporal;

/// <summary>A unary literal of the program being written, with the formula that it stands for.</summary>
internal sealed record Condition(ModalLiteral Literal, Formula Meaning)
{
    public static Condition True { get; } = new(new(Structure.DomainPredicate, IsPositive: true), new Truth(true));

    /// <summary>How the names of other predicates refer to it.</summary>
    public string Name => Literal.Predicate == True.Literal.Predicate
        ? (Literal.IsPositive ? "true" : "false")
        : (Literal.IsPositive ? "" : "not_") + Literal.Predicate;

    public Condition Negated() => new(Literal with { IsPositive = !Literal.IsPositive }, Meaning switch
    {
        Not(var operand) => operand,
        Truth(var value) => new Truth(!value),
        _ => new Not(Meaning),
    });

    public Condition NegatedUnless(bool holds) => holds ? this : Negated();
}
