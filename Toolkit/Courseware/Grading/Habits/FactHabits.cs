using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Datalog;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads a structure whose facts have capitals or lack full stops, or that is written as on a blackboard:
/// <c>D = {1, 2}</c>, <c>R = {(1,2)}</c> and <c>c = 1</c>.
/// </summary>
internal sealed class FactHabits(SourceText source, Vocabulary vocabulary, Exercise exercise)
    : Respelling(source, DatalogParser.Lexicon.Tokenize(source), vocabulary)
{
    private static readonly string[] Domains =
        ["domain", "dom", "d", "u", "universe", "a", "s", "w", "states", "worlds"];

    private static readonly Dictionary<string, string> OfKripke = BySynonym(
        $"{KripkeStructure.TransitionRelation} r t edge edges trans transition transitions",
        $"{KripkeStructure.InitialRelation} i s0 initial start initialstate initialstates");

    private readonly string[] relations =
    [
        .. vocabulary.Relations.Select(symbol => symbol.Name),
        .. exercise.Language.Formalism.SpeaksOfStates ? new[] { KripkeStructure.InitialRelation } : [],
        Structure.DomainPredicate,
    ];

    /// <summary>The elements that have a name before the student gives them one.</summary>
    private readonly string[] elements =
    [
        .. vocabulary.Constants,
        .. exercise is { Kind: ExerciseKind.Repair, WrittenStarter: { } starter }
            ? DatalogParser.Lexicon.Tokenize(starter).Select(token => token.Text)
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

        for (int at = isInBraces ? 1 : 0; ReadStatement(at) is { } end && !IsAt(end, ":-");)
        {
            bool isClosed = IsAt(end, ".", ",", ";");
            string stop = IsAt(end - 1, "∅") || (IsAt(end - 1, "}") && IsAt(end - 2, "{")) ? "" : ".";
            if (isClosed)
            {
                Replace(end, stop);
            }
            else if (IsElement(end) || end >= Count - (isInBraces ? 1 : 0))
            {
                InsertAfter(end - 1, stop);
            }

            at = isClosed ? end + 1 : end;
        }
    }

    /// <summary>The place after the statement that begins here; null if there is none that we know.</summary>
    private int? ReadStatement(int at) =>
        ReadLabels(at) ?? ReadEquation(at) ?? ReadArrows(at) ?? ReadInfix(at) ?? ReadFact(at);

    private string? RelationMeant(string written) => Vocabulary.Meant(written, relations)
        ?? (relations.Contains(KripkeStructure.InitialRelation)
            ? OfKripke.GetValueOrDefault(Vocabulary.KeyOf(written))
            : null);

    private int? ReadInfix(int at)
    {
        if (!IsElement(at) || !IsElement(at + 2) || this[at].Span.Line != this[at + 2].Span.Line
            || Vocabulary.RelationMeant(this[at + 1].Text) is not { } name || Vocabulary.ArityOf(name) != 2)
        {
            return null;
        }

        Replace(at, at + 3, $"{FactPrinter.Name(name)}({ElementAt(at)},{ElementAt(at + 2)})");
        return at + 3;
    }

    private int? ReadFact(int at)
    {
        if (!IsName(at) && this[at].Kind != TokenKind.SingleQuoted)
        {
            return null;
        }

        var (next, name) = NameFrom(at, RelationMeant)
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

        if (!IsAt(closer + 1, "=") || !IsElement(closer + 2))
        {
            return closer < Count ? closer + 1 : null;
        }

        // The value of a function is the last column of its table.
        Replace(closer, closer + 3, $",{ElementAt(closer + 2)})");
        return closer + 3;
    }

    /// <summary>Where there is one binary relation, <c>a -> b -> c</c> are two of its facts.</summary>
    private int? ReadArrows(int at)
    {
        List<string> path = [];
        int next = at;
        for (; IsElement(next); next = AfterArrow(next + 1)!.Value)
        {
            path.Add(ElementAt(next));
            if (AfterArrow(next + 1) is null)
            {
                break;
            }
        }

        if (path.Count < 2
            || !IsElement(next)
            || Vocabulary.Relations.Where(one => one.Arity == 2).ToList() is not [var edge])
        {
            return null;
        }

        Replace(at, next + 1, string.Join(". ", path.Zip(path.Skip(1), (from, to) => $"{edge.Name}({from},{to})")));
        return next + 1;
    }

    private int? AfterArrow(int at) => IsAt(at, "→", "↦") ? at + 1 : IsAt(at, "-") && IsAt(at + 1, ">") ? at + 2 : null;

    /// <summary>The propositions of a state, as in <c>L(s0) = {p, q}</c> or <c>s0: p</c>.</summary>
    private int? ReadLabels(int at)
    {
        bool isFunction = IsAt(at, "L", "V", "λ", "label") && IsAt(at + 1, "(") && IsAt(at + 4, "=");
        var (state, set) = isFunction ? (at + 2, at + 5) : (at, at + 2);
        int end = IsAt(set, "{") ? Closer(set) + 1 : set + 1;
        var labels = Enumerable.Range(set, end - set).Where(IsName)
            .Select(label => Vocabulary.Meant(this[label].Text, relations) ?? this[label].Text).ToList();
        bool isLabelled = IsAt(at + 1, ":") && exercise.Language.Formalism.SpeaksOfStates && IsElement(at)
            && (labels.Count > 0 ? labels.TrueForAll(relations.Contains) : RelationMeant(this[at].Text) is null);
        if (!(isFunction || isLabelled) || end > Count || !(IsAt(set, "{", "∅") || labels.Count > 0)
            || (!isFunction && Vocabulary.Meant(this[at].Text, relations) is not null))
        {
            return null;
        }

        var facts =
            labels.Append(Structure.DomainPredicate).Select(name => $"{FactPrinter.Name(name)}({ElementAt(state)})");
        Replace(at, end, string.Join(". ", facts) + (labels.Count == 0 ? "." : ""));
        return end;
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
            ?? (written == "s0" ? null : RelationMeant(written))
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
            if (rows.Count > 0 && AfterArrow(at) is { } value && IsElement(value))
            {
                rows[^1].Add(ElementAt(at = value));
                continue;
            }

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
