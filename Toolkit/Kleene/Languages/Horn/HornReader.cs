using Kleene.Core;
using Kleene.Horn;

namespace Kleene.Languages;

/// <summary>Turns a text into a Prolog program, and settles what is asked of it.</summary>
internal static class HornReader
{
    public static Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics)
    {
        if (HornParser.Parse(source, diagnostics, options.Limits) is not { } program)
        {
            return null;
        }

        if (options.Goal is null)
        {
            var question = program.Question is { } own ? new Question(own) : UsualQuestion(program);
            return new HornQuery(language, program, question) { IsQuestionGuessed = program.Question is null };
        }

        return HornParser.ParseQuestion(options.Goal, program.Operators, diagnostics, options.Limits) is { } goal
            && Resolve(goal, program, diagnostics) is { } asked
            ? new HornQuery(language, program, asked)
            : null;
    }

    /// <summary>A name alone, or with its arity as in <c>path/2</c>, asks for the whole predicate.</summary>
    private static Question? Resolve(Term goal, HornProgram program, DiagnosticBag diagnostics)
    {
        if (goal is Compound indicator && HornParser.SymbolOf(indicator) is { } named)
        {
            return Question.ForAll(named, indicator.Span);
        }

        if (goal is not Compound { Arity: 0 } name || name.ControlOf() != Control.None)
        {
            return new Question(goal);
        }

        List<RelationSymbol> meant =
        [
            .. program.Defined().Union(program.Undefined()).Where(symbol => symbol.Name == name.Name),
        ];
        if (meant.Count > 1 && meant.Except(Helpers(program, name.Name)).ToList() is [var main])
        {
            return Question.ForAll(meant.Contains(name.Symbol) ? name.Symbol : main, name.Span);
        }

        if (meant.Count > 1 && !meant.Contains(name.Symbol))
        {
            diagnostics.AmbiguousPredicate(name, meant);
            return null;
        }

        return meant.Count == 1 ? Question.ForAll(meant[0], name.Span) : new Question(goal);
    }

    /// <summary>The predicates that another of the same name calls, as rev/2 calls rev/3 with an accumulator.</summary>
    private static IEnumerable<RelationSymbol> Helpers(HornProgram program, string name) =>
        from clause in program.Clauses
        from goal in clause.Body.Goals().OfType<Compound>()
        where clause.Head.Name == name && goal.Name == name && goal.Arity != clause.Head.Arity
        select goal.Symbol;

    /// <summary><c>goal</c>; or else the last predicate that no other calls; or else the last of all.</summary>
    private static Question UsualQuestion(HornProgram program)
    {
        HashSet<RelationSymbol> used =
        [
            .. from clause in program.Clauses
               from goal in clause.Body.Goals().OfType<Compound>()
               where goal.Symbol != clause.Head.Symbol
               select goal.Symbol,
        ];
        var candidates = program.Defined().Reverse().OrderBy(symbol => symbol.Name != "goal").ThenBy(used.Contains);
        return candidates.Select(symbol => Question.ForAll(symbol)).FirstOrDefault() ?? new Question(Controls.Fail);
    }
}
