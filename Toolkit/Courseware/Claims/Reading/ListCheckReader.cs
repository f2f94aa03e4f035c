using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Rll;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Courseware.Markdown;
using Kleene.Languages;
using Kleene.Rll.Values;

namespace Kleene.Courseware.Claims.Reading;

/// <summary>Reads what checks say of list functions, whose arguments and answers are lists and not tables.</summary>
internal sealed class ListCheckReader(NamedTexts named, Limits limits, DiagnosticBag diagnostics)
{
    public const string Argument = "argument";

    /// <summary>The arguments stand in the query, so there need be no data.</summary>
    public Property<Instance>? Gives(Fields fields, ListQuery text, Route? route)
    {
        var expected = fields.Required("answer") is { } answer ? List(answer) : null;
        var data = fields.Optional("data") is { } facts ? named.Data(facts) : Structure.Empty;
        return expected is null || data is null || route is null
            ? null
            : new(
                Space.Single("ran the given case", new Instance(text, data)),
                (instance, budget) => ListCall.Gives(route, expected, instance, budget));
    }

    /// <summary>A property of calls, for another function: on the given arguments, or else on its own.</summary>
    public Property<ListCall>? For(Property<ListCall> property, Fields fields, ListQuery text)
    {
        var given = fields.Many(Argument);
        int available = given.Count > 0 ? given.Count : property.Space.Small.First().Arguments.Count;
        if (text.Holes != available || text.Relations.Count > 0)
        {
            diagnostics.WrongNumber(
                fields.Block.Fence,
                $"a function of {Plural.Of(available, "argument")} and no relations",
                text.Holes + text.Relations.Count,
                $"Choose the function with 'query', and give one '{Argument}' line for each parameter.");
            return null;
        }

        Value[] arguments = [.. given.Select(List).OfType<Value>()];
        var space = given.Count > 0
            ? Space.Single("ran the given case", new ListCall(text, [.. arguments]))
            : property.Space with { Random = property.Space.Random?.Where(call => call.Arguments.Count == available) };
        return arguments.Length < given.Count
            ? null
            : property with
            {
                Space = space,
                Test = (call, budget) => property.Test(call with { Text = text }, budget),
            };
    }

    private Value? List(Field field) => ListParser.Parse(field.Source, new Budget(limits), diagnostics);
}
