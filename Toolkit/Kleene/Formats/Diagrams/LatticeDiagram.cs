using Kleene.Core;
using Kleene.Horn.Models;

namespace Kleene.Formats.Diagrams;

/// <summary>
/// All Herbrand interpretations of a small base, ordered by inclusion, with models and fixpoints marked.
/// </summary>
internal static class LatticeDiagram
{
    public const int MostAtoms = 5;

    public static Diagram? Of(Denotations denotations, DiagnosticBag diagnostics)
    {
        var ground = denotations.Ground;
        int size = ground.Base.Count;
        if (size > MostAtoms)
        {
            diagnostics.LatticeTooLarge(size);
            return null;
        }

        List<Interpretation> stages = denotations.IsProgram ? [.. ground.Stages()] : [];
        var minimal = ModelTheory.Minimal(ground.Models());
        var edges =
            from upper in Enumerable.Range(0, 1 << size)
            from atom in Enumerable.Range(0, size)
            where (upper >> atom & 1) == 1
            select new DiagramEdge(upper, upper - (1 << atom));
        string bound = denotations.Herbrand.Functions.Count == 0 ? "" : $", to depth {denotations.Depth}";
        return new Diagram([.. Interpretation.All(size).Select(Box)], [.. edges])
        {
            Caption =
            [
                $"The Herbrand interpretations{bound}",
                "Blue: a model." + (denotations.IsProgram ? " Thick orange: a fixpoint of T." : ""),
                "An arrow drops one atom.",
            ],
        };

        DiagramNode Box(Interpretation interpretation)
        {
            int stage = stages.FindIndex(interpretation.SameAs);
            string[] notes =
            [
                stage < 0 ? "" : $"stage {stage}",
                !minimal.Exists(interpretation.SameAs) ? "" : minimal.Count == 1 ? "least model" : "minimal model",
            ];
            return new DiagramNode([interpretation.Count == 0 ? "∅" : ground.Print(interpretation)])
            {
                Note = string.Join(", ", notes.Where(note => note != "")),
                IsFilled = ground.HasModel(interpretation),
                IsEmphasised = denotations.IsProgram && ground.IsFixpoint(interpretation),
            };
        }
    }
}
