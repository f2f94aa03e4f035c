using Kleene.Core;

namespace Kleene.Languages;

internal class LogicMistakes : UsualMistakes
{
    public override (string Name, string Tokens)[] Confusions =>
    [
        (Quantifier, "∀ ∃"),
        (Connective, "& | -> <->"),
        (Comparison, "= !="),
        (Fixpoint, "μ ν"),
    ];

    public override string Negation => "~";

    public override string WrongOrder => "quantifiers in the wrong order";

    public override string Written(string token) => base.Written(token switch
    {
        "∀" => "forall",
        "∃" => "exists",
        "μ" => "lfp",
        "ν" => "gfp",
        _ => token,
    });

    public override string NameInData(string name) => Logic.Notation.InData(name);

    public override int EndOfPrefix(TokenizedText words, int at) => words[at] switch
    {
        "~" => at + 1,
        "∀" or "∃" when at + 2 < words.Count => at + (words[at + 2] is "." or ":" ? 3 : 2),
        _ => at,
    };

    public override bool FollowsOpening(TokenizedText words, int at) =>
        words[at - 1] == "(" ? at < 2 || !IsCall(words, at - 1) : base.FollowsOpening(words, at);

    private static bool IsCall(TokenizedText words, int open) => words.All[open - 1].Kind == TokenKind.Name
        && words[open - 1] is not ("∀" or "∃" or "~" or "&" or "|" or "->" or "<->")
        && words[open - 2] is not ("∀" or "∃");
}
