using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Claims;
using Kleene.Courseware.Claims.Reading;
using Kleene.Courseware.Exercises;
using Kleene.Languages;

namespace Kleene.Courseware.Testing;

/// <summary>
/// Reads chapters and exercises as the command does, and lets them name properties, translations and languages of your
/// own. It is immutable: each <c>With</c> gives a new one.
/// </summary>
public sealed record Course
{
    /// <summary>
    /// The limits on reading a file. An exercise has its own for grading, and a check is given its own.
    /// </summary>
    public Limits Limits { get; init; } = Limits.Default;

    private Catalogue Catalogue { get; init; } = Catalogue.BuiltIn;

    /// <summary>Adds a property, for a <c>check property</c> or a <c>near-miss property</c> block to name.</summary>
    /// <exception cref="ArgumentException">The name is taken.</exception>
    public Course With(string name, Property property) => this with
    {
        Catalogue = Catalogue with
        {
            Properties = new Dictionary<string, Func<Property>>(Catalogue.Properties) { { name, () => property } },
        },
    };

    /// <summary>Adds a translation, for a route to name in <c>by NAME</c>.</summary>
    /// <exception cref="ArgumentException">Its name is taken.</exception>
    public Course With(Translation translation) => Catalogue.Translations.Any(known => known.Name == translation.Name)
        ? throw new ArgumentException($"There is a translation '{translation}' already.", nameof(translation))
        : this with { Catalogue = Catalogue with { OwnTranslations = [.. Catalogue.OwnTranslations, translation] } };

    /// <summary>Adds a language, for blocks, checks and exercises to be written in.</summary>
    /// <exception cref="ArgumentException">Its name is taken.</exception>
    public Course With(Language language) => Catalogue.Find(language.Name) is not null
        ? throw new ArgumentException($"There is a language '{language}' already.", nameof(language))
        : this with { Catalogue = Catalogue with { Languages = [.. Catalogue.Languages, language] } };

    /// <summary>The claims in a Markdown file, or in all under a folder.</summary>
    /// <exception cref="InputException">A chapter has mistakes, or there is no claim.</exception>
    public IReadOnlyList<Claim> ReadClaims(string path) => InputException.Require(diagnostics =>
    {
        var files = new DiskFiles();
        var chapters = ChapterFiles.Read([path], files, file => files.Read(file, diagnostics, Limits), diagnostics);
        var claims = new ChapterReader(Catalogue, Limits, diagnostics).Read(chapters);
        if (claims is [])
        {
            diagnostics.NoClaims();
        }

        return claims;
    });

    /// <summary>The exercise in a Markdown file, or all under a folder.</summary>
    /// <exception cref="InputException">An exercise has mistakes, or there is none.</exception>
    public IReadOnlyList<Exercise> ReadExercises(string path) =>
        InputException.Require(diagnostics => ExerciseSet.Load(path, Limits, diagnostics, known: Catalogue));
}
