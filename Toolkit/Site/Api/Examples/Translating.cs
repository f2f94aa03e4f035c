using Kleene.Languages;

namespace Kleene.Site.Api.Examples;

internal static class Translating
{
    public static void Run(TextWriter output)
    {
        Query formula = Language.Named("ctl").Parse("E [safe U done]");
        Query program = Translator.To(formula, Language.Named("ctlog"));

        output.WriteLine(program);
    }
}
