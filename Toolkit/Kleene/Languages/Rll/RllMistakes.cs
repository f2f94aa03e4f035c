namespace Kleene.Languages;

internal sealed class RllMistakes : UsualMistakes
{
    public override (string Name, string Tokens)[] Confusions =>
    [
        ("a wrong selector", "first rest"),
        ("a wrong way to build a list", "cons append"),
        ("a wrong test", "null? atom?"),
        (Connective, "& |"),
    ];

    public override string WrongName => "a wrong function";

    public override bool FollowsOpening(TokenizedText words, int at) => words[at - 1] == "if";

    /// <summary>The values that a recursion may start from.</summary>
    public override IEnumerable<Edit> Exchanges(TokenizedText words, int at)
    {
        int end = words[at] == "[" && words.Closer(at) < words.Count ? words.Closer(at) + 1 : at + 1;
        string[] others = words[at - 1] == "then" && words[end] == "else"
            ? ["[]", "[[]]", .. NameEdits.Variables(words, 0, words.Count)]
            : [];
        return others.Select(other => new Edit("a wrong base case", words.Span(at, end), Written(other)));
    }
}
