using Kleene.Horn.Clauses;
using Kleene.Languages;

namespace Kleene.Site.Api.Examples;

internal static class Resolving
{
    public static void Run(TextWriter output)
    {
        var even = (GoalQuery)Language.Horn.Parse("even(0). even(s(s(X))) :- even(X).", goal: "even(N)");
        foreach (ComputedAnswer answer in even.Answers().Take(3))
        {
            output.WriteLine(answer["N"] is Compound("s", [var less]) ? $"{answer}, after {less}" : $"{answer}");
        }

        SldDerivation second = even.Derivations().Where(derivation => derivation.IsRefutation).ElementAt(1);
        output.WriteLine(second);

        foreach (HerbrandInterpretation stage in even.Ground(depth: 3).Stages())
        {
            output.WriteLine(stage);
        }
    }
}
