using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>
/// Says which transitions a modality looks along. There are three layers. A label formula (a name, true, !, &amp;&amp;,
/// ||, =&gt;) picks transitions by their one action, as in mCRL2. Converse, intersection and difference make new single
/// steps from old. The regular operators string steps together, as the programs of dynamic logic do.
/// </summary>
internal abstract record ActionFormula : Node;

/// <summary>The transitions of one binary relation. The plain diamond and box look along <c>e</c>.</summary>
internal sealed record NamedAction(string Name) : ActionFormula
{
    public static NamedAction Default { get; } = new(KripkeStructure.TransitionRelation) { IsPlain = true };

    /// <summary>
    /// Tells <c>&lt;&gt;</c> from <c>&lt;e&gt;</c>: an Aldebaran file may well have a label <c>e</c>.
    /// </summary>
    public bool IsPlain { get; private init; }
}

/// <summary>Every action that the model has, or none.</summary>
internal sealed record ActionTruth(bool Value) : ActionFormula;

/// <summary>The transitions whose action the operand, a label formula, does not admit.</summary>
internal sealed record ActionNot(ActionFormula Operand) : ActionFormula;

/// <summary>And, Or or Implies, between label formulas.</summary>
internal sealed record ActionCompound(Connective Connective, ActionFormula Left, ActionFormula Right) : ActionFormula;

/// <summary><c>a^-</c>: against the direction of the transitions, which makes a past modality.</summary>
internal sealed record ActionConverse(ActionFormula Operand) : ActionFormula;

/// <summary><c>a inter b</c>: between two states that both single steps link.</summary>
internal sealed record ActionIntersection(ActionFormula Left, ActionFormula Right) : ActionFormula;

/// <summary><c>a minus b</c>: between two states that the left single step links and the right one does not.</summary>
internal sealed record ActionDifference(ActionFormula Left, ActionFormula Right) : ActionFormula;

/// <summary><c>nil</c>: the sequence of no steps.</summary>
internal sealed record ActionNil : ActionFormula;

/// <summary><c>a.b</c></summary>
internal sealed record ActionSequence(ActionFormula Left, ActionFormula Right) : ActionFormula;

/// <summary><c>a + b</c></summary>
internal sealed record ActionChoice(ActionFormula Left, ActionFormula Right) : ActionFormula;

/// <summary><c>a*</c>, or with at least one round <c>a+</c>.</summary>
internal sealed record ActionRepetition(ActionFormula Operand, bool AtLeastOnce = false) : ActionFormula;
