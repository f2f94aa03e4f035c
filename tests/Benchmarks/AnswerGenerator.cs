using System.Text.RegularExpressions;
using CsCheck;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Languages;

namespace Kleene.Benchmarks;

/// <summary>
/// Makes answers to an exercise from its solutions and its known wrong answers. Each is rewritten in ways that keep the
/// meaning, and half of them get one or two slips. Answers count as distinct only if their tokens differ.
/// </summary>
internal sealed partial class AnswerGenerator(Exercise exercise, PCG random)
{
    private static readonly string[] Names =
        ["a", "b", "c", "d", "m", "n", "s", "t", "u", "w", "x", "y", "z", "x1", "x2", "y1", "here", "there", "other"];

    private static readonly Dictionary<string, string> Duals = new()
    {
        ["AG"] = "!EF !",
        ["EF"] = "!AG !",
        ["AF"] = "!EG !",
        ["EG"] = "!AF !",
        ["AX"] = "!EX !",
        ["EX"] = "!AX !",
        ["G"] = "!F !",
        ["F"] = "!G !",
        ["<>"] = "![]!",
        ["[]"] = "!<>!",
    };

    private readonly Formalism formalism = Grader.WordsOf(exercise, exercise.Solutions[0]).Formalism;

    public List<string> Distinct(int count)
    {
        List<string> answers = [];
        HashSet<string> seen = [];
        for (int tries = 0; answers.Count < count; tries++)
        {
            if (tries > 1_000 * count)
            {
                throw new InvalidOperationException($"{exercise.Id} gives only {answers.Count} distinct answers.");
            }

            string answer = Next(extraSlips: Math.Min(3, tries / (10 * count)));
            if (seen.Add(string.Join(' ', WordsOf(answer).All.Select(word => word.Text))))
            {
                answers.Add(answer);
            }
        }

        return answers;
    }

    /// <summary>Three in four begin as a solution. A short formula needs extra slips to give enough answers.</summary>
    private string Next(int extraSlips)
    {
        var origin = random.Next(4) > 0 ? Pick(exercise.Solutions) : Pick(exercise.WrongAnswers).Text;
        string text = Rewrite(origin.Text.Trim());
        for (int slips = Pick([0, 0, 0, 1, 1, 2]) + extraSlips; slips > 0; slips--)
        {
            text = Slip(text);
        }

        return text + "\n";
    }

    private string Slip(string text)
    {
        var query = new AnswerReader(exercise).Read(new SourceText("answer", text), new DiagnosticBag());
        var edits = query is null ? [] : WordsOf(text).Mutations(query).ToList();
        return edits.Count == 0 ? text : Pick(edits).Apply().Text;
    }

    private string Rewrite(string text) => formalism switch
    {
        TemporalFormalism => Rename(Dualise(Dualise(text)), FixpointVariable(), name => name.ToUpperInvariant() + "s"),
        DatalogFormalism => Rename(
            string.Join('\n', text.Split(".\n").Select(rule => rule.TrimEnd('.') + ".").OrderBy(_ => random.Next())),
            Capitalised(),
            Capitalise),
        HornFormalism => Rename(text, Capitalised(), Capitalise),
        RllFormalism => Rename(text, Parameter(), name => name),
        _ => Rename(text, Letter(), name => name),
    };

    private string Dualise(string text) =>
        Modality().Replace(text, found => random.Next(3) == 0 ? Duals[found.Value] : found.Value);

    /// <summary>Gives the variables other names, one for one.</summary>
    private string Rename(string text, Regex variables, Func<string, string> spell)
    {
        string[] old = [.. variables.Matches(text).Select(found => found.Value).Distinct()];
        var used = Word().Matches(text).Select(found => found.Value).Except(old);
        var fresh = old.Zip(Names.Select(spell).Except(used).OrderBy(_ => random.Next())).ToDictionary();
        return fresh.Count < old.Length
            ? text
            : Word().Replace(text, found => fresh.GetValueOrDefault(found.Value, found.Value));
    }

    private static string Capitalise(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    private TokenizedText WordsOf(string text) => Grader.WordsOf(exercise, new SourceText("answer", text));

    private T Pick<T>(IReadOnlyList<T> choices) => choices[(int)random.Next((uint)choices.Count)];

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b[A-Z]\w*")]
    private static partial Regex Capitalised();

    [GeneratedRegex(@"\b[u-z]\b")]
    private static partial Regex Letter();

    [GeneratedRegex(@"(?<=\b[mn]u )\w+")]
    private static partial Regex FixpointVariable();

    [GeneratedRegex(@"(?<=^[\w?-]+\([\w, ]*)\b\w+(?=[\w, ]*\) =)", RegexOptions.Multiline)]
    private static partial Regex Parameter();

    [GeneratedRegex(@"\b([AE][XFG]|[FG])\b|<>|\[\]")]
    private static partial Regex Modality();
}
