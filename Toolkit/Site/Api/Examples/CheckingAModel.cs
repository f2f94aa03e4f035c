using Kleene.Formats;
using Kleene.Languages;
using Kleene.ModelChecking;

namespace Kleene.Site.Api.Examples;

internal static class CheckingAModel
{
    public static void Run(TextWriter output)
    {
        var model = Structures.Parse("init(a). e(a,b). e(b,c). e(c,b). e(a,d). e(d,d). done(d).");
        ModelVerdict verdict = Verification.Check(model, Language.Ltl.SyntaxOf("F done"));

        output.WriteLine($"holds: {verdict.Holds}, but true in {string.Join(", ", verdict.Satisfying)}");
        if (verdict.Trace is { LoopStart: { } start } lasso)
        {
            output.WriteLine($"the loop: {string.Join(", ", lasso.Steps.Skip(start))}");
        }
    }
}
