using Kleene.Checking;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Courseware;

/// <summary>What a chapter or an exercise can name: all that is built in, and what a course adds in C#.</summary>
internal sealed record Catalogue(IReadOnlyDictionary<string, Func<Property>> Properties)
{
    public static Catalogue BuiltIn { get; } = new(new Dictionary<string, Func<Property>>());

    public IReadOnlyList<Language> Languages { get; init; } = Language.All;

    public IReadOnlyList<Translation> OwnTranslations { get; init; } = [];

    public IEnumerable<Translation> Translations => Translation.All.Concat(OwnTranslations);

    public IEnumerable<string> ClassNames => QuerySpaces.Names.Union(
        Languages.Where(language => QuerySpaces.ClassOf(language) is not null).Select(language => language.Name));

    public Language? Find(string name) => LanguageTable.Find(name, Languages);

    public Language? Named(string name, SourceSpan where, DiagnosticBag diagnostics) =>
        LanguageTable.Named(name, where, diagnostics, Languages);

    /// <summary>The name is one of <see cref="ClassNames"/>.</summary>
    public Space<Query> TextsOf(string name) =>
        Find(name) is { Formalism: IHasTexts } language ? QuerySpaces.Of(language) : QuerySpaces.Of(name);
}
