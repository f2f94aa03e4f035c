using Kleene.Core;
using Kleene.Rll;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads RLL with the words of other languages: <c>and</c>, <c>or</c>, <c>true</c>, <c>false</c>, <c>nil</c>, <c>0</c>,
/// <c>head</c>, <c>tail</c> and a test <c>x = y</c>. It sets aside a call with which the program was tried out.
/// </summary>
internal sealed class ListHabits(SourceText source, Vocabulary vocabulary)
    : Respelling(source, Notation.Lexicon.Tokenize(source), vocabulary)
{
    private static readonly Dictionary<string, string> Constants =
        new() { ["true"] = "t", ["false"] = "[]", ["nil"] = "[]", ["0"] = "[]" };

    private static readonly Dictionary<string, string> Functions = BySynonym(
        "first head hd car", "rest tail tl cdr", "null? null empty? empty is_empty", "atom? atom",
        "equal? equal eq? eq");

    protected override void FindEdits()
    {
        var bound = Enumerable.Range(0, Count).Where(IsBinding).Select(at => this[at].Text).ToHashSet();
        bool isInTest = false;
        for (int at = 0; at < Count; at++)
        {
            string word = this[at].Text;
            isInTest = IsAt(at, "if") || (isInTest && !IsAt(at, "then"));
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
            else if (isInTest && IsAt(at, "=") && EndsOperand(at - 1))
            {
                at = ReadEquation(at);
            }
        }
    }

    private bool EndsOperand(int at) =>
        DepthChange(at) < 0 || IsAt(at, "t") || (IsName(at) && !Notation.IsReserved(this[at].Text));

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

        return IsName(at) && IsAt(end, "=", "<-", ":") && !(IsAt(at - 1, "if") && IsAt(at + 1, "("));
    }

    /// <summary>A call on a line of its own, after a whole definition.</summary>
    private bool IsLoneCall(int at) => IsName(at) && this[at].Span.Column == 1 && IsAt(at + 1, "(")
        && !Notation.IsReserved(this[at].Text)
        && EndsOperand(at - 1)
        && Closer(at + 1) is var closer && closer < Count
        && (closer == Count - 1 || (this[closer + 1].Span.Column == 1 && !IsAt(closer + 1, "=")));

    /// <summary>The sides are each a name, a call or a list. Gives the place of the last sign.</summary>
    private int ReadEquation(int sign)
    {
        int first = sign - 1;
        for (int depth = DepthChange(first); depth < 0 && first > 0;)
        {
            depth += DepthChange(--first);
        }

        first -= IsAt(first, "(") && IsName(first - 1) && !Notation.IsReserved(this[first - 1].Text) ? 1 : 0;
        int next = sign + (IsAt(sign + 1, "=") ? 2 : 1);
        int last = DepthChange(next) > 0 ? Closer(next) : IsAt(next + 1, "(") ? Closer(next + 1) : next;
        if (last < Count)
        {
            InsertBefore(first, "equal?(");
            Replace(sign, next, ",");
            InsertAfter(last, ")");
        }

        return next - 1;
    }
}
