using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>Questions about the syntax of action formulas.</summary>
internal static class ActionFormulas
{
    /// <summary>Whether it judges a transition by its action alone.</summary>
    public static bool IsLabelFormula(this ActionFormula action) =>
        action is NamedAction or ActionTruth or ActionNot or ActionCompound;

    /// <summary>Whether it always crosses exactly one transition, in either direction.</summary>
    public static bool IsSingleStep(this ActionFormula action) =>
        !action.Subtrees().Any(part => part is ActionNil or ActionSequence or ActionRepetition);

    /// <summary>Whether a label formula admits an action, given the names that the action answers to.</summary>
    public static bool Admits(this ActionFormula label, Func<NamedAction, bool> answersTo) => label switch
    {
        NamedAction named => answersTo(named),
        ActionTruth(var value) => value,
        ActionNot(var operand) => !operand.Admits(answersTo),
        ActionCompound(var connective, var left, var right) =>
            connective.Apply(left.Admits(answersTo), right.Admits(answersTo)),
        _ => throw new ArgumentException("This is no label formula.", nameof(label)),
    };

    public static bool Admits(this ActionFormula label, string action) => label.Admits(named => named.Name == action);

    /// <summary>
    /// The largest label formulas inside that admit actions they do not name, as <c>true</c> and <c>!a</c> do.
    /// </summary>
    public static IEnumerable<ActionFormula> OpenLabels(this ActionFormula action) =>
        Trees.Descend(action, part => part.IsLabelFormula() ? [] : part.Children())
            .Where(part => part.IsLabelFormula() && part.Admits(_ => false));

    /// <summary>The actions that a label formula names and admits. Unless it is open, there are no others.</summary>
    public static IEnumerable<string> AdmittedNames(this ActionFormula label) =>
        label.Subtrees().OfType<NamedAction>().Select(action => action.Name).Distinct()
            .Where(name => label.Admits(name));

    /// <summary>
    /// The converse of a regular expression, with the converse one level further in; null for any other.
    /// </summary>
    public static ActionFormula? PushedInwards(this ActionConverse converse) => converse.Operand switch
    {
        ActionNil nil => nil,
        ActionConverse(var operand) => operand,
        ActionSequence(var first, var second) =>
            new ActionSequence(new ActionConverse(second), new ActionConverse(first)),
        ActionChoice(var left, var right) => new ActionChoice(new ActionConverse(left), new ActionConverse(right)),
        ActionRepetition repetition => repetition with { Operand = new ActionConverse(repetition.Operand) },
        _ => null,
    };

    /// <summary>Spells out each open label formula as those of the given actions that it admits.</summary>
    public static ActionFormula Over(this ActionFormula action, IReadOnlyList<string> alphabet)
    {
        if (!action.IsLabelFormula())
        {
            return action.WithChildren([.. action.Children().Select(child => child.Over(alphabet))]);
        }

        ActionFormula[] admitted =
            [.. alphabet.Where(name => action.Admits(name)).Select(name => new NamedAction(name))];
        return !action.OpenLabels().Any() ? action
            : admitted.Length == 0 ? new ActionTruth(false)
            : Formulas.Join(admitted, (left, right) => new ActionCompound(Connective.Or, left, right));
    }

    /// <summary>
    /// The one spelling of a label such as <c>send(1, true) | ack</c>: no spaces, a multi-action sorted.
    /// </summary>
    public static string CanonicalName(string label)
    {
        string packed = string.Concat(label.Where(character => !char.IsWhiteSpace(character)));
        return string.Join('|', Split(packed, '|').Order(StringComparer.Ordinal));
    }

    /// <summary>The actions of a list such as <c>a,b(1,2)</c>.</summary>
    public static IEnumerable<string> NamesIn(string list) =>
        Split(list, ',').Select(CanonicalName).Where(name => name != "");

    /// <summary>Cuts a text at each separator that stands outside brackets.</summary>
    public static IEnumerable<string> Split(string text, char separator)
    {
        int depth = 0;
        int start = 0;
        for (int at = 0; at < text.Length; at++)
        {
            depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
            if (text[at] == separator && depth == 0)
            {
                yield return text[start..at];
                start = at + 1;
            }
        }

        yield return text[start..];
    }
}
