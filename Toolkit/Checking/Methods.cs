using Kleene.Checking.Datalog;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Horn;
using Kleene.Checking.Ind;
using Kleene.Checking.Logic;
using Kleene.Checking.Spaces;
using Kleene.Checking.Temporal;
using Kleene.Languages;

namespace Kleene.Checking;

/// <summary>A class of texts that a claim can range over, under the name that the claim gives.</summary>
internal sealed record TextClass(string Name, Func<Space<Query>> Build)
{
    public Space<Query> Space => field ??= Build();
}

/// <summary>How the texts of one formalism are generated and compared.</summary>
internal abstract class Methods
{
    public static IReadOnlyList<Methods> All { get; } =
        [new DatalogMethods(), new TemporalMethods(), new LogicMethods(), new HornMethods(), new IndMethods()];

    public abstract IEnumerable<TextClass> Classes { get; }

    /// <summary>Null for a text of another formalism, or if a plain <see cref="Side"/> serves.</summary>
    public virtual Side? SideOf(Query query) => null;
}
