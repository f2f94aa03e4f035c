using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>Reads the answer to a unification: a substitution, or words that say that there is none.</summary>
internal static partial class UnifierReader
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.Multiline;

    /// <summary>Null if the answer says that there is no unifier.</summary>
    /// <exception cref="InputException">It gives neither verdict, or both.</exception>
    public static List<Binding>? Read(SourceText typed, Symbols symbols)
    {
        var source = Lines.Plain(typed);
        int start = Heading().Matches(source.Text).LastOrDefault()?.Index ?? 0;
        string text = Irrelevant().Replace(source.Text[start..], " ");
        bool denies = Denial().IsMatch(text) || ShortDenial().IsMatch(text);
        if (Hedge().IsMatch(text) || (denies && Affirmation().IsMatch(text)))
        {
            throw DerivationErrors.Unreadable(
                source.Beginning, "the answer gives both verdicts, or two unifiers",
                    "Write one substitution, or 'not unifiable'.");
        }

        if (denies)
        {
            return null;
        }

        // Amid prose, the only pair of braces is the answer.
        int brace = text.Count('{') == 1 ? source.Text.LastIndexOf('{') : start;
        return Attempt.OfText(() => SubstitutionReader.Read(source, start, symbols))
            ?? SubstitutionReader.Read(source, brace, symbols);
    }

    /// <summary>What stands above the last such line is working.</summary>
    [GeneratedRegex(
        @"^[ \t]*(?:the |final |so |thus )*(?:(?:answer|result|mgu|most general unifier)(?: is\b| ?[:=]| \p{IsGreek})"
        + @"|\p{IsGreek} ?=)",
        Options)]
    private static partial Regex Heading();

    /// <summary>Comments, and failures that did not happen.</summary>
    [GeneratedRegex(@"(?:%|#|//).*|(?:\bnot|n['’]t|\bnever|\bno|\bwithout) (?:fail\w*|clash\w*|occur\w*)", Options)]
    private static partial Regex Irrelevant();

    [GeneratedRegex(
        @"\b(?:(?:not|non|un|isn['’]t|aren['’]t)[- ]?unifi\w+|no (?:most general )?(?:unifier|mgu|solution|unification)"
        + @"|(?:can ?not|can['’]t|do(?:es)? not|do(?:es)?n['’]t|fails? to|impossible to) (?:be )?unif\w+"
        + @"|fail(?:s|ed|ure)?|(?:does not|doesn['’]t) exist|not possible|impossible)\b(?![(,]\S)",
        Options)]
    private static partial Regex Denial();

    [GeneratedRegex(
        @"\A\s*(?:(?:answer|result|mgu|\p{IsGreek}) ?[:=]\s*)?"
        + @"(?:⊥|(?:no|none|false|(?:symbol )?clash|occurs?[- ]check)\b(?! (?:is )?(?:pass|ok|fine|succe)| ?[/=]))",
        Options)]
    private static partial Regex ShortDenial();

    [GeneratedRegex(@"\A\s*(?:yes|unifiable)\b|\b(?:answer|mgu|unifier)(?: is| ?[:=]) ?\{", Options)]
    private static partial Regex Affirmation();

    [GeneratedRegex(
        @"\b(?:maybe|perhaps)\b|[}\])][\s,(]*or\b(?!\()|\bor\s+(?:[{\[]|not\b|no\b|fail|unifiable|\w+ ?[=/])", Options)]
    private static partial Regex Hedge();
}
