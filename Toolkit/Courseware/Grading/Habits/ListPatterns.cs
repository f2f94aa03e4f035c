using Kleene.Core;
using Kleene.Rll;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads an RLL function that is given by equations, such as <c>f([]) = …</c> and <c>f([x | r]) = …</c>, as one
/// definition with tests. The first equation that matches counts, and if none does the result is the error value.
/// </summary>
internal sealed class ListPatterns(SourceText source, Vocabulary vocabulary)
    : Respelling(source, Notation.Lexicon.Tokenize(source), vocabulary)
{
    public const string ParameterPrefix = "argument";

    private const int LongestHead = 100;

    protected override void FindEdits()
    {
        int[] starts = [.. Enumerable.Range(0, Count).Where(BeginsStatement), Count];
        for (int first = 0, last; first < starts.Length - 1; first = last)
        {
            string name = this[starts[first]].Text;
            last = first + starts.Skip(first).TakeWhile(at => this[at].Text == name).Count();
            var equations =
                Enumerable.Range(first, last - first).Select(at => Read(starts[at], starts[at + 1])).ToList();
            if (equations.TrueForAll(one => one is not null && one.Arity == equations[0]!.Arity)
                && equations.Exists(one => one!.Tests.Count > 0))
            {
                Replace(starts[first], starts[last], Definition(name, equations!));
                Note($"The equations for '{name}' were read as one definition that tests its arguments.");
            }
        }
    }

    private static string Parameter(int index) => $"{ParameterPrefix}{index + 1}";

    private static string IsCell(string value) => $"{value} & not(atom?({value}))";

    /// <summary>A recursion must first test for the empty list, so that case goes before those it excludes.</summary>
    private static string Definition(string name, List<Equation> equations)
    {
        string[] parameters = [.. Enumerable.Range(0, equations[0].Arity).Select(Parameter)];
        var opening = equations.Where((one, at) => parameters.Any(list =>
            one.Tests.SequenceEqual([$"null?({list})"]) && equations[..at].All(e => e.Tests.Contains(IsCell(list)))));
        var cases = opening.Take(1).Union(equations)
            .Select(one => $"if {string.Join(" & ", one.Tests.DefaultIfEmpty("t"))} then ({one.Body}) else ");
        return $"{name}({string.Join(", ", parameters)}) = {string.Concat(cases)}error";
    }

    private bool BeginsStatement(int at) => IsName(at)
        && this[at].Span.Line > (at == 0 ? int.MinValue : this[at - 1].Span.Line)
        && !IsAt(at - 1, "if", "&", "|", "and", "or", "(", "=")
        && (IsAt(at, "use") || (!Notation.IsReserved(this[at].Text)
            && IsAt(IsAt(at + 1, "(") ? Closer(at + 1) + 1 : at + 1, "=")));

    private Equation? Read(int from, int to)
    {
        var (equation, at) = (new Equation(), (int?)(from + 1));
        if (!IsAt(from + 1, "(") || Closer(from + 1) > from + LongestHead)
        {
            return null;
        }

        do
        {
            at = Match(at.Value + 1, Parameter(equation.Arity++), equation);
        }
        while (at is { } comma && IsAt(comma, ","));
        if (at is not { } closer || !IsAt(closer + 1, "="))
        {
            return null;
        }

        // Where t names a tail, a result that is t alone may as well mean "true".
        if (equation.Values.ContainsKey("t")
            && Enumerable.Range(closer, to - closer).Any(place => IsAt(place, "t") && IsAt(place - 1, "then", "else")))
        {
            return null;
        }

        equation.Body = string.Concat(Enumerable.Range(closer + 2, to - closer - 2).Select(place =>
            (Touches(place) ? "" : " ") + (IsName(place) && !IsAt(place + 1, "(")
                && equation.Values.TryGetValue(this[place].Text, out string? value) ? value : this[place].Span.Text)));
        return equation;
    }

    /// <summary>Adds what a pattern demands of a value, and gives the place after it.</summary>
    private int? Match(int at, string value, Equation equation)
    {
        int end = IsAt(at, "(", "[") ? Closer(at) + 1 : IsAt(at + 1, "(") ? Closer(at + 1) + 1 : at + 1;
        if (!IsAt(end, ":"))
        {
            return MatchOperand(at, value, equation);
        }

        equation.Tests.Add(IsCell(value));
        return MatchOperand(at, $"first({value})", equation) == end ? Match(end + 1, $"rest({value})", equation) : null;
    }

    private int? MatchOperand(int at, string value, Equation equation)
    {
        if (IsAt(at, "nil", "ε", "0") || (IsAt(at, "#") && IsAt(++at, "0")))
        {
            equation.Tests.Add($"null?({value})");
            return at + 1;
        }

        if (IsAt(at, "cons") && IsAt(at + 1, "("))
        {
            equation.Tests.Add(IsCell(value));
            return Before(",", Match(at + 2, $"first({value})", equation)) is { } rest
                ? Before(")", Match(rest, $"rest({value})", equation))
                : null;
        }

        if (IsAt(at, "(", "["))
        {
            return IsAt(at, "(") ? Before(")", Match(at + 1, value, equation)) : MatchItems(at + 1, value, equation);
        }

        // A name that comes again stands for the same value.
        if (IsName(at) && !IsAt(at, Notation.Hole) && !equation.Values.TryAdd(this[at].Text, value))
        {
            equation.Tests.Add($"equal?({equation.Values[this[at].Text]}, {value})");
        }

        return IsName(at) && !IsAt(at, "true", "false") ? at + 1 : null;
    }

    private int? MatchItems(int at, string value, Equation equation)
    {
        if (IsAt(at, "]"))
        {
            equation.Tests.Add($"null?({value})");
            return at + 1;
        }

        equation.Tests.Add(IsCell(value));
        return Match(at, $"first({value})", equation) is not { } next ? null
            : IsAt(next, "|") ? Before("]", Match(next + 1, $"rest({value})", equation))
            : IsAt(next, ",", "]") ? MatchItems(IsAt(next, ",") ? next + 1 : next, $"rest({value})", equation)
            : null;
    }

    private int? Before(string sign, int? at) => at is { } place && IsAt(place, sign) ? place + 1 : null;

    private sealed class Equation
    {
        public int Arity { get; set; }

        public List<string> Tests { get; } = [];

        /// <summary>The part of an argument that each variable of the patterns names.</summary>
        public Dictionary<string, string> Values { get; } = [];

        public string Body { get; set; } = "";
    }
}
