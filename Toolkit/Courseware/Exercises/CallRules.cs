using System.Text.RegularExpressions;
using Kleene.Checking.Horn.Calls;
using Kleene.Core;
using Kleene.Courseware.Exercises.Reading;

namespace Kleene.Courseware.Exercises;

/// <summary>What the front matter says about the calls that are made of a Prolog answer.</summary>
internal sealed partial record CallRules
{
    public static IReadOnlyList<string> Keys { get; } = ["modes", "precondition", "ordered", "repeats", "output"];

    /// <summary>Empty if the solution decides them.</summary>
    public IReadOnlyList<Mode> Modes { get; init; } = [];

    public SourceSpan PlaceOfModes { get; init; }

    public Item? Precondition { get; init; }

    public bool CountsOrder { get; init; }

    public bool CountsRepeats { get; init; }

    public bool CountsOutput { get; init; }

    /// <summary>Whether an exercise's answers are Prolog programs, which are judged by calling them.</summary>
    public static bool ApplyTo(Exercise exercise) =>
        exercise is { Language.Formalism.SolvesGoals: true, AsksForText: true };

    public static CallRules Read(FrontMatter keys, DiagnosticBag diagnostics)
    {
        // YAML splits an unquoted total(+,-) at its comma, so the pieces are put together again.
        string written = string.Join(',', keys.List("modes").Select(item => item.Text));
        var modes = WrittenMode().Matches(written).Select(mode => mode.Groups["sign"].Captures).ToList();
        if (WrittenMode().Replace(written, "").Any(rest => rest is not (',' or ' ')))
        {
            diagnostics.WrongValue(
                keys["modes"]!.Key.Span,
                    "modes such as [\"total(+,-)\"], with + for what is given and - for what is computed");
        }

        return new CallRules
        {
            Modes = [.. modes.SelectMany(signs => Expanded(string.Concat(signs))).Distinct()],
            PlaceOfModes = keys["modes"]?.Key.Span ?? default,
            Precondition = keys.Scalar("precondition"),
            CountsOrder = keys.Flag("ordered"),
            CountsRepeats = keys.Flag("repeats"),
            CountsOutput = keys.Flag("output"),
        };
    }

    /// <summary>A <c>?</c> stands for both signs. More than a few of them are taken for <c>-</c>.</summary>
    private static IEnumerable<Mode> Expanded(string signs) =>
        signs.IndexOf('?') is >= 0 and var place && signs.Count('?') <= 4
            ? "-+".SelectMany(sign => Expanded(signs.Remove(place, 1).Insert(place, $"{sign}")))
            : [new Mode(signs.Replace('?', '-'))];

    [GeneratedRegex(@"\w*\( *(?<sign>[-+?])\w* *(?:, *(?<sign>[-+?])\w* *)*\)|(?<sign>[-+?])+")]
    private static partial Regex WrittenMode();
}
