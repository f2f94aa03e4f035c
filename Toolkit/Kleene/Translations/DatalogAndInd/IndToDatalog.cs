using Kleene.Core;
using Kleene.Datalog;
using Kleene.Ind;
using Kleene.Translations.DatalogAndLogic;
using Kleene.Translations.IndAndLogic;

namespace Kleene.Translations.DatalogAndInd;

/// <summary>
/// A program as rules for the inputs that it accepts. The predicate <c>s3</c> holds of the values of the live variables
/// with which the third statement accepts, and a universal choice inside a loop is a universal literal.
/// </summary>
internal static class IndToDatalog
{
    private static readonly char[] Digits = [.. "0123456789"];

    public static DatalogProgram Translate(IndProgram program, Budget budget)
    {
        var rules = LogicToDatalog.Translate(IndToLogic.Simultaneous(program, budget), budget, wantsGuards: false);
        return rules with { Rules = [.. rules.Rules.Select(WithShortNames)] };
    }

    /// <summary>Variables were numbered apart through the whole formula, but need only differ within a rule.</summary>
    private static Rule WithShortNames(Rule rule) => Renaming.Respell(rule, name => name.TrimEnd(Digits));
}
