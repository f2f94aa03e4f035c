using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Grading.Decisions;

/// <summary>What an answer to a decision says.</summary>
/// <param name="IsYes">Null if it begins with no verdict.</param>
/// <param name="Rest">What follows the verdict, in its own lines and columns.</param>
internal sealed record Said(bool? IsYes, SourceText Rest)
{
    /// <summary>Whether the verdict is a bare yes or no, whose sense depends on how the question was put.</summary>
    public bool IsBare { get; init; }

    /// <summary>Whether it gives the other verdict too.</summary>
    public bool Hedges { get; init; }

    /// <summary>Whether the words after it make it a question, offer a witness, or conclude the opposite.</summary>
    public bool MayRetract { get; init; }
}

/// <summary>Reads the verdict at the start of an answer, as in "No, it is not valid. Countermodel:".</summary>
internal static partial class Verdicts
{
    private const string Filler = @"(?:(?:answer|verdict|i think|so|it|it's|its|this|that|they|they're|these|the|two|both"
        + @"|formulas?|sentences?|set|property|specification|argument|conclusion|queries|programs|is|are|does|do|a"
        + @"|logically|always|indeed|there|[φψ])\b[ \t:]*)*";

    private const string Denial = @"(?<not>(?:not|non|isn't|aren't|doesn't|don't|never)[ -]*(?:a |logically )?)?";
    private const string Ending = @"\b(?![(=])(?:[ \t]+in (?:the|this) (?:model|structure))?[ \t*_`.,;:!–—-]*";
    private const string Start = @"(?:\s|%.*\n|```.*\n|[*_`#])*";

    private static readonly Dictionary<Question, Regex> Named = new()
    {
        [Question.Valid] = Between(
            "valid|tautology|follows?|entail(?:ed|s)?|no counter-?(?:model|example)(?: exists)?", "invalid|falsifiable"),
        [Question.Satisfiable] = Between(
            "satisfiable|sat|consistent",
            "unsatisfiable|unsat|inconsistent|contradict(?:ion|ory)|(?:has )?no (?:such )?model(?: exists)?"
            + "|none(?: exists)?"),
        [Question.Equivalent] = Between("equivalent|equal|same", "inequivalent|different|differ"),
        [Question.Holds] = Between("holds?|satisfied", "fails?|violated"),
    };

    public static string Word(Question question, bool isYes) => question switch
    {
        Question.Holds => isYes ? "holds" : "fails",
        Question.Satisfiable => isYes ? "satisfiable" : "unsatisfiable",
        _ => (isYes ? "" : "not ") + question.ToString().ToLowerInvariant(),
    };

    public static Said Read(Question question, SourceText answer)
    {
        string text = answer.Text.Replace('’', '\'');
        var bare = Bare().Match(text);
        var named = Named[question].Match(text, bare.Length);

        // In "no countermodel exists", the first word is no verdict of its own.
        named = named.Success ? named : Named[question].Match(text);
        int end = Math.Max(bare.Length, named.Index + named.Length);
        bool? isYes = named.Success ? ValueOf(named) : bare.Success ? bare.Groups["yes"].Success : null;
        var others = Break().Matches(text, end).Select(at => at.Index + at.Length).Prepend(end)
            .Select(start => Named[question].Match(text, start))
            .Where(other => other.Success && (other.Index + other.Length == text.Length
                || text[other.Index + other.Length] == '\n'));
        bool mayRetract = text.AsSpan(end).TrimStart().StartsWith('?') || AssertedWitness().IsMatch(text, end)
            || (Conclusion().Matches(text, end).Select(at => Named[question].Match(text, at.Index))
                .LastOrDefault(later => later.Success) is { } last && ValueOf(last) != isYes);
        end += Introduction().Match(text, end).Length;
        string blank = string.Concat(text[..end].Select(letter => letter == '\n' ? '\n' : ' '));
        return new Said(isYes, new SourceText(answer.Name, blank + answer.Text[end..], answer.LineNumberAt(0)))
        {
            IsBare = !named.Success,
            MayRetract = mayRetract,
            Hedges = isYes is not null && others.Any(other => ValueOf(other) != isYes),
        };
    }

    private static bool ValueOf(Match verdict) => verdict.Groups["yes"].Success != verdict.Groups["not"].Success;

    private static Regex Between(string yes, string no) =>
        new($@"\G{Start}{Filler}{Denial}(?:(?<yes>{yes})|{no}){Ending}", RegexOptions.IgnoreCase);

    [GeneratedRegex($@"\A{Start}(?:answer: *)?(?:(?<yes>yes|true)|no|false){Ending}", RegexOptions.IgnoreCase)]
    private static partial Regex Bare();

    [GeneratedRegex(
        @"\b(?:there is|there's|here is|there exists) an? (?:counter[- ]?(?:model|example)|model|witness)\b"
        + @"|(?<!\bno )\bcounter[- ]?(?:model|example) *:",
        RegexOptions.IgnoreCase)]
    private static partial Regex AssertedWitness();

    /// <summary>Where a conclusion begins, such as "so it is not valid".</summary>
    [GeneratedRegex(@"(?<=\b(?:so|hence|thus|therefore|actually|but),? )", RegexOptions.IgnoreCase)]
    private static partial Regex Conclusion();

    [GeneratedRegex(@"\n|\bor\b|/")]
    private static partial Regex Break();

    /// <summary>The words that lead from the verdict to the witness.</summary>
    [GeneratedRegex(
        @"\G(?:\s*(?:(?:because|since|as|of|e\.g\.|for example|for instance|take|consider|here is|see|with|on|by|shown"
        + @"|an?(?= +[a-z]{4})|the|this|following|separating|is|counter[- ]?(?:model|example)|model|structure|witness"
        + @"|interpretation|path|lasso|trace|run)(?![\w(]| *(?:=|->|→))[ \t,:.]*))+",
        RegexOptions.IgnoreCase)]
    private static partial Regex Introduction();
}
