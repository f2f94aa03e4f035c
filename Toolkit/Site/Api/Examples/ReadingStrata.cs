using Kleene.Datalog;
using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Site.Api.Examples;

internal static class ReadingStrata
{
    public static void Run(TextWriter output)
    {
        DatalogProgram program = Language.Lite.SyntaxOf("""
            ends(X) :- forall(e(X,Y), ends(Y)).
            loops(X) :- e(X,Y), not ends(X).
            """);
        var model = program.ModelOn(Structures.Parse("e(a,b). e(b,b). e(c,d)."));

        foreach (Stratum stratum in program.Strata())
        {
            Rule rule = stratum.Rules[0];
            output.WriteLine($"{rule.Head.Symbol} = {model[rule.Head.Predicate]}, recursive: {stratum.IsRecursive}");
        }
    }
}
