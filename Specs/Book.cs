using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Specs.Bridges;
using Kleene.Specs.Horn;
using Kleene.Specs.Ind;
using Kleene.Specs.Lite;
using Kleene.Specs.Lite.Growth;
using Kleene.Specs.Logic;
using Kleene.Specs.Prop;
using Kleene.Specs.Rll;
using Kleene.Specs.Traversal;

namespace Kleene.Specs;

/// <summary>The built-in book: the Markdown files of this folder, and the C# properties that they name.</summary>
internal static class Book
{
    /// <summary>Each is built when a claim names it, so that checking one small file stays quick.</summary>
    public static IReadOnlyDictionary<string, Func<Property>> Properties { get; } =
        new Dictionary<string, Func<Property>>([
            .. GraphProperties.All,
            .. EvaluationProperties.All,
            .. ModalProperties.All,
            .. TemporalProperties.All,
            .. ResolutionProperties.All,
            .. HerbrandProperties.All,
            .. GuardProperties.All,
            .. GrowthProperties.All,
            .. CircuitProperties.All,
            .. MachineReduction.All,
            .. EmbeddingProperties.All,
            .. FoolingProperties.All,
            .. StageProperties.All,
            .. GuardedInvariance.All,
            .. SoundnessProperties.All,
            .. SchemeProperties.All,
            .. LibraryProperties.All,
            .. MachineProperties.All,
            .. ReachabilityProperties.All,
            .. RouteProperties.All,
            .. SemanticsProperties.All,
            .. ShuffleProperties.All,
            .. SubgroupProperties.All,
            .. ProcedureProperties.All,
            .. TimeProperties.All,
            .. TranslationProperties.All,
            .. ExpansionProperties.All,
            .. EquivalencingProperties.All,
            .. BlockProperties.All,
            .. FactorProperties.All,
            .. TraversalProperties.All,
            .. TseitinProperties.All,
    ]);

    /// <summary>In the order of their file names.</summary>
    public static IEnumerable<SourceText> Chapters() => EmbeddedText.Resources
        .Where(name => name.StartsWith("Specs/", StringComparison.Ordinal))
        .Order(StringComparer.Ordinal)
        .Select(name => EmbeddedText.Read(name, name));
}
