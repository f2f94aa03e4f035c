namespace Kleene.Temporal;

/// <summary>
/// Questions about the syntax of formulas. Generated formulas may use one node in many places, so each walk here
/// visits a node once, however often it is shared.
/// </summary>
internal static class Formulas
{
    public static Formula[] Children(this Formula formula) => formula switch
    {
        Not(var operand) => [operand],
        Compound(_, var left, var right) => [left, right],
        Modality(_, _, var operand) => [operand],
        PathQuantification(_, var path) => [path],
        UnaryTemporal(_, var operand, _) => [operand],
        BinaryTemporal(_, var left, var right, _) => [left, right],
        Fixpoint(_, _, var body) => [body],
        _ => [],
    };

    /// <summary>The same operator over other operands, given in the order of <see cref="Children"/>.</summary>
    public static Formula WithChildren(this Formula formula, params Formula[] children) => formula switch
    {
        Not old => old with { Operand = children[0] },
        Compound old => old with { Left = children[0], Right = children[1] },
        Modality old => old with { Operand = children[0] },
        PathQuantification old => old with { Path = children[0] },
        UnaryTemporal old => old with { Operand = children[0] },
        BinaryTemporal old => old with { Left = children[0], Right = children[1] },
        Fixpoint old => old with { Body = children[0] },
        _ => formula,
    };

    /// <summary>Rebuilds a formula from the leaves up: each node is rewritten after its operands have been.</summary>
    public static Formula Rewrite(this Formula formula, Func<Formula, Formula> rewrite)
    {
        var done = new Dictionary<Formula, Formula>(ReferenceEqualityComparer.Instance);
        return Visit(formula);

        Formula Visit(Formula part) => done.TryGetValue(part, out var known)
            ? known
            : done[part] = rewrite(part.WithChildren(Array.ConvertAll(part.Children(), Visit)));
    }

    /// <summary>The formula and all inside it, outermost first and from left to right.</summary>
    public static IEnumerable<Formula> Subformulas(this Formula formula) => Descend(formula, Children);

    /// <summary>Each name once, in order of first occurrence.</summary>
    public static IEnumerable<string> Propositions(this Formula formula) =>
        formula.Subformulas().OfType<Proposition>().Select(proposition => proposition.Name).Distinct();

    /// <summary>What stands inside the modalities, with all its parts.</summary>
    public static IEnumerable<ActionFormula> ActionParts(this Formula formula) =>
        formula.Subformulas().OfType<Modality>().SelectMany(modality => modality.Actions.Parts());

    /// <summary>
    /// Each action that a modality names, once, in order of first occurrence. The plain ones name <c>e</c>.
    /// </summary>
    public static IEnumerable<string> Actions(this Formula formula) =>
        formula.ActionParts().OfType<NamedAction>().Select(action => action.Name).Distinct();

    /// <summary>The label formulas that admit actions they do not name, as <c>true</c> and <c>!a</c> do.</summary>
    public static IEnumerable<ActionFormula> OpenLabels(this Formula formula) =>
        formula.Subformulas().OfType<Modality>().SelectMany(modality => modality.Actions.OpenLabels());

    /// <summary>
    /// The formula for models that have only the given actions and those that it names. It has no open label.
    /// </summary>
    public static Formula Over(this Formula formula, IEnumerable<string> actions)
    {
        string[] alphabet = [.. actions.Union(formula.Actions())];
        return formula.Rewrite(part => part is Modality old ? old with { Actions = old.Actions.Over(alphabet) } : part);
    }

    public static IReadOnlySet<string> FreeVariables(this Formula formula) => new FreeVariableTable().Of(formula);

    public static bool SpeaksOfPaths(this Formula formula) =>
        formula.Subformulas().Any(part => part is PathQuantification or UnaryTemporal or BinaryTemporal);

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

    /// <summary>A node and all below it, outermost first and from left to right.</summary>
    public static IEnumerable<T> Descend<T>(T root, Func<T, T[]> childrenOf)
        where T : class
    {
        var seen = new HashSet<T>(ReferenceEqualityComparer.Instance);
        var waiting = new Stack<T>([root]);
        while (waiting.TryPop(out var node))
        {
            if (seen.Add(node))
            {
                yield return node;
                var children = childrenOf(node);
                for (int index = children.Length - 1; index >= 0; index--)
                {
                    waiting.Push(children[index]);
                }
            }
        }
    }
}
