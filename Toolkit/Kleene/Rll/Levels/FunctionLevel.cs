using System.Numerics;
using Kleene.Core;

namespace Kleene.Rll.Levels;

/// <summary>What the rules of section 4 find out about a function from its text alone.</summary>
public sealed class FunctionLevel
{
    private readonly Function function;
    private readonly LevelRules rules;
    private readonly Checker checker;
    private readonly Typing typing;

    internal FunctionLevel(Function function, LevelRules rules, Checker checker)
    {
        this.function = function;
        this.rules = rules;
        this.checker = checker;
        typing = checker.Of(function);
    }

    /// <summary>The name that a definition gives it, if one does.</summary>
    public string? Name => (function as Defined)?.Name;

    /// <summary>Its variables, in order. A recursion runs over the last.</summary>
    public ValueList<string> Parameters => [.. function.Parameters];

    /// <summary>
    /// Definition 4.12: 0 if it is safe, and 1 if it is in RLL all the same. Narrower rules give some none.
    /// </summary>
    public int? Level => typing.Rank.Level == Rank.NoLevel ? null : typing.Rank.Level;

    /// <summary>Above level 1, the place and the reason.</summary>
    public Diagnostic? Refusal => typing.Rank.Refusal;

    /// <summary>For each parameter, whether its cells can be part of the result. The others are examinable.</summary>
    public ValueList<bool> IsReturnable => [.. typing.Returns];

    /// <summary>If so, the result is no larger than the returnable arguments and <see cref="Constant"/>.</summary>
    public bool IsSafe => typing.IsSafe;

    /// <summary>The k of Proposition 4.11: what a safe function, or one step of a recursion, may add.</summary>
    public BigInteger Constant => typing.Constant;

    /// <summary>Whether its result is always t, or a part of an argument.</summary>
    public bool IsConsFree => !typing.Builds;

    /// <summary>If it is defined as a recursion scheme, the bases and last the step. Otherwise nothing.</summary>
    public IReadOnlyList<FunctionLevel> Parts
    {
        get
        {
            var body = function;
            while (body is Defined defined)
            {
                body = defined.Body;
            }

            return [.. ((body as Recursion)?.Parts ?? []).Select(part => new FunctionLevel(part, rules, checker))];
        }
    }

    /// <summary>The polynomials of Proposition 4.14, which are as sound as the rules; null above level 1.</summary>
    /// <exception cref="LimitReachedException">The budget ran out.</exception>
    public Bound? DeriveBound(Budget? budget = null) =>
        DeepStack.Run(() => new Bounds(rules.CheckerWith(budget ?? new())).Of(function));

    /// <summary>The head and the level, as in <c>mult(m, n): level 1</c>.</summary>
    public override string ToString() =>
        $"{Name ?? "query"}({string.Join(", ", Parameters)}): {(Level is null ? "no level" : $"level {Level}")}";
}
