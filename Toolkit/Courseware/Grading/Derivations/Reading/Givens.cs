using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>What an exercise gives: clauses to refute, a program and a goal, or equations to solve.</summary>
internal sealed record Givens(Symbols Symbols)
{
    private static readonly PerExercise<Givens> Known = new(Read);

    /// <summary>Each has a label: its own, or else its number.</summary>
    public IReadOnlyList<Step> Clauses { get; private init; } = [];

    public bool HasOwnLabels { get; private init; }

    /// <summary>The query, as a clause of negative literals.</summary>
    public Literal[] Goal { get; private init; } = [];

    public IReadOnlyList<(Term Left, Term Right)> Equations { get; private init; } = [];

    /// <summary>The named variables of the goal or of the equations, in the order of their first occurrence.</summary>
    public Variable[] Variables =>
    [
        .. Goal.SelectMany(atom => atom.Arguments).Concat(Equations.SelectMany(pair => new[] { pair.Left, pair.Right }))
            .SelectMany(term => term.Variables()).Distinct()
            .Where(name => !name.StartsWith(TermText.Anonymous, StringComparison.Ordinal))
            .Select(name => new Variable(name)),
    ];

    /// <summary>Whether the language of an exercise has the clauses or terms that its kind needs.</summary>
    public static bool Suits(Exercise exercise) => exercise.Language.Extension switch
    {
        ".pl" or ".dl" => true,
        ".fo" => exercise.Kind != ExerciseKind.Derive,
        var other => other == ".prop" && exercise.Kind == ExerciseKind.Refute,
    };

    /// <exception cref="InputException">A text of the exercise has a mistake.</exception>
    public static Givens Of(Exercise exercise) => Known[exercise];

    private static Givens Read(Exercise exercise)
    {
        var symbols = new Symbols(isProlog: exercise.Language.Formalism.HasRules);
        Token[][] lines = [.. exercise.Given.SelectMany(given => Lines.Of(given.Text, GoesOn))];
        if (lines.Length == 0)
        {
            throw DerivationErrors.CannotAsk(exercise.Given[0].Text.Beginning, "nothing is given", "Fill the block.");
        }

        var givens = exercise.Kind switch
        {
            ExerciseKind.Unify => new Givens(symbols) { Equations = EquationsOf(lines, symbols) },
            ExerciseKind.Refute => Numbered(symbols, [.. lines.SelectMany(line => ClausesOf(line, symbols))]),
            _ => ProgramOf(exercise, [.. lines.SelectMany(line => ClausesOf(line, symbols))], symbols),
        };
        symbols.Close(givens.Variables);
        return givens;

        static bool GoesOn(Token last, Token next, int depth) =>
            depth > 0 || last.Text is "," or "&" or "|" or "=" or Lines.Neck || next.Text is "&" or "|" or "=";
    }

    private static Givens Numbered(Symbols symbols, List<Step> clauses) => new(symbols)
    {
        Clauses = clauses.Count > Derivation.MostSteps
            ? throw DerivationErrors.TooMany(clauses[Derivation.MostSteps].Span, "clauses", Derivation.MostSteps)
            : [.. clauses.Select((clause, at) => clause with { Label = clause.Label ?? new Label("", at + 1) })],
        HasOwnLabels = clauses.Exists(clause => clause.Label is not null),
    };

    private static List<Step> ClausesOf(Token[] line, Symbols symbols)
    {
        var cursor = new Cursor(line);
        List<Step> clauses = [];
        while (!cursor.AtEnd)
        {
            var label = LabelReader.Read(cursor, symbols);
            LabelReader.SkipNameOfSet(cursor);
            bool isGoal = cursor.Current.Is(Lines.Neck);
            var read = new ClauseReader(cursor, symbols).ReadAll();
            clauses.AddRange(read.Select(one =>
                new Step(read.Count == 1 ? label : null, one.Literals, one.Span) { IsMarkedAsGoal = isGoal }));
            if (!cursor.Accept(".", ";", ",") && !cursor.AtEnd && !cursor.Current.Is("{"))
            {
                throw cursor.Unexpected(
                    "the end of the clause",
                    symbols.IsProlog ? DerivationErrors.OnlyDefinite : $"Give the clause form. {ClauseReader.Remedy}");
            }
        }

        return clauses;
    }

    private static Givens ProgramOf(Exercise exercise, List<Step> clauses, Symbols symbols)
    {
        var asked = exercise.Goal is { } query ? ClausesOf([.. Lines.Tokens(query)], symbols) : [];
        List<Step> goals = [.. clauses.Where(clause => clause.IsMarkedAsGoal), .. asked];
        if (goals is not [{ Clause: [_, ..] } goal])
        {
            throw DerivationErrors.CannotAsk(
                goals.LastOrDefault()?.Span ?? exercise.Given[0].Text.Beginning,
                "a derivation begins with one goal",
                "Give it under the key 'query', or as a line such as ?- p(X). after the program.");
        }

        var program = clauses.FindAll(clause => !clause.IsMarkedAsGoal);
        if (program.Find(one =>
            one.Clause is not [{ Sign: true }, .. var body] || body.Any(atom => atom.Sign)) is { } other)
        {
            throw DerivationErrors.NotDefinite(other.Span);
        }

        var defined = program.Select(one => one.Clause[0].Predicate);
        string[] builtIn = [.. TermText.Relations.Except(defined).OfType<string>()];
        return program.Append(goal)
            .FirstOrDefault(one => one.Clause.Any(atom => builtIn.Contains(atom.Predicate))) is { } call
            ? throw DerivationErrors.NotDefinite(call.Span)
            : Numbered(symbols, program) with { Goal = [.. goal.Clause.Select(atom => atom with { Sign = false })] };
    }

    /// <summary>Equations; or else terms, all of which are to become equal.</summary>
    private static List<(Term, Term)> EquationsOf(Token[][] lines, Symbols symbols)
    {
        const string Remedy = "Give equations such as f(X, a) = f(b, Y), or else two or more terms.";
        List<List<Term>> chains = [];
        foreach (var cursor in lines.Select(line => new Cursor(line)))
        {
            var terms = new TermReader(cursor, symbols);
            cursor.Accept("{");
            while (!cursor.AtEnd)
            {
                chains.Add([terms.Read()]);
                while (cursor.Accept("=", "≐"))
                {
                    chains[^1].Add(terms.Read());
                }

                if (!cursor.Accept(",", ";", ".", "}", "and") && !cursor.AtEnd)
                {
                    throw cursor.Unexpected("'=' or ','", Remedy);
                }
            }
        }

        chains = chains.TrueForAll(chain => chain.Count == 1) ? [[.. chains.Select(chain => chain[0])]] : chains;
        var anonymous = lines.SelectMany(line => line).FirstOrDefault(token => token.Is("_"));
        return anonymous.Kind != TokenKind.End
                ? throw DerivationErrors.CannotAsk(
                    anonymous.Span, "a unifier cannot name '_'", "Give the variable a name.")
            : chains.Exists(chain => chain.Count < 2)
                ? throw DerivationErrors.CannotAsk(lines[0][0].Span, "a term has none to be unified with", Remedy)
            : [.. chains.SelectMany(chain => chain.Zip(chain.Skip(1)))];
    }
}
