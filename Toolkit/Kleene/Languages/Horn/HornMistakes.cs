using Kleene.Core;

namespace Kleene.Languages;

internal sealed class HornMistakes() : RuleMistakes(isProlog: true)
{
    public override (string Name, string Tokens)[] Confusions =>
    [
        (Comparison, "= \\="),
        (Comparison, "< =< > >= =:= =\\="),
        ("wrong arithmetic", "+ - *"),
    ];

    /// <summary>The constants that a recursion may start from.</summary>
    public override IEnumerable<Edit> Exchanges(TokenizedText words, int at)
    {
        string[] others = words[at] switch { "0" => ["1", "s(0)"], "1" => ["0"], _ => [] };
        return others.Select(other => new Edit("a wrong base case", words.All[at].Span, Written(other)));
    }

    protected override IEnumerable<Edit> Additions(
        TokenizedText words, IReadOnlyList<RelationSymbol> inputs, IEnumerable<TokenizedText> solutions) =>
        OtherEqualities(words).Concat(base.Additions(words, inputs, solutions));

    /// <summary>Prolog's kinds of equality, which too often mean the same to make good mutants.</summary>
    private static IEnumerable<Edit> OtherEqualities(TokenizedText words) =>
        from word in words.All
        from change in word.Text switch
        {
            "==" => [("=", "== where = must unify"), ("=:=", "== where =:= must evaluate")],
            "=" => [("is", "= where 'is' must evaluate"), ("=:=", "= where =:= must evaluate")],
            "\\=" or "\\==" => [("=\\=", $"{word.Text} where =\\= must evaluate")],
            _ => Array.Empty<(string Operator, string Name)>(),
        }
        select new Edit(change.Name, word.Span, $" {change.Operator} ");
}
