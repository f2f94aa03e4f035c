using Kleene.Core;
using Kleene.Datalog.Clingo;

namespace Kleene.Languages;

/// <summary>Every formalism, and its languages by name and by extension.</summary>
internal static class LanguageTable
{
    public static IReadOnlyList<Formalism> Formalisms { get; } =
    [
        new DatalogFormalism(),
        new TemporalFormalism(),
        new LogicFormalism(),
        new HornFormalism(),
        new RllFormalism(),
        new MachineFormalism(),
        new IndFormalism(),
        new DynamicFormalism(),
        new PropFormalism(),
        new AlgebraFormalism(),
    ];

    public static IReadOnlyList<Language> All { get; } = [.. Formalisms.SelectMany(formalism => formalism.Languages)];

    public static Language? Find(string name, IReadOnlyList<Language>? among = null) =>
        (among ?? All).FirstOrDefault(language => language.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static Language? Named(
        string name, SourceSpan where, DiagnosticBag diagnostics, IReadOnlyList<Language>? among = null)
    {
        var found = Find(name, among);
        if (found is null)
        {
            diagnostics.UnknownLanguage(where, name, (among ?? All).Select(language => language.Name));
        }

        return found;
    }

    public static Language? OfFile(string path, DiagnosticBag diagnostics)
    {
        var found = All.FirstOrDefault(language =>
            path.EndsWith(language.Extension, StringComparison.OrdinalIgnoreCase));
        found ??= path.EndsWith(ClingoTokens.Extension, StringComparison.OrdinalIgnoreCase) ? Find("datalog") : null;
        if (found is null)
        {
            diagnostics.UnknownExtension(path, All.Select(language => language.Extension).Distinct());
        }

        return found;
    }
}
