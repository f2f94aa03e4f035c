using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Checking.Datalog;

/// <summary>The programs of a fragment of Datalog. They answer in <c>goal</c>.</summary>
internal static class ProgramSpace
{
    /// <summary>Stratified Datalog as it usually is, with no generalized literal.</summary>
    public static Space<Query> WithoutUniversals(ProgramShape shape, Gen<DatalogProgram> programs) =>
        Of(Language.Stratified, shape, programs).Where("without forall", text =>
            !((DatalogQuery)text).Program.Rules.SelectMany(rule => rule.Body).Any(literal => literal is Universal));

    /// <summary>The programs with a head of two places or more.</summary>
    public static Space<Query> WithWideHeads(Language language, ProgramShape shape, Gen<DatalogProgram> programs) =>
        Of(language, shape, programs, "the stock programs of 3 rules", ProgramEnumerator.WideTexts())
            .Where("with a wide head", text => ((DatalogQuery)text).Program.Derived().Any(head => head.Arity > 1));

    public static Space<Query> Of(Language language, ProgramShape shape, Gen<DatalogProgram> programs) =>
        Of(language, shape, programs, "the stock programs of up to 3 conditions", ProgramEnumerator.Texts());

    private static Space<Query> Of(
        Language language, ProgramShape shape, Gen<DatalogProgram> programs, string small, IEnumerable<string> stock)
    {
        return new Space<Query>(
            small,
            [.. stock.Select(Read).OfType<DatalogQuery>().Select(Fit).OfType<Query>()],
            programs.Select(Query (program) => new DatalogQuery(language, program, DatalogProgram.Goal)),
            query => ProgramShrinker.Shrink(((DatalogQuery)query).Program, DatalogProgram.Goal)
                .Where(smaller => smaller.Rules.Any(rule => rule.Head.Predicate == DatalogProgram.Goal))
                .Where(shape.Allows)
                .Select(smaller => Read(DatalogPrinter.Print(smaller)))
                .OfType<Query>());

        Query? Fit(DatalogQuery text) => shape.Fit(text.Program) switch
        {
            null => null,
            var program => ReferenceEquals(program, text.Program) ? text : Read(DatalogPrinter.Print(program)),
        };

        // Going through the text makes sure that a counterexample can be run from the file that shows it.
        Query? Read(string text) => language.Read(
            new SourceText("program", text),
            new ReadOptions(Limits.Default, new SourceText("goal", DatalogProgram.Goal)),
            new DiagnosticBag());
    }
}
