using Kleene.Core;

namespace Kleene.Languages;

/// <summary>
/// What the writers of a formalism often get wrong, as small edits of its tokens. This class knows what holds of most
/// notations; a formalism overrides what it knows better.
/// </summary>
internal class UsualMistakes
{
    protected const string Quantifier = "a swapped quantifier";
    protected const string Connective = "a wrong connective";
    protected const string Comparison = "a wrong comparison";
    protected const string Fixpoint = "the wrong kind of fixpoint";

    /// <summary>Tokens that are taken for one another, with spaces between them.</summary>
    public virtual (string Name, string Tokens)[] Confusions => [];

    public virtual string Negation => "!";

    public virtual string WrongName => "a wrong predicate";

    public virtual string WrongOrder => "operators in the wrong order";

    public virtual bool HasImplications => true;

    /// <summary>Whether a bracket after a name holds its arguments.</summary>
    public virtual bool HasArguments => true;

    /// <summary>Changes that add nothing new, the likeliest first. Of a solution they make wrong answers.</summary>
    public IEnumerable<Edit> Mutations(TokenizedText words, Query query) => Changes(words, query, query.Inputs.Symbols);

    /// <summary>Those, and changes that supply what an answer may lack.</summary>
    public IEnumerable<Edit> Repairs(
        TokenizedText words, Query query, IReadOnlyList<RelationSymbol> inputs, IEnumerable<TokenizedText> solutions) =>
        Changes(words, query, inputs).Concat(Additions(words, inputs, solutions));

    /// <summary>How a token is put into a text.</summary>
    public virtual string Written(string token) => $" {token} ";

    public virtual string NameInData(string name) => name;

    public virtual bool IsVariable(TokenizedText words, int at) =>
        (words[at - 1] is "(" or "," && words[at + 1] is ")" or ",") || words[at + 1] == "<-";

    public virtual IEnumerable<string> Labels(TokenizedText words) => [];

    /// <summary>The prefix operators, besides negation, that may be missing or one too many.</summary>
    public virtual string[] OptionalPrefixes(TokenizedText words) => [];

    /// <summary>The end of the prefix operator that begins at a place, or that place if none does.</summary>
    public virtual int EndOfPrefix(TokenizedText words, int at) => at;

    /// <summary>Whether an operand may begin at a place that follows no infix operator.</summary>
    public virtual bool FollowsOpening(TokenizedText words, int at) =>
        words[at - 1] is "" or "(" or "[" or "." or ":" or ":="
        || Enumerable.Range(1, 3).Any(length => EndOfPrefix(words, at - length) == at);

    /// <summary>Exchanges of more than one token, from a place on.</summary>
    public virtual IEnumerable<Edit> Exchanges(TokenizedText words, int at) => [];

    /// <summary>Edits of whole rules or statements.</summary>
    protected virtual IEnumerable<Edit> OfStatements(TokenizedText words) => [];

    protected virtual IEnumerable<Edit> Additions(
        TokenizedText words, IReadOnlyList<RelationSymbol> inputs, IEnumerable<TokenizedText> solutions) =>
        OperatorEdits.Missing(words).Concat(BracketEdits.Of(words));

    private IEnumerable<Edit> Changes(TokenizedText words, Query query, IReadOnlyList<RelationSymbol> inputs) =>
        OperatorEdits.Exchanged(words)
            .Concat(NameEdits.ReversedArguments(words))
            .Concat(OperatorEdits.Reordered(words))
            .Concat(OperatorEdits.Removed(words))
            .Concat(OfStatements(words))
            .Concat(NameEdits.Renamed(words, query, inputs));
}
