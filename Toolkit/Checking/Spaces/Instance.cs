using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Spaces;

/// <summary>A text and a structure to evaluate it on: the case that most theorems range over.</summary>
public sealed record Instance(Query Text, Structure Structure)
{
    /// <summary>The text and the structure, as files that the command can run.</summary>
    public IReadOnlyList<CaseFile> Files() => [CaseFile.Of("text", Text), CaseFile.Of(Structure)];

    /// <summary>The answer by the reference semantics.</summary>
    public Answer Reference(Budget budget) => Text.Evaluate(Structure, budget, Query.ReferenceEngine);
}
