using Kleene.Languages;

namespace Kleene.Site.Code;

/// <summary>As much of a language as colouring needs. Unlike a parser, it takes fragments and mistakes too.</summary>
internal sealed record Grammar(string Keywords, string LineComments)
{
    private const string TemporalWords =
        "A E X F G U R W V AX EX AF EF AG EG ABF EBF ABG EBG BU mu nu true false TRUE FALSE xor xnor";

    private const string LogicWords = "forall exists lfp gfp not and or true false";

    private static readonly Grammar Datalog = new("not forall count sum min max mod is", "%")
    {
        BlockComment = ("/*", "*/"),
        CapitalsAreVariables = true,
    };

    private static readonly Grammar Prolog = Datalog with { Keywords = "not tnot table dynamic is mod rem true fail" };

    private static readonly Grammar Temporal =
        new($"{TemporalWords} inter minus nil", "-- %") { CapitalsAreVariables = true, Quotes = "\"" };

    private static readonly Grammar Logic =
        new(LogicWords, "% # //") { BlockComment = ("/*", "*/"), CapitalsAreVariables = true };

    private static readonly Grammar Lists =
        new("if then else let use RS CRS null? atom? eq? cons first rest", "%") { NameParts = "?" };

    private static readonly Grammar Shell = new("kleene dotnet npm git cd", "#") { NameParts = "-./", IsPlain = true };

    private static readonly Grammar CSharp = new(
        "abstract and as bool break case catch class const continue default do double else enum false finally for "
        + "foreach from get if in init int internal is long namespace new not null or out override params partial "
        + "private public readonly record return sealed select static string struct switch this throw true try "
        + "using var void when where while with yield",
        "//")
    {
        BlockComment = ("/*", "*/"),
        IsPlain = true,
    };

    private static readonly Dictionary<string, Grammar> ByName = new()
    {
        [".dl"] = Datalog,
        ["facts"] = Datalog,
        [".pl"] = Prolog,
        ["prolog"] = Prolog,
        ["souffle"] = new("decl input output type number symbol count sum min max", "//")
        {
            BlockComment = ("/*", "*/"),
        },
        [".ctl"] = Temporal,
        [".ltl"] = Temporal,
        [".ctlstar"] = Temporal,
        [".mu"] = Temporal,
        [".mcf"] = Temporal,
        [".fo"] = Logic,
        [".dyn"] = Logic with { Keywords = $"{LogicWords} skip fail if then else while do" },
        [".ind"] = Logic with { Keywords = $"{LogicWords} input if then else accept reject goto while do begin end" },
        [".rll"] = Lists,
        [".prl"] = Lists,
        [".tm"] = new("start time L R S", "%"),
        ["smv"] = new(
            "MODULE VAR IVAR FROZENVAR ASSIGN DEFINE CONSTANTS INIT TRANS INVAR FAIRNESS JUSTICE COMPASSION SPEC "
            + $"CTLSPEC LTLSPEC INVARSPEC NAME init next case esac boolean array of process mod in {TemporalWords}",
            "--")
        {
            Quotes = "\"",
        },
        ["aut"] = new("des", ""),
        ["sql"] = new(
            "WITH RECURSIVE AS SELECT DISTINCT FROM WHERE AND OR NOT EXISTS UNION ALL CREATE TABLE VIEW INSERT INTO "
            + "VALUES JOIN ON IN GROUP ORDER BY EXCEPT",
            "--"),
        ["json"] = new("true false null", "") { IsPlain = true },
        ["csharp"] = CSharp,
        ["cs"] = CSharp,
        ["sh"] = Shell,
        ["bash"] = Shell,
        ["shell"] = Shell,
    };

    public (string Opener, string Closer)? BlockComment { get; init; }

    /// <summary>What a name may hold besides letters, digits and the underscore.</summary>
    public string NameParts { get; init; } = "";

    public string Quotes { get; init; } = "\"'";

    public bool CapitalsAreVariables { get; init; }

    /// <summary>Whether operators are left uncoloured, as they carry little of the meaning.</summary>
    public bool IsPlain { get; init; }

    /// <summary>For the word on a fence. A fragment of a formalism has the grammar of its files.</summary>
    public static Grammar? Of(string language) =>
        ByName.GetValueOrDefault(LanguageTable.Find(language)?.Extension ?? language.ToLowerInvariant());

    /// <summary>The word that a fence round this file would have.</summary>
    public static string LanguageOf(string fileName, string text)
    {
        string extension = Path.GetExtension(fileName).ToLowerInvariant();
        return extension == ".dl" && text.Contains(".decl ", StringComparison.Ordinal)
            ? "souffle"
            : LanguageTable.All.FirstOrDefault(known => known.Extension == extension)?.Name ?? extension.TrimStart('.');
    }
}
