using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// For Datalog and Prolog, supplies a missing last full stop, and sets aside what a student left in from trying the
/// program out. For Datalog, whose notation differs from book to book, it also reads <c>Reach(x,y) &lt;- … AND NOT
/// …</c>.
/// </summary>
internal sealed class RuleHabits(SourceText source, Vocabulary vocabulary, Exercise exercise)
    : Respelling(source, TokensOf(source, exercise), vocabulary)
{
    private bool? hasSmallVariables;

    /// <summary>Rules without a single variable are in a notation whose variables are small letters.</summary>
    protected override bool Misleads => hasSmallVariables ??= !IsProlog
        && !Places.Any(at => IsVariable(at) && !IsAt(at, "_", "AND", "NOT"));

    private bool IsProlog => exercise.Language.Extension == ".pl";

    private IEnumerable<int> Places => Enumerable.Range(0, Count);

    /// <summary>
    /// As in Prolog, a helper may have the name of the predicate that is asked for, with more or fewer arguments.
    /// </summary>
    private HashSet<RelationSymbol> Overloads => field ??=
    [
        .. Statements().Select(statement => HeadOf(statement.From)).Distinct()
            .GroupBy(head => head.Name)
            .Where(heads => heads.Any(head => head.Arity == Vocabulary.Columns))
            .SelectMany(heads => heads.Where(head => head.Arity != Vocabulary.Columns)),
    ];

    protected override void FindEdits()
    {
        var prelude = exercise.Prelude is { } text ? new RuleHabits(text, Vocabulary, exercise) : null;
        var copied = prelude?.Statements().Select(prelude.Spelling).ToHashSet() ?? [];
        HashSet<RelationSymbol> given =
        [
            .. IsProlog ? Vocabulary.Inputs : [.. Vocabulary.Relations, new(Structure.DomainPredicate, 1)],
            .. prelude?.Statements().Select(statement => prelude.HeadOf(statement.From)) ?? [],
        ];
        var statements = Statements().ToList();
        var derived = statements.Where(statement => !IsFact(statement)).Select(statement => HeadOf(statement.From));
        given.ExceptWith(derived.Except(Vocabulary.Inputs).Intersect(Vocabulary.Relations).ToList());
        foreach (var (from, to) in statements)
        {
            string? what = IsAt(from, "?-") && !NamesTheAnswer(from, to) ? "Your queries were"
                : !IsProlog && IsAt(from, ":-") && IsAt(from + 1, "table", "dynamic", "discontiguous")
                    ? "Your directives for Prolog were"
                : copied.Contains(Spelling((from, to))) ? "Your copy of what is given was"
                : IsFact((from, to)) && given.Contains(HeadOf(from)) ? $"Your own facts for '{HeadOf(from).Name}' were"
                : null;
            if (what is not null)
            {
                Replace(from, IsAt(to, ".") ? to + 1 : to, "");
                Note($"{what} set aside.");
                continue;
            }

            if (!IsProlog)
            {
                Respell(from, to);
                AddDomain(from, to);
            }

            bool endsInOperator = this[to - 1].Kind is TokenKind.Symbol or TokenKind.Stray;
            if (!IsAt(to, ".") && (!endsInOperator || DepthChange(to - 1) < 0 || IsAt(to - 1, "!")))
            {
                InsertAfter(to - 1, ".");
            }
        }
    }

    private static IReadOnlyList<Token> TokensOf(SourceText source, Exercise exercise) =>
        exercise.Language.Extension == ".pl"
            ? TokenizedText.Of(source, exercise.Language).All
            : DatalogParser.Lexicon.Tokenize(source);

    /// <summary>Each without its full stop.</summary>
    private IEnumerable<(int From, int To)> Statements()
    {
        int from = 0;
        foreach (int stop in Places.Where(at => IsAt(at, ".") || (!IsProlog && BeginsRule(at))).Append(Count))
        {
            if (stop > from)
            {
                yield return (from, stop);
            }

            from = IsAt(stop, ".") ? stop + 1 : stop;
        }
    }

    /// <summary>Some books write no full stops, and begin each rule on a new line.</summary>
    private bool BeginsRule(int at) => at > 0
        && this[at].Span.Line > this[at - 1].Span.Line
        && IsName(at)
        && IsAt(at + 1, "(")
        && Closer(at + 1) + 1 is var arrow
        && (IsAt(arrow, ":-") || (IsAt(arrow, "<") && IsAt(arrow + 1, "-")));

    private string Spelling((int From, int To) statement) =>
        string.Join(' ', Enumerable.Range(statement.From, statement.To - statement.From).Select(at => this[at].Text));

    private RelationSymbol HeadOf(int at)
    {
        int arity = IsAt(at + 1, "(") ? 1 : 0;
        for (int next = at + 2, end = arity > 0 ? Closer(at + 1) : 0; next < end; next++)
        {
            arity += IsAt(next, ",") ? 1 : 0;
            next = DepthChange(next) > 0 ? Closer(next) : next;
        }

        string name = this[at].Text;
        return new RelationSymbol(IsProlog || !char.IsUpper(name.FirstOrDefault()) ? name : PredicateFor(name), arity);
    }

    private bool IsVariable(int at) =>
        IsName(at) && Datalog.Notation.IsVariableName(this[at].Text) && !IsAt(at + 1, "(");

    private bool IsFact((int From, int To) statement) =>
        statement.To == (IsAt(statement.From + 1, "(") ? Closer(statement.From + 1) : statement.From) + 1
        && !Enumerable.Range(statement.From, statement.To - statement.From).Any(IsVariable);

    /// <summary>If the exercise names no predicate, a query for all of one says which is the answer.</summary>
    private bool NamesTheAnswer(int from, int to) => exercise.Goal is null
        && Places.Count(at => IsAt(at, "?-")) == 1
        && Enumerable.Range(from + 2, Math.Max(0, to - from - 2)).All(at => IsVariable(at) || IsAt(at, "(", ",", ")"));

    private string? KnownPredicate(string written) =>
        Vocabulary.Meant(written, [.. Vocabulary.Relations.Select(symbol => symbol.Name), exercise.Goal?.Text ?? ""]);

    private string PredicateFor(string written) => KnownPredicate(written) ?? Logic.Notation.InData(written);

    private void Respell(int from, int to)
    {
        for (int at = from; at < to; at++)
        {
            string word = this[at].Text;
            if (IsAt(at, "<") && IsAt(at + 1, "-") && Touches(at + 1) && Closer(from + 1) == at - 1)
            {
                Replace(at, at + 2, ":-");
            }
            else if (IsAt(at, "AND", "and", "&") && !IsAt(at - 1, "(", ",", "="))
            {
                Replace(at, IsAt(at + 1, "&") ? at + 2 : at + 1, ",");
            }
            else if (IsAt(at, "NOT", "Not", "!", "~") && (IsName(at + 1) || IsAt(at + 1, "(")))
            {
                Replace(at, " not ");
            }
            else if (IsAt(at, "dif", "neq") && IsAt(at + 3, ",") && IsAt(at + 5, ")") && IsUndefined(word))
            {
                Replace(at, at + 2, "");
                Replace(at + 3, " != ");
                Replace(at + 5, "");
            }
            else if (IsName(at) && IsAt(at + 1, "(") && Overloads.Contains(HeadOf(at)))
            {
                ReadAs(at, at + 1, $"{HeadOf(at).Name}_{HeadOf(at).Arity}");
            }
            else if (IsName(at)
                && NameFrom(at, KnownPredicate) is var (end, known)
                && IsAt(end, "(")
                && !IsOwnHelper(at, known))
            {
                RespellPredicate(at, end, known);
                at = end;
            }
            else if (IsName(at)
                && IsAt(at + 1, "(")
                && char.IsUpper(word[0])
                && Places.All(other => this[other].Text != PredicateFor(word)))
            {
                RespellPredicate(at, at + 1, PredicateFor(word));
            }
            else if (IsName(at)
                && word is [_] or [_, >= '0' and <= '9'] or [_, '_', >= '0' and <= '9']
                && Misleads
                && !IsFact((from, to))
                && !IsAt(at - 1, ":-", ".", "not")
                && at > from
                && !IsAt(at + 1, "(")
                && !Vocabulary.Constants.Contains(word))
            {
                Replace(at, word.ToUpperInvariant());
                Note("Small letters were read as variables.");
            }
        }
    }

    private bool IsUndefined(string word) =>
        KnownPredicate(word) is null && Statements().All(statement => !IsAt(statement.From, word));

    /// <summary>A recursive rule of CTLog needs a condition on the state, and having none means any state.</summary>
    private void AddDomain(int from, int to)
    {
        var body = Enumerable.Range(from + 4, Math.Max(0, to - from - 4)).Select(at => this[at].Text).ToList();
        string state = this[from + 2].Text;
        if (exercise.Language.Name == "ctlog" && HeadOf(from).Arity == 1
            && body.Contains(this[from].Text) && body.Count(word => word == state) == 1 && !body.Contains(";"))
        {
            string literal = $"domain({(Misleads ? state.ToUpperInvariant() : state)})";
            InsertAfter(to - 1, $", {literal}");
            Note($"'{literal}' was added to a recursive rule, as CTLog asks for a condition on the state.");
        }
    }

    private void RespellPredicate(int from, int to, string name)
    {
        if (Span(from, to).Text != name)
        {
            ReadAs(from, to, FactPrinter.Name(name));
        }
    }

    /// <summary>An answer that has both spellings, and a rule for the other one, means two predicates.</summary>
    private bool IsOwnHelper(int at, string known) => char.IsLower(this[at].Text[0])
        && Places.Any(other => this[other].Text == known)
        && Statements().Any(statement => this[statement.From].Text == this[at].Text);
}
