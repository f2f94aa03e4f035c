using Kleene.Core;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>
/// Reads a line of a derivation: a label, a clause and a justification. The justification may also come first, as in
/// <c>from 1 and 2: q</c>. The place where it then gives way to the clause is called the turn.
/// </summary>
internal sealed class StepReader(Token[] line, Symbols symbols)
{
    private const int MostTurns = 8;

    private static readonly string[] Verbs =
        ["gives", "give", "giving", "yields", "yield", "get", "obtain", "derive", "produces", "follows"];

    private static readonly string[] Conclusions =
        ["hence", "so", "thus", "therefore", "then", "finally", "we", "have"];

    private readonly Cursor cursor = new(line);

    /// <summary>Whether a line that is no step has a clause in it, so that it may have been meant as one.</summary>
    public bool MentionsClause => !line[^1].Is(":")
        && Enumerable.Range(0, line.Length).Any(at => line[at].Text is not ("a" or "A") && StartsClause(at));

    private ClauseReader Clauses => new(cursor, symbols);

    /// <summary>The steps of the line: several if it lists clauses, and none if it is a heading or a remark.</summary>
    public List<Step> Read()
    {
        SkipBullets();
        var label = LabelReader.Read(cursor, symbols);
        SkipBullets();
        LabelReader.SkipNameOfSet(cursor);
        if (line[^1].Is(":") || (label is null && IsSentence()))
        {
            return [];
        }

        bool beginsWithClause = StartsClause(cursor.Position);
        return ReadAfterTurn(label, beginsWithClause)
            ?? (beginsWithClause || !IsRemark(label) ? ReadSteps(label, Justification.None) : []);
    }

    /// <summary>The whole line, for one that stands between two steps. Its own number cites nothing.</summary>
    public Justification ReadJustification() =>
        new JustificationReader(new Cursor(line is [_, { Text: "." }, .. var rest] ? rest : line), symbols).Read();

    private Cursor At(int place) => new(line) { Position = place };

    private bool StartsClause(int place) => new ClauseReader(At(place), symbols).AtClause
        && !new BindingReader(At(place), symbols).AtEnclosedBindings;

    private void SkipBullets()
    {
        while (cursor.Current is { Kind: TokenKind.Symbol, Text: "." or "*" or "|" or ">" or "⊢" or "->" }
            || cursor.Current is { Kind: TokenKind.Stray, Text: "↓" or "⇓" or "│" or "↳" or "⇝" }
            || (cursor.Current.Is("-") && !IsSignOf(cursor[1])))
        {
            cursor.Advance();
        }

        static bool IsSignOf(Token next) => next.Kind == TokenKind.Name || next.Is("(");
    }

    /// <summary>A sentence may begin with a word that is also a proposition, as "A refutation is" does.</summary>
    private bool IsSentence() => StartsClause(cursor.Position)
        && cursor.Current.Kind == TokenKind.Name
        && cursor[1].Kind == TokenKind.Name
        && !Lines.IsWord(cursor[1], "v", "or", "and", "clause", "goal")
        && !JustificationReader.Begins(cursor[1])
        && !new ClauseReader(cursor, symbols).IsSign(cursor.Current)
        && !StartsClause(cursor.Position + 1)
        && (cursor.Current.Is("A") || !line.Any(token => Label.Of(token) is not null));

    /// <summary>
    /// Whether a line that begins with no clause is prose or a justification. If not, it is a clause with a mistake.
    /// </summary>
    private bool IsRemark(Label? label)
    {
        var (first, second) = (cursor.Current, cursor[1]);
        bool isJustification = JustificationReader.Begins(first)
            || new BindingReader(cursor, symbols).AtBindings
            || (Lines.CloserOf(first) is not null
                && (Label.Of(second) is not null || JustificationReader.Begins(second)));
        bool isProse = first.Kind == TokenKind.Number
            || (first.Kind == TokenKind.Name && (second.Kind == TokenKind.End
                ? first.Text.Length > 2 && char.IsUpper(first.Text[0])
                : !cursor.AtCall && second.Text is not ("|" or "v" or "or" or "&" or "->")));
        return cursor.AtEnd || isJustification || (isProse && label is null);
    }

    private List<Step>? ReadAfterTurn(Label? label, bool beginsWithClause)
    {
        int start = cursor.Position;
        foreach (int turn in Turns(start, beginsWithClause).Take(MostTurns))
        {
            var before = Attempt.OfText(() => new JustificationReader(new Cursor(line[start..turn]), symbols).Read());
            if (before is not null && (beginsWithClause ? QuotesParents(before) : Introduces(before, turn)))
            {
                cursor.Position = turn;
                return ReadSteps(LabelReader.Read(cursor, symbols) ?? label, before);
            }
        }

        return null;

        bool QuotesParents(Justification before) =>
            before is { Citations: [], Quoted: [_, _] or [{ IsBare: false }] } && !line[start].Is(Lines.Neck);

        bool Introduces(Justification before, int turn) => before.NamesParents
            || (line[turn - 1].Is(":")
                && (before.SaysGiven || line[turn].Is(Lines.Neck) || NamesKindOfLine(At(turn)[-2])))
            || line[start..turn]
                .All(word => Lines.IsWord(word, [.. Conclusions, "and", "get", "obtain"]) || word.Is(","));

        static bool NamesKindOfLine(Token word) => Lines.IsWord(word, "resolvent", "rename", "renamed", "factor");
    }

    /// <summary>
    /// The places outside all brackets at which a clause begins, first those after an arrow or a verb.
    /// </summary>
    private IEnumerable<int> Turns(int start, bool beginsWithClause)
    {
        List<(int Place, bool IsMarked)> turns = [];
        for (int at = start + 1, depth = 0; at < line.Length; at++)
        {
            var before = line[at - 1];
            depth += Lines.DepthChange(before);
            bool isMarked = before.Is("⊢") || before.Is("->") || Lines.IsWord(before, Verbs);
            if (depth == 0 && (isMarked || (!beginsWithClause && MayEndJustification(at))))
            {
                var here = At(at);
                bool isLabelled = !before.Is(")") && LabelReader.Read(here, symbols) is not null;
                turns.AddRange(StartsClause(isLabelled ? here.Position : at) ? [(at, isMarked)] : []);
            }
        }

        return turns.OrderBy(turn => !turn.IsMarked).Select(turn => turn.Place);
    }

    /// <summary>Not so in <c>p(X) :- q(X)</c>, nor in <c>θ = {}</c>.</summary>
    private bool MayEndJustification(int at) => line[at - 1].Text switch
    {
        ")" => !line[at].Is(Lines.Neck) || line[at].Span.Text == "?-",
        "=" => at > 1 && (line[at - 2].Kind != TokenKind.Name || Label.Of(line[at - 2]) is { Letters: "C" or "R" }),
        ":" or "]" or "}" => true,
        _ => Lines.IsWord(line[at - 1], Conclusions),
    };

    private List<Step> ReadSteps(Label? label, Justification before)
    {
        bool isGoal = cursor.Current.Is(Lines.Neck);
        var clauses = Clauses.ReadAll();
        while (!isGoal && cursor.Try(ReadFurtherClauses) is { } further)
        {
            clauses.AddRange(further);
        }

        // As in "q ∨ q = q".
        cursor.Try(() => cursor.Accept("=", "<->", "->") && Clauses.AtClause && Clauses.ReadOne() is var again
            && again.Literals.ToHashSet().SetEquals(clauses[^1].Literals) ? again : null);
        if (clauses[^1].Literals.Length > 0 && GoesOnAsFormula())
        {
            throw cursor.Unexpected("the end of the clause", ClauseReader.Remedy);
        }

        // With its parents before it, a number after the clause is its label.
        var after = new JustificationReader(cursor, symbols).Read();
        if (before.Citations.Count + before.Quoted.Count > 1 && after.Citations is [var number])
        {
            (label, after) = (number.Label, after with { Citations = [] });
        }

        Step[] listed = [.. clauses.Select(one => new Step(null, one.Literals, one.Span) { IsMarkedAsGoal = isGoal })];
        return [.. listed[..^1], listed[^1] with { Label = label, Why = before.And(after) }];
    }

    private List<WrittenClause>? ReadFurtherClauses() =>
        (cursor.Accept(";", ".") || cursor.Current.Is("{")) && StartsClause(cursor.Position) && !cursor[1].Is("}")
            ? Clauses.ReadAll()
            : null;

    /// <summary>
    /// In <c>p q</c> and <c>p → q</c>, the q is no justification. But the R of <c>p R 1, 2</c> is one.
    /// </summary>
    private bool GoesOnAsFormula()
    {
        bool hasConnective = cursor.Current.Text is "->" or "<->" or "+";
        var next = At(cursor.Position + (hasConnective ? 1 : 0));
        bool isRuleName = next.Current.Is("R") && (Label.Of(next[1]) ?? Label.Of(next[2])) is not null;
        return (hasConnective || next.Current.Kind == TokenKind.Name || next.Current.Is("~"))
            && new ClauseReader(next, symbols).AtClause
            && !new BindingReader(next, symbols).AtBindings
            && !isRuleName;
    }
}
