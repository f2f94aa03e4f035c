using Kleene.Core;
using Kleene.ModelChecking.Smv.Syntax;
using Kleene.ModelChecking.Smv.Terms;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>
/// Turns an expression into a temporal formula. Each largest part without temporal operators becomes one proposition,
/// except that implications are kept, so that a premise which never holds can be noticed.
/// </summary>
internal sealed class FormulaBuilder(AtomTable atoms, ModuleInstance scope, Budget budget)
{
    /// <param name="expression">If it has a mistake, that is reported and the result means nothing.</param>
    /// <param name="onPaths">Whether the diamond and the box mean F and G, as they do in LTL.</param>
    public Formula Build(Expression expression, bool onPaths)
    {
        var inner = expression.WithoutParentheses;
        var formula = inner switch
        {
            BoundVariable variable => new FixpointVariable(variable.Name),
            TemporalOperation temporal => BuildTemporal(temporal, onPaths),
            Operation { IsTemporal: true } operation when IsConnective(operation) =>
                Connect(operation.Operator, [.. Grouped(operation).Select(operand => Build(operand, onPaths))]),
            _ => BuildCondition(inner),
        };
        return formula with { Span = inner.Span };
    }

    private static bool IsConnective(Operation operation) =>
        operation.Operator is "!" or "&" or "|" or "->" or "<->" or "xor" or "xnor";

    private static bool HasImplication(Expression expression) =>
        expression.WithoutParentheses is Operation operation
        && IsConnective(operation)
        && (operation.Operator == "->" || operation.Operands.Any(HasImplication));

    /// <summary>The operands, where neighbours in a chain that will be one proposition are joined.</summary>
    private static IEnumerable<Expression> Grouped(Operation operation)
    {
        List<Expression> run = [];
        foreach (var (index, operand) in operation.Operands.Index())
        {
            bool isPlain = operation.Operator is "&" or "|" && !operand.IsTemporal && !HasImplication(operand);
            if (isPlain)
            {
                run.Add(operand);
            }

            if (run.Count > 0 && (!isPlain || index == operation.Operands.Count - 1))
            {
                yield return run is [var only] ? only : Operation.Over(operation.Operator, run);
                run = [];
            }

            if (!isPlain)
            {
                yield return operand;
            }
        }
    }

    /// <summary>A long chain becomes a balanced tree, so that no later pass recurses along it.</summary>
    private static Formula Connect(string symbol, ReadOnlySpan<Formula> operands)
    {
        if (operands is [var only])
        {
            return symbol == "!" ? new Not(only) : only;
        }

        var connective = symbol switch
        {
            "&" => Connective.And,
            "|" => Connective.Or,
            "->" => Connective.Implies,
            "xor" => Connective.Xor,
            _ => Connective.Iff,
        };
        int middle = (operands.Length + 1) / 2;
        return new Compound(connective, Connect(symbol, operands[..middle]), Connect(symbol, operands[middle..]))
        {
            Span = operands[0].Span.Through(operands[^1].Span),
        };
    }

    private Formula BuildCondition(Expression condition)
    {
        if (atoms.Add(condition, scope) is not { } whole)
        {
            return new Truth(true);
        }

        whole.NeedsValue = true;
        return Split(condition);
    }

    private Formula Split(Expression condition)
    {
        var inner = condition.WithoutParentheses;
        if (inner is BooleanLiteral truth)
        {
            return new Truth(truth.Value) { Span = inner.Span };
        }

        if (inner is Operation operation && HasImplication(operation))
        {
            return Connect(operation.Operator, [.. Grouped(operation).Select(Split)]) with { Span = inner.Span };
        }

        var atom = atoms.Add(inner, scope)!;
        atom.IsProposition = true;
        return new Proposition(atom.Name) { Span = inner.Span };
    }

    private Formula BuildTemporal(TemporalOperation temporal, bool onPaths)
    {
        string word = temporal.Operator;
        var operand = Build(temporal.Operands[0], onPaths || word is "A" or "E");
        var quantifier = word is "E" or "<>" ? Quantifier.Some : Quantifier.Every;
        return word switch
        {
            "A" or "E" => new PathQuantification(quantifier, operand),
            "mu" or "nu" => new Fixpoint(word == "mu" ? Extremum.Least : Extremum.Greatest, temporal.Variable, operand),
            "<>" or "[]" when onPaths =>
                new UnaryTemporal(word == "<>" ? UnaryTense.Finally : UnaryTense.Globally, operand),
            "<>" or "[]" => new Modality(quantifier, NamedAction.Default, operand),
            "O" or "H" when temporal.Window is { } window => Unroll(word == "O", operand, window, temporal.Span),
            _ when Notation.AsBinaryTense(word) is { } tense =>
                new BinaryTemporal(tense, operand, Build(temporal.Operands[1], onPaths), temporal.Window),
            _ => new UnaryTemporal(Notation.AsUnaryTense(word[0]), operand, temporal.Window),
        };
    }

    /// <summary>O [1, 2] p is Y (p | Y p), and H [1, 2] p is Z (p &amp; Z p).</summary>
    private Formula Unroll(bool isOnce, Formula operand, Window window, SourceSpan span)
    {
        if (window.To > budget.Limits.Nesting / 2)
        {
            throw CoreErrors.NestedTooDeeply(span, budget.Limits.Nesting);
        }

        budget.Spend(TermFactory.StepsPerTerm * (window.To + 1L) * operand.Subtrees().Count());
        var stepBack = isOnce ? UnaryTense.Yesterday : UnaryTense.WeakYesterday;
        var result = operand;
        for (int distance = window.To - 1; distance >= 0; distance--)
        {
            result = new UnaryTemporal(stepBack, result) { Span = span };
            if (distance >= window.From)
            {
                result = new Compound(isOnce ? Connective.Or : Connective.And, operand, result) { Span = span };
            }
        }

        return result;
    }
}
