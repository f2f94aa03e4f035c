namespace Kleene.Languages;

internal sealed class TemporalMistakes : UsualMistakes
{
    private const string Tense = "a wrong temporal operator";

    public override (string Name, string Tokens)[] Confusions =>
    [
        ("a swapped path quantifier", "A E"),
        (Tense, "F G X"),
        (Tense, "U W V"),
        (Fixpoint, "mu nu"),
        (Connective, "& | -> <->"),
        ("a wrong truth value", "true false"),
    ];

    public override string WrongName => "a wrong proposition or action";

    public override bool HasArguments => false;

    public override string Written(string token) =>
        token is "A" or "E" or "F" or "G" or "X" ? token : base.Written(token);

    public override bool IsVariable(TokenizedText words, int at) => words[at - 1] is "mu" or "nu";

    public override string[] OptionalPrefixes(TokenizedText words) =>
        Enumerable.Range(0, words.Count).Any(at => (words[at], words[at + 1]) is ("<" or "mu" or "nu", _) or ("[", "]"))
            ? ["<>", "[]"]
            : ["G", "F", "X", "AG", "AF", "AX", "EG", "EF", "EX"];

    public override int EndOfPrefix(TokenizedText words, int at) => words[at] switch
    {
        "!" => at + 1,
        "A" or "E" when words[at + 1] is "X" or "F" or "G" => at + 2,
        "X" or "F" or "G" when words[at - 1] is not ("A" or "E" or "mu" or "nu")
            && words[at + 1] is not ("" or ")" or "&" or "|") => at + 1,
        "<" when words[at + 1] == ">" || words[at + 2] == ">" => at + (words[at + 1] == ">" ? 2 : 3),
        "[" when words[at - 1] is not ("A" or "E") => Math.Min(words.Closer(at) + 1, words.Count),
        _ => at,
    };

    public override IEnumerable<Edit> Exchanges(TokenizedText words, int at)
    {
        int closer = words[at] == "<"
            ? Enumerable.Range(at, words.Count - at).FirstOrDefault(later => words[later] == ">", words.Count)
            : words[at] == "[" && words[at - 1] is not ("A" or "E") ? words.Closer(at)
            : words.Count;
        if (closer < words.Count)
        {
            string actions = closer > at + 1 ? words.Span(at + 1, closer).Text : "";
            string other = words[at] == "<" ? $" [{actions}]" : $" <{actions}>";
            yield return new Edit("a swapped modality", words.Span(at, closer + 1), other);
        }
    }
}
