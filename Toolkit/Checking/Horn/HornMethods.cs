using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Checking.Horn;

internal sealed class HornMethods : Methods
{
    public override IEnumerable<TextClass> Classes =>
    [
        new(HornFragments.Clauses, options => new ClauseSpaces(options).General()),
        new("horn-sentences", options => new ClauseSpaces(options).WithGoals()),
        new(HornFragments.Horn, options => new ClauseSpaces(options).WithControl()),
        new(HornFragments.Pure, options => new ClauseSpaces(options).Pure()),
        new(HornFragments.FunctionFree, options => new ClauseSpaces(options).OverData()),
    ];

    public override Trial? CompareQuickly(Query text, Query result, Budget budget) =>
        text is GoalQuery && result is not ListQuery ? new QuickAnswerComparison(text, result, budget).Run() : null;
}
