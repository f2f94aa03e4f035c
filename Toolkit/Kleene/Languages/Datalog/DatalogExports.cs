using Kleene.Core;
using Kleene.Datalog;
using Kleene.Formats.Export;

namespace Kleene.Languages;

/// <summary>The exports that are written from Datalog. With data, the result holds it and reads nothing.</summary>
internal static class DatalogExports
{
    /// <summary>For a text that was translated to the target's <see cref="Exports.Gateway"/>.</summary>
    public static ExportedText? To(string target, Query query, Structure? data, Budget budget, DiagnosticBag bag) =>
        !query.CheckPortable(bag) ? null
        : target == Exports.Sql ? ToSql((DatalogQuery)query, data, budget, bag)
        : ToSouffle((DatalogQuery)query, data, budget, bag);

    public static ExportedText? ToSql(DatalogQuery query, Structure? data, Budget budget, DiagnosticBag diagnostics) =>
        SqlWriter.Write(query.Program, query.Question, data, budget, diagnostics);

    public static ExportedText? ToSouffle(DatalogQuery query, Structure? data, Budget budget, DiagnosticBag diagnostics)
    {
        List<RelationSymbol> others = query.IsQuestionGuessed ? [.. query.Outputs().Select(one => one.Symbol)] : [];
        return query.Program.Dialect == Dialect.Souffle
            ? SouffleProgramWriter.Reprint(query.Program, query.Question, data, budget)
            : SouffleProgramWriter.Write(query.Program, query.Question, others, data, budget, diagnostics);
    }
}
