using Kleene.Core;

namespace Kleene.Courseware.Exercises;

/// <summary>K1730 to K1732: the limits on the form of an answer.</summary>
internal static class FormErrors
{
    public static void NotOfClass(this DiagnosticBag bag, string name, Obstacle obstacle) =>
        bag.Error("K1730", obstacle.Span, $"the answer must be '{name}', but {obstacle.Reason}",
            "Say the same within that class; 'kleene classify' tells which classes a text is in.");

    public static void ForbiddenWord(this DiagnosticBag bag, SourceSpan place, string word) =>
        bag.Error("K1731", place, $"this exercise does not allow '{word}'", "Say the same without it.");

    public static void OverLimit(this DiagnosticBag bag, SourceText answer, string found, int most) =>
        bag.Error("K1732", answer.Beginning, $"the answer has {found}, and may have {most:N0}", "Make do with fewer.");
}
