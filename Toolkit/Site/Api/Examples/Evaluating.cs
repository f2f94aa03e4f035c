using Kleene.Core;
using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Site.Api.Examples;

internal static class Evaluating
{
    public static void Run(TextWriter output)
    {
        Query paths = Language.Named("datalog").Parse(
            "path(X,Y) :- e(X,Y). path(X,Y) :- path(X,Z), e(Z,Y).", goal: "path");
        Structure graph = Structures.Parse("e(a,b). e(b,c).");

        foreach (var row in paths.Evaluate(graph).Tuples.Rows)
        {
            output.WriteLine($"{row[0]} reaches {row[1]}");
        }
    }
}
