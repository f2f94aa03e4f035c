using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Languages;

/// <summary>Checks a program that was built in C#, by reading its text and seeing that this says the same.</summary>
internal static class ProgramTrees
{
    public static Query? Check(DatalogProgram tree, Language language, Limits limits, DiagnosticBag diagnostics)
    {
        var written = Spellings.Writable(tree);
        var text = new SourceText(language.Name, DatalogPrinter.Print(written with { Question = null }));
        if (DatalogReader.Read(text, language, new ReadOptions(limits), diagnostics) is not DatalogQuery read)
        {
            return null;
        }

        if (FirstDifference(written, read.Program) is { } part)
        {
            diagnostics.TreeWithoutText(part);
            return null;
        }

        if (written.Question is null)
        {
            return read;
        }

        if (DatalogReader.Resolve(written.Question, read.Program, diagnostics) is not { } question)
        {
            return null;
        }

        // The text says what is asked, if its dialect can and a reader would not guess it.
        bool isSaid = tree.Dialect == Dialect.Prolog && !(question == read.Question && !read.IsQuestionGuessed);
        return new DatalogQuery(language, read.Program with { Question = isSaid ? question : null }, question);
    }

    /// <summary>The text of the first part that was not read as it was meant; null if there is none.</summary>
    private static string? FirstDifference(DatalogProgram meant, DatalogProgram read)
    {
        if (meant.Dialect != read.Dialect || meant.Rules.Count != read.Rules.Count)
        {
            return DatalogPrinter.Print(meant);
        }

        return meant.Rules.Zip(read.Rules)
            .Where(pair => Tidied(Spellings.WithPlainScopes(pair.First)) != Tidied(pair.Second))
            .Select(pair => DatalogPrinter.Print(pair.First, meant.Dialect))
            .FirstOrDefault();
    }

    /// <summary>A text does not list the variables that a literal binds, so their order says nothing.</summary>
    private static Rule Tidied(Rule rule) => rule with { Body = [.. rule.Body.Select(Tidied)] };

    private static Literal Tidied(Literal literal) => literal switch
    {
        Universal all => all with { Bound = InOrderOfUse(all.Bound, all) },
        Aggregate aggregate => aggregate with
        {
            Locals = InOrderOfUse(aggregate.Locals, aggregate),
            Body = [.. aggregate.Body.Select(Tidied)],
        },
        Comparison { Comparator: Comparator.Equal or Comparator.NotEqual } test => test with { AsText = false },
        _ => literal,
    };

    private static ValueList<Variable> InOrderOfUse(ValueList<Variable> bound, Literal literal) =>
        [.. literal.Terms().SelectMany(term => term.Variables()).Intersect(bound)];
}
