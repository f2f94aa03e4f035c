using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Habits;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>Finds what a prediction says for each of its parts.</summary>
internal static partial class PartReader
{
    private static readonly string[] Filler =
    [
        "it", "the", "program", "is", "in", "at", "after", "with", "and", "step", "steps", "running", "run", "halts",
        "takes", "taking", "moves", "units", "of", "a", "t", "input", "so", "answer", "total", "exactly",
    ];

    /// <summary>The text of each part that is given, by its name.</summary>
    /// <exception cref="UnreadableException">Something belongs to no part, or a part is given twice.</exception>
    public static Dictionary<string, string> Read(Exercise exercise, string answer)
    {
        string text = Comment().Replace(answer, found => found.Groups["kept"].Value);
        text = Remark().Replace(Rewriting.Apply(ForeignMarks.Latex, text).Text, "");
        if (!exercise.Source.Text.Contains("nil", StringComparison.OrdinalIgnoreCase))
        {
            text = Nil().Replace(text, "[]");
        }

        return exercise.Subject switch
        {
            Subject.Stages => Stages(text),
            Subject.Run => Run(text),
            Subject.Parameters => Parameters(text, exercise.Parameters),
            _ => new() { ["answer"] = AnswerLabel().Replace(WithoutWorking(text), "") },
        };
    }

    /// <summary>What stands above the one line that is labelled as the answer only leads up to it.</summary>
    private static string WithoutWorking(string text) =>
        AnswerLabel().Matches(text).Where(label => !label.Value.Contains("?-")).ToList() is [var only]
        && !string.IsNullOrWhiteSpace(text[(only.Index + only.Length)..])
            ? text[only.Index..]
            : text;

    private static void Set(Dictionary<string, string> parts, string name, string text, string written)
    {
        if (parts.GetValueOrDefault(name, "").Trim() is { Length: > 0 } earlier
            && earlier != text.Trim()
            && text.Trim().Length > 0)
        {
            throw new UnreadableException(written, $"'{name}' is given twice", "Give each part once.");
        }

        parts[name] = text.Trim().Length > 0 ? text : parts.GetValueOrDefault(name, "");
    }

    /// <summary>A stage is known by its number. One that is blank before a later one is empty.</summary>
    private static Dictionary<string, string> Stages(string text)
    {
        text = Iterate().Replace(text, found => $"stage {found.Value.Count('(')}:");
        var labels = StageLabel().Matches(text).ToArray();
        if (text[..(labels.FirstOrDefault()?.Index ?? text.Length)].Trim() is { Length: > 0 } loose)
        {
            throw new UnreadableException(loose, "this belongs to no stage", "Begin each line as in 'stage 1:'.");
        }

        Dictionary<string, string> parts = [];
        foreach (var (at, label) in labels.Index())
        {
            string number =
                string.Concat(label.Groups["number"].Value.Select(digit => (int)char.GetNumericValue(digit)));
            string stage =
                text[(label.Index + label.Length)..(labels.ElementAtOrDefault(at + 1)?.Index ?? text.Length)];
            Set(parts, $"stage {number}", stage.Trim().TrimEnd(',', ';'), label.Value.Trim());
        }

        var given = parts.Reverse().SkipWhile(part => part.Value.Length == 0);
        return given.ToDictionary(part => part.Key, part => part.Value.Length == 0 ? "{}" : part.Value);
    }

    /// <summary>
    /// The words speak for themselves, as in "accepts in 11 steps". Only those for "never" need a label.
    /// </summary>
    private static Dictionary<string, string> Run(string text)
    {
        Dictionary<string, string> parts = [];
        string? label = null;
        foreach (string written in RunWord().Matches(Working().Replace(text, "")).Select(word => word.Value))
        {
            string word = written.ToLowerInvariant();
            bool isOfValue = label != "time" && !parts.ContainsKey("value");
            var (name, meaning) = word switch
            {
                "value" or "result" or "time" => (label = word == "time" ? word : "value", ""),
                "accept" or "accepts" or "accepted" or "true" or "yes" => ("value", "accept"),
                "reject" or "rejects" or "rejected" or "false" or "no" => ("value", "reject"),
                "undefined" or "none" or "never" or "infinite" or "infinity" or "∞" or "⊥" or "loops" or "diverges" =>
                    isOfValue ? ("value", "undefined") : ("time", "none"),
                "0" or "1" when isOfValue && label is not null => ("value", word == "1" ? "accept" : "reject"),
                _ when Elements.AsInteger(word) is not null => ("time", word),
                _ when Filler.Contains(word) => ("", ""),
                _ => throw new UnreadableException(
                    written,
                    $"'{SafeText.Shorten(written)}' is neither a value nor a time",
                    "Write accept, reject or undefined, and a number or none. A remark goes after %."),
            };
            if (meaning.Length > 0)
            {
                Set(parts, name, meaning, written);
            }
        }

        return parts;
    }

    /// <summary>
    /// Case tells parameters apart, where two differ in nothing else. Numbers alone are in the statement's order.
    /// </summary>
    private static Dictionary<string, string> Parameters(string text, IReadOnlyList<string> names)
    {
        text = ParameterWord().Replace(text, found => found.Value == "is" ? "=" : ",");
        if (text.Split('=') is [var left, var right] && left.Split(',') is { Length: > 1 } listed
            && right.Split(',') is var values && values.Length == listed.Length)
        {
            text = string.Join(',', listed.Zip(values, (name, value) => $"{name}={value}")).Replace("(", "");
            text = text.Replace(")", "");
        }

        string[] words = text.Split([' ', ',', ';', '\n', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length == names.Count && words.All(word => Elements.AsInteger(word) is not null))
        {
            return names.Zip(words).ToDictionary();
        }

        Dictionary<string, string> parts = [];
        string rest = Parameter().Replace(Chained().Replace(text.Replace('′', '\''), "$0${value}, "), found =>
        {
            string written = found.Groups["name"].Success ? found.Groups["name"].Value
                : char.ToLowerInvariant(found.Value[0]) switch { 'a' => "N", 'c' => "L", _ => "p" };
            string name = Vocabulary.Meant(written, names)
                ?? throw new UnreadableException(
                    found.Value, $"'{written}' is not asked for", Spelling.Suggest(written, names));
            Set(parts, name, found.Groups["value"].Value, found.Value);
            return "";
        });
        return rest.Trim(' ', ',', ';', '.', '\n', '\t') is { Length: > 0 } loose
            ? throw new UnreadableException(
                loose, "this is no parameter with its number", $"Write lines such as '{names[0]}: 2'.")
            : parts.Where(part => part.Value.Length > 0).ToDictionary();
    }

    [GeneratedRegex(@"(?<kept>(?<!\w)'[^'\n]*'|""[^""\n]*"")|%.*|(?<!\S)(?://|--|#) .*|\$")]
    private static partial Regex Comment();

    /// <summary>A reason after the result, or three words or more in brackets. A second guess is no remark.</summary>
    [GeneratedRegex(
        @"(?<=\S)[,;. ]+(?:[-–—] )?(?:because|since|as)\b.*|(?<=\s)\((?!or\b)(?:[\w']+,? ){2,}?(?<!, )[\w']+ [^()\n]*\)"
        + @"|(?<=\s)\((?!or\b)[\w']+ [\w']+ [\w']+\)(?=[ .]*$)",
        RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex Remark();

    [GeneratedRegex(@"(?<=[\[,] ?)(?:nil|NIL)\b")]
    private static partial Regex Nil();

    [GeneratedRegex(@"\b(?:is|and)\b")]
    private static partial Regex ParameterWord();

    /// <summary>A sum that is followed by its value.</summary>
    [GeneratedRegex(@"[(0-9][0-9() ]*[-+*×·][-+*×·0-9() ]*=")]
    private static partial Regex Working();

    [GeneratedRegex(@"^[ \t]*answers?[ \t]*[:=]|^[ \t]*\?-.*", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex AnswerLabel();

    /// <summary>
    /// These are "stage 1:", "T^1(∅) =" and "1)". Only the first may share its line with the one before.
    /// </summary>
    [GeneratedRegex(
        @"\b(?:stage|round|step|iteration)[ \t]*(?<number>[0-9]{1,3})[ \t]*(?:[:=]|(?<=^[ \t]*\w+[ \t]*[0-9]+[ \t]*)"
        + @"(?:[-–.)]|(?=[{∅\n])))"
        + @"|^[ \t]*(?:[\p{L}_ ^↑{(]*(?<number>[0-9⁰¹²³⁴-⁹₀-₉]{1,3})[})]?"
        + @"(?:\((?:∅|\{\}|\p{Lu})\))?[ \t]*[:=]|(?<number>[0-9]{1,3})[.)](?= ))",
        RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex StageLabel();

    /// <summary>The label "T(T(∅)) =".</summary>
    [GeneratedRegex(@"^ *(?:T\w*\()+(?:∅|\{\})\)+ *=", RegexOptions.Multiline)]
    private static partial Regex Iterate();

    /// <summary>The first sign of "N = L = 0".</summary>
    [GeneratedRegex(@"=(?=(?:[ \t]*\p{L}[\w']{0,9}[ \t]*=){1,9}[ \t]*(?<value>-?[0-9]+))")]
    private static partial Regex Chained();

    [GeneratedRegex(@"[^\s:=,;.(){}]+")]
    private static partial Regex RunWord();

    [GeneratedRegex(
        @"(?:(?:attic|cellar|blocking factor)(?: +\(?(?<name>\p{L}[\w']*)\)?)?"
        + @"|(?<name>\p{L}[\w']*)(?: *\([\p{L} ]*\))?)"
        + @"[ \t]*[:=][ \t]*\{?(?<value>-?[0-9]+)?\}?",
        RegexOptions.IgnoreCase)]
    private static partial Regex Parameter();
}
