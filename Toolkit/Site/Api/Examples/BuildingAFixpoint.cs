using Kleene.Formats;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Site.Api.Examples;

internal static class BuildingAFixpoint
{
    public static void Run(TextWriter output)
    {
        Variable x = new("x"), y = new("y");
        var step = new Quantification(Quantifier.Exists, [y], new Atom("e", [x, y]) & new FixpointAtom("R", [y]));
        var reach = new Fixpoint(Extremum.Least, [new Definition("R", [x], new Atom("p", [x]) | step)], [x]);

        Query query = Language.FixpointLogic.QueryOf(new OpenFormula(reach));
        output.WriteLine(query);
        output.WriteLine($"guarded: {query.Fragments.Single(entry => entry.Fragment == "guarded-fixpoint").Holds}");
        foreach (var stage in query.Stages(Structures.Parse("e(a,b). e(b,c). p(c).")).Iterations[0].Stages)
        {
            output.WriteLine(stage[0]);
        }
    }
}
