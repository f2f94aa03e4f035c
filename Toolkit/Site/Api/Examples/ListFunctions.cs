using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Values;

namespace Kleene.Site.Api.Examples;

internal static class ListFunctions
{
    public static void Run(TextWriter output)
    {
        RllProgram written = Language.Rll.SyntaxOf(@"reverse = RS[nil_0, \r, e, z: append(z, [e])]");
        var reverse = RllQuery.Of(written);
        var (result, cost) = reverse.Apply([Value.Parse("[a, b, c]")]);
        output.WriteLine($"{result}, by {cost} calls of base functions");
        output.WriteLine($"{reverse.Level()}, time at most {reverse.Level().DeriveBound()?.Time}");

        // With z in the place of [e], each step returns its last result twice.
        RllProgram doubling = written.Rewrite(part => part is ListOf([Name("e")]) ? new Name("z") : part);
        output.WriteLine(RllQuery.Of(doubling).Level().Refusal?.Message);
    }
}
