using Kleene.Core;
using Kleene.Horn;
using Kleene.Translations.DatalogAndHorn;

namespace Kleene.Languages;

/// <summary>The arrows between Horn clauses and Datalog. Each result carries its question in its text.</summary>
internal static class HornArrows
{
    public static Query? ToDatalog(Query query, Budget budget, DiagnosticBag diagnostics)
    {
        var horn = (HornQuery)query;
        var program = horn.IsPure(diagnostics)
            ? HornToDatalog.Translate(horn.Program, horn.Question, budget, diagnostics)
            : null;
        return program is null ? null : new DatalogQuery(Language.Named("datalog"), program, program.Question!);
    }

    public static Query? FromDatalog(Query query, Budget budget, DiagnosticBag diagnostics)
    {
        var datalog = (DatalogQuery)query;
        budget.Spend(datalog.Program.Rules.Count);
        return new DatalogToHorn(datalog.Program, diagnostics).Translate(datalog.Question) is { } program
            ? new HornQuery(Language.Named(HornFragments.Horn), program, new Question(program.Question!))
            : null;
    }
}
