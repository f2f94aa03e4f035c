using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Rll;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads RLL with the words of other languages: <c>and</c>, <c>or</c>, <c>true</c>, <c>false</c>, <c>nil</c>, <c>0</c>,
/// <c>head</c>, <c>x = y</c>, <c>x : y</c> and <c>[x | y]</c>. It supplies a missing <c>use</c>, and sets aside a call
/// with which the program was tried out.
/// </summary>
internal sealed class ListHabits(SourceText source, Vocabulary vocabulary, Exercise exercise)
    : Respelling(source, Notation.Lexicon.Tokenize(source), vocabulary)
{
    private static readonly Dictionary<string, string> Constants = BySynonym("t true T", "[] false F nil 0");

    private static readonly Dictionary<string, string> Functions = BySynonym(
        "first head hd car", "rest tail tl cdr", "null? null empty? empty is_empty", "atom? atom",
        "equal? equal eq? eq", "in_list? in_list member member? elem", "length len");

    private static readonly Dictionary<string, string> Infixes =
        new() { ["="] = "equal?(", ["≠"] = "!equal?(", [":"] = "cons(", ["⧺"] = "append(" };

    private bool hasTail;

    /// <summary>As typed, <c>[x | rest(y)]</c> is a list of one truth value.</summary>
    protected override bool Misleads => hasTail;

    protected override void FindEdits()
    {
        var places = Enumerable.Range(0, Count);
        var bound = places.Where(IsBinding).Select(at => this[at].Text).ToHashSet();
        bound.UnionWith(exercise.Prelude is { } text ? Notation.Lexicon.Tokenize(text).Select(word => word.Text) : []);
        bool hasLambda = places.Any(at => IsAt(at, "\\"));
        HashSet<string> called = [];
        for (int at = 0; at < Count; at++)
        {
            string word = this[at].Text;
            called.Add(IsAt(at + 1, "(") && !bound.Contains(word) ? Functions.GetValueOrDefault(word, word) : "");
            if (IsLoneCall(at))
            {
                Replace(at, Closer(at + 1) + 1, "");
                Note("Your trial calls were set aside.");
                at = Closer(at + 1);
            }
            else if (IsAt(at, "and", "or") && EndsOperand(at - 1))
            {
                Replace(at, word == "and" ? "&" : "|");
            }
            else if (IsAt(at, word) && !bound.Contains(word) && !IsAt(at - 1, "#", "/") && !IsAt(at + 1, "(")
                && Constants.TryGetValue(word, out string? value))
            {
                ReadAs(at, at + 1, value);
            }
            else if (IsName(at) && !bound.Contains(word) && IsAt(at + 1, "(")
                && Functions.TryGetValue(word, out string? function))
            {
                ReadAs(at, at + 1, function);
            }
            else if (IsAt(at, "not") && IsName(at + 1))
            {
                Replace(at, "!");
            }
            else if (IsAt(at, "[") && !IsAt(at + 1, "]") && !IsAt(at - 1, "RS", "CRS", "GRS"))
            {
                ReadTail(at, bound);
            }
            else if ((IsAt(at, "=", "≠", "⧺") || (IsAt(at, ":") && !hasLambda)) && EndsOperand(at - 1))
            {
                ReadInfix(at);
            }
        }

        var imported = places.Where(at => IsAt(at - 1, "use", ",") && !IsAt(at + 1, "(")).Select(at => this[at].Text);
        var lacking = called.Intersect(Library.Module.Names).Except([.. imported, .. bound, exercise.Goal?.Text]);
        if (string.Join(", ", lacking) is { Length: > 0 } names)
        {
            InsertAfter(Count - 1, $" use {names}");
            Note($"'use {names}' was added.");
        }
    }

    private bool EndsOperand(int at) => DepthChange(at) < 0 || IsAt(at, "t", "ε") || this[at].Kind == TokenKind.Number
        || (IsName(at) && !Notation.IsReserved(this[at].Text));

    private bool ExpectsOperand(int at) =>
        IsAt(at, "if", "then", "else", "=", "&", "|", "!", "and", "or", "not", ";", ":");

    /// <summary>
    /// A defined name or a parameter stands before an = or an arrow, with only names and commas between.
    /// </summary>
    private bool IsBinding(int at)
    {
        const int Reach = 20;
        int end = at + 1;
        while (end < at + Reach && (IsAt(end, ",", "(", ")") || (IsName(end) && IsAt(end - 1, ",", "("))))
        {
            end++;
        }

        return IsName(at) && IsAt(end, "=", "<-", ":") && !(ExpectsOperand(at - 1) && IsAt(at + 1, "("));
    }

    /// <summary>A call on a line of its own, after a whole definition.</summary>
    private bool IsLoneCall(int at) => IsName(at) && this[at].Span.Column == 1 && IsAt(at + 1, "(")
        && !Notation.IsReserved(this[at].Text)
        && EndsOperand(at - 1)
        && Closer(at + 1) is var closer && closer < Count
        && (closer == Count - 1 || (this[closer + 1].Span.Column == 1 && !IsAt(closer + 1, "=")));

    /// <summary>What follows the bar is taken for a tail only if it is a call that gives a list.</summary>
    private void ReadTail(int open, HashSet<string> defined)
    {
        List<int> commas = [];
        int bar = EndOfOperand(open + 1) + 1;
        for (; IsAt(bar, ","); bar = EndOfOperand(bar + 1) + 1)
        {
            commas.Add(bar);
        }

        string tail = this[bar + 1].Text;
        bool isList = IsAt(bar + 1, "[", "rest", "tail", "cons", "append")
            || (defined.Contains(tail) && !tail.EndsWith('?') && IsAt(bar + 2, "("))
            || tail.StartsWith(ListPatterns.ParameterPrefix, StringComparison.Ordinal);
        if (IsAt(bar, "|") && isList && IsAt(EndOfOperand(bar + 1) + 1, "]"))
        {
            Replace(open, "cons(");
            commas.ForEach(comma => Replace(comma, ", cons("));
            Replace(bar, ",");
            Replace(Closer(open), new string(')', commas.Count + 1));
            Note("'[x | y]' was read as 'cons(x, y)'.");
            hasTail = true;
        }
    }

    /// <summary>The last token of a name, a numeral, a call or a list.</summary>
    private int EndOfOperand(int at) =>
        DepthChange(at) > 0 ? Closer(at) : IsAt(at, "#") ? at + 1 : IsAt(at + 1, "(") ? Closer(at + 1) : at;

    private int StartOfOperand(int last)
    {
        int at = Opener(last);
        bool isCall = IsAt(at, "(") && IsName(at - 1) && !Notation.IsReserved(this[at - 1].Text)
            && !IsAt(at - 1, "and", "or");
        return isCall || IsAt(at - 1, "#") ? at - 1 : at;
    }

    /// <summary>Lists are joined from the right, and before they are compared.</summary>
    private void ReadInfix(int sign)
    {
        int first = StartOfOperand(sign - 1);
        while (IsAt(sign, "=", "≠") && IsAt(first - 1, "⧺"))
        {
            first = StartOfOperand(first - 2);
        }

        int next = sign + (IsAt(sign + 1, "=") ? 2 : 1);
        int last = EndOfOperand(next);
        while (IsAt(last + 1, ":", "⧺"))
        {
            last = EndOfOperand(last + 2);
        }

        bool defines = IsAt(sign, "=") && !ExpectsOperand(first - 1) && !IsAt(first - 1, "(", ",", "[");
        if (last < Count && !defines)
        {
            InsertBefore(first, Infixes[this[sign].Text]);
            Replace(sign, next, ",");
            InsertAfter(last, ")");
        }
    }
}
