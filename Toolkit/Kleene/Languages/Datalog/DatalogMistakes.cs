namespace Kleene.Languages;

internal sealed class DatalogMistakes() : RuleMistakes(isProlog: false)
{
    private const string SomeOrEvery = "a mix-up of 'some' and 'every'";

    public override (string Name, string Tokens)[] Confusions =>
    [
        (Comparison, "= \\= < =< > >="),
        ("a wrong aggregate", "min max sum"),
        ("wrong arithmetic", "+ - *"),
    ];

    /// <summary>"Some successor" is two atoms in a row, and "every successor" is the same two under forall.</summary>
    public override IEnumerable<Edit> Exchanges(TokenizedText words, int at)
    {
        int end = words[at + 1] == "(" && words[at - 1] is ":-" or "," ? words.Closer(at + 1) : words.Count;
        if (end >= words.Count)
        {
            yield break;
        }

        if (words[at] == "forall" && end > at + 2)
        {
            yield return new Edit(SomeOrEvery, words.Span(at, end + 1), words.Span(at + 2, end).Text);
        }
        else if (words[end + 1] == "," && words[end + 3] == "(" && words.Closer(end + 3) is var last
            && last < words.Count)
        {
            var both = words.Span(at, last + 1);
            yield return new Edit(SomeOrEvery, both, $"forall({both.Text})");

            // Without the step, nothing else may give the head's variable its values.
            yield return new Edit(SomeOrEvery, both, $"domain({words[at + 2]}), forall({both.Text})");
        }
    }
}
