using Kleene.Checking.Equivalence;
using Kleene.Checking.Horn;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Horn.Syntax;
using Kleene.Languages;
using Kleene.Rll.Values;

namespace Kleene.Courseware.Grading;

/// <summary>
/// Something to run a text on: a structure, the arguments of a Prolog goal, or those of a list function.
/// </summary>
/// <param name="ResultOf">What a text gives, as it is printed.</param>
internal sealed record Case(Func<Query, Budget, string> ResultOf)
{
    /// <summary>The case of a counterexample to a comparison with some text.</summary>
    public static Case Of(Counterexample example, Query like, ComparisonOptions options)
    {
        if (example.Structure is { } structure)
        {
            return Of(structure, options);
        }

        if (like is HornQuery program)
        {
            var tuple = new SourceText("case", $"case(x{string.Concat(example.At.Select(term => $", {term}"))})");
            var terms = (Compound)InputException.Require(diagnostics =>
                HornParser.ParseQuestion(tuple, program.Program.Operators, diagnostics, options.Limits));
            return new Case((text, budget) =>
                new Contestant((HornQuery)text, new Effort(budget)).Ask(terms.Arguments[1..], budget.Left) switch
                {
                    Reply.Error => nameof(Reply.False),
                    var reply => reply.ToString(),
                });
        }

        return Of(example.Arguments!);
    }

    public static Case Of(Structure structure, ComparisonOptions options) => new((text, budget) =>
    {
        var answer = ComparisonTable.SideOf(Comparison.AsRules(text, budget)).Evaluate(structure, budget);
        return options.IsThreeValued ? answer.ToString() : answer.Tuples.ToString();
    });

    public static Case Of(Value[] arguments) =>
        new((text, budget) => ((ListQuery)text).Apply(arguments, budget).Result.ToString());
}
