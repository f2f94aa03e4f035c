using Kleene.Checking.Equivalence;
using Kleene.Languages;
using static Kleene.Logic.Dynamic.DynamicFormulas;

namespace Kleene.Checking.Ind;

internal sealed class IndMethods : Methods
{
    public override IEnumerable<TextClass> Classes =>
    [
        .. Language.Ind.Formalism.Languages.Select(language =>
            new TextClass(language.Name, options => IndSpace.Of(language.Name, options))),
        new(Dynamic, options => DynamicSpace.Of(Dynamic, options)),
        new(StarFree, options => DynamicSpace.Of(StarFree, options)),
        new("dynamic-with-function", options => DynamicSpace.Of(Dynamic, options, hasFunction: true)),
        new("procedure-with-function", options =>
            DynamicSpace.Of(Dynamic, options, hasFunction: true, hasProcedure: true)),
        new("star-free-with-function", options => DynamicSpace.Of(StarFree, options, hasFunction: true)),
    ];

    public override Side? SideOf(Query query) => query is IndQuery program ? new IndSide(program) : null;
}
