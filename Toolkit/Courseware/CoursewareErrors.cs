using Kleene.Core;

namespace Kleene.Courseware;

/// <summary>K0900 to K0999: chapters and claims.</summary>
internal static class CoursewareErrors
{
    public static void UnknownBlock(this DiagnosticBag bag, SourceSpan word, IEnumerable<string> known) =>
        bag.Error("K0900", word, $"there is no block called '{word.Text}'",
            (Spelling.Closest(word.Text, known) is { } closest ? $"Did you mean '{closest}'? " : "")
            + "Mark a block that is only to be shown as 'text'.");

    public static void UnclosedBlock(this DiagnosticBag bag, SourceSpan fence) =>
        bag.Error("K0901", fence, "this block is not closed", "End it with a line that holds only the fence.");

    public static void BrokenFence(this DiagnosticBag bag, SourceSpan line) =>
        bag.Error("K0902", line, "Markdown does not read this as the start of a block, so it would not be checked",
            "Begin the line with three backticks, and do not indent it.");

    public static void UnmarkedBlock(this DiagnosticBag bag, SourceSpan fence) =>
        bag.Error("K0903", fence, "this block looks like part of a claim, but its fence does not say what it is",
            "Write 'claim', 'check', 'near-miss' or 'printed' after the fence; or 'text', if it is only to be shown.");

    public static void NotAField(this DiagnosticBag bag, SourceSpan line) =>
        bag.Error("K0904", line, "this line is not of the form 'key: value'",
            "Indent it if it continues the line above.");

    public static void UnknownName(this DiagnosticBag bag, SourceSpan name, string what, IEnumerable<string> known) =>
        bag.Error("K0905", name, $"there is no {what} '{name.Text}' here", Spelling.Suggest(name.Text, known));

    public static void EmptyValue(this DiagnosticBag bag, SourceSpan key) =>
        bag.Error("K0906", key, $"'{key.Text}' has no value", "Write it after the colon, or on indented lines below.");

    public static void RepeatedKey(this DiagnosticBag bag, SourceSpan key) =>
        bag.Error("K0907", key, $"'{key.Text}' is given twice", "Keep one, or write a second block.");

    public static void MissingKey(this DiagnosticBag bag, SourceSpan fence, string key) =>
        bag.Error("K0908", fence, $"this block has no '{key}'", $"Add a line that begins with '{key}:'.");

    public static void BadValue(this DiagnosticBag bag, SourceSpan value, string expected, string example) =>
        bag.Error("K0909", value, $"expected {expected}", $"For example: {example}");

    public static void DefinedTwice(this DiagnosticBag bag, SourceSpan name, string what, SourceSpan first) =>
        bag.Error("K0910", name, $"the {what} '{name.Text}' is already in use at {first}", "Rename one of the two.");

    public static void CheckWithoutClaim(this DiagnosticBag bag, SourceSpan fence) =>
        bag.Error("K0911", fence, "this block belongs to no claim", "Put a 'claim' block, with an id, above it.");

    public static void ClaimWithoutCheck(this DiagnosticBag bag, SourceSpan id) =>
        bag.Error("K0912", id, $"nothing checks the claim '{id.Text}'", "Put a 'check' block below it.");

    public static void ErratumWithoutEvidence(this DiagnosticBag bag, SourceSpan fence) =>
        bag.Error("K0924", fence, "nothing shows that the source is wrong", "Add a 'printed' block to this claim.");

    public static void SecondErratum(this DiagnosticBag bag, SourceSpan fence) =>
        bag.Error("K0925", fence, "this claim has an erratum already", "Join the two, or state a second claim.");

    public static void MissingKind(this DiagnosticBag bag, SourceSpan fence, IEnumerable<string> kinds) =>
        bag.Error("K0913", fence, "the fence does not say which kind of check this is",
            $"Add one of: {string.Join(", ", kinds)}.");

    public static void WrongNumber(this DiagnosticBag bag, SourceSpan fence, string needed, int found, string remedy) =>
        bag.Error("K0914", fence, $"this check needs {needed}, but has {found}", remedy);

    public static void NotOnStructures(this DiagnosticBag bag, SourceSpan kind, string language) =>
        bag.Error("K0922", kind, $"'{kind.Text}' speaks of all structures, and a text in {language} runs on none",
            "Use 'gives' for one call, or 'equivalent' for all.");

    public static void PremisesCannotBeJoined(this DiagnosticBag bag, SourceSpan fence) =>
        bag.Error("K0923", fence, "these premises cannot be joined by 'and'",
            "Write them as one text. Several may be given if all texts are first-order or fixpoint formulas, "
            + "or if the premises are in one temporal language and the conclusion is about states.");

    public static void ExclusiveKeys(this DiagnosticBag bag, SourceSpan key, string other) =>
        bag.Error("K0915", key, $"'{key.Text}' does not go with '{other}'", "Remove one of the two.");

    public static void StrayQuery(this DiagnosticBag bag, SourceSpan key) =>
        bag.Error(
            "K0916", key, "'query' does not follow a text", "Put it on the line after the text that it asks about.");

    public static void StrayWord(this DiagnosticBag bag, SourceSpan word) =>
        bag.Error("K0917", word, $"'{word.Text}' has no meaning on this fence", "Remove it.");

    public static void NoClaims(this DiagnosticBag bag) =>
        bag.Error(
            "K0918", default, "there is no claim in these files", "A claim begins with a fenced block called 'claim'.");

    public static void NoClaimMatches(this DiagnosticBag bag, string prefix, IEnumerable<string> ids) =>
        bag.Error("K0919", default, $"no claim's id begins with '{prefix}'", Spelling.Suggest(prefix, ids));

    public static void PropertyOfOtherLanguage(this DiagnosticBag bag, SourceSpan name, string language) =>
        bag.Error("K0921", name, $"this property is about {language}, and the given text is of another formalism",
            "Give it another text, or none, so that it uses its own cases.");

    public static LimitReachedException MarkdownTooDeep(SourceSpan file) =>
        new("K0920", file, "this file nests lists, quotations or brackets too deeply", "Flatten them.");
}
