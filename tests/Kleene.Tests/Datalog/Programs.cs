using Kleene.Languages;
using Kleene.Tests.Datalog.Engines;

namespace Kleene.Tests.Datalog;

/// <summary>Checks a text in any dialect of Datalog.</summary>
internal static class Programs
{
    /// <summary>Every general engine gives these rows for <c>out</c>, and so does the printed program.</summary>
    public static void AssertGives(string text, string rows)
    {
        var query = Language.Named("datalog").Parse(text, "out");
        var reread = Language.Named("datalog").Parse(query.ToString(), "out");
        foreach (string engine in Runs.GeneralEngines)
        {
            Assert.AreEqual(rows, RowsOf(query, engine), engine);
        }

        Assert.AreEqual(rows, RowsOf(reread, "auto"), query.ToString());
    }

    public static Diagnostic AssertReports(string sample, string code, bool isAnswer = false) => Marked.AssertReports(
        sample,
        code,
        (source, bag) => Language.Named("datalog").Read(source, new(Limits.Default) { IsAnswer = isAnswer }, bag));

    private static string RowsOf(Query query, string engine) => string.Join(
        ' ', query.Evaluate(Structure.Empty, engine).Tuples.Rows.Select(row => string.Join(',', row)));
}
