using Kleene.Core;

namespace Kleene.Languages;

/// <summary>What Datalog and Prolog have in common.</summary>
internal abstract class RuleMistakes(bool isProlog) : UsualMistakes
{
    public override string Negation => "\\+";

    public override bool HasImplications => !isProlog;

    public override bool IsVariable(TokenizedText words, int at) => char.IsUpper(words[at][0]);

    protected override IEnumerable<Edit> OfStatements(TokenizedText words) => RuleEdits.Removed(words);

    protected override IEnumerable<Edit> Additions(
        TokenizedText words, IReadOnlyList<RelationSymbol> inputs, IEnumerable<TokenizedText> solutions)
    {
        var rules = RuleEdits.MissingRules(words, inputs, solutions).ToLookup(edit => edit.IsSmall);
        return rules[true]
            .Concat(OperatorEdits.Missing(words))
            .Concat(RuleEdits.MissingConditions(words, inputs, isProlog))
            .Concat(NameEdits.Capitalised(words, solutions))
            .Concat(rules[false]);
    }
}
