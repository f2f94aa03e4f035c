using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Edits;

/// <summary>The small edits of a text, the likeliest mistakes first.</summary>
internal static class EditTable
{
    /// <summary>Changes that add nothing new. Applied to a solution, they are the slips that students make.</summary>
    public static IEnumerable<Edit> Mutations(Words words, Query query) =>
        Changes(words, query, query.Inputs.Symbols);

    /// <summary>Those, and changes that supply what an answer may lack.</summary>
    public static IEnumerable<Edit> Repairs(
        Words words, Query query, IReadOnlyList<RelationSymbol> inputs, IEnumerable<Words> solutions)
    {
        var rules = (words.HasRules ? RuleEdits.MissingRules(words, inputs, solutions) : [])
            .ToLookup(edit => edit.IsSmall);
        return Changes(words, query, inputs)
            .Concat(OperatorEdits.OtherEqualities(words))
            .Concat(rules[true])
            .Concat(OperatorEdits.Missing(words))
            .Concat(words.HasRules ? RuleEdits.MissingConditions(words, inputs) : BracketEdits.Of(words))
            .Concat(words.HasRules ? NameEdits.Capitalised(words, solutions) : [])
            .Concat(rules[false]);
    }

    private static IEnumerable<Edit> Changes(Words words, Query query, IReadOnlyList<RelationSymbol> inputs) =>
        OperatorEdits.Exchanged(words)
            .Concat(NameEdits.ReversedArguments(words))
            .Concat(OperatorEdits.Reordered(words))
            .Concat(OperatorEdits.Removed(words))
            .Concat(words.HasRules ? RuleEdits.Removed(words) : [])
            .Concat(words.Family == Family.Ind ? LineEdits.Of(words) : [])
            .Concat(NameEdits.Renamed(words, query, inputs));
}
