using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.ModelChecking.Traces;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading.Decisions;

/// <summary>
/// Reads a path through a model: states by name, as in <c>s0 -> s1 (s2 s3)^ω</c>, or for SMV by their values.
/// </summary>
internal sealed partial class PathNotation(KripkeStructure model, SourceText text, DiagnosticBag diagnostics)
{
    private const int MostStates = 200;

    private readonly List<int> states = [];
    private int? loopStart;

    /// <summary>A symbol such as <c>idle</c> may stand alone, if only one variable takes it.</summary>
    private ILookup<string, string> VariablesWith => field ??= Enumerable.Range(0, model.States.Count)
        .SelectMany(state => model.DescribeState!(state)).Distinct().ToLookup(one => one.Value, one => one.Variable);

    public static string Print(Walk walk, KripkeStructure model)
    {
        if (model.DescribeState is { } describe)
        {
            return string.Join('\n', walk.States.Select((state, at) =>
                (at == walk.LoopStart ? "loop\n" : "") + string.Join(", ", describe(state).Select(StateText.Print))));
        }

        var names = walk.States.Select((state, at) => (at == walk.LoopStart ? "(" : "") + model.States[state]);
        return string.Join(' ', names) + (walk.LoopStart is null ? "" : ")");
    }

    /// <summary>
    /// What the text can mean; nothing after an error. A path that ends in a state that it has passed may be meant
    /// to go round again.
    /// </summary>
    public IReadOnlyList<Walk> Read()
    {
        if (!(model.DescribeState is null ? ReadNames() : ReadValues()))
        {
            return [];
        }

        if (states.Count == 0 || loopStart == states.Count)
        {
            Fail(text.Beginning, "the path or its loop has no state", "List the states in order.");
            return [];
        }

        List<Walk> readings = loopStart is null || Leads(states[^1], states[loopStart.Value])
            ? [new(states, loopStart)]
            : [];
        var returns = Enumerable.Range(0, states.Count - 1)
            .Where(at => states[at] == states[^1] && (loopStart is null || (at == loopStart && readings is [])))
            .ToList();
        readings.InsertRange(0, returns.Select(at => new Walk(states[..^1], at)));
        if (readings.Count == 0)
        {
            Fail(text.Beginning, "no step leads from the end of the loop to its start", "Check the last state.");
        }

        return readings;
    }

    [GeneratedRegex(
        @"%.*|```.*|\^ *\{?\\?(?:omega|w|ω|inf\w*)\}?|\{[^{}\n]*\}|(?<back>\b(?:back +to|goto|go +to)\b)"
        + @"|(?<word>'[^'\n]*'|[\p{L}\p{N}_]+)|(?<open>[(\[])|(?<close>[)\]])",
        RegexOptions.IgnoreCase)]
    private static partial Regex NameToken();

    [GeneratedRegex(
        @"%.*|```.*|(?<loop>(?:-- *)?\b(?:loop|cycle|repeat)\b(?! *=)(?: starts here)?)|--(?!>).*"
        + @"|\b(?:back +to|goto|go +to)(?: +(?:state|step|line))? *(?<back>[0-9]{1,4})"
        + @"|(?<header>->\s*(?:State|Input):.*)|(?<end>\n|;|->|→|\) *,? *\()|^[ \t]*(?:s|state |step )?[0-9]+ *[.:)]?(?= )"
        + @"|(?<variable>[\p{L}_][\w.$#\[\]-]*) *:?= *(?<value>-?\w+(?:-\w+)*)|(?:(?<not>[!¬]) *)?(?<word>[\p{L}_][\w.$#\[\]]*)",
        RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex ValueToken();

    private static bool IsFiller(string word) => word.ToLowerInvariant()
        is "then" or "and" or "to" or "forever" or "for" or "ever" or "ω" or "omega" or "so" or "on" or "etc"
        or "prefix" or "stem" or "state" or "states" or "repeated" or "again" or "π";

    private bool Leads(int from, int to) => model.Transitions.Successors(from).Contains(to);

    private SourceSpan PlaceOf(Capture found) => new(text, found.Index, found.Length);

    private bool Fail(SourceSpan place, string cause, string remedy)
    {
        diagnostics.UnreadableResult(place, cause, remedy);
        return false;
    }

    private bool Add(int state, SourceSpan place)
    {
        states.Add(state);
        return states.Count <= MostStates || Fail(place, $"the path has more than {MostStates} states", "Shorten it.");
    }

    private int? StateNamed(string word) =>
        Vocabulary.Meant(word.Trim('\''), model.States.Names) is { } name ? model.States.Find(name) : null;

    private bool ReadNames()
    {
        bool goesBack = false;
        int? opened = null;
        foreach (Match token in NameToken().Matches(text.Text))
        {
            string word = token.Groups["word"].Value;
            goesBack |= token.Groups["back"].Success;
            opened = token.Groups["open"].Success ? states.Count : opened;
            if (token.Groups["close"].Success)
            {
                loopStart = opened;
            }
            else if (word.Length > 0 && StateNamed(word) is { } state)
            {
                // Brackets with more after them are no loop.
                loopStart = opened is not null && loopStart == opened ? null : loopStart;
                if (!(states.Count == 0 ? model.Initial.Contains(state) : Leads(states[^1], state)))
                {
                    return states.Count == 0
                        ? Fail(PlaceOf(token), $"{word} is no initial state", "Begin the path in one.")
                        : Fail(PlaceOf(token), $"no step leads from {model.States[states[^1]]} to {word}", "Follow the arrows.");
                }

                if (!Add(state, PlaceOf(token)))
                {
                    return false;
                }
            }
            else if (word.ToLowerInvariant() is "loop" or "cycle" or "repeat")
            {
                (loopStart, opened) = (states.Count, null);
            }
            else if (word.Length > 0 && !IsFiller(word))
            {
                return Fail(
                    PlaceOf(token),
                    $"the model has no state '{SafeText.Shorten(word)}'",
                    "Write states only, with the loop in brackets: s0 (s1 s2). A remark goes after %.");
            }
        }

        loopStart = goesBack || (loopStart == states.Count && opened is null) ? null : loopStart;
        return true;
    }

    /// <summary>A line is a state, unless headers as NuSMV prints them divide the states.</summary>
    private bool ReadValues()
    {
        var tokens = ValueToken().Matches(text.Text);
        string divider = tokens.Any(token => token.Groups["header"].Success) ? "header" : "end";
        string[] variables = [.. model.DescribeState!(0).Select(one => one.Variable)];
        HashSet<string> inputs = model is { DescribeStep: { } describe, Transitions.EdgeCount: > 0 }
            ? [.. describe(0).Select(one => one.Variable)]
            : [];
        Dictionary<string, string> values = [];
        var (place, isOpen) = (text.Beginning, false);
        foreach (Match token in tokens)
        {
            var (variable, word) = (token.Groups["variable"].Value, token.Groups["word"].Value);
            string? name = Vocabulary.Meant(variable + word, variables);
            string? symbol = null;
            if (name is null && word != "" && !token.Groups["not"].Success && divider == "end"
                && VariablesWith[word].ToList() is [var only])
            {
                (name, symbol) = (only, word);
            }

            bool isNext = token.Groups[divider].Success || token.Groups["loop"].Success || token.Groups["back"].Success
                || (name is not null && values.ContainsKey(name));
            if (isNext && isOpen && !AddState(values, place))
            {
                return false;
            }

            if (isNext)
            {
                values = [];
                isOpen = token.Groups["header"].Value.Contains("State", StringComparison.OrdinalIgnoreCase);
            }

            if (token.Groups["loop"].Success || token.Groups["back"].Success)
            {
                long back = Elements.AsInteger(token.Groups["back"].Value) ?? states.Count + 1;
                loopStart = (int)Math.Clamp(back - 1, 0, states.Count);
            }
            else if (name is not null)
            {
                (place, isOpen) = (values.Count == 0 ? PlaceOf(token) : place, true);
                values[name] = symbol ?? (variable != "" ? token.Groups["value"].Value
                    : token.Groups["not"].Success ? "FALSE"
                    : "TRUE");
            }
            else if (variable + word is [_, ..] other && !inputs.Contains(other) && !IsFiller(other) && divider == "end")
            {
                return Fail(
                    PlaceOf(token),
                    $"the model has no variable '{SafeText.Shorten(other)}'",
                    $"Write a line of values for each state, for {SafeText.Shorten(string.Join(", ", variables), 200)}.");
            }
        }

        return !isOpen || AddState(values, place);
    }

    /// <summary>A variable that is left out has the only value that it can have, or else keeps its value.</summary>
    private bool AddState(Dictionary<string, string> values, SourceSpan place)
    {
        var describe = model.DescribeState!;
        var possible = states.Count == 0 ? model.Initial : [.. model.Transitions.Successors(states[^1])];
        var fitting = possible.Distinct().Where(state => describe(state).All(Fits)).ToList();
        if (fitting.Count == 0)
        {
            return Fail(
                place,
                states.Count == 0 ? "no initial state has these values" : "no step leads to a state with these values",
                "Check each variable against the model.");
        }

        string[] open =
        [
            .. fitting.SelectMany(describe).Distinct().CountBy(one => one.Variable)
                .Where(count => count.Value > 1).Select(count => count.Key),
        ];
        var before = states.Count == 0 ? [] : describe(states[^1]);
        return fitting.FindAll(state => describe(state).All(one => !open.Contains(one.Variable) || before.Contains(one)))
            is [var only]
            ? Add(only, place)
            : Fail(place, "several states have these values", $"Give the value of {string.Join(", ", open)} too.");

        bool Fits(Valuation actual) => !values.TryGetValue(actual.Variable, out string? said)
            || said.Equals(actual.Value, StringComparison.OrdinalIgnoreCase)
            || (actual.Value, said.ToLowerInvariant()) is ("TRUE", "1" or "t") or ("FALSE", "0" or "f");
    }
}
