using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Datalog;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads Datalog with more than an atom under <c>not</c> or in <c>forall</c>, by giving each such condition a rule. As
/// in Prolog, a variable that the conditions around it do not have is its own. An exercise that limits the form of a
/// program asks for those rules, so there they are not supplied.
/// </summary>
internal sealed class NestedConditions(SourceText source, Vocabulary vocabulary, Exercise exercise)
    : Respelling(source, DatalogParser.Lexicon.Tokenize(source), vocabulary)
{
    private const int LongestRule = 400;
    private const string Helper = "inner_condition_";

    private readonly List<string> helpers = [];

    protected override void FindEdits()
    {
        bool isFree = exercise.Language.Name == "datalog"
            && exercise.Form is { MostRules: null, MostSize: null, MostChanges: null }
            && exercise.Form.Required.All(name => name == "stratified")
            && !Places(0, Count).Any(at => this[at].Text.StartsWith(Helper, StringComparison.Ordinal));
        int from = 0;
        foreach (int stop in Places(0, isFree ? Count : 0).Where(at => IsAt(at, ".")))
        {
            helpers.Clear();
            if (stop - from < LongestRule && !Places(from, stop).Any(at => IsAt(at, "count", "sum", "min", "max"))
                && Flattened(from, stop, []) is var rule && helpers.Count > 0)
            {
                Replace(from, stop, string.Concat(helpers) + rule);
                Note("Each compound condition under 'not' or 'forall' was read as a rule of its own.");
            }

            from = stop + 1;
        }
    }

    private static IEnumerable<int> Places(int from, int to) => Enumerable.Range(from, Math.Max(0, to - from));

    private bool IsVariable(int at) => IsName(at) && !IsAt(at, "_") && Notation.IsVariableName(this[at].Text);

    private bool IsNegation(int at) => IsAt(at, "not", "\\+");

    private bool IsAtom(int from, int to) => IsName(from) && !IsAt(from, "not", "forall")
        && to == (IsAt(from + 1, "(") ? Closer(from + 1) : from) + 1;

    /// <summary>The places of a stretch that are outside its brackets.</summary>
    private IEnumerable<int> Outermost(int from, int to)
    {
        for (int at = from; at < to; at = (DepthChange(at) > 0 ? Closer(at) : at) + 1)
        {
            yield return at;
        }
    }

    private bool IsUniversal(int at) => IsAt(at, "forall", "∀") && IsAt(at + 1, "(");

    private bool IsNegatedGroup(int at) => IsNegation(at) && IsAt(at + 1, "(")
        && Outermost(at + 2, Closer(at + 1)).Any(inner => IsAt(inner, ",", ";") || IsNegation(inner)
            || IsUniversal(inner) || (inner == at + 2 && Closer(inner) == Closer(at + 1) - 1 && IsAt(inner, "(")));

    /// <summary>The variables of a stretch, without those that only its inner conditions have.</summary>
    private IEnumerable<string> Variables(int from, int to)
    {
        for (int at = from; at < to; at = (IsNegatedGroup(at) || IsUniversal(at) ? Closer(at + 1) : at) + 1)
        {
            if (IsVariable(at))
            {
                yield return this[at].Text;
            }
        }
    }

    private string Flattened(int from, int to, string[] around)
    {
        string[] known = [.. around.Union(Variables(from, to))];
        List<string> pieces = [];
        for (int at = from; at < to; at++)
        {
            int end = IsAt(at + 1, "(") ? Closer(at + 1) : to;
            if (end < to && IsNegatedGroup(at))
            {
                pieces.Add($" not {Named(at + 2, end, known)}");
                at = end;
            }
            else if (end < to && IsUniversal(at)
                && Outermost(at + 2, end).Where(place => IsAt(place, ",")).ToList() is [var comma])
            {
                string[] inside = [.. known.Union(Variables(at + 2, comma))];
                pieces.Add($" forall({Named(at + 2, comma, inside)}, {Named(comma + 1, end, inside)})");
                at = end;
            }
            else
            {
                pieces.Add((Touches(at) ? "" : " ") + this[at].Span.Text);
            }
        }

        return string.Concat(pieces).Trim();
    }

    /// <summary>An atom that says what a condition does.</summary>
    private string Named(int from, int to, string[] around)
    {
        string body = Flattened(from, to, around);
        if (IsAtom(from, to))
        {
            return body;
        }

        while (IsAt(from, "(") && Closer(from) == to - 1)
        {
            (from, to) = (from + 1, to - 1);
        }

        string[] shared = [.. Places(from, to).Where(IsVariable).Select(at => this[at].Text).Intersect(around)];
        var bound = Outermost(from, to)
            .Where(at => IsAt(at + 1, "(") && IsAtom(at, Closer(at + 1) + 1) && !IsNegation(at - 1))
            .SelectMany(at => Variables(at, Closer(at + 1)));

        // A number that is computed need not be in the domain. Without a guard, the rule is refused as unsafe.
        bool computes = Places(0, Count).Any(at => IsAt(at, "+", "-", "*", "/", "^", "rem", "mod", "count", "sum"));
        var loose = computes ? [] : Outermost(from, to).Any(at => IsAt(at, ";")) ? shared : shared.Except(bound);
        string head = $"{Helper}{from}" + (shared.Length == 0 ? "" : $"({string.Join(", ", shared)})");
        helpers.Add($"{head} :- ({body}){string.Concat(loose.Select(name => $", domain({name})"))}. ");
        return head;
    }
}
