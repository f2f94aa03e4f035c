using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Prop;
using Kleene.Translations.PropAndLogic;

namespace Kleene.Checking.Prop;

/// <summary>A formula that is compared with a text of another formalism.</summary>
internal sealed class PropSide(PropQuery query) : Side(query)
{
    public override int Size => 1;

    public override bool IsFirstOrder => true;

    public override SymbolicAnswer Evaluate(SymbolicStructure structure)
    {
        var answer = structure.NewRelation(0);
        answer.Add([], ModelSearch.ConditionOf(query.Formula, structure.Algebra, IsFact));
        return new SymbolicAnswer(answer);

        Condition IsFact(string variable) => structure[new RelationSymbol(VariableNames.InData(variable), 0)][[]];
    }

    public override Logic.Deciding.Meaning InLogic(bool isTotal, Budget budget) =>
        new(PropToLogic.Translate(query.Formula, budget));

    public override Explanation Explain(Structure structure, IReadOnlyList<string> tuple, Budget budget) =>
        PropExplainer.Explain(query.Formula, Valuation.Of(structure, query.Variables), budget);
}
