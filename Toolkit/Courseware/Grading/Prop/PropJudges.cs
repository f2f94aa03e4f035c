using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;
using Kleene.Prop;

namespace Kleene.Courseware.Grading.Prop;

/// <summary>The sorts of answer that propositional logic has of its own.</summary>
internal static class PropJudges
{
    /// <summary>Null if the usual judge serves.</summary>
    public static Judge? For(Exercise exercise) => exercise switch
    {
        { Kind: ExerciseKind.Predict, Subject: Subject.Table } => new TableJudge(exercise),
        { AsksForValuation: true } => new ValuationJudge(exercise),
        { AsksForText: true, Language.Formalism.SpeaksOfValuations: true } => new ChainJudge(exercise),
        _ => null,
    };

    /// <summary>Those of some texts that are propositional.</summary>
    public static Formula[] FormulasOf(IEnumerable<GivenText> texts, Limits limits) =>
        [.. texts.Select(text => text.Read(limits)).OfType<PropQuery>().Select(query => query.Formula)];
}
