using Kleene.Checking.Equivalence;
using Kleene.Languages;

namespace Kleene.Site.Api.Examples;

internal static class Comparing
{
    public static void Run(TextWriter output)
    {
        Language ctl = Language.Named("ctl");
        var verdict = Equivalence.Compare(ctl.Parse("AF AX p"), ctl.Parse("AX AF p"));

        output.WriteLine(verdict.Kind);
        output.WriteLine(verdict.Counterexample?.Structure);
    }
}
