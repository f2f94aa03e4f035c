using System.CommandLine;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll;

namespace Kleene.Commands.Rll;

/// <summary>Chooses the checker for a list program. Each choice is a language of its own.</summary>
internal sealed class RulesOption : Option<string?>
{
    public RulesOption()
        : base("--rules")
    {
        Description = "For RLL: check with the repaired rules (the default), the paper's printed ones, or none.";
        this.AcceptOnlyFromAmong("repaired", "printed", "none");
    }

    /// <summary>Whether a file is a list program, by the language that was named or else by its extension.</summary>
    public static bool Applies(string path, string? named) =>
        (named is null ? LanguageTable.OfFile(path, new DiagnosticBag()) : LanguageTable.Find(named)) is { } language
        && language.SharesSyntaxWith(Language.Named(RllFragments.Prl));

    /// <summary>The language that the flag chooses, or else the one that was named.</summary>
    public string? LanguageName(Invocation invocation, string path, string? named) =>
        LanguageName(invocation.Get(this), path, named);

    public static string? LanguageName(string? rules, string path, string? named) => rules switch
    {
        _ when !Applies(path, named) => named,
        "repaired" => RllFragments.Rll,
        "printed" => RllFragments.Printed,
        "none" => RllFragments.Prl,
        _ => named,
    };
}
