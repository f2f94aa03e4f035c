using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Courseware.Markdown;
using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Courseware.Claims.Reading;

/// <summary>Turns a <c>check</c>, <c>near-miss</c> or <c>printed</c> block into something that can be run.</summary>
internal sealed class CheckReader(NamedTexts named, Limits limits, DiagnosticBag diagnostics)
{
    public const string Note = "note";
    public const string Says = "says";
    public const string NonTrivial = "non-trivial";
    private const string Every = "for-every";

    /// <summary>
    /// Each kind of check: the word on its fence, its keys besides the words and those that give texts, and how it is
    /// read.
    /// </summary>
    private static readonly Kind[] Kinds =
    [
        new("equivalent", ["on", "assume", NonTrivial], (reader, fields) => reader.laws.Compare(fields, same: true)),
        new("different", ["on", "assume"], (reader, fields) => reader.laws.Compare(fields, same: false)),
        new("valid", ["on", "assume"], (reader, fields) => reader.laws.Valid(fields)),
        new("entails", ["on", "assume"], (reader, fields) => reader.laws.Entails(fields)),
        new("satisfiable", ["on", "assume"], (reader, fields) => reader.laws.Satisfiable(fields, isClaimed: true)),
        new("unsatisfiable", ["on", "assume"], (reader, fields) => reader.laws.Satisfiable(fields, isClaimed: false)),
        new("gives", ["data", "route", "answer", "undefined"], (reader, fields) => reader.Gives(fields)),
        new("routes", [Every, "on", "data", "route", NonTrivial], (reader, fields) => reader.Routes(fields)),
        new("class", [Every, "route", "in", "not-in"], (reader, fields) => reader.Class(fields)),
        new("verifies", ModelCheckReader.Keys, (reader, fields) => reader.models.Read(fields), TakesTexts: false),
        new(
            "property",
            [Every, "name", "on", "data", ListCheckReader.Argument, NonTrivial],
            (reader, fields) => reader.namedProperties.Read(fields)),
    ];

    private readonly CaseReader cases = new(named, diagnostics);
    private readonly ComparisonReader laws = new(named, diagnostics);
    private readonly ModelCheckReader models = new(named, diagnostics);
    private readonly ListCheckReader lists = new(named, limits, diagnostics);
    private readonly PropertyReader namedProperties = new(named, limits, diagnostics);

    public static IEnumerable<string> AllKeys(Catalogue known) => Kinds.SelectMany(kind => kind.KeysIn(known));

    public ClaimPart? Read(Block block)
    {
        if (KindOf(block) is not { } kind
            || Fields.Read(block, [Says, Note, .. kind.KeysIn(named.Catalogue)], diagnostics) is not { } fields)
        {
            return null;
        }

        // A near miss is there to teach why a hypothesis is needed, so it has to say which.
        var role = Roles.ByBlockType[block.Type];
        var says = fields.Optional(Says);
        var note = role == Role.Check || says is not null ? fields.Optional(Note) : fields.Required(Note);

        // Its texts are wrong on purpose, so a warning about them is no news.
        var check = role == Role.Check
            ? kind.Read(this, fields)
            : diagnostics.WithoutWarnings(() => kind.Read(this, fields));
        if (check is Property property && Percentage(fields.Optional(NonTrivial)) is { } percent)
        {
            check = property with { LeastNonTrivialPercent = percent };
        }

        return check is null
            ? null
            : new ClaimPart(role, kind.Name, note?.Value, block.Fence, check) { Says = says?.Value };
    }

    private Kind? KindOf(Block block)
    {
        var names = Kinds.Select(kind => kind.Name);
        if (block.Words.Count < 2)
        {
            diagnostics.MissingKind(block.Fence, names);
        }
        else if (!names.Contains(block.Words[1].Text))
        {
            diagnostics.UnknownName(block.Words[1], "kind of check", names);
        }
        else if (block.Words.Count > 2)
        {
            diagnostics.StrayWord(block.Words[2]);
        }
        else
        {
            return Kinds.First(kind => kind.Name == block.Words[1].Text);
        }

        return null;
    }

    private Property<Instance>? Gives(Fields fields)
    {
        if (cases.Texts(fields, 1) is not [var text])
        {
            return null;
        }

        var route = OptionalRoute(fields, text);
        if (text is ListQuery { Head: null } function)
        {
            return lists.Gives(fields, function, route);
        }

        var answer = fields.Required("answer");
        var data = text.Inputs.Symbols.Count == 0 ? fields.Optional("data") : fields.Required("data");
        if ((data is null ? Structures.Parse("") : named.Data(data)) is not { } structure)
        {
            return null;
        }

        var space = InstanceSpace.Of(Space.Single("the given text", text), structure);
        var undefined = Table(fields.Optional("undefined"));
        return Table(answer) is { } tuples && route is not null
            ? new(
                space,
                (instance, budget) => InstanceTests.Gives(route, new Answer(tuples, undefined), instance, budget))
            : null;

        Table? Table(Field? field) =>
            field is null ? null : new TableParser(field.Source, text.Arity, diagnostics, limits).Parse();
    }

    private Property<Instance>? Routes(Fields fields)
    {
        var written = fields.Many("route");
        if (written.DistinctBy(field => field.Value).Count() is < 2 and var count)
        {
            diagnostics.WrongNumber(
                fields.Block.Fence, "two different routes", count, "Add 'route: engine reference'.");
        }

        var space = cases.Instances(fields);
        Route[] routes =
        [
            .. written.Select(field => ReadRoute(field, space?.Small.FirstOrDefault()?.Text)).OfType<Route>(),
        ];
        return space is null
            ? null
            : new(space, (instance, budget) => InstanceTests.RoutesAgree(routes, instance, budget));
    }

    private Property<Query>? Class(Fields fields)
    {
        var outside = fields.Optional("not-in");
        var name = outside ?? fields.Required("in");
        if (outside is not null && fields.Optional("in") is { } inside)
        {
            diagnostics.ExclusiveKeys(outside.KeySpan, inside.Key);
        }

        var language = name is null ? null : named.Catalogue.Named(name.Value, name.ValueSpan, diagnostics);
        var space = cases.Subject(fields);
        var route = OptionalRoute(fields, space?.Small.First());
        return language is null || space is null || route is null
            ? null
            : new(
                space,
                (text, budget) => InstanceTests.LiesIn(route, language, expected: outside is null, text, budget));
    }

    private Route? OptionalRoute(Fields fields, Query? sample) =>
        fields.Optional("route") is { } field ? ReadRoute(field, sample) : Route.Reference;

    private Route? ReadRoute(Field field, Query? sample) =>
        new RouteParser(field, named.Catalogue, diagnostics, limits).Parse(sample);

    private int? Percentage(Field? field)
    {
        if (field is null)
        {
            return null;
        }

        if (field.Value.EndsWith('%')
            && Elements.AsInteger(field.Value.AsSpan(..^1).Trim()) is >= 0 and <= 100 and var percent)
        {
            return (int)percent;
        }

        diagnostics.BadValue(field.ValueSpan, "a percentage", $"{NonTrivial}: 5%");
        return null;
    }

    private sealed record Kind(
        string Name, string[] Keys, Func<CheckReader, Fields, Check?> Read, bool TakesTexts = true)
    {
        public string[] KeysIn(Catalogue known) => TakesTexts ? [.. CaseReader.TextKeys(known), .. Keys] : Keys;
    }
}
