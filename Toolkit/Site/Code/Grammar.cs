using Kleene.Core;
using Kleene.Datalog.Souffle;
using Kleene.Languages;
using Kleene.ModelChecking.Smv.Syntax;

namespace Kleene.Site.Code;

/// <summary>As much of a language as colouring needs. Whatever Kleene reads has the lexicon of its parser.</summary>
internal sealed record Grammar(Lexicon Lexicon, Formalism? Formalism = null)
{
    /// <summary>Where the playground's editor finds <see cref="ForEditors"/>.</summary>
    public const string Address = "assets/grammars.json";

    private const string CSharpKeywords =
        "abstract and as bool break case catch class const continue default delegate do double else enum explicit "
        + "false finally for foreach from get if implicit in init int internal is long namespace new not null object "
        + "operator or out override params partial private public readonly record return sealed select set static "
        + "string struct switch this throw true try ulong using var virtual void when where while with yield";

    private const string SqlKeywords =
        "WITH RECURSIVE AS SELECT DISTINCT FROM WHERE AND OR NOT EXISTS UNION ALL CREATE TABLE VIEW INSERT INTO "
        + "VALUES JOIN ON IN GROUP ORDER BY EXCEPT";

    private static readonly Grammar Souffle = new(SouffleTokens.Lexicon);

    private static readonly Grammar Smv = new(Vocabulary.OfModels) { Keywords = [.. Vocabulary.Reserved] };

    public string[] Keywords { get; private init; } = Lexicon.Keywords;

    /// <summary>Whether operators are left uncoloured, as they carry little of the meaning.</summary>
    public bool IsPlain { get; private init; }

    /// <summary>For the word on a fence.</summary>
    public static Grammar? Of(string word) => word.ToLowerInvariant() switch
    {
        _ when LanguageTable.Find(word)?.Formalism is { } formalism => new(formalism.Lexicon, formalism),
        "facts" => Of("datalog"),
        "prolog" => Of("horn"),
        "souffle" => Souffle,
        "smv" => Smv,
        "aut" => new(new Lexicon { Keywords = ["des"] }),
        "sql" => new(new Lexicon { Keywords = SqlKeywords.Split(' '), LineComments = ["--"] }),
        "json" => Plain(new() { Keywords = ["true", "false", "null"] }),
        "csharp" or "cs" => Plain(
            new() { Keywords = CSharpKeywords.Split(' '), LineComments = ["//"], BlockComments = [("/*", "*/")] }),
        "sh" or "bash" or "shell" => Plain(new()
        {
            Keywords = ["kleene", "dotnet", "npm", "git", "cd"],
            LineComments = ["#"],
            NameStarts = "-",
            NameParts = "-./",
        }),
        _ => null,
    };

    /// <summary>The word that a fence round this file would have.</summary>
    public static string LanguageOf(string fileName, string text) => LanguageTable.OfFile(fileName, [])?.Name switch
    {
        "datalog" when SouffleTokens.IsSouffle(new SourceText(fileName, text)) => "souffle",
        var name => name ?? Path.GetExtension(fileName).TrimStart('.').ToLowerInvariant(),
    };

    /// <summary>The grammars of the files that an editor can hold, as JSON. An extension may have several.</summary>
    public static string ForEditors()
    {
        var files = LanguageTable.All.DistinctBy(language => language.Extension)
            .Select(language => (language.Extension, Grammar: Of(language.Name)!))
            .Append((Extension: ".dl", Grammar: Souffle))
            .Append((Extension: ".smv", Grammar: Smv));
        return JsonMembers.Print(json => json.WriteObjects("grammars", files, file =>
        {
            var lexicon = file.Grammar.Lexicon;
            json.WriteString("extension", file.Extension);
            json.WriteStrings("keywords", file.Grammar.Keywords);
            json.WriteStrings("lineComments", lexicon.LineComments);
            json.WriteRows("blockComments", lexicon.BlockComments.Select(pair => new[] { pair.Opener, pair.Closer }));
            json.WriteString("nameParts", lexicon.NameParts);
            json.WriteBoolean("capitalsAreVariables", lexicon.CapitalsAreVariables);
        }));
    }

    public IEnumerable<Token> Tokens(SourceText source) => Formalism?.Tokens(source) ?? Lexicon.Tokenize(source);

    private static Grammar Plain(Lexicon lexicon) => new(lexicon) { IsPlain = true };
}
