using Kleene.Core;
using Kleene.Courseware.Markdown;

namespace Kleene.Courseware.Claims.Reading;

/// <summary>Reads the <c>erratum</c> block among those that follow a claim.</summary>
internal static class ErratumReader
{
    public const string BlockType = "erratum";

    private static readonly string[] Keys = ["paper", "kind", "printed", "counterexample", "repair", "matters"];

    /// <summary>Null if there is none, and after an error.</summary>
    public static Erratum? Read(List<Block> blocks, DiagnosticBag diagnostics)
    {
        if (blocks.FindAll(block => block.Type == BlockType) is not [var block, .. var others])
        {
            return null;
        }

        others.ForEach(other => diagnostics.SecondErratum(other.Fence));
        if (!blocks.Exists(other => other.Type == Role.Printed.BlockType()))
        {
            diagnostics.ErratumWithoutEvidence(block.Fence);
        }

        if (block.Words.Count > 1)
        {
            diagnostics.StrayWord(block.Words[1]);
        }

        if (Fields.Read(block, Keys, diagnostics) is not { } fields
            || Array.ConvertAll(Keys[..^1], fields.Required)
                is not [{ } paper, { } kind, { } printed, { } counterexample, { } repair])
        {
            return null;
        }

        if (!Erratum.Kinds.TryGetValue(kind.Value, out var gravity))
        {
            diagnostics.UnknownName(kind.ValueSpan, "kind of erratum", Erratum.Kinds.Keys);
        }

        return new Erratum(gravity, paper.Value, printed.Value, counterexample.Value, repair.Value)
        {
            Matters = fields.Optional("matters")?.Value,
        };
    }
}
