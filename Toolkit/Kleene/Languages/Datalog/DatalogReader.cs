using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Clingo;
using Kleene.Datalog.Including;
using Kleene.Datalog.Souffle;

namespace Kleene.Languages;

/// <summary>Turns a text into a checked Datalog program, and settles what is asked of it.</summary>
internal static class DatalogReader
{
    public static Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics)
    {
        var program = Parse(source, options, diagnostics);
        if (program is null || !DatalogChecks.Check(program, diagnostics))
        {
            return null;
        }

        if (options.Goal is not null || program.Question is not null)
        {
            var asked = options.Goal is null
                ? program.Question
                : ReadQuestion(options.Goal, program, options, diagnostics);
            var question = asked is null ? null : Resolve(asked, program, diagnostics);
            return question is null ? null : new DatalogQuery(language, program, question);
        }

        if (UsualAnswer(program) is not { } predicate)
        {
            diagnostics.NothingToAsk(source);
            return null;
        }

        return new DatalogQuery(language, program, predicate)
        {
            IsQuestionGuessed = predicate != DatalogProgram.Goal
                || program.Dialect == Dialect.Clingo
                || program.Declarations.Any(relation => relation.IsOutput),
        };
    }

    /// <summary>Checks a question against a program. A predicate alone asks for all its facts.</summary>
    public static Atom? Resolve(Atom asked, DatalogProgram program, DiagnosticBag diagnostics)
    {
        var predicates = program.Predicates();
        if (predicates.ArityOf(asked.Predicate) is not { } arity)
        {
            diagnostics.UnknownPredicate(asked, predicates.Symbols.Select(symbol => symbol.Name));
            return null;
        }

        if (asked.Arguments.Count == 0)
        {
            return Questions.ForAll(new RelationSymbol(asked.Predicate, arity)) with { Span = asked.Span };
        }

        if (asked.Arguments.Count != arity)
        {
            diagnostics.QuestionOfOtherArity(asked, arity);
            return null;
        }

        if (asked.Arguments.OfType<Operation>().FirstOrDefault() is { } operation)
        {
            diagnostics.ArithmeticInQuestion(operation);
            return null;
        }

        return asked;
    }

    private static DatalogProgram? Parse(SourceText source, ReadOptions options, DiagnosticBag diagnostics)
    {
        var files = options.IsAnswer ? null : new IncludedFiles(source, options.Files, options.Limits, diagnostics);
        return files is not null && ClingoTokens.IsClingo(source)
            ? ClingoParser.Parse(source, files, diagnostics, options.Limits)
            : SouffleTokens.IsSouffle(source) ? SouffleParser.Parse(source, files, diagnostics, options.Limits)
            : DatalogParser.Parse(source, diagnostics, options.Limits);
    }

    /// <summary>
    /// Soufflé's first output; or <c>goal</c>; or, as programs are written from the bottom up, the last derived
    /// predicate that no other stratum uses. In clingo's dialect it is one of those that are shown.
    /// </summary>
    private static string? UsualAnswer(DatalogProgram program)
    {
        var outputs = program.Declarations.Where(relation => relation.IsOutput).Select(one => one.Predicate).ToList();
        if (program.Dialect == Dialect.Souffle && outputs is [var output, ..])
        {
            return output;
        }

        if (program.Rules.Any(rule => rule.Head.Predicate == DatalogProgram.Goal) && IsShown(DatalogProgram.Goal))
        {
            return DatalogProgram.Goal;
        }

        var used = new DependencyGraph(program).Strata
            .SelectMany(stratum => stratum.Rules
                .SelectMany(rule => rule.Occurrences().Select(use => use.Atom.Predicate))
                .Where(predicate => !stratum.Predicates.Contains(predicate)))
            .ToHashSet();
        var candidates = program.Derived().Where(symbol => !used.Contains(symbol.Name)).Reverse();
        return candidates.Concat(program.Derived().Reverse()).Concat(program.Predicates().Symbols)
            .Select(symbol => symbol.Name)
            .FirstOrDefault(IsShown);

        bool IsShown(string predicate) => outputs.Count == 0 || outputs.Contains(predicate);
    }

    private static Atom? ReadQuestion(
        SourceText goal, DatalogProgram program, ReadOptions options, DiagnosticBag diagnostics)
    {
        // A name alone needs no quotes, whatever it begins with.
        string name = goal.Text.Trim();
        bool isWord = name.Length > 0 && name.All(letter => char.IsLetterOrDigit(letter) || letter == '_');
        if (isWord || program.Predicates().ArityOf(name) is not null)
        {
            string predicate = program.Dialect == Dialect.Prolog ? name : Declaration.PredicateFor(name);
            return new Atom(predicate, []) { Span = goal.Whole };
        }

        var asked = program.Dialect == Dialect.Souffle
            ? SouffleParser.ParseQuestion(goal, diagnostics, options.Limits)
            : DatalogParser.ParseQuestion(goal, diagnostics, options.Limits);
        return asked is not null && program.Dialect == Dialect.Clingo ? ClingoNames.Resolve(asked, program) : asked;
    }
}
