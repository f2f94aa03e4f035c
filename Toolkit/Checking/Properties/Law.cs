using System.Text.Encodings.Web;
using System.Text.Json;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Properties;

/// <summary>
/// A statement about every text of a language, and perhaps about every structure. <see cref="Laws"/> states them.
/// </summary>
public sealed record Law : Property
{
    private const long StepsForOneCase = 2_000_000;

    private readonly Language language;
    private readonly Func<Law, Property> state;

    private Law(Language language, Func<Law, Property> state)
    {
        this.language = language;
        this.state = state;
    }

    /// <summary>The law as a property of texts, or of texts on structures.</summary>
    internal Property Stated => state(this) with { LeastNonTrivialPercent = LeastNonTrivialPercent };

    private Space<Query> Texts { get => field ?? QuerySpaces.Of(language); init; }

    private StructureClass? Structures { get; init; }

    private Structure? Given { get; init; }

    /// <summary>The law for other texts than the usual ones of its language.</summary>
    public Law Over(Space<Query> texts) => this with { Texts = texts };

    /// <summary>The law for texts of a size or a signature.</summary>
    public Law Over(TextOptions options) => Over(QuerySpaces.Of(language, options));

    /// <summary>The law for the structures of a class.</summary>
    public Law On(StructureClass structures) => this with { Structures = structures };

    /// <summary>The law for one text, on one structure if it is given. A failure says how to call this.</summary>
    /// <exception cref="InputException">The text or the facts have mistakes.</exception>
    public Law Replay(string text, string? facts = null, string? goal = null) => this with
    {
        Texts = Space.Single("examined the given text", language.Parse(text, goal)),
        Given = facts is null ? null : Formats.Structures.Parse(facts),
    };

    internal static Law OfTexts(Language language, Func<Query, Budget, Trial> test) =>
        new(language, law => new Property<Query>(law.Texts, test));

    internal static Law OfInstances(Language language, bool isTotal, Func<Instance, Budget, Trial> test) =>
        new(language, law => new Property<Instance>(
            law.Given is { } given
                ? InstanceSpace.Of(law.Texts, given)
                : InstanceSpace.Of(
                    law.Texts,
                    law.Structures ?? (isTotal ? StructureClass.Total : StructureClass.For(law.Texts.Small))),
            law.Texts.IsSingle ? test : (instance, budget) => Briefly(test, instance, budget)));

    private protected override Evidence Gather(CheckSettings settings)
    {
        var evidence = Stated.Run(settings);
        return evidence.Case switch
        {
            Instance(var text, var data) => evidence with { Replay = Call(text, $", {Literal($"{data}")}") },
            Query text => evidence with { Replay = Call(text, "") },
            _ => evidence,
        };

        static string Call(Query text, string facts) =>
            $"law.Replay({Literal($"{text}")}{facts}{(text.Goal is { } goal ? $", goal: {Literal(goal)}" : "")})";

        // A string of JSON is one of C# too.
        static string Literal(string text) =>
            $"\"{JsonEncodedText.Encode(text.Trim(), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
    }

    /// <summary>
    /// A reference semantics may be far too slow for a long translation. Such a case counts as trivial.
    /// </summary>
    private static Trial Briefly(Func<Instance, Budget, Trial> test, Instance instance, Budget budget)
    {
        try
        {
            return budget.Share(StepsForOneCase, share => test(instance, share));
        }
        catch (LimitReachedException)
        {
            return Trial.Trivial;
        }
    }
}
