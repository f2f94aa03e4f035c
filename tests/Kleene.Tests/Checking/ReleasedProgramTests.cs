using Kleene.Checking.Equivalence;
using Kleene.Formats;
using Kleene.Languages;
using Kleene.Temporal;

namespace ReleasedPrograms;

/// <summary>The programs in the manual of release 0.1.0. Never change their calls.</summary>
[TestClass]
public class ReleasedProgramTests
{
    [TestMethod]
    public void Two_formulas_are_compared()
    {
        var ctl = Language.Named("ctl");
        var verdict = Equivalence.Compare(ctl.Parse("AF AX p"), ctl.Parse("AX AF p"));

        Assert.StartsWith(
            "Different, Stronger:\ne(", $"{verdict.Kind}, {verdict.Direction}:\n{verdict.Counterexample?.Structure}");
    }

    [TestMethod]
    public void A_construction_is_applied()
    {
        Query program = Language.Named("lite").Parse("w(X) :- forall(e(X,Y), w(Y)).");
        ConstructionResult result = Construction.Named("ground").Apply(program, Structures.Parse("e(a,b)."));

        Assert.Contains("w(b)", $"{result.Query}");
    }

    [TestMethod]
    public void A_bisimulation_is_found()
    {
        var bisimulation = Bisimulation.Between(Structures.Parse("e(a,a)."), Structures.Parse("e(x,y). e(y,x)."));

        Assert.IsTrue(bisimulation.Relates("a", "y"));
    }
}
