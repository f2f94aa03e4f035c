using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;

namespace Kleene.Translations.DatalogAndTemporal;

/// <summary>
/// Theorem 26(2) of Gottlob, Grädel and Veith: on total structures, every CTL formula is a CTLog query. The program
/// that the paper prints for A [p U q] is not CTLog; ours is that for E [p U q], with forall in place of the edge.
/// The program is linear in the formula, where a window counts as many operators as it has steps.
/// </summary>
internal sealed class CtlToCtlog(Formula whole, Budget budget) : FormulaToRules(whole, budget)
{
    private const string Edge = KripkeStructure.TransitionRelation;

    public static DatalogProgram Translate(Formula formula, Budget budget) => new CtlToCtlog(formula, budget).Program();

    // Rules compute least fixpoints, so G, V and W go through their duals: AG p is !EF !p.
    protected override Condition OfOperator(Formula formula, bool holds) => formula switch
    {
        PathQuantification(var paths, UnaryTemporal(UnaryTense.Next, var p, _)) => Next(paths, Of(p)),
        PathQuantification(var paths, UnaryTemporal(UnaryTense.Finally, var p, var window)) =>
            Until(paths, Condition.True, Of(p), window),
        PathQuantification(var paths, UnaryTemporal(UnaryTense.Globally, var p, var window)) =>
            Until(paths.Dual(), Condition.True, Of(p).Negated(), window).Negated(),
        PathQuantification(var paths, BinaryTemporal(BinaryTense.Until, var p, var q, var window)) =>
            Until(paths, Of(p), Of(q), window),
        PathQuantification(var paths, BinaryTemporal(BinaryTense.Release, var p, var q, var window)) =>
            Until(paths.Dual(), Of(p).Negated(), Of(q).Negated(), window).Negated(),
        PathQuantification(var paths, BinaryTemporal(BinaryTense.WeakUntil, var p, var q, _)) =>
            Until(paths.Dual(), Of(q).Negated(), Both(Of(p).Negated(), Of(q).Negated()), null).Negated(),
        _ => throw new ArgumentException("This is not CTL.", nameof(formula)),
    };

    private Condition Next(Quantifier paths, Condition p)
    {
        string word = $"{Initial(paths)}x";
        var meaning = new PathQuantification(paths, new UnaryTemporal(UnaryTense.Next, p.Meaning));
        var step = Step(paths, Edge, p);
        return Writer.Define(word, [word, p.Name], meaning, head => [new(head, [], step)]);
    }

    private Condition Until(Quantifier paths, Condition p, Condition q, Window? window)
    {
        if (window is var (from, to))
        {
            // From the end of the window backwards: each predicate speaks of one more step than the one before.
            var rest = q;
            for (int position = to - 1; position >= 0; position--)
            {
                rest = OneStepEarlier(paths, p, q, new Window(Math.Max(0, from - position), to - position), rest);
            }

            return rest;
        }

        var side = Positive(p).Literal;
        return DefineUntil(paths, p, q, null, head =>
        [
            new(head, [q.Literal], null),
            new(head, [side], new ModalStep(paths == Quantifier.Every, Edge, [new(head, IsPositive: true)])),
        ]);
    }

    private Condition OneStepEarlier(Quantifier paths, Condition p, Condition q, Window window, Condition rest)
    {
        ValueList<ModalLiteral> side = p.Literal == Condition.True.Literal ? [] : [p.Literal];
        var step = Step(paths, Edge, rest);
        return DefineUntil(paths, p, q, window, head => window.From == 0
            ? [new(head, [q.Literal], null), new(head, side, step)]
            : [new(head, side, step)]);
    }

    private Condition DefineUntil(
        Quantifier paths, Condition p, Condition q, Window? window, Func<string, IEnumerable<ModalRule>> rulesFor)
    {
        bool isFinally = p.Literal == Condition.True.Literal;
        string word = Initial(paths) + (isFinally ? "f" : "u");
        string range = window is var (from, to) ? $"_{from}_{to}" : "";
        Formula path = isFinally
            ? new UnaryTemporal(UnaryTense.Finally, q.Meaning, window)
            : new BinaryTemporal(BinaryTense.Until, p.Meaning, q.Meaning, window);
        string[] words = isFinally ? [word + range, q.Name] : [word + range, p.Name, q.Name];
        return Writer.Define(word, words, new PathQuantification(paths, path), rulesFor);
    }

    private static string Initial(Quantifier paths) => paths == Quantifier.Some ? "e" : "a";
}
