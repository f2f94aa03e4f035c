using Kleene.Courseware.Grading.Habits;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>
/// Takes the words around a result away, as in "It holds in a and b". Only words that assert the result are known here,
/// so that a denial or a second guess stays unreadable.
/// </summary>
internal static class Prose
{
    private const string Opening = "i think|i get|so|thus|hence|therefore|only|just|exactly|the|my|final|it|this|we|get"
        + "|answers?|results?|values?|output|formula|sentence|query|call|program|prolog|set|of|states?|elements?"
        + "|solutions?|satisfying|satisf(?:y|ies)|that|which|is|are|holds|(?:true|satisfied)(?= +(?:only|in|at|for|by))"
        + "|in|at|for|by|returns|gives|prints|evaluates to|adds?|added|new|now";

    private static readonly Rewriting[] Table =
    [
        new(@"(?i)^ *(?:the|all) (?:other|remaining|rest)\b(?!.*\b(?:too|also|as well|except|but)\b)"
            + @"(?=.*(?:\b(?:not|never|fails?|avoid|cannot)\b|n't)).*", ""),
        new(@"(?i)\((?:[0-9]+ \p{L}+|(?:least )?fix(?:ed )?point(?: reached)?|new|no change)\)|\?(?= *;?$)", ""),
        new(@"(?i)(?<=\s)\((?!(?:or|and|also|maybe|not)\b)[\w ]*\b(?:vacuous|trivial|direct|via|through)[\w ]*\)", ""),
        new(@"(?i)(?<=[}∅]) *\((?![^)]*\b(?:or|and|also|maybe|perhaps|possibly|plus|too|well|but|except|without)\b)"
            + @"(?:all|none|empty|\p{L}+(?:,? [\p{L}']+)+)\)\.?(?= *$)", ""),
        new(@"(?i)\((?<nothing>none|nothing|empty)\)", "${nothing}"),
        new(@"^ *(?:[-*•]|[0-9]+[.)]) +|\A\s*(?:=>|⇒|→|\w ∈)", ""),
        new($@"(?i)\A\s*(?:(?:{Opening}):? +(?!and\b|\s*\z))+", ""),
        new(@"(?i)(?<=[\w)\]}])(?<!\band) +(?:only|⊨.*|satisf(?:y|ies) (?:it|φ|the formula|the query)"
            + @"|(?:is|are) (?:added|new|derived|the (?:only )?(?:answer|result|solution|state)s?))\.?\s*\z", ""),
        new(@",? (?:and )?then | [&/] |(?<=^[\w |]+) \| (?=[\w |]+$)", ", "),
    ];

    public static string Without(string text) => Rewriting.Apply(Table, text).Text;
}
