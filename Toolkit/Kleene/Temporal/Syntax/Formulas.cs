namespace Kleene.Temporal;

/// <summary>
/// Questions about the syntax of formulas. Generated formulas may use one node in many places, so each walk here
/// visits a node once, however often it is shared.
/// </summary>
internal static class Formulas
{
    /// <summary>What stands inside the modalities, with all its parts.</summary>
    public static IEnumerable<ActionFormula> ActionParts(this Formula formula) =>
        formula.Subtrees().OfType<Modality>().SelectMany(modality => modality.Actions.Subtrees());

    /// <summary>
    /// Each action that a modality names, once, in order of first occurrence. The plain ones name <c>e</c>.
    /// </summary>
    public static IEnumerable<string> Actions(this Formula formula) =>
        formula.ActionParts().OfType<NamedAction>().Select(action => action.Name).Distinct();

    /// <summary>The label formulas that admit actions they do not name, as <c>true</c> and <c>!a</c> do.</summary>
    public static IEnumerable<ActionFormula> OpenLabels(this Formula formula) =>
        formula.Subtrees().OfType<Modality>().SelectMany(modality => modality.Actions.OpenLabels());

    /// <summary>
    /// The formula for models that have only the given actions and those that it names. It has no open label.
    /// </summary>
    public static Formula Over(this Formula formula, IEnumerable<string> actions)
    {
        string[] alphabet = [.. actions.Union(formula.Actions())];
        return formula.Rewrite(part => part is Modality old ? old with { Actions = old.Actions.Over(alphabet) } : part);
    }

    public static bool SpeaksOfPaths(this Formula formula) =>
        formula.Subtrees().Any(part => part is PathQuantification or UnaryTemporal or BinaryTemporal);

    public static bool IsPast(this Formula formula) => formula
        is UnaryTemporal { Tense: not (UnaryTense.Next or UnaryTense.Finally or UnaryTense.Globally) }
        or BinaryTemporal { Tense: BinaryTense.Since or BinaryTense.Triggered };

    public static bool Apply(this Connective connective, bool left, bool right) => connective switch
    {
        Connective.And => left && right,
        Connective.Or => left || right,
        Connective.Implies => !left || right,
        Connective.Iff => left == right,
        _ => left != right,
    };

    public static Quantifier Dual(this Quantifier quantifier) =>
        quantifier == Quantifier.Some ? Quantifier.Every : Quantifier.Some;

    public static Extremum Dual(this Extremum extremum) =>
        extremum == Extremum.Least ? Extremum.Greatest : Extremum.Least;

    /// <summary>
    /// Joins one operand or more by an associative operator: a few in a chain, many in a shallow tree.
    /// </summary>
    public static T Join<T>(T[] operands, Func<T, T, T> join)
    {
        const int LongestChain = 16;
        int half = operands.Length / 2;
        return operands.Length <= LongestChain
            ? operands.Aggregate(join)
            : join(Join(operands[..half], join), Join(operands[half..], join));
    }
}
