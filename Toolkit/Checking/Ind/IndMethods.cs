using Kleene.Checking.Equivalence;
using Kleene.Languages;

namespace Kleene.Checking.Ind;

internal sealed class IndMethods : Methods
{
    public override IEnumerable<TextClass> Classes =>
    [
        new("ind", _ => IndSpace.Of("ind")),
        new("primitive-ind", _ => IndSpace.Of("primitive-ind")),
        new("loop-free-ind", _ => IndSpace.Of("loop-free-ind")),
    ];

    public override Side? SideOf(Query query) => query is IndQuery program ? new IndSide(program) : null;
}
