using Kleene.Core;

namespace Kleene.Checking.Properties;

/// <summary>How a case came out. A property holds only if enough of its cases could have failed.</summary>
public enum TrialKind
{
    /// <summary>
    /// It passed, but almost anything would have: the answer is empty or everything, or a premise is unmet.
    /// </summary>
    Trivial,

    /// <summary>It passed, and a mistake might well have shown on it.</summary>
    NonTrivial,

    /// <summary>
    /// A yes-or-no query passed with yes. One yes and one no together count as two non-trivial cases.
    /// </summary>
    Yes,

    /// <summary>A yes-or-no query passed with no.</summary>
    No,

    /// <summary>It refutes the property.</summary>
    Failed,

    /// <summary>The test could not be carried out, as when a translation refuses the text.</summary>
    Broken,
}

/// <summary>What came of testing one case.</summary>
public sealed record Trial(TrialKind Kind, Exhibit? Exhibit = null, string? Problem = null)
{
    /// <summary>A pass that shows little.</summary>
    public static Trial Trivial { get; } = new(TrialKind.Trivial);

    /// <summary>A pass that counts.</summary>
    public static Trial NonTrivial { get; } = new(TrialKind.NonTrivial);

    /// <summary>A pass, which counts or does not.</summary>
    public static Trial Passed(bool isNonTrivial) => isNonTrivial ? NonTrivial : Trivial;

    /// <summary>A pass, worth as much as the answer that everyone agreed on.</summary>
    public static Trial Passed(Answer answer, Structure structure)
    {
        var tuples = answer.Tuples;
        return tuples.Arity == 0
            ? new Trial(tuples.Count > 0 ? TrialKind.Yes : TrialKind.No)
            : Passed(
                tuples.Count + answer.Undefined.Count > 0 && tuples.Count != Math.Pow(structure.Size, tuples.Arity));
    }

    /// <summary>A refutation: the case, and what was seen on it.</summary>
    public static Trial Failed(IReadOnlyList<CaseFile> files, params IReadOnlyList<Finding> findings) =>
        new(TrialKind.Failed, new Exhibit(files, findings));

    /// <summary>A case on which a step reported an error.</summary>
    public static Trial Broken(IReadOnlyList<CaseFile> files, DiagnosticBag diagnostics) =>
        new(TrialKind.Broken, new Exhibit(files, []), Evidence.Describe(diagnostics));
}
