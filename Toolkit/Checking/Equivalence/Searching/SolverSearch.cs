using Kleene.Checking.Proving.Models;
using Kleene.Core;

namespace Kleene.Checking.Equivalence.Searching;

/// <summary>
/// Compares the texts on all the structures of one domain, by asking the model finder for a difference.
/// </summary>
internal static class SolverSearch
{
    public const string Method = "found by the SAT solver";

    /// <summary>Adds a witness for each of the sides that has one. False if a text cannot be made a circuit.</summary>
    public static bool Run(Findings findings, int[] sides, Domain domain)
    {
        var setting = findings.Setting;
        var finder = new ModelFinder(setting, domain, findings.Effort.Budget);
        foreach (int side in sides)
        {
            var (more, less) = (setting.Sides[side], setting.Sides[1 - side]);
            var found = finder.Find(new(more, true), new(less, false)) ?? (setting.Options.IsThreeValued
                ? finder.Find(new(more, true, IsOnlyPossible: true), new(less, false, IsOnlyPossible: true))
                : null);
            if (finder.HasDeclined)
            {
                return false;
            }

            if (found is not null)
            {
                findings.Add(side, new Witness(found, Method));
            }
        }

        if (!findings.HasWitness)
        {
            NoteWhatOccurs(findings, finder);
        }

        return !finder.HasDeclined;
    }

    /// <summary>
    /// Agreement says little if no structure meets the assumptions, or no sentence ever changes its value.
    /// </summary>
    private static void NoteWhatOccurs(Findings findings, ModelFinder finder)
    {
        findings.HasAdmitted = findings.HasAdmitted || finder.Find() is not null;
        var shorter = findings.Setting.Sides.MinBy(side => side.Size)!;
        bool[] values = findings.HasAdmitted && shorter.Query.Arity == 0 ? [true, false] : [];
        var news = values.Except(findings.TruthValues).Where(value => finder.Find([new(shorter, value)]) is not null);
        findings.TruthValues.UnionWith([.. news]);
    }
}
