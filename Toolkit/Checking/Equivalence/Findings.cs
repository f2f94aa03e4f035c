using Kleene.Checking.Properties;
using Kleene.Core;

namespace Kleene.Checking.Equivalence;

/// <summary>A structure on which one side answers a tuple that the other does not, and how it was found.</summary>
internal sealed record Witness(Structure Structure, string Method)
{
    public (int Elements, int Facts) Size => (Structure.Size, Structure.FactCount);
}

/// <summary>
/// What is known so far about two questions, one for each side: does it ever answer a tuple that the other does not?
/// A witness says yes, and a proof says no.
/// </summary>
internal sealed class Findings(Setting setting, Effort effort)
{
    /// <summary>What it costs to build a structure and to set up two evaluations, however small they are.</summary>
    private const int StepsPerStructure = 5_000;

    public static IReadOnlyList<int> BothSides { get; } = [0, 1];

    public Setting Setting { get; set; } = setting;

    public Effort Effort => effort;

    public string?[] Proofs { get; } = new string?[2];

    public Witness?[] Witnesses { get; } = new Witness?[2];

    /// <summary>Whether any structure was seen to meet the assumptions.</summary>
    public bool HasAdmitted { get; set; }

    /// <summary>For sentences, the truth values that were seen on such structures.</summary>
    public HashSet<bool> TruthValues { get; } = [];

    public bool HasWitness => Witnesses.Any(witness => witness is not null);

    public bool IsSettled => !BothSides.Any(IsOpen);

    public bool IsOpen(int side) =>
        Proofs[side] is null && Witnesses[side] is null && (Setting.Options.FindsDirection || !HasWitness);

    /// <summary>
    /// Keeps a witness, unless a smaller one is known. The method that found the first keeps the credit.
    /// </summary>
    public void Add(int side, Witness witness)
    {
        var known = Witnesses[side] ??= witness;
        if (witness.Size.CompareTo(known.Size) < 0)
        {
            Witnesses[side] = known with { Structure = witness.Structure };
        }
    }

    /// <summary>Runs both texts on a structure, and keeps it if they differ. Null if it breaks an assumption.</summary>
    public Trial? Test(Structure structure, string method, bool byReference = false)
    {
        if (Answers(structure, byReference) is not { } answers)
        {
            return null;
        }

        foreach (int side in BothSides.Where(side => Setting.Excess(answers[side], answers[1 - side]) is not null))
        {
            Add(side, new Witness(structure, method));
        }

        TruthValues.Add(answers[0].Tuples.Count > 0);
        return Trial.Passed(answers[0], structure);
    }

    /// <summary>What each side answers; null if the structure breaks an assumption.</summary>
    public Answer[]? Answers(Structure structure, bool byReference = false)
    {
        var budget = effort.Budget;
        budget.Spend(StepsPerStructure + (50L * structure.FactCount));
        if (!Setting.Admits(structure, budget))
        {
            return null;
        }

        HasAdmitted = true;
        return
        [
            .. Setting.Sides.Select(s => byReference ? s.Reference(structure, budget) : s.Evaluate(structure, budget)),
        ];
    }
}
