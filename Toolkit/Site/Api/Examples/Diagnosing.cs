using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Site.Api.Examples;

internal static class Diagnosing
{
    public static void Run(TextWriter output)
    {
        try
        {
            Language.Named("ctl").Parse("AG (call -> )");
        }
        catch (InputException mistake)
        {
            Diagnostic first = mistake.Diagnostics[0];
            output.WriteLine($"column {first.Column}: {first.Message}");
        }
    }
}
