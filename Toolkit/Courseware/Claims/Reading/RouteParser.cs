using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Courseware.Markdown;
using Kleene.Languages;

namespace Kleene.Courseware.Claims.Reading;

/// <summary>Reads a route such as <c>to ctlog, replace "not " with "", engine linear</c>.</summary>
internal sealed class RouteParser(Field field, Catalogue catalogue, DiagnosticBag diagnostics, Limits limits)
    : Parser(field.Source, Words, diagnostics, limits)
{
    private const string Forms =
        "The steps are 'to LANGUAGE', 'by ARROW' and 'replace \"old\" with \"new\"', with commas between, "
        + "and 'engine NAME' last.";

    private static readonly Lexicon Words = new(",") { NameParts = "-" };

    private readonly List<RouteStep> steps = [];
    private Token? engine;

    /// <summary>
    /// The sample is a text that the route will meet. Only its translation knows which engines there are.
    /// </summary>
    public Route? Parse(Query? sample)
    {
        if (!Attempt(ParseSteps) || Failed)
        {
            return null;
        }

        var route = new Route(field.Value, steps, engine?.Text ?? Query.ReferenceEngine);
        var end = sample is null ? null : route.Follow(sample, new Budget(Limits), new DiagnosticBag());
        if (engine is { } name && end is not null && !end.Engines.Contains(name.Text))
        {
            Diagnostics.UnknownEngine(name.Span, name.Text, end);
            return null;
        }

        return route;
    }

    private void ParseSteps()
    {
        do
        {
            ParseStep();
        }
        while (engine is null && Accept(","));
        Expect(TokenKind.End, "the end of the route", Forms);
    }

    private void ParseStep()
    {
        if (Accept("engine"))
        {
            engine = Expect(TokenKind.Name, "an engine", Forms);
        }
        else if (Accept("to"))
        {
            var name = Expect(TokenKind.Name, "a language", Forms);
            steps.Add(Route.To(catalogue.Named(name.Text, name.Span, Diagnostics) ?? throw GiveUp()));
        }
        else if (Accept("by"))
        {
            var name = Expect(TokenKind.Name, "a translation", Forms);
            if (catalogue.Translations.FirstOrDefault(known => known.Name == name.Text) is not { } translation)
            {
                Diagnostics.UnknownName(name.Span, "translation", catalogue.Translations.Select(known => known.Name));
                return;
            }

            steps.Add(Route.By(translation));
        }
        else if (Accept("replace"))
        {
            string old = Current.Text.Length > 0 ? Quoted() : throw Unexpected("some text to replace", Forms);
            Expect("with", Forms);
            steps.Add(Route.Replace(old, Quoted()));
        }
        else
        {
            throw Unexpected("a step", Forms);
        }
    }

    private string Quoted() => Expect(TokenKind.DoubleQuoted, "text in double quotes", Forms).Text;
}
