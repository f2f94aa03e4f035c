using System.Collections.Immutable;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;

namespace Kleene.Translations.DatalogAndTemporal;

/// <summary>
/// Theorem 26(3) of Gottlob, Grädel and Veith: every alternation-free formula is a modal Datalog query, of linear size.
/// A least fixpoint is a recursive predicate, and a greatest one is the negation of its dual. Without alternation that
/// dual has no free variable, so it lies in a lower stratum. A repetition in a modality is a fixpoint like any other.
/// </summary>
internal class MuToDatalog(Formula whole, Budget budget) : ModalToDatalog(whole, budget)
{
    private readonly Dictionary<Fixpoint, Condition> closedFixpoints = [];
    private readonly Dictionary<(ActionFormula, ModalLiteral), Condition> repetitions = [];
    private ImmutableDictionary<string, Condition> variables = ImmutableDictionary<string, Condition>.Empty;

    public static new DatalogProgram Translate(Formula formula, Budget budget) =>
        new MuToDatalog(formula, budget).Program();

    // A variable occurs positively, so it is always asked for in the sense in which its binder was translated.
    protected override Condition OfOperator(Formula formula, bool holds) => formula switch
    {
        FixpointVariable(var name) => variables[name],
        Fixpoint fixpoint when !IsClosed(fixpoint) => Recursion(fixpoint),
        Fixpoint fixpoint => SharedRecursion(fixpoint).NegatedUnless(fixpoint.Extremum == Extremum.Least),
        _ => base.OfOperator(formula, holds),
    };

    protected override Condition Along(Quantifier quantifier, ActionFormula actions, Condition there) => actions switch
    {
        ActionRepetition when quantifier == Quantifier.Every =>
            Along(Quantifier.Some, actions, there.Negated()).Negated(),
        ActionRepetition repetition => repetitions.GetValueOrDefault((repetition, there.Literal))
            ?? (repetitions[(repetition, there.Literal)] = Repetition(repetition, there)),
        _ => base.Along(quantifier, actions, there),
    };

    private Condition SharedRecursion(Fixpoint closed) =>
        closedFixpoints.GetValueOrDefault(closed) ?? (closedFixpoints[closed] = Recursion(closed));

    /// <summary>The states that satisfy a least fixpoint, or those that fail a greatest one.</summary>
    private Condition Recursion(Fixpoint fixpoint)
    {
        bool isLeast = fixpoint.Extremum == Extremum.Least;
        string word = isLeast ? "mu" : "dual_nu";
        var literal = new ModalLiteral(Writer.Name(word, word, fixpoint.Variable.ToLowerInvariant()), IsPositive: true);
        Formula variable = new FixpointVariable(fixpoint.Variable);

        var outer = variables;
        variables = outer.SetItem(fixpoint.Variable, new Condition(literal, isLeast ? variable : new Not(variable)));
        var body = Of(fixpoint.Body, holds: isLeast);
        variables = outer;

        var itself = new Condition(literal, isLeast ? fixpoint : new Not(fixpoint));
        Writer.Write(itself.Meaning, [new ModalRule(literal.Predicate, [body.Literal], null)]);
        return itself;
    }

    /// <summary>
    /// <c>&lt;a*&gt;p</c> is the least X with <c>p | &lt;a&gt;X</c>, and <c>&lt;a+&gt;p</c> is that <c>&lt;a&gt;X</c>.
    /// </summary>
    private Condition Repetition(ActionRepetition repetition, Condition there)
    {
        string head = Writer.Name("reach", "reach", there.Name);
        var meaning = new Modality(Quantifier.Some, repetition with { AtLeastOnce = false }, there.Meaning);
        var itself = new Condition(new(head, IsPositive: true), meaning);
        var again = Along(Quantifier.Some, repetition.Operand, itself);
        Writer.Write(meaning, [new ModalRule(head, [there.Literal], null), new ModalRule(head, [again.Literal], null)]);
        return repetition.AtLeastOnce ? again : itself;
    }
}
