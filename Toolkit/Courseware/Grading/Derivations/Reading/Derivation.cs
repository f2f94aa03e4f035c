using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>A refutation as a student wrote it, up to its first empty clause.</summary>
internal sealed partial record Derivation(IReadOnlyList<Step> Steps)
{
    /// <summary>The parents of a step that cites none are sought among all pairs of earlier lines.</summary>
    public const int MostSteps = 500;

    /// <summary>Lines that were taken for remarks, although they have a clause in them.</summary>
    public IReadOnlyList<SourceSpan> Doubtful { get; init; } = [];

    /// <summary>For SLD resolution, the computed answer; null if none is stated.</summary>
    public IReadOnlyList<Binding>? Answer { get; init; }

    /// <exception cref="InputException">A line cannot be read.</exception>
    public static Derivation OfClauses(SourceText typed, Symbols symbols)
    {
        var source = Lines.Plain(typed);
        List<Step> steps = [];
        List<SourceSpan> doubtful = [];
        foreach (var line in Lines.Of(source, (_, _, _) => false).TakeWhile(_ => !IsOver(steps)))
        {
            var reader = new StepReader(line, symbols);
            var read = reader.Read();
            steps.AddRange(read.TakeWhile((_, at) => at == 0 || read[at - 1].Clause.Length > 0));
            doubtful.AddRange(read.Count == 0 && reader.MentionsClause ? [SpanOf(line)] : []);
        }

        return Checked(source, steps, doubtful, ClauseReader.Remedy);
    }

    /// <summary>Each goal is a clause of negative literals. The program may be copied before the first.</summary>
    /// <exception cref="InputException">A line cannot be read.</exception>
    public static Derivation OfGoals(SourceText typed, Givens givens)
    {
        var (source, symbols) = (Lines.Plain(typed), givens.Symbols);
        var heading = AnswerHeading().Matches(source.Text).LastOrDefault(found => found.Groups["words"].Success);
        var lines = Lines.Of(source, (last, next, _) => last.Is(",") && next.Kind == TokenKind.Name)
            .Select(line => line.TakeWhile(token => heading is null || token.Span.Start < heading.Index).ToArray())
            .Select(line =>
                line is [var word, { Text: ":" }, _, ..] && Lines.IsWord(word, "goal", "query") ? line[2..] : line)
            .SelectMany(line => Links(line, symbols))
            .Where(line => line.Length > 0)
            .ToList();
        List<Step> steps = [];
        List<SourceSpan> doubtful = [];
        int count = 0;
        for (; count < lines.Count && !IsOver(steps); count++)
        {
            ReadGoal(lines[count], symbols, steps, doubtful);
        }

        var stated = heading is not null
            ? ReadAnswer(
                [.. Lines.Tokens(source).Where(token => token.Span.Start >= heading.Index + heading.Length)], givens)
            : lines.Skip(count).Reverse()
                .Select(line => Attempt.OfText(() => ReadAnswer(line, givens)))
                .FirstOrDefault(found => found is { Count: > 0 });
        string remedy = "Write one goal on each line, such as ?- p(X), q(X), and end with □.";
        return Checked(source, steps, doubtful, remedy) with { Answer = stated };
    }

    [GeneratedRegex(
        @"%.*|(?<words>\b(?:answer(?: substitution)?|c\.?a\.?s\b\.?|result|solution)(?: is\b ?:?| ?[:=](?!-)"
            + @"|(?= ?[{\p{IsGreek}]| \w+ ?[=/])))"
        + @"(?!\s*(?:\S{1,4}\s+)?(?:\?-|:-|←|<-))",
        RegexOptions.IgnoreCase)]
    private static partial Regex AnswerHeading();

    private static bool IsOver(List<Step> steps) => steps is [.., { Clause: [] }] || steps.Count > MostSteps;

    private static SourceSpan SpanOf(Token[] line) => line[0].Span.Through(line[^1].Span);

    private static Derivation Checked(SourceText source, List<Step> steps, List<SourceSpan> doubtful, string remedy) =>
        steps.Count == 0 && doubtful.Count > 0 ? throw DerivationErrors.UnclearLine(doubtful[0])
        : steps.Count == 0 ? throw DerivationErrors.Unreadable(source.Beginning, "the answer has no step", remedy)
        : steps.Count > MostSteps ? throw DerivationErrors.TooMany(steps[MostSteps].Span, "steps", MostSteps)
        : new Derivation(steps) { Doubtful = doubtful };

    /// <summary>A substitution, or the query with the values put in.</summary>
    private static List<Binding> ReadAnswer(Token[] tokens, Givens givens)
    {
        var cursor = new Cursor(tokens);
        var atoms = cursor.Try(new ClauseReader(cursor, givens.Symbols).ReadAll)?.SelectMany(one => one.Literals);
        var values = atoms is null ? null
            : new Inferences(new Budget()).Instance([SldCheck.InOrder(givens.Goal)], [SldCheck.InOrder([.. atoms])]);
        return values is null
            ? new SubstitutionReader(tokens, givens.Symbols).Read()
            : [.. givens.Variables.Select(one => new Binding(one, "↦", values[one.Name], SpanOf(tokens)))];
    }

    /// <summary>The goals of a line such as <c>?- p ⊢ ?- q ⊢ □</c>.</summary>
    private static IEnumerable<Token[]> Links(Token[] line, Symbols symbols)
    {
        int start = 0;
        for (int at = 0, depth = 0; at < line.Length; at++)
        {
            depth += Lines.DepthChange(line[at]);
            if (depth == 0 && (line[at].Is("⊢") || line[at].Is("->"))
                && new ClauseReader(new Cursor(line) { Position = start }, symbols).AtClause
                && new ClauseReader(new Cursor(line) { Position = at + 1 }, symbols).AtClause
                && !(line[at + 1].Is("[") && line[at - 1].Kind == TokenKind.Name))
            {
                yield return line[start..at];
                start = at + 1;
            }
        }

        yield return line[start..];
    }

    /// <summary>A line without a goal is a justification, and is kept with the goal above it.</summary>
    private static void ReadGoal(Token[] line, Symbols symbols, List<Step> steps, List<SourceSpan> doubtful)
    {
        if (line.FirstOrDefault(word => Lines.IsWord(word, "fail", "fails", "failure", "backtrack", "backtracking"))
            is { Kind: TokenKind.Name } failure && symbols.AritiesOfPredicate(failure.Text).Count == 0)
        {
            throw DerivationErrors.Unreadable(
                failure.Span, "a derivation has no backtracking", "Write only the branch that ends in □.");
        }

        var reader = new StepReader(line, symbols);
        var read = reader.Read();
        bool quotesClause = read is [{ IsMarkedAsGoal: false, Clause: [{ Sign: true }, ..] and var clause }]
            && steps.Exists(step => step.IsMarkedAsGoal)
            && (clause.Any(literal => !literal.Sign) || line.Any(word => Lines.IsWord(word, "clause", "rule", "fact")));
        if (read.Count > 0 && !quotesClause)
        {
            bool isConjunction = read.Count > 1 && line.Any(word => word.Is("&") || word.Is("and"));
            steps.AddRange(isConjunction ? [Joined(read)] : read);
        }
        else if (steps.Count > 0)
        {
            var more = line[^1].Is(":") ? Attempt.OfText(reader.ReadJustification) : reader.ReadJustification();
            steps[^1] = steps[^1] with { Below = steps[^1].Below.And(more ?? Justification.None) };
        }
        else if (reader.MentionsClause)
        {
            doubtful.Add(SpanOf(line));
        }
    }

    private static Step Joined(List<Step> atoms) => atoms[^1] with
    {
        Clause = [.. atoms.SelectMany(atom => atom.Clause)],
        Span = atoms[0].Span.Through(atoms[^1].Span),
    };
}
