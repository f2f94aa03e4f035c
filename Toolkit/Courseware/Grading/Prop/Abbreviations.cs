using System.Text.RegularExpressions;
using Kleene.Courseware.Grading.Habits;
using Kleene.Prop;

namespace Kleene.Courseware.Grading.Prop;

/// <summary>Reads the short names that an answer declares, as in <c>Let c = coffee, m = milk.</c></summary>
internal static partial class Abbreviations
{
    private const string Pair = @"(?<left>\w+)(?: *(?::=|=|:) *| (?:be|is|for|(?:stand|stands) for|denotes?|means?) )"
        + @"[""']?(?<right>\w+)[""']?";

    public static Respelt Apply(string text, Vocabulary vocabulary)
    {
        Dictionary<string, string> meanings = new(VariableNames.Comparer);
        string rest = Declarations().Replace(text, line => Declare(line) ? "" : line.Value);
        string whole = Word().Replace(rest, word => meanings.GetValueOrDefault(word.Value, word.Value));
        return new Respelt(whole, [], Misleads: whole != text);

        // A name of the exercise keeps its meaning, and no other gets two.
        bool Declare(Match line)
        {
            var pairs = line.Groups["left"].Captures.Zip(line.Groups["right"].Captures, (left, right) =>
                (vocabulary.RelationMeant(left.Value), vocabulary.RelationMeant(right.Value)) switch
                {
                    (null, { } name) => (Short: left.Value, Name: name),
                    ({ } name, null) when right.Length == 1 && !"TF01".Contains(right.Value[0]) =>
                        (Short: right.Value, Name: name),
                    _ => (Short: "", Name: ""),
                }).ToList();
            return pairs.TrueForAll(pair => pair.Name != "")
                && pairs.TrueForAll(pair => meanings.TryAdd(pair.Short, pair.Name));
        }
    }

    [GeneratedRegex(
        $@"^[ \t]*(?:(?i:let|where|with|write|using|key:) +)?{Pair}(?:(?:[,;] *(?:and )?| and ){Pair})*[.,;:]?"
        + @"(?=[ \t]*(?:%.*)?$)",
        RegexOptions.Multiline)]
    private static partial Regex Declarations();

    [GeneratedRegex(@"(?<!\\)\b\w+")]
    private static partial Regex Word();
}
