using Kleene.Formats;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Site.Api.Examples;

internal static class RewritingCtl
{
    public static void Run(TextWriter output)
    {
        Formula formula = Language.Ctl.SyntaxOf("AG (req -> AF ack)");

        // AF p is !EG !p.
        Formula rewritten = formula.Rewrite(part => part switch
        {
            PathQuantification(Quantifier.Every, UnaryTemporal(UnaryTense.Finally, var p, null)) =>
                !new PathQuantification(Quantifier.Some, new UnaryTemporal(UnaryTense.Globally, !p)),
            _ => part,
        });

        var model = Structures.Parse("e(a,a). e(a,b). e(b,b). req(a). ack(b).");
        output.WriteLine(rewritten);
        output.WriteLine(Language.Ctl.QueryOf(rewritten).Evaluate(model));
    }
}
