using Kleene.Core;

namespace Kleene.Languages;

/// <summary>What a construction works on. The text is null only for one that can do without.</summary>
internal sealed record Material(Query? Text, Structure Data, int Bound)
{
    public Query? SecondText { get; init; }
}

internal delegate ConstructionResult? Builder(Material material, Budget budget, DiagnosticBag diagnostics);

/// <summary>
/// What <c>kleene translate --by</c> runs: a translation, or a step of a proof that takes or gives a structure.
/// </summary>
public sealed class Construction
{
    /// <summary>The largest bound that any construction takes.</summary>
    internal const int MostBound = 100_000;

    private readonly Builder build;

    internal Construction(string name, string? from, string summary, Builder build)
    {
        Name = name;
        From = from;
        Summary = summary;
        this.build = build;
    }

    /// <summary>Every construction, the translations first.</summary>
    public static IReadOnlyList<Construction> All => ConstructionTable.All;

    /// <summary>The first step of a translation that names no other.</summary>
    internal static Construction Identity { get; } =
        new("--to", from: null, "The text itself", (material, _, _) => new(material.Text, []));

    /// <summary>The name on the command line, such as <c>input-guards</c>.</summary>
    public string Name { get; }

    /// <summary>What it gives, in one line.</summary>
    public string Summary { get; }

    /// <summary>The name of the language that its text must be in; null if any will do.</summary>
    internal string? From { get; }

    internal bool TakesData { get; init; }

    internal bool TakesSecondText { get; init; }

    /// <summary>False if data alone will do.</summary>
    internal bool NeedsText { get; init; } = true;

    /// <summary>Null if it takes no bound.</summary>
    internal int? UsualBound { get; init; }

    /// <summary>The construction of this name.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static Construction Named(string name) => InputException.Require(diagnostics => Named(name, diagnostics));

    /// <summary>Runs it. Only some constructions take data or a bound: <c>kleene translate --list</c> tells.</summary>
    /// <exception cref="InputException">It does not apply to what it was given.</exception>
    /// <exception cref="LimitReachedException">
    /// The result would be too large, or a search reached its bound.
    /// </exception>
    public ConstructionResult Apply(Query? text, Structure? data = null, int? bound = null, Limits? limits = null) =>
        DeepStack.Run(() => InputException.Require(diagnostics =>
            Apply(text, data, bound, new Budget(limits ?? Limits.Default), diagnostics)));

    /// <summary>Runs a construction on two programs, such as <c>shuffle</c>.</summary>
    /// <exception cref="InputException">It does not apply to what it was given.</exception>
    /// <exception cref="LimitReachedException">The result would be too large.</exception>
    public ConstructionResult Combine(Query first, Query second, Limits? limits = null) =>
        DeepStack.Run(() => InputException.Require(diagnostics =>
            Apply(first, null, null, new Budget(limits ?? Limits.Default), diagnostics, second)));

    /// <inheritdoc cref="Name"/>
    public override string ToString() => Name;

    internal static Construction? Named(string name, DiagnosticBag diagnostics)
    {
        var found = All.FirstOrDefault(construction => construction.Name == name);
        if (found is null)
        {
            diagnostics.UnknownArrow(name, All.Select(construction => construction.Name));
        }

        return found;
    }

    /// <summary>The same, with the text of its result translated.</summary>
    internal Construction Then(Language target)
    {
        return new(Name, From, Summary, Build)
        {
            TakesData = TakesData,
            TakesSecondText = TakesSecondText,
            NeedsText = NeedsText,
            UsualBound = UsualBound,
        };

        ConstructionResult? Build(Material material, Budget budget, DiagnosticBag diagnostics)
        {
            var result = build(material, budget, diagnostics);
            if (result is { Query: null })
            {
                diagnostics.GivesNoText();
            }

            return result?.Query is { } text && Translator.To(text, target, budget, diagnostics) is { } translated
                ? result.With(translated, [])
                : null;
        }
    }

    internal ConstructionResult? Apply(
        Query? text, Structure? data, int? bound, Budget budget, DiagnosticBag bag, Query? second = null)
    {
        int errorsBefore = bag.ErrorCount;
        if (text is not null && From is not null)
        {
            Translator.CheckSource(Name, Language.Named(From), text, bag);
        }
        else if (text is null && (NeedsText || data is null))
        {
            bag.NoText();
        }

        CheckSecondText(second, bag);
        if (data is not null && !TakesData)
        {
            bag.NotTaken(Name, "--input", All.Where(other => other.TakesData));
        }

        if (bound is not null && UsualBound is null)
        {
            bag.NotTaken(Name, "--bound", All.Where(other => other.UsualBound is not null));
        }
        else if (bound is < 1 or > MostBound)
        {
            bag.BoundOutOfRange(bound.Value, MostBound);
        }

        var material = new Material(text, data ?? Structure.Empty, bound ?? UsualBound ?? 0) { SecondText = second };
        return bag.ErrorCount > errorsBefore ? null : build(material, budget, bag);
    }

    private void CheckSecondText(Query? second, DiagnosticBag diagnostics)
    {
        if (second is null && TakesSecondText)
        {
            diagnostics.NoSecondText(Name);
        }
        else if (second is not null && !TakesSecondText)
        {
            diagnostics.NotTaken(Name, "--with", All.Where(other => other.TakesSecondText));
        }
        else if (second is not null && From is not null)
        {
            Translator.CheckSource(Name, Language.Named(From), second, diagnostics);
        }
    }
}
