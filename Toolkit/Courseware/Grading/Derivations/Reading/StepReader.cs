using Kleene.Core;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>
/// Reads a line of a derivation: a label, a clause and a justification. The justification may also come first, as in
/// <c>from 1 and 2: q</c>.
/// </summary>
internal sealed class StepReader(Token[] line, Symbols symbols)
{
    private const int MostTurns = 8;

    private static readonly string[] Arrows = ["⊢", "->"];

    private static readonly string[] Verbs =
        ["gives", "give", "giving", "yields", "yield", "get", "obtain", "derive", "produces", "follows"];

    private static readonly string[] Conclusions = ["hence", "so", "thus", "therefore", "then", "finally", "and", "we"];

    private readonly Cursor cursor = new(line);

    private ClauseReader Clauses => new(cursor, symbols);

    /// <summary>Whether a line that is no step has a clause in it, so that it may have been meant as one.</summary>
    public bool MentionsClause => !line[^1].Is(":") && Enumerable.Range(0, line.Length).Any(at =>
        line[at].Text is not ("a" or "A") && new ClauseReader(new Cursor(line) { Position = at }, symbols).AtClause);

    /// <summary>A label at the cursor, such as <c>3.</c>, <c>(3)</c>, <c>C3:</c> or <c>step 3</c>.</summary>
    public static Label? ReadLabel(Cursor cursor, Symbols symbols)
    {
        int start = cursor.Position;
        cursor.Position += Lines.IsWord(cursor.Current, "step", "line") ? 1 : 0;
        string? closer = cursor.Current.Is("{") ? null : Lines.CloserOf(cursor.Current);
        cursor.Position += closer is null ? 0 : 1;
        var token = cursor.Advance();
        bool isClosed = closer is null || cursor.Accept(closer);
        bool isMarked = cursor.Current.Is(":") || (cursor.Current.Is("=") && (symbols.IsClosed || cursor[1].Is("{")));
        bool isLabel = token.Kind == TokenKind.Number
            ? closer is not null || !(cursor.Current.Text is "," or "+" or "&" or "and" or "with" or "/" or "<" or "=")
            : isMarked || (symbols.IsClosed && symbols.AritiesOfPredicate(token.Text).Count == 0 && !cursor.Current.Is(",") && !cursor.Current.Is("+"));
        if (isClosed && isLabel && Label.Of(token) is { } label && !(token.Kind == TokenKind.Name && Logic.Notation.LooksLikeVariable(token.Text)))
        {
            cursor.Accept(".", ")", ":", "=", ":=");
            cursor.Accept(")", ":", "|");
            return label;
        }

        cursor.Position = start;
        return null;
    }

    /// <summary>The steps of the line: several if it lists clauses, and none if it is a heading or a remark.</summary>
    public List<Step> Read()
    {
        if (line[^1].Is(":"))
        {
            return [];
        }

        SkipBullets();
        var label = ReadLabel(cursor, symbols);
        SkipBullets();
        if (cursor.Current.Kind == TokenKind.Name && cursor[1].Is("=") && cursor[2].Is("{"))
        {
            cursor.Position += 2;
        }

        bool beginsWithClause = Clauses.AtClause && !new BindingReader(cursor, symbols).AtEnclosedBindings;
        if (ReadAfterJustification(label, beginsWithClause) is { } steps)
        {
            return steps;
        }

        return beginsWithClause || Lines.IsWord(cursor.Current, "true") || !IsRemark(label)
            ? ReadSteps(label, Justification.None)
            : [];
    }

    /// <summary>The whole line, for one that stands between two steps.</summary>
    public Justification ReadJustification() =>
        new JustificationReader(new Cursor(line is [_, { Text: "." }, .. var rest] ? rest : line), symbols).Read();

    /// <summary>A dash before a literal is its sign.</summary>
    private void SkipBullets()
    {
        while (cursor.Current is { Kind: TokenKind.Symbol, Text: "." or "*" or "|" or ">" or "⊢" or "->" }
            || cursor.Current is { Kind: TokenKind.Stray, Text: "↓" or "⇓" or "│" or "↳" or "⇝" }
            || (cursor.Current.Is("-") && cursor[1] is { Kind: TokenKind.Number or TokenKind.End } or { Text: "{" or "-" or "|" or Lines.Neck }))
        {
            cursor.Advance();
        }
    }

    /// <summary>A line that begins as a clause would, but with a name that the exercise lacks, is none.</summary>
    private bool IsRemark(Label? label)
    {
        var (first, second) = (cursor.Current, cursor[1]);
        bool isWord = first.Kind == TokenKind.Name && (JustificationReader.Begins(first)
            || !(second.Kind == TokenKind.End || cursor.AtCall || second.Text is "|" or "v" or "or" or "&" or "->"));
        return cursor.AtEnd || new BindingReader(cursor, symbols).AtBindings
            || (isWord && (label is null || JustificationReader.Begins(first)))
            || (first.Kind == TokenKind.Name && label is null && first.Text.Length > 2 && second.Text is "" or "." && char.IsUpper(first.Text[0]))
            || (Lines.CloserOf(first) is not null && (Label.Of(second) is not null || JustificationReader.Begins(second)))
            || (label is null && first.Kind == TokenKind.Number);
    }

    private List<Step>? ReadAfterJustification(Label? label, bool beginsWithClause)
    {
        int start = cursor.Position;
        foreach (int turn in Turns(start, beginsWithClause).Take(MostTurns).ToList())
        {
            cursor.Position = turn;
            var before = Attempt.OfText(() => new JustificationReader(new Cursor(line[start..turn]), symbols).Read());
            bool isPlain = beginsWithClause
                ? before is { Citations: [], Quoted: [_, _] or [{ IsBare: false }] } && !line[start].Is(Lines.Neck)
                : before is { NamesParents: true } || (before is { SaysGiven: true } && line[turn - 1].Is(":"))
                    || line[start..turn].All(word => Lines.IsWord(word, [.. Conclusions, "get", "obtain"]) || word.Is(","))
                    || (line[turn].Is(Lines.Neck) && line[turn - 1].Is(":"));
            if (before is not null && isPlain)
            {
                return ReadSteps(label, before);
            }
        }

        cursor.Position = start;
        return null;
    }

    /// <summary>The places, outside all brackets, at which a clause may follow a justification; the likeliest first.</summary>
    private IEnumerable<int> Turns(int start, bool beginsWithClause)
    {
        List<(int Place, bool IsMarked)> turns = [];
        for (int at = start + 1, depth = 0; at < line.Length; at++)
        {
            var before = line[at - 1];
            depth += Lines.DepthChange(before);
            bool isMarked = Arrows.Any(before.Is) || Lines.IsWord(before, Verbs);
            bool isPossible = !beginsWithClause
                && (before.Text is ":" or "=" or ")" or "]" or "}" or "have" || Lines.IsWord(before, [.. Conclusions.Except(["and"])]));
            var here = new Cursor(line) { Position = at };
            if (depth == 0 && (isMarked || isPossible) && new ClauseReader(here, symbols).AtClause
                && !(line[at].Is(Lines.Neck) && before.Is(")") && line[at].Span.Text != "?-")
                && !(line[at].Is("{") && before.Is("=") && at > 1 && line[at - 2].Kind == TokenKind.Name && line[at - 2].Text.Length < 4)
                && !new BindingReader(here, symbols).AtEnclosedBindings)
            {
                turns.Add((at, isMarked));
            }
        }

        return turns.OrderBy(turn => !turn.IsMarked).Select(turn => turn.Place);
    }

    private List<Step> ReadSteps(Label? label, Justification before)
    {
        bool isGoal = cursor.Current.Is(Lines.Neck);
        var clauses = Clauses.ReadAll();
        while (!isGoal && cursor.Current.Text is ";" or "." or "{" && AtFurtherClause())
        {
            clauses.AddRange(Clauses.ReadAll());
        }

        if (clauses[^1].Literals.Length > 0 && GoesOnAsFormula())
        {
            throw cursor.Unexpected("the end of the clause", ClauseReader.Remedy);
        }

        var why = before.And(new JustificationReader(cursor, symbols).Read());
        Step[] listed = [.. clauses.Select(one => new Step(null, one.Literals, one.Span) { IsMarkedAsGoal = isGoal })];
        return [.. listed[..^1], listed[^1] with { Label = label, Why = why }];
    }

    private bool AtFurtherClause()
    {
        int start = cursor.Position;
        cursor.Accept(";", ".");
        bool isThere = Clauses.AtClause && !new BindingReader(cursor, symbols).AtEnclosedBindings && !cursor[1].Is("}");
        cursor.Position = isThere ? cursor.Position : start;
        return isThere;
    }

    /// <summary>In <c>p q</c> and <c>p → q</c>, the q must not be taken for a justification.</summary>
    private bool GoesOnAsFormula()
    {
        var next = new Cursor(line) { Position = cursor.Position + (cursor.Current.Text is "->" or "<->" or "+" ? 1 : 0) };
        return (next.Current.Kind == TokenKind.Name || next.Current.Is("~") || next.Position > cursor.Position)
            && new ClauseReader(next, symbols).AtClause
            && !new BindingReader(next, symbols).AtBindings
            && Label.Of(next[1]) is null && !(Lines.CloserOf(next[1]) is not null && Label.Of(next[2]) is not null && next.Current.Text == "R");
    }
}
