using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads predicates as sets, as in <c>∀x ∈ lock</c>, <c>∃y : key</c> and <c>(x,y) ∈ opens</c>, and also <c>∃y ≠ x</c>
/// and the counting quantifiers <c>∃!y</c> and <c>∃≥2 y</c>. Such a quantifier reaches as far as a plain one would.
/// </summary>
internal sealed class RangedQuantifiers(SourceText source, Vocabulary vocabulary, bool readsUnique)
    : Respelling(source, Notation.Lexicon.Tokenize(source), vocabulary)
{
    private bool hasRange;

    /// <summary>The parser takes <c>forall x in lock:</c> for a quantifier with three variables.</summary>
    protected override bool Misleads => hasRange;

    protected override void FindEdits()
    {
        for (int at = 0; at < Count;)
        {
            at = ReadQuantifier(at) ?? ReadMembership(at) ?? at + 1;
        }
    }

    private string Symbol(int at) =>
        IsName(at) ? Notation.SymbolOf(this[at].Text) ?? this[at].Text : IsAt(at, this[at].Text) ? this[at].Text : "";

    private string? QuantifierAt(int at) => Symbol(at) is "∀" or "∃" or "∄" ? Symbol(at)
        : IsAt(at, "all", "every", "each") && !IsAt(at + 1, "(") ? "∀"
        : IsAt(at, "some") && !IsAt(at + 1, "(") ? "∃"
        : null;

    private int? ReadQuantifier(int at)
    {
        if (QuantifierAt(at) is not { } quantifier)
        {
            return null;
        }

        string sign = readsUnique && quantifier == "∃" ? this[at + 1].Span.Text : "";
        int count = sign == "!" ? 1
            : sign is "=" or "≥" or "≤" && this[at + 2].Text is [>= '1' and <= '6' and var digit] ? digit - '0'
            : 0;
        int next = at + (count == 0 ? 1 : sign == "!" ? 2 : 3);
        List<string> variables = [];
        List<string> guards = [];
        for (int from = next; VariablesFrom(from) is var (end, group); from = next + 1)
        {
            var range = RangeOf(group, end);
            if (range is null && variables.Count > 0)
            {
                break;
            }

            variables.AddRange(group);
            guards.AddRange(range?.Guards ?? []);
            next = range?.End ?? end;
            if (range is null || !IsAt(next, ","))
            {
                break;
            }
        }

        if (count > 0 ? variables.Count != 1 : guards.Count == 0)
        {
            return null;
        }

        bool isBracketed = IsAt(at - 1, "(") && IsAt(next, ")");
        bool isDotted = IsAt(next, ".", ":", ",");
        int first = isBracketed || IsAt(at - 1, "for", "For", "there", "There") ? at - 1 : at;
        int body = isBracketed || isDotted ? next + 1 : next;
        string names = string.Join(", ", variables);
        string guard = string.Concat(guards.Select(one => $"{one} & "));
        string opening = count > 0 ? $"{Counting(sign, count, names)} {guard}("
            : quantifier == "∀" ? $"∀{names} ({guard[..^3]} -> ("
            : $"{quantifier}{names} ({guard}(";
        Replace(first, body, $" {opening}");
        InsertAfter(EndOfScope(body, isDotted) - 1, count > 1 || sign is "≤" or "≥" ? ")))" : "))");
        hasRange = true;
        return body;
    }

    /// <summary>
    /// Names so many different elements, and says that they are all that fit, or some. It leaves two brackets open, or
    /// for "exactly one" only one. "At most n" is "not at least n + 1".
    /// </summary>
    private static string Counting(string sign, int count, string variable)
    {
        if (count == 1 && sign is "!" or "=")
        {
            return $"∃{variable}_0 ∀{variable} ({variable} = {variable}_0 <->";
        }

        string[] chosen = [.. Enumerable.Range(0, sign == "≤" ? count + 1 : count).Select(at => $"{variable}_{at}")];
        var different = chosen.SelectMany((one, at) => chosen[..at], (one, other) => $"{one} != {other} & ");
        string isChosen = string.Join(" | ", chosen.Select(one => $"{variable} = {one}"));
        return $"{(sign == "≤" ? "~" : "")}∃{string.Join(", ", chosen)} "
            + $"({string.Concat(different)}∀{variable} (({isChosen}) {(sign == "=" ? "<->" : "->")}";
    }

    private (int End, List<string> Names)? VariablesFrom(int at)
    {
        List<string> names = [];
        for (; IsName(at) && Notation.SymbolOf(this[at].Text) is null && names.Count < LongestRun; at += 2)
        {
            names.Add(this[at].Text);
            if (!IsAt(at + 1, ",") || !IsAt(at + 3, ",", "∈", "in", ":", "!="))
            {
                return (at + 1, names);
            }
        }

        return null;
    }

    /// <summary>After a colon, a predicate with an argument is no type, but the start of the body.</summary>
    private (int End, IEnumerable<string> Guards)? RangeOf(List<string> variables, int sign)
    {
        if (IsAt(sign, "!=") && IsName(sign + 1) && variables is [var only] && !IsAt(sign + 2, "&", "|", "->"))
        {
            return (sign + 2, [$"{only} != {this[sign + 1].Text}"]);
        }

        if (IsAt(sign, "∈", "in") && IsAt(sign + 1, "D", "U", "Domain", "Universe") && !Vocabulary.Relations
            .Any(one => one.Name.StartsWith(this[sign + 1].Text, StringComparison.OrdinalIgnoreCase)))
        {
            return (sign + 2, ["true"]);
        }

        if (!IsAt(sign, "∈", "in", ":") || SetFrom(sign + 1, 1) is not var (end, set))
        {
            return null;
        }

        bool hasArgument = IsAt(end, "(") ? IsAt(end + 2, ")", ",") || (IsAt(sign, ":") && Touches(end))
            : IsAt(sign, ":") && IsName(end) && QuantifierAt(end) is null && Symbol(end) != "~" && !IsAt(end + 1, "(");
        return hasArgument || (IsAt(sign, ":") && (end >= Count || Symbol(end) is "&" or "|" or "->" or "<->" or ")"))
            ? null
            : (end, variables.Select(variable => $"{set}({variable})"));
    }

    /// <summary>A relation, whose name may be in the plural, or be only its initial.</summary>
    private (int End, string Name)? SetFrom(int at, int arity)
    {
        string[] names = [.. Vocabulary.Relations.Where(one => one.Arity == arity).Select(one => one.Name)];
        var found = NameFrom(at, text => Vocabulary.Meant(text, names)
            ?? (text.EndsWith('s') ? Vocabulary.Meant(text[..^1], names) : null)
            ?? (text is [>= 'A' and <= 'Z' and not ('D' or 'U')] && !IsAt(at - 1, ":")
                && names.Where(name => name[0] == char.ToLowerInvariant(text[0])).ToList() is [var only]
                ? only
                : null));
        return found is var (end, name) ? (end, LogicHabits.Spelt(name)) : null;
    }

    /// <summary>Without a dot the scope ends at the first connective, unless an inner scope reaches further.</summary>
    private int EndOfScope(int at, bool isDotted)
    {
        int end = EndOfGroup(at);
        for (; at < end && !isDotted; at = DepthChange(at) > 0 ? Closer(at) + 1 : at + 1)
        {
            if (Symbol(at) is "&" or "|" or "->" or "<->" or "←" || (IsAt(at, "v", "V") && DepthChange(at - 1) < 0))
            {
                return at;
            }

            bool isType = IsAt(at, ":") && RangeOf([], at) is not null;
            bool isList = IsAt(at, ",") && IsAt(at + 2, ",", "∈", "in", ":");
            isDotted = IsAt(at, ".", ":", ",", "if") && !isType && !isList;
        }

        return end;
    }

    private int? ReadMembership(int at)
    {
        int sign = IsAt(at, "(", "⟨") && IsAt(at + 2, ",") ? at + 1 : at;
        while (sign > at && sign < at + LongestRun && IsAt(sign + 1, ","))
        {
            sign += 2;
        }

        var terms = Enumerable.Range(sign > at ? at + 1 : at, Math.Max(1, sign - at)).Where(IsName).ToList();
        sign += sign > at ? 2 : 1;
        if (terms.Count == 0 || !IsAt(sign, "∈", "∉") || SetFrom(sign + 1, terms.Count) is not var (end, set))
        {
            return null;
        }

        string names = string.Join(", ", terms.Select(term => this[term].Text));
        string atom = $"{(IsAt(sign, "∉") ? "~" : "")}{set}({names})";
        if (IsAt(at - 1, "{") && IsAt(end, "|", ":") && Closer(at - 1) == Count - 1 && (at == 1 || IsAt(at - 2, "=")))
        {
            Replace(at, end + 1, $"({names}) | {atom} & (");
            InsertAfter(Count - 2, ")");
            return end + 1;
        }

        Replace(at, end, atom);
        return end;
    }
}
