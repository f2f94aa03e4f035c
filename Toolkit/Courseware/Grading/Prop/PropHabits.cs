using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Grading.Habits;
using Kleene.Prop;

namespace Kleene.Courseware.Grading.Prop;

/// <summary>Reads the names of an answer as the exercise spells them, and T and F as truth values.</summary>
internal sealed partial class PropHabits(SourceText source, Vocabulary vocabulary)
    : Respelling(source, PropParser.Lexicon.Tokenize(source), vocabulary)
{
    private const string Plain = @"(?:(?!\b(?:if|then|else)\b)[^%\n,.])+";
    private const string Literal = @"\s*[~¬!-]?\s*\w+\s*";
    private const string Clause = $@"(?:\s*\{{{Literal}(?:,{Literal})*\}}(?>\s*),?)";

    /// <summary>Only words that name the result. Others, such as "or", may offer a second answer.</summary>
    private const string Label = @"(?:(?:the|my|in|as|final|simplified) )*(?:[cdn]nf|horn(?: clauses| form(?:ula)?)?"
        + @"|clauses?(?: [0-9]+| form| set)?|formula|result|answer|solution|simplified"
        + @"|(?:conjunctive|disjunctive|negation) normal form)(?: is| are)?";

    /// <summary>The marks of other notations. In LaTeX a chain's sign must stay apart from the biconditional.</summary>
    private static readonly Rewriting[] Marks =
    [
        new(@"(?:& *)?(?:\\(?:overset|stackrel)\{(?:[^{}\n]|\{[^{}\n]*\})*\}\{(?:\\equiv|=)\}|\\equiv\b|===)", " ≡ "),
        new(@"&(?= *[=≡])|(?<=[=≡] *)&|&(?<=\\begin\{\w+\*?\}\s*&)", " "),
        new(@"(?:& *)?\\(?:Leftrightarrow|Longleftrightarrow|iff)\b", " ⇔ "),
        new(@"(?:(?:&&|\\q?quad) *\(?\\text[a-z]{0,2}|\\tag)\{[^{}\n]*\}\)?", " [law] "),
        .. ForeignMarks.Pasted,
        .. ForeignMarks.Latex,
        new(@"(?<!\S)-- .*", ""),
        new($@"^[ \t]*(?i:{Label}) *:(?![-=])|\A\s*(?i:[cdn]nf)(?:\(\w\))? *:?=(?![=>])", ""),
        new(@"\bif and only if\b", "↔"),
        new(@"[➔➝➞⇨]|\bonly if\b", "→"),
        new(
            $@"\A *[Ii]f (?<condition>{Plain}),? then (?<result>{Plain})(?=\.?[ \t]*(?:%.*)?\s*\z)",
            "(${condition}) -> (${result})"),
        new(@"\b(?:Not|And|Or|Implies)\b", found => found.Value.ToLowerInvariant()),
        new(@"(?<![\w<)-])[-−](?=[\w(])", "~"),
        new(@"(?<=[\w)] ?)[·⋅*](?= ?[\w(~¬!])", "&"),
        new(@"(?<=[\w)] ?)\+(?= ?[\w(~¬!])", "|"),
        new(@"\A\s*[φψΦϕ]\w? *(?::=|=|≡)", ""),
    ];

    /// <summary>The signs of a chain and the names of its laws are not looked at, so every change is made.</summary>
    protected override bool Misleads => true;

    public static Func<SourceText, Respelt>[] Passes(Vocabulary names) =>
    [
        text => Rewriting.Apply(Marks, text.Text),
        text => Abbreviations.Apply(text.Text, names),
        text => new Respelt(WithoutClauseSets(text.Text), [], Misleads: false),
        text => new ExclusiveOr(text, names).Apply(),
        text => new PropHabits(text, names).Apply(),
    ];

    protected override void FindEdits()
    {
        for (int at = 0; at < Count; at++)
        {
            string word = this[at].Text;
            if (!PropParser.IsName(this[at]))
            {
                continue;
            }

            if (NameFrom(at, Vocabulary.RelationMeant) is var (end, name))
            {
                if (VariableNames.InData(Span(at, end).Text) != name)
                {
                    ReadAs(at, end, name);
                }

                at = end - 1;
            }
            else if (word is "T" or "F" or "V")
            {
                ReadAs(at, at + 1, word == "V" ? "|" : Valuation.Word(word == "T"));
            }
        }
    }

    private static string WithoutClauseSets(string text) =>
        Regex.Replace(text, "%.*", "") is var bare && ClauseSet().IsMatch(bare)
            ? ClauseSet().Replace(bare, AsConjunction)
            : text;

    /// <summary>The commas within a clause say "or". Between clauses stands "and", with or without a comma.</summary>
    private static string AsConjunction(Match clauses) => Regex
        .Replace(Regex.Replace(clauses.Value, @"(?<=\}\s*),", " "), @"\}(?=\s*\{)", "}&")
        .Replace(',', '|').Replace('{', '(').Replace('}', ')');

    [GeneratedRegex($@"\{{{Clause}+\}}|\A{Clause}{{2,}}\s*\z")]
    private static partial Regex ClauseSet();
}
