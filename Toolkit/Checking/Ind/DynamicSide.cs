using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Logic;
using Kleene.Checking.Logic.Deciding;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Translations.IndAndLogic;

namespace Kleene.Checking.Ind;

internal sealed class DynamicSide(DynamicQuery query) : FirstOrderSide(query, query.Vocabulary)
{
    public override SymbolicAnswer Evaluate(SymbolicStructure structure) =>
        new(new SymbolicLogic(structure).Answer(DynamicToLogic.Translate(query.Formula, structure.Budget)));

    public override Meaning InLogic(bool isTotal, Budget budget) =>
        new(DynamicToLogic.Translate(query.Formula, budget));
}
