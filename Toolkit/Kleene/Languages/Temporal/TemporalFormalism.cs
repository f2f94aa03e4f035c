using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Languages;

/// <summary>Modal logic, CTL, LTL, CTL* and the mu-calculus.</summary>
internal sealed class TemporalFormalism() : Formalism<Formula>(
    [
        ("ctl", "CTL", ".ctl"),
        ("ltl", "LTL", ".ltl"),
        ("ctlstar", "CTL*", ".ctlstar"),
        ("mu", "the mu-calculus", ".mu"),
        ("alternation-free-mu", "the alternation-free mu-calculus", ".mu"),
        ("two-way-mu", "the alternation-free mu-calculus with converse", ".mu"),
        ("modal", "modal logic", ".mu"),
        ("mcf", "mCRL2's mu-calculus", ".mcf"),
    ])
{
    internal override Lexicon Lexicon => Notation.Lexicon;

    internal override bool SpeaksOfStates => true;

    internal override UsualMistakes Mistakes { get; } = new TemporalMistakes();

    /// <summary>Whether a language looks along actions, and not along paths.</summary>
    public static bool HasModalities(Language language) => language.Extension is ".mu" or ".mcf";

    internal override Query? Read(
        SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        TemporalQuery.Read(source, language, options, diagnostics);

    internal override bool HasStages(Language language) => language.Extension is not (".ltl" or ".ctlstar");

    internal override string[] Spell(string token, string previous, Language language) => token switch
    {
        "||" => ["|"],
        "◇" => HasModalities(language) ? ["<", ">"] : ["F"],
        "□" => HasModalities(language) ? ["[", "]"] : ["G"],
        "○" => ["X"],
        "∀" => ["A"],
        "∃" => ["E"],
        "μ" => ["mu"],
        "ν" => ["nu"],
        "R" => ["V"],
        "⊕" => ["xor"],
        _ when Notation.AsTruth(token) is { } truth => [truth ? "true" : "false"],
        _ when !HasModalities(language) && !token.AsSpan().ContainsAnyExcept("AEXFG") =>
            [.. token.Select(letter => letter.ToString())],
        _ => [token],
    };

    internal override IEnumerable<string> OtherSpellings(string word, Language language) => word switch
    {
        "G" or "□" or "[]" when language.Name == TemporalFragments.Ltl => ["G", "[]"],
        "F" or "◇" or "<>" when language.Name == TemporalFragments.Ltl => ["F", "<>"],
        "F" or "G" => [$"AB{word}", $"EB{word}"],
        "AF" or "AG" or "EF" or "EG" => [$"{word[0]}B{word[1]}"],
        "U" => ["BU"],
        _ => [],
    };

    internal override bool IsSameName(Token quoted, Token other) => Notation.IsPlainProposition(quoted.Text);

    protected internal override string Print(Formula syntax) => FormulaPrinter.Print(syntax);

    internal override Formula SyntaxOf(Query query) => ((TemporalQuery)query).Formula;

    internal override Query? QueryOf(Formula syntax, Language language, Limits limits, DiagnosticBag diagnostics) =>
        TemporalChecks.Check(syntax, limits, diagnostics) is { } formula ? new TemporalQuery(language, formula) : null;
}
