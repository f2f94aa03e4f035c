using Kleene.Core;
using Kleene.Rll;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads the last <c>let x = … in …</c> of an RLL program, by putting the value in the place of its name. As with
/// RLL's own <c>let</c>, an error that is named and not used does no harm.
/// </summary>
internal sealed class LocalName(SourceText source, Vocabulary vocabulary)
    : Respelling(source, Notation.Lexicon.Tokenize(source), vocabulary)
{
    private const int MostTokensAdded = 2_000;

    protected override void FindEdits()
    {
        int let = Enumerable.Range(0, Count).LastOrDefault(at => IsAt(at, "let") && IsAt(at + 2, "="), Count);
        int middle = EndOfExpression(let + 3);
        if (!IsName(let + 1) || Notation.IsReserved(this[let + 1].Text) || !IsAt(middle, "in", ";"))
        {
            return;
        }

        var value = Enumerable.Range(let + 3, middle - let - 3).ToList();
        var body = Enumerable.Range(middle + 1, EndOfExpression(middle + 1) - middle - 1).ToList();
        var uses = body.FindAll(at => IsAt(at, this[let + 1].Text) && !IsAt(at + 1, "("));
        var names = value.Append(let + 1).Where(IsName).Select(at => this[at].Text).ToHashSet();
        var rebound = body.Where(at => IsAt(at, "let", "\\"))
            .SelectMany(at => body.SkipWhile(place => place <= at).TakeWhile(place => !IsAt(place, "<-", ":")));
        if (uses.Count * value.Count is 0 or > MostTokensAdded || rebound.Any(at => names.Contains(this[at].Text)))
        {
            return;
        }

        string text = string.Concat(value.Select(at => (Touches(at) ? "" : " ") + this[at].Span.Text)).Trim();
        bool isOperand = value.Count == 1 || (IsAt(let + 4, "(") && IsName(let + 3) && Closer(let + 4) == middle - 1);
        Replace(let, middle + 1, "");
        uses.ForEach(at => Replace(at, isOperand ? text : $"({text})"));
        Note($"'{this[let + 1].Text}' was read as '{SafeText.Shorten(text)}'.");
    }

    private int EndOfExpression(int at)
    {
        for (int open = 0; at < Count; at = Math.Min(Count, (DepthChange(at) > 0 ? Closer(at) : at) + 1))
        {
            // Each 'if' and each 'let' waits for its last keyword.
            open += IsAt(at, "if", "let") ? 1 : IsAt(at, "else", "in", ";") ? -1 : 0;
            bool beginsDefinition = IsName(at) && this[at].Span.Line > this[at - 1].Span.Line
                && !Notation.IsReserved(this[at].Text)
                && (DepthChange(at - 1) < 0 || IsAt(at - 1, "t", "ε") || this[at - 1].Kind == TokenKind.Number
                    || (IsName(at - 1) && !IsAt(at - 1, "in", "if", "then", "else", "and", "or", "not")))
                && !IsAt(at, "in", "and", "or");
            if (open < 0 || DepthChange(at) < 0 || beginsDefinition || (open == 0 && IsAt(at, ",", "then", "use")))
            {
                break;
            }
        }

        return at;
    }
}
