namespace Kleene.Languages;

internal sealed class IndMistakes : LogicMistakes
{
    public override (string Name, string Tokens)[] Confusions =>
    [
        (Quantifier, "∀ ∃"),
        ("a wrong outcome", "accept reject"),
        (Connective, "& |"),
        (Comparison, "= !="),
    ];

    public override string Written(string token) =>
        base.Written(token switch { "&" => "and", "|" => "or", "~" => "not", _ => token });

    public override IEnumerable<string> Labels(TokenizedText words) =>
        Enumerable.Range(0, words.Count).Where(at => words[at + 1] == ":").Select(at => words[at]);

    /// <summary>A quantifier is a statement here, and no prefix.</summary>
    public override int EndOfPrefix(TokenizedText words, int at) => at;

    public override bool FollowsOpening(TokenizedText words, int at) => words[at - 1] == "if";

    /// <summary>Each statement is taken to have a line of its own. A label stays where it is.</summary>
    protected override IEnumerable<Edit> OfStatements(TokenizedText words)
    {
        var statements = Enumerable.Range(0, words.Count)
            .GroupBy(at => words.All[at].Span.Line)
            .Select(line => (From: line.First() + (words[line.First() + 1] == ":" ? 2 : 0), To: line.Last() + 1))
            .Where(line => line.From < line.To && words[line.From] != "input")
            .Select(line => words.Span(line.From, line.To))
            .ToList();
        return statements.Select(statement => new Edit("a statement too many", statement, ""))
            .Concat(statements.Zip(
                statements.Skip(1), (one, next) => Edit.Swap("statements in the wrong order", one, next)));
    }
}
