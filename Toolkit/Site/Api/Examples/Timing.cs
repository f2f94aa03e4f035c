using Kleene.Core;
using Kleene.Formats;
using Kleene.Ind;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Site.Api.Examples;

internal static class Timing
{
    public static void Run(TextWriter output)
    {
        IndProgram everyPathEnds = Language.Ind.SyntaxOf("y <- forall; if not e(x, y) then accept; x <- y");
        IndProgram someChoice = everyPathEnds.Rewrite(statement =>
            statement is Choice choice ? choice with { Player = Quantifier.Exists } : statement);
        Structure graph = Structures.Parse("e(a,b). e(c,c).");

        foreach (IndProgram program in new[] { everyPathEnds, someChoice })
        {
            var outcomes = IndQuery.Of(program).Outcomes(graph);
            output.WriteLine($"{program.Statements[0]}: {string.Join("; ", outcomes)}");
        }
    }
}
