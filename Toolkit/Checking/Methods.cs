using Kleene.Checking.Datalog;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Horn;
using Kleene.Checking.Ind;
using Kleene.Checking.Logic;
using Kleene.Checking.Prop;
using Kleene.Checking.Properties;
using Kleene.Checking.Rll;
using Kleene.Checking.Spaces;
using Kleene.Checking.Temporal;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking;

/// <summary>A class of texts that a claim can range over, under the name that the claim gives.</summary>
internal sealed record TextClass(string Name, Func<TextOptions, Space<Query>> Build)
{
    private Space<Query>? usual;

    public Space<Query> Texts(TextOptions? options = null) =>
        options is null || options == TextOptions.Usual ? usual ??= Build(TextOptions.Usual) : Build(options);
}

/// <summary>A formalism that is not built in brings its class of texts with it.</summary>
internal interface IHasTexts
{
    TextClass? Texts { get; }
}

/// <summary>How the texts of one formalism are generated and compared.</summary>
internal abstract class Methods
{
    public static IReadOnlyList<Methods> All { get; } =
    [
        new DatalogMethods(), new TemporalMethods(), new LogicMethods(), new HornMethods(), new IndMethods(),
        new RllMethods(),
        new PropMethods(),
        new Algebra.AlgebraMethods(),
    ];

    public abstract IEnumerable<TextClass> Classes { get; }

    /// <summary>Null for a text of another formalism, or if a plain <see cref="Side"/> serves.</summary>
    public virtual Side? SideOf(Query query) => null;

    /// <summary>The whole comparison, for a pair that the formalism decides by itself; null for any other.</summary>
    public virtual EquivalenceVerdict? Decide(Query first, Query second, ComparisonOptions options, Budget budget) =>
        null;

    /// <summary>Null unless the formalism has a conjunction for these premises.</summary>
    public virtual Entailment? EntailmentOf(Query[] premises, Query conclusion) => null;

    /// <summary>
    /// For a law: whether a text that does not run on structures agrees with its translation on a few calls. Null for
    /// a text of another formalism.
    /// </summary>
    public virtual Trial? CompareQuickly(Query text, Query result, Budget budget) => null;
}
