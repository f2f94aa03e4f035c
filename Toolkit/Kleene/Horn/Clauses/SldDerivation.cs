using Kleene.Core;
using Kleene.Horn.Resolution;

namespace Kleene.Horn.Clauses;

/// <summary>
/// A sequence of goal statements, each derived from the one before (section 3 of van Emden and Kowalski): the way from
/// the root of an SLD tree to one of its nodes.
/// </summary>
public sealed class SldDerivation
{
    private readonly Question question;
    private readonly GoalStatement last;

    internal SldDerivation(Question question, GoalStatement last)
    {
        this.question = question;
        this.last = last;
    }

    /// <summary>The number of steps.</summary>
    public int Length => last.Depth;

    /// <summary>Whether it ends in the empty goal statement.</summary>
    public bool IsRefutation => last.IsRefutation;

    /// <summary>What a refutation computes; null for any other derivation.</summary>
    public ComputedAnswer? Answer => IsRefutation ? ComputedAnswer.Of(question, last.AsSolution()) : null;

    /// <summary>
    /// The steps in order. A variable has one name in all of them: the X of the clause in step 2 is <c>X_2</c>.
    /// </summary>
    public IReadOnlyList<SldStep> Steps()
    {
        var statements = last.Derivation();
        var names = FromStored.KeepingNames(statements[0].Answer.Variables(meter: null));
        var calls = statements.ConvertAll(ValueList<Compound> (node) => [.. node.Goals.Select(Named)]);
        return [.. statements.Skip(1).Select((node, before) => StepTo(node.Step!, calls[before], calls[before + 1]))];

        Compound Named(Goal goal) => names.Atom(goal.Atom);

        SldStep StepTo(Step step, ValueList<Compound> from, ValueList<Compound> to) => new(
            from,
            step.Selected,
            step.Clause is null ? null : FromStored.Clause(step.Clause),
            [.. names.Bindings(step.Unifier, step.Unifier.Domain)],
            to);
    }

    /// <summary>Its goal statements, one to a line.</summary>
    public override string ToString()
    {
        var text = new DerivationText(Operators.Standard, question, width: 1_000);
        return string.Join('\n', last.Derivation().Select(statement => text.Statement(statement, selected: 0)));
    }
}

/// <summary>One step of a derivation.</summary>
/// <param name="Goals">The calls that were left to prove.</param>
/// <param name="Selected">The place among them of the one that was resolved.</param>
/// <param name="Clause">The clause that it invoked, as written; null if a built-in or a table answered it.</param>
/// <param name="Unifier">The most general unifier of the call and the head of a variant of the clause.</param>
/// <param name="Resolvent">The calls that are left afterwards.</param>
public sealed record SldStep(
    ValueList<Compound> Goals,
    int Selected,
    Clause? Clause,
    ValueList<(Variable Variable, Term Value)> Unifier,
    ValueList<Compound> Resolvent);
