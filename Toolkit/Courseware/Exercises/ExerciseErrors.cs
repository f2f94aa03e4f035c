using Kleene.Core;
using Kleene.Courseware.Exercises.Reading;

namespace Kleene.Courseware.Exercises;

/// <summary>K1700 to K1729: the file of an exercise.</summary>
internal static class ExerciseErrors
{
    public static void PictureLeftOut(this DiagnosticBag bag, string id, string image) =>
        bag.Warning("K1715", default, $"'{id}' shows the image '{image}', which was not copied",
            "Only an SVG, PNG, JPEG, GIF or WebP file within the exercises' folder is. Check the path, or move it.");

    public static void NoFrontMatter(this DiagnosticBag bag, SourceText source, bool isOpen) =>
        bag.Error("K1700", source.Line(0),
            isOpen ? "this front matter is not closed" : "this exercise has no front matter",
            "Begin the file with a line '---', then keys such as 'language: ctl', then another line '---'.");

    public static void BadYaml(this DiagnosticBag bag, SourceSpan place, string cause) =>
        bag.Error("K1701", place, $"the front matter cannot be read: {char.ToLowerInvariant(cause[0])}{cause[1..]}",
            "Write 'key: value' on each line, and put a value in quotes if it has ': ' or begins with a symbol.");

    public static void LaterFormat(this DiagnosticBag bag, SourceSpan place, long found, int known) =>
        bag.Error("K1702", place, $"this file has format {found}, and this version of Kleene reads up to {known}",
            "Use a later version of Kleene.");

    public static void UnknownWord(this DiagnosticBag bag, Item item, string what, IEnumerable<string> known) =>
        bag.Error("K1703", item.Span, $"there is no {what} '{SafeText.Shorten(item.Text)}' here",
            Spelling.Suggest(item.Text, known));

    public static void WrongValue(this DiagnosticBag bag, SourceSpan place, string expected) =>
        bag.Error("K1704", place, "this value cannot be used", $"Write {expected}.");

    public static void BadId(this DiagnosticBag bag, Item id) =>
        bag.Error("K1705", id.Span, $"the id '{SafeText.Shorten(id.Text)}' cannot name the file of an answer",
            "Give an 'id' of up to 100 letters, digits, '-', '_' and '.', that begins with a letter or digit.");

    public static void Lacks(this DiagnosticBag bag, SourceSpan place, string what, string remedy) =>
        bag.Error("K1706", place, $"this exercise needs {what}", remedy);

    public static void OutOfPlace(this DiagnosticBag bag, SourceSpan place, string what, string remedy) =>
        bag.Error("K1707", place, $"this exercise has no use for {what}", remedy);

    public static void MisspeltBlock(this DiagnosticBag bag, SourceSpan word, string meant) =>
        bag.Error("K1708", word, "this block would be shown in the statement",
            $"Did you mean ```{meant}? Mark a block that is only to be shown as 'text'.");

    public static void LostBlock(this DiagnosticBag bag, SourceSpan line) =>
        bag.Error("K1709", line, "Markdown does not read this as the start of a block, so students would see it",
            "Begin the line with three backticks, and do not indent it.");

    public static void UnknownOption(this DiagnosticBag bag, SourceSpan word, string[] known) =>
        bag.Error("K1710", word, $"this block has no option '{SafeText.Shorten(word.Text)}'",
            $"{Spelling.Suggest(word.Text, known)} An option is written key=\"value\".");

    public static void NoExercises(this DiagnosticBag bag, string path) =>
        bag.Error("K1711", default, $"there is no exercise in '{path}'",
            "An exercise is a .md file that begins with front matter: a line '---', keys, and another '---'.");

    public static void RepeatedId(this DiagnosticBag bag, Exercise later, Exercise first) =>
        bag.Error("K1712", later.Source.Line(0), $"the id '{later.Id}' is also that of {first.Source.Name}",
            "Give each exercise an id of its own, which differs in more than case.");

    public static void CannotPredict(this DiagnosticBag bag, SourceText text, string cause, string remedy) =>
        bag.Error("K1713", text.Line(0), $"this cannot be predicted: {cause}", remedy);

    public static void Unevaluated(this DiagnosticBag bag, SourceSpan sum) =>
        bag.Warning("K1716", sum, "this builds a term, and computes nothing", "If a number is meant, write 'is'.");

    public static void NeedsFormat(this DiagnosticBag bag, SourceSpan block) =>
        bag.Error("K1717", block, "an earlier version of Kleene would take this block for a part of the statement",
            $"Add the line 'format: {Exercise.Format}' to the front matter, which makes it refuse the file.");

    public static void BadLabel(this DiagnosticBag bag, SourceSpan place) =>
        bag.Error("K1718", place, "this cannot be the label of a part",
            "Write one word of up to 20 letters and digits that no other part has. Keys go inside the block.");

    public static void PointsDoNotAddUp(this DiagnosticBag bag, SourceSpan total, double ofParts) =>
        bag.Error("K1719", total, $"the points that the parts state add up to {ofParts:0.###}",
            "Leave the total out, or leave some of it for each part that states no points.");

    public static void CannotBuildOn(this DiagnosticBag bag, Item earlier) =>
        bag.Error("K1720", earlier.Span, $"this part has no use for the answer to ({earlier.Text})",
            "A formula or program can be what a later part is about, or definitions for it; a structure, its data.");

    public static void CannotAsk(this DiagnosticBag bag, SourceText text, string cause, string remedy) =>
        bag.Error("K1721", text.Line(0), $"this cannot be asked: {cause}", remedy);

    public static void NoSuchExercise(this DiagnosticBag bag, string id, IEnumerable<string> ids) =>
        bag.Error("K1714", default, $"there is no exercise '{SafeText.Shorten(id)}'", Spelling.Suggest(id, ids));
}
