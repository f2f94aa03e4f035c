using Kleene.Site.Api;
using Kleene.Site.Sources;

namespace Kleene.Site.Pages;

/// <summary>A line of the contents. Its children are listed only while the reader is among them.</summary>
internal sealed record ContentsLine(string Address, string Title)
{
    public int? Number { get; init; }

    public string Summary { get; init; } = "";

    public IReadOnlyList<ContentsLine> Children { get; init; } = [];

    public IEnumerable<ContentsLine> WithChildren => Children.Prepend(this);
}

internal sealed record Part(string Title, IReadOnlyList<ContentsLine> Entries);

/// <summary>The exercises of one folder, with the address of the page that lists them.</summary>
internal sealed record Topic(string Folder, string Address, string Title, IReadOnlyList<Document> Exercises);

/// <summary>The contents of a site, in reading order, and the addresses of the pages that are made for it.</summary>
internal sealed class Outline
{
    private readonly List<ContentsLine> order;

    public Outline(SiteDraft site, List<Document> documents)
    {
        var front = documents.Find(document => document.Address == Addresses.Front);
        if (front is null)
        {
            site.Reserve(Addresses.Front);
        }

        Title = front?.Prose.Title ?? site.Source.Title;
        Language = front?.Prose.Language ?? "en";
        Topics = [.. documents.Where(page => page.Exercise is not null).GroupBy(page => page.Folder).Select(TopicOf)];
        var blocks = documents.Where(page => page.Kind == DocumentKind.Chapter)
            .SelectMany(chapter => new Examples.NamedBlocks(chapter.Source).All.Select(block => block.Type))
            .ToHashSet();
        ClaimIndex = blocks.Contains("claim") ? site.Reserve("claims.html") : null;
        Errata = blocks.Contains("printed") ? site.Reserve("errata.html") : null;
        ExerciseIndex = Topics.Count > 1 ? site.Reserve("exercises.html") : Topics.SingleOrDefault()?.Address;

        var prose = documents.Where(page => page.Exercise is null && page != front)
            .Where(page => !Topics.Any(topic => topic.Address == page.Address))
            .ToList();
        var guides = prose.Where(page => page.Kind == DocumentKind.Guide)
            .ToLookup(page => Addresses.IsWithin(BuiltInSource.ManualFolder, page.Path), EntryOf);
        Chapters =
        [
            .. prose.Where(page => page.Kind == DocumentKind.Chapter).GroupBy(page => page.Folder).Select(folder =>
                site.IsBuiltIn
                    ? new Part("The book", [.. folder.Select(Numbered)])
                    : new Part(FolderTitle(folder.Key, "Chapters"), [.. folder.Select(EntryOf)])),
        ];
        ContentsLine[] overview = Topics.Count > 1 ? [new(ExerciseIndex!, "All exercises")] : [];
        Part[] parts =
        [
            .. Chapters,
            new("Reference", [.. Reference(site.IsBuiltIn)]),
            new("Exercises", [.. guides[false], .. overview, .. Topics.Select(EntryOf)]),
            new("Manual", [.. guides[true]]),
        ];
        Parts = [.. parts.Where(part => part.Entries.Count > 0)];
        var entries = Parts.SelectMany(part => part.Entries).SelectMany(entry => entry.WithChildren);
        order = [new(Addresses.Front, Title), .. entries];

        // A folder that has only exercises may introduce them in its index, which then also lists them.
        Topic TopicOf(IGrouping<string, Document> folder)
        {
            var others = documents.FindAll(page => page.Folder == folder.Key && page.Exercise is null);
            if (folder.Key.Length > 0 && others is [var index] && SiteSource.IsIndex(index.Path))
            {
                return new Topic(folder.Key, index.Address, index.Title, [.. folder]);
            }

            string place = Addresses.FolderOf(folder.First().Address);
            string address = site.Reserve($"{place}/{(others.Count == 0 ? "index" : "exercises")}.html".TrimStart('/'));
            return new Topic(folder.Key, address, FolderTitle(folder.Key, "Exercises"), [.. folder]);
        }
    }

    public string Title { get; }

    /// <summary>The human language of the pages that name none.</summary>
    public string Language { get; }

    public IReadOnlyList<Part> Parts { get; }

    public IReadOnlyList<Part> Chapters { get; }

    public IReadOnlyList<Topic> Topics { get; }

    public string? ClaimIndex { get; }

    public string? Errata { get; }

    public string? ExerciseIndex { get; }

    public bool Has(string address) => order.Exists(entry => entry.Address == address);

    public string? IndexOfExercisesIn(string folder) => Topics.FirstOrDefault(topic => topic.Folder == folder)?.Address;

    /// <summary>The page so many places on in reading order.</summary>
    public ContentsLine? Neighbour(string address, int offset) =>
        order.FindIndex(entry => entry.Address == address) is >= 0 and var place
            ? order.ElementAtOrDefault(place + offset)
            : null;

    private static string FolderTitle(string folder, string atRoot) =>
        folder.Length == 0 ? atRoot : Addresses.TitleOf(folder.Split('/')[^1]);

    private static ContentsLine EntryOf(Document page) =>
        new(page.Address, page.Title) { Summary = page.Prose.Summary };

    /// <summary>The guide to the book is its chapter 0.</summary>
    private static ContentsLine Numbered(Document page, int index) => EntryOf(page) with { Number = index };

    private static ContentsLine EntryOf(Topic topic) =>
        new(topic.Address, topic.Title) { Children = [.. topic.Exercises.Select(EntryOf)] };

    private IEnumerable<ContentsLine> Reference(bool isBuiltIn) => new[]
    {
        ClaimIndex is null ? null : new ContentsLine(ClaimIndex, "Index of claims"),
        Errata is null ? null : new(Errata, "Errata"),
        isBuiltIn ? new(TranslationPage.Address, "Map of translations") : null,
        new(PlaygroundPage.Address, "Playground"),
        isBuiltIn ? ApiPages.Contents : null,
    }.OfType<ContentsLine>();
}
