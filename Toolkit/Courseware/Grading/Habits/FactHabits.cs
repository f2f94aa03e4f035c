using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Datalog.Syntax;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads a structure whose facts have capitals or lack full stops, or that is written as on a blackboard:
/// <c>D = {1, 2}</c>, <c>R = {(1,2)}</c> and <c>c = 1</c>.
/// </summary>
internal sealed class FactHabits(SourceText source, Vocabulary vocabulary, Exercise exercise)
    : Respelling(source, TokensOf(source, DatalogParser.Lexicon), vocabulary)
{
    private static readonly string[] Domains =
        ["domain", "dom", "d", "u", "universe", "a", "s", "w", "states", "worlds"];

    private readonly string[] relations =
    [
        .. vocabulary.Relations.Select(symbol => symbol.Name),
        .. Words.FamilyOf(exercise.Language) == Family.Temporal ? new[] { KripkeStructure.InitialRelation } : [],
        Structure.DomainPredicate,
    ];

    /// <summary>The elements that have a name before the student gives them one.</summary>
    private readonly string[] elements =
    [
        .. vocabulary.Constants,
        .. exercise is { Kind: ExerciseKind.Repair, WrittenStarter: { } starter }
            ? TokensOf(starter, DatalogParser.Lexicon).Select(token => token.Text)
            : [],
    ];

    protected override void FindEdits()
    {
        bool isInBraces = IsAt(0, "{") && Closer(0) == Count - 1;
        if (isInBraces)
        {
            Replace(0, "");
            Replace(Count - 1, "");
        }

        for (int at = isInBraces ? 1 : 0; (ReadEquation(at) ?? ReadFact(at)) is { } end && !IsAt(end, ":-");)
        {
            bool isClosed = IsAt(end, ".", ",", ";");
            string stop = IsAt(end - 1, "∅") || (IsAt(end - 1, "}") && IsAt(end - 2, "{")) ? "" : ".";
            if (isClosed)
            {
                Replace(end, stop);
            }
            else
            {
                InsertAfter(end - 1, stop);
            }

            at = isClosed ? end + 1 : end;
        }
    }

    private int? ReadFact(int at)
    {
        if (!IsName(at) && this[at].Kind != TokenKind.SingleQuoted)
        {
            return null;
        }

        var (next, name) = NameFrom(at, text => Vocabulary.Meant(text, relations))
            ?? (at + 1, IsName(at) ? Logic.Notation.InData(this[at].Text) : this[at].Text);
        Replace(at, next, FactPrinter.Name(name));
        if (!IsAt(next, "("))
        {
            return next;
        }

        int closer = Closer(next);
        foreach (int term in Enumerable.Range(next, closer - next).Where(IsName))
        {
            Replace(term, ElementAt(term));
        }

        return closer < Count ? closer + 1 : null;
    }

    private int? ReadEquation(int at)
    {
        // A superscript names the structure, as in P^M.
        int sign = IsAt(at + 1, "^") ? at + 3 : at + 1;
        sign += IsAt(sign, ":") && IsAt(sign + 1, "=") ? 1 : 0;
        if (!IsName(at) || !IsAt(sign, "=", ":"))
        {
            return null;
        }

        string written = this[at].Text;
        bool isDomain = Domains.Contains(written.ToLowerInvariant());
        string name = Vocabulary.Meant(written, [.. relations, .. Vocabulary.Constants])
            ?? (isDomain ? Structure.DomainPredicate : Logic.Notation.InData(written));
        int end = IsAt(sign + 1, "{") ? Closer(sign + 1) + 1 : sign + 2;
        if (end > Count || Rows(sign + 1, end) is not { } rows)
        {
            return null;
        }

        // A name that denotes the element of that name needs no fact.
        var facts = rows.Select(row => row == FactPrinter.Element(name) && !relations.Contains(name)
            ? $"{Structure.DomainPredicate}({row})"
            : $"{FactPrinter.Name(name)}({row})");
        Replace(at, end, string.Join(". ", facts));
        return end;
    }

    /// <summary>The members of a set, or a lone element, each as the arguments of a fact.</summary>
    private List<string>? Rows(int from, int to)
    {
        List<List<string>> rows = [];
        bool isInTuple = false;
        for (int at = from; at < to; at++)
        {
            if (IsAt(at, "(", "<", "⟨") || (!isInTuple && IsElement(at)))
            {
                rows.Add([]);
            }

            if (IsElement(at))
            {
                rows[^1].Add(ElementAt(at));
            }
            else if (!IsAt(at, "{", "}", ",", "(", "<", "⟨", ")", ">", "⟩", "∅"))
            {
                return null;
            }

            isInTuple = IsAt(at, "(", "<", "⟨") || (isInTuple && !IsAt(at, ")", ">", "⟩"));
        }

        return rows.ConvertAll(row => string.Join(',', row));
    }

    private bool IsElement(int at) => this[at].Kind is not (TokenKind.Symbol or TokenKind.Stray or TokenKind.End);

    /// <summary>
    /// A name with a capital is an element too, unless it may be meant as a variable, or the answer has it in small
    /// letters as well.
    /// </summary>
    private string ElementAt(int at)
    {
        string written = this[at].Span.Text;
        if (!IsName(at) || !char.IsUpper(written[0]))
        {
            return written;
        }

        string small = Logic.Notation.InData(written);
        bool isInDoubt = written is "X" or "Y" or "Z"
            || Enumerable.Range(0, Count).Any(other => this[other].Text == small && !IsAt(other + 1, "(", "="));
        return Vocabulary.Meant(written, elements) is { } known ? FactPrinter.Element(known)
            : isInDoubt ? written
            : small;
    }
}
