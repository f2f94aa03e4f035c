using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>
/// Says which transitions a modality looks along. There are three layers. A label formula (a name, true, !, &amp;&amp;,
/// ||, =&gt;) picks transitions by their one action, as in mCRL2. Converse, intersection and difference make new single
/// steps from old. The regular operators string steps together, as the programs of dynamic logic do.
/// </summary>
public abstract record ActionFormula : Tree<ActionFormula>
{
    private protected ActionFormula()
    {
    }

    /// <inheritdoc/>
    public sealed override ActionFormula[] Children() => this switch
    {
        ActionNot(var operand) => [operand],
        ActionConverse(var operand) => [operand],
        ActionRepetition(var operand, _) => [operand],
        ActionCompound(_, var left, var right) => [left, right],
        ActionIntersection(var left, var right) => [left, right],
        ActionDifference(var left, var right) => [left, right],
        ActionSequence(var left, var right) => [left, right],
        ActionChoice(var left, var right) => [left, right],
        _ => [],
    };

    /// <inheritdoc/>
    public sealed override ActionFormula WithChildren(params ActionFormula[] children) => this switch
    {
        ActionNot old => old with { Operand = children[0] },
        ActionConverse old => old with { Operand = children[0] },
        ActionRepetition old => old with { Operand = children[0] },
        ActionCompound old => old with { Left = children[0], Right = children[1] },
        ActionIntersection old => old with { Left = children[0], Right = children[1] },
        ActionDifference old => old with { Left = children[0], Right = children[1] },
        ActionSequence old => old with { Left = children[0], Right = children[1] },
        ActionChoice old => old with { Left = children[0], Right = children[1] },
        _ => this,
    };

    /// <summary>What stands between the brackets of a modality, such as <c>send.tau*</c>.</summary>
    public sealed override string ToString() => DeepStack.Run(() => ActionPrinter.Print(this));
}

/// <summary>The transitions of one binary relation. The plain diamond and box look along <c>e</c>.</summary>
public sealed record NamedAction(string Name) : ActionFormula
{
    /// <summary>What <c>&lt;&gt;</c> and <c>[]</c> look along: the transitions that paths follow.</summary>
    public static NamedAction Default { get; } = new(KripkeStructure.TransitionRelation) { IsPlain = true };

    /// <summary>
    /// Tells <c>&lt;&gt;</c> from <c>&lt;e&gt;</c>: an Aldebaran file may well have a label <c>e</c>.
    /// </summary>
    public bool IsPlain { get; private init; }
}

/// <summary>Every action that the model has, or none.</summary>
public sealed record ActionTruth(bool Value) : ActionFormula;

/// <summary>The transitions whose action the operand, a label formula, does not admit.</summary>
public sealed record ActionNot(ActionFormula Operand) : ActionFormula;

/// <summary>And, Or or Implies, between label formulas.</summary>
public sealed record ActionCompound(Connective Connective, ActionFormula Left, ActionFormula Right) : ActionFormula;

/// <summary><c>a^-</c>: against the direction of the transitions, which makes a past modality.</summary>
public sealed record ActionConverse(ActionFormula Operand) : ActionFormula;

/// <summary><c>a inter b</c>: between two states that both single steps link.</summary>
public sealed record ActionIntersection(ActionFormula Left, ActionFormula Right) : ActionFormula;

/// <summary><c>a minus b</c>: between two states that the left single step links and the right one does not.</summary>
public sealed record ActionDifference(ActionFormula Left, ActionFormula Right) : ActionFormula;

/// <summary><c>nil</c>: the sequence of no steps.</summary>
public sealed record ActionNil : ActionFormula;

/// <summary><c>a.b</c></summary>
public sealed record ActionSequence(ActionFormula Left, ActionFormula Right) : ActionFormula;

/// <summary><c>a + b</c></summary>
public sealed record ActionChoice(ActionFormula Left, ActionFormula Right) : ActionFormula;

/// <summary><c>a*</c>, or with at least one round <c>a+</c>.</summary>
public sealed record ActionRepetition(ActionFormula Operand, bool AtLeastOnce = false) : ActionFormula;
